catch2_dep = dependency('catch2', version: '>=2.13', required: get_option('tests'))
if not catch2_dep.found()
  subdir_done()
endif

python = import('python').find_installation()
checked_dep = declare_dependency(dependencies: frond_dep, compile_args: ['-DFROND_DETAIL_ASSERTIONS', '-D_GLIBCXX_ASSERTIONS'])
catch2_main = static_library('catch2_main', 'support/main.cpp', dependencies: catch2_dep, cpp_args: '-O0')
support_sources = ['support/language.cpp', 'support/language_generator.cpp', 'support/oracle.cpp']
support = static_library('support', support_sources, dependencies: [checked_dep, catch2_dep], override_options: level)
header_only_dep = declare_dependency(dependencies: [checked_dep, threads_dep], link_with: support)
compiled = static_library(
  'compiled',
  implementation,
  support_sources,
  dependencies: [checked_dep, separate_dep, catch2_dep],
  override_options: level,
)
checked_compiled_dep = declare_dependency(dependencies: [checked_dep, separate_dep], link_with: compiled)

suites = {
  'core': [
    'any_fractal.cpp',
    'bounds.cpp',
    'colorize.cpp',
    'count.cpp',
    'detail/sink/canvas.cpp',
    'detail/engine/kernel.cpp',
    'detail/engine/stamp_store.cpp',
    'detail/base/buffer.cpp',
    'detail/base/heap.cpp',
    'detail/base/index.cpp',
    'detail/base/list.cpp',
    'detail/base/math.cpp',
    'detail/base/sort.cpp',
    'detail/text/message.cpp',
    'dice.cpp',
    'draw.cpp',
    'listening.cpp',
    'metered.cpp',
    'nearest.cpp',
    'point_traits.cpp',
    'restyle.cpp',
    'scene.cpp',
    'segments.cpp',
    'simplify.cpp',
    'sink.cpp',
    'slice.cpp',
    'window.cpp',
  ],
  'families': [
    'lsystem/detail/run/derivation.cpp',
    'lsystem/detail/evaluator.cpp',
    'lsystem/detail/run/generation.cpp',
    'lsystem/detail/run/interpreter.cpp',
    'lsystem/detail/parse/parser.cpp',
    'lsystem/detail/parse/symbols.cpp',
    'lsystem/lsystem.cpp',
    'lsystem/word.cpp',
    'pattern/pattern.cpp',
    'pattern/turtle.cpp',
    'presets/botany.cpp',
    'presets/curves.cpp',
    'presets/forest.cpp',
    'presets/gradient_tree.cpp',
    'presets/patterns.cpp',
    'presets/recorded.cpp',
    'tree/tree.cpp',
  ],
  'dispatch': [
    'lsystem/detail/growth_counts.cpp',
    'lsystem/detail/run/columns/branches.cpp',
    'lsystem/detail/run/dispatch.cpp',
    'lsystem/detail/run/outcomes.cpp',
    'lsystem/detail/run/planner.cpp',
  ],
  'growth': [
    'growth.cpp',
    'lsystem/answering.cpp',
    'lsystem/detail/run/queries.cpp',
    'lsystem/detail/run/stage.cpp',
  ],
  'adapters': [
    'adapters/animation.cpp',
    'adapters/console.cpp',
    'adapters/csv.cpp',
    'adapters/detail/depth/sort.cpp',
    'adapters/detail/plotter/plotter_sink.cpp',
    'adapters/detail/seam.cpp',
    'adapters/file.cpp',
    'adapters/mesh.cpp',
    'adapters/model.cpp',
    'adapters/picture.cpp',
    'adapters/png.cpp',
    'adapters/raster.cpp',
    'adapters/svg.cpp',
    'adapters/detail/raster/disc_group.cpp',
    'adapters/detail/raster/occlusion_cull.cpp',
    'ifs/ifs.cpp',
  ],
  'formats': [
    'formats/definition.cpp',
    'formats/excerpt.cpp',
    'formats/fractint.cpp',
    'formats/fractint_ifs.cpp',
    'formats/lsys.cpp',
    'formats/maps.cpp',
    'formats/detail/notations/cpfg.cpp',
    'formats/detail/notations/dispatch.cpp',
    'formats/detail/notations/fragments.cpp',
    'formats/detail/notations/strings.cpp',
    'formats/detail/notations/houdini.cpp',
    'formats/detail/notations/lpy.cpp',
    'formats/detail/notations/translator.cpp',
    'formats/notation.cpp',
    'formats/obj.cpp',
    'formats/text_format.cpp',
    'formats/text.cpp',
    'formats/values.cpp',
  ],
  'threads': [
    'adapters/detail/ends/end_finder.cpp',
    'adapters/parallel_raster.cpp',
    'adapters/vertices.cpp',
    'detail/fractal/wrapper.cpp',
    'measure.cpp',
    'parallel.cpp',
    'prepare.cpp',
    'shape.cpp',
  ],
  'recursion': [
    'lsystem/detail/recursion/derivation.cpp',
    'lsystem/join.cpp',
    'lsystem/with.cpp',
  ],
  'ways': [
    'detail/engine/recursion.cpp',
    'recurse.cpp',
    'tree/branch.cpp',
  ],
  'filters': [
    'clip.cpp',
    'detail/filters/filtered.cpp',
    'filter.cpp',
    'tee.cpp',
    'transform.cpp',
  ],
}

# The other suites test the code that a literal gets for its own features, which only the default mode has.
separate_suites = get_option('quick_tests') ? ['adapters', 'core', 'filters', 'formats', 'growth', 'threads'] : []

foreach name, sources : suites
  # One unit to a suite: most of a file's time goes on the headers that they all share.
  suite = executable(
    name,
    sources,
    dependencies: [name in separate_suites ? checked_compiled_dep : header_only_dep, catch2_dep],
    link_with: catch2_main,
    override_options: ['unity=on', 'unity_size=99'] + level,
  )
  test(name, suite, timeout: 300)
endforeach

strict = executable(
  'strict',
  'strict/everything.cpp',
  'strict/main.cpp',
  link_with: static_library('bare', 'strict/bare.cpp', dependencies: frond_dep, override_options: ['cpp_eh=none', 'cpp_rtti=false'] + level),
  dependencies: [frond_dep, threads_dep],
  override_options: level,
)
test('strict', strict)

docs_source = custom_target(
  output: 'docs.cpp',
  command: [python, files('docs.py'), '@OUTPUT@'],
  build_always_stale: true,
)
docs = executable('docs', docs_source, dependencies: [checked_dep, threads_dep], override_options: level)
test('docs', docs, workdir: meson.current_build_dir(), timeout: 300)

if not meson.is_cross_build()
  test('portable', executable('portable', 'strict/portable.cpp', dependencies: [frond_dep, threads_dep], override_options: ['optimization=0']))
  test('allocations', executable('allocations', 'strict/allocations.cpp', dependencies: frond_dep, override_options: level))
  misuses = [
    'bracket',
    'c_array',
    'contexts',
    'copied_shoots',
    'member',
    'mutable_grow',
    'points',
    'setting',
    'sink',
    'stray',
    'unknown_name',
    'wrapper',
    'wrong_grow',
    'wrong_shape',
  ]
  foreach name : misuses
    test('misuse ' + name, python, args: [files('misuse/check.py', 'misuse' / name + '.cpp'), cpp.cmd_array()], timeout: 120)
  endforeach
  test('docs programs', python, args: [files('docs.py'), '--compile', cpp.cmd_array()], timeout: 300)
  test('reference', python, args: [files('../docs/make-api'), '--check'])
  test('unused code', python, args: [files('unused_code.py'), cpp.cmd_array()], timeout: 300)
  modes = [
    executable('header_only', 'implementation/outputs.cpp', dependencies: header_only_dep, override_options: ['optimization=0']),
    executable('separate', 'implementation/outputs.cpp', dependencies: checked_compiled_dep, override_options: ['optimization=0']),
  ]
  test('modes', python, args: [files('implementation/same.py'), modes], timeout: 300)
  test('builds', python, args: [files('implementation/builds.py'), compiled, cpp.cmd_array()], timeout: 300)
  test('command', python, args: [files('command.py'), command, meson.project_version()], timeout: 300)
endif
