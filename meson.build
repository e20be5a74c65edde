project(
  'frond',
  'cpp',
  version: '1.3.0',
  meson_version: '>=0.63',
  default_options: ['cpp_std=c++20', 'warning_level=3', 'optimization=2', 'debug=false'],
)

cpp = meson.get_compiler('cpp')
# Parsing a literal takes more steps than MSVC allows by default.
steps = cpp.get_id() == 'msvc' ? ['/constexpr:steps10000000'] : []
frond_dep = declare_dependency(include_directories: 'include', compile_args: steps)
meson.override_dependency('frond', frond_dep)

if not meson.is_subproject()
  # Users compile the headers under their own flags, so we compile them under strict ones.
  add_project_arguments(cpp.get_supported_arguments('-Wshadow', '-Wconversion', '-Wsign-conversion', '-Wcomma'), language: 'cpp')
endif

# Separate compilation. The library is built only if something depends on it.
threads_dep = dependency('threads')
implementation = files('.packaging/compiled/implementation.cpp')
separate_dep = declare_dependency(dependencies: [frond_dep, threads_dep], compile_args: '-DFROND_SEPARATE_COMPILATION')
frond_compiled_dep = declare_dependency(
  dependencies: separate_dep,
  link_with: static_library(
    'frond_compiled',
    implementation,
    dependencies: separate_dep,
    cpp_args: cpp.get_id() == 'msvc' ? ['/bigobj'] : [],
    override_options: get_option('optimization') in ['plain', '0', 'g'] ? ['optimization=2'] : [],
    build_by_default: false,
  ),
)
meson.override_dependency('frond-compiled', frond_compiled_dep)

if not meson.is_subproject()
  level = get_option('quick_tests') ? ['optimization=g'] : []

  install_subdir('include/frond', install_dir: get_option('includedir'))
  subdir('.packaging')
  subdir('examples')
  subdir('tests')
  subdir('bench')
endif
