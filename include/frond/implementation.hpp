#pragma once

// The engine, the parser, the readers and the adapters, for a program that defines FROND_SEPARATE_COMPILATION for all
// its files. Exactly one of those files includes this header. docs/installing.md says how to set that up.

#if !defined(FROND_SEPARATE_COMPILATION) && defined(FROND_DETAIL_COMPILED)
#error "<frond/implementation.hpp> needs FROND_SEPARATE_COMPILATION, defined for every file of the program"
#elif !defined(FROND_SEPARATE_COMPILATION)
#define FROND_SEPARATE_COMPILATION
#endif

#include <frond/adapters/detail/compiled/apng.hpp>
#include <frond/adapters/detail/compiled/console.hpp>
#include <frond/adapters/detail/compiled/gltf.hpp>
#include <frond/adapters/detail/compiled/obj.hpp>
#include <frond/adapters/detail/compiled/picture.hpp>
#include <frond/adapters/detail/compiled/png.hpp>
#include <frond/adapters/detail/compiled/raster.hpp>
#include <frond/adapters/detail/compiled/stl.hpp>
#include <frond/adapters/detail/compiled/svg.hpp>
#include <frond/adapters/detail/compiled/svg_sink.hpp>
#include <frond/detail/engine/plan.hpp>
#include <frond/detail/engine/walk.hpp>
#include <frond/detail/queries/bounds.hpp>
#include <frond/detail/queries/colorize.hpp>
#include <frond/detail/queries/nearest.hpp>
#include <frond/detail/queries/simplify.hpp>
#include <frond/detail/queries/slice.hpp>
#include <frond/formats/detail/compiled/definition.hpp>
#include <frond/formats/detail/compiled/fractint.hpp>
#include <frond/formats/detail/compiled/fractint_ifs.hpp>
#include <frond/formats/detail/compiled/lsys.hpp>
#include <frond/formats/detail/compiled/maps.hpp>
#include <frond/formats/detail/compiled/notation.hpp>
#include <frond/formats/detail/compiled/obj.hpp>
#include <frond/formats/detail/compiled/text_format.hpp>
#include <frond/ifs/detail/dispatch.hpp>
#include <frond/lsystem/detail/compiled/lsystem.hpp>
#include <frond/lsystem/detail/growth/dispatch.hpp>
#include <frond/lsystem/detail/growth_counts.hpp>
#include <frond/lsystem/detail/run/dispatch.hpp>
#include <frond/lsystem/detail/run/resumable.hpp>
#include <frond/pattern/detail/dispatch.hpp>
#include <frond/presets/gradient_tree.hpp>

#include <cstdint>
#include <filesystem>
#include <ostream>
#include <string>

// WebAssembly has no files. Neither it nor every build of MinGW has threads.
#ifndef __wasi__
#include <frond/adapters/detail/compiled/file.hpp>
#endif
#if !defined(__wasi__) && (!defined(__GLIBCXX__) || defined(_GLIBCXX_HAS_GTHREADS))
#define FROND_DETAIL_THREADS
#include <frond/adapters/detail/compiled/parallel_raster.hpp>
#endif

// NOLINTBEGIN(misc-definitions-in-headers): only one file includes this header.
extern "C" {

bool include_frond_implementation_hpp_in_one_source_file() noexcept { return true; }

// A file in the default mode has an inline variable of this name. An ELF linker would let a plain variable replace that
// one in silence, but not one that is local to a thread.
#ifdef __ELF__
[[FROND_DETAIL_KEPT]] thread_local char define_FROND_SEPARATE_COMPILATION_for_every_file_or_for_none = 0;
#else
char define_FROND_SEPARATE_COMPILATION_for_every_file_or_for_none = 0;
#endif
}
// NOLINTEND(misc-definitions-in-headers)

namespace frond::detail {

// The instances that the engine's headers declare `extern`.

template plan_walk<placement>::plan_walk(const plan<placement>&, needs, kernel, bool);
template plan_walk<placement3>::plan_walk(const plan<placement3>&, needs, kernel, bool);
template bool plan_walk<placement>::next(batch&);
template bool plan_walk<placement3>::next(batch&);
template bool plan_walk<placement>::next(batch&, const box&);
template bool plan_walk<placement3>::next(batch&, const box&);

template bool find_bounds(const plan<placement>&, box&);
template bool find_bounds(const plan<placement3>&, box&);
template bool find_bounds(const plan<placement>&, box3&);
template bool find_bounds(const plan<placement3>&, box3&);

template void cut(plan<placement>&, std::uint64_t, keep, polygons);
template void cut(plan<placement3>&, std::uint64_t, keep, polygons);

template void simplifier<placement>::apply() &&;
template void simplifier<placement3>::apply() &&;

template void nearest_search<placement>::run() &&;
template void nearest_search<placement3>::run() &&;

template bool colorize_plan(plan<placement>&, const ramp&);
template bool colorize_plan(plan<placement3>&, const ramp&);

template plan<placement> plan_at_run_time<planned(everything<false>)>(const rules_view&, const lsystem_options&);
template plan<placement3> plan_at_run_time<planned(everything<true>)>(const rules_view&, const lsystem_options&);
template void interpret_at_run_time<everything<false>>(const rules_view&, const lsystem_options&, output&);
template void interpret_at_run_time<everything<true>>(const rules_view&, const lsystem_options&, output&);

template plan<placement> plan_at_run_time<planned(partly_grown(everything<false>))>(const rules_view&,
                                                                                    const lsystem_options&);
template plan<placement3> plan_at_run_time<planned(partly_grown(everything<true>))>(const rules_view&,
                                                                                    const lsystem_options&);
template void grow_at_run_time<everything<false>>(const rules_view&, const lsystem_options&, output&);
template void grow_at_run_time<everything<true>>(const rules_view&, const lsystem_options&, output&);

template resumable_drawing resume_interpreter<everything<false>>(const rules_view&, const lsystem_options&, output&);
template resumable_drawing resume_interpreter<everything<true>>(const rules_view&, const lsystem_options&, output&);

template maybe_plan<placement> plan_attractor(const list<weighted_map<placement>>&, double, double, const placement&);
template maybe_plan<placement3> plan_attractor(const list<weighted_map<placement3>>&, double, double,
                                               const placement3&);
template void play_chaos_game(const list<weighted_map<placement>>&, std::uint64_t, std::uint64_t, const placement&,
                              output&);
template void play_chaos_game(const list<weighted_map<placement3>>&, std::uint64_t, std::uint64_t, const placement3&,
                              output&);

template void plan<placement>::sum_up(piece&) const;
template void plan<placement3>::sum_up(piece&) const;
template void plan<placement>::choose_stamps();
template void plan<placement3>::choose_stamps();

template double least_segments(const rules_view&, int);

template flat_plan plan_nodes(pattern_recursion<builtin_shape>&, const request&);
template bool pattern_walk<builtin_shape, picture_canvas>::advance();

template double count_branches(const gradient_grower&, double);
template flat_plan plan_nodes(tree_recursion<presets::gradient, gradient_grower>&, const request&);
template void tree_walk<presets::gradient, gradient_grower>::run(std::uint64_t, picture_canvas&);

// The instances of the templates that the adapters' headers only declare.

template viewport viewport_for(const any_source&, const picture&);
template void write_plain_svg(const any_source&, std::ostream&, const default_picture&);
template void write_plain_svg(const any_source&, std::ostream&, const picture&);
template void write_svg_with(const any_source&, std::ostream&, const picture&, const svg_options&);
template image rasterize_source(const any_source&, const default_picture&);
template image rasterize_source(const any_source&, const picture&);
template image rasterize_source(const any_source&, const viewport&);
template std::string text_of(const any_source&, const terminal&, const picture&);
template void write_glb(const any_source&, std::ostream&, const model&);
template void write_obj(const any_source&, std::ostream&, const model&);
template void write_stl(const any_source&, std::ostream&, const model&);
#ifndef __wasi__
template void save_obj(const any_source&, const std::filesystem::path&, const model&);
#endif
#ifdef FROND_DETAIL_THREADS
template image rasterize_on_threads(const any_source&, const picture&, unsigned, reporter);
template image rasterize_on_threads(const any_source&, const viewport&, unsigned, reporter);
#endif

}  // namespace frond::detail
