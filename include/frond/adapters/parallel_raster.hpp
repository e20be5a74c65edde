#pragma once

#include <frond/adapters/picture.hpp>
#include <frond/adapters/raster.hpp>
#include <frond/detail/base/threads.hpp>
#include <frond/measure.hpp>

#include <atomic>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <utility>

namespace frond {
namespace detail {

template <class Source>
image rasterize_on_threads(const Source& source, const auto& frame, std::size_t workers, reporter report) {
    // Measuring takes one more drawing, which the threads share. The stats tell each band which subtrees it can skip.
    const basic_facts known = facts_of(source);
    const bool is_worth_it = workers > 1 && known.has_subtrees && known.stats == nullptr && !is_self_similar(source);
    const measured<const Source&> shown(source,
                                        is_worth_it ? stats_on_threads(source, largest_count, workers) : nullptr);
    const viewport view = viewport_for(shown, frame);
    raster_job job(shown, view, workers);
    run_on_threads(workers, [&](std::size_t /*index*/, const std::atomic<bool>& failed) { job.work(report, failed); });
    return std::move(job).finish();
}

}  // namespace detail

/// Draws a viewport on `threads` threads, or with 0 on one for each processor. The pixels are the
/// same for any number. `report` is as for `metered`, and is called from all the threads at once.
template <fractal Fractal, std::invocable<std::uint64_t> Report = void(*)(std::uint64_t)>
image rasterize_parallel(
    const Fractal& source, const viewport& view, unsigned threads,
    const Report& report = [](std::uint64_t /*segments*/) {}) {
    const std::size_t workers = detail::thread_count(threads);
    return detail::rasterize_on_threads(detail::adapter_source_of(source), view, workers,
                                        [&report](std::uint64_t segments) { report(segments); });
}

/// The same for a fitted picture. Its type is a template's, so that a list in braces is always a `viewport`.
template <fractal Fractal, std::same_as<picture> Picture, std::invocable<std::uint64_t> Report = void(*)(std::uint64_t)>
image rasterize_parallel(
    const Fractal& source, const Picture& wish, unsigned threads,
    const Report& report = [](std::uint64_t /*segments*/) {}) {
    return detail::rasterize_on_threads(detail::adapter_source_of(source), wish, detail::thread_count(threads),
                                        [&report](std::uint64_t segments) { report(segments); });
}

}  // namespace frond
