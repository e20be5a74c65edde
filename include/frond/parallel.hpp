#pragma once

#include <frond/count.hpp>
#include <frond/detail/base/threads.hpp>
#include <frond/detail/queries/shares.hpp>
#include <frond/draw.hpp>

#include <atomic>
#include <concepts>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <type_traits>
#include <vector>

namespace frond {

/// Draws `source` on `threads` threads, or with 0 on one for each processor that the program may use, each taking one
/// slice into its own sink.
///
/// `make_sink()` is called once on each thread, perhaps at the same time. When all are done, `combine(sink&)` is called
/// on this thread for each sink, in drawing order. Together the sinks have seen what one sink would have, bit for bit
/// and with polygons whole. If a sink stops the drawing, later sinks are not combined and the result is false. If
/// anything throws, the other threads give up, nothing is combined, and the exception is thrown here.
///
/// A fractal that is not self-similar is shared out by its branches, if it is a tree, a grammar with brackets but no
/// context or cut, or a scene of those. `restyle` can be shared out whenever its source can, and `window` when its
/// source is flat and is shared out by branches. Any other fractal is drawn on this thread into one sink.
template <fractal Fractal, std::invocable MakeSink, std::invocable<std::invoke_result_t<MakeSink&>&> Combine>
    requires detail::any_sink<std::invoke_result_t<MakeSink&>>
bool draw_parallel(const Fractal& source, unsigned threads, MakeSink make_sink, Combine combine) {
    // Each share has cache lines of its own, or the threads would fight over them.
    struct alignas(128) share {
        std::invoke_result_t<MakeSink&> target;
        bool complete = true;
    };

    using canvas = detail::canvas<std::invoke_result_t<MakeSink&>>;
    const std::size_t asked = detail::thread_count(threads);
    // The first sink says which plan is wanted.
    std::vector<std::unique_ptr<share>> shares;
    shares.emplace_back(new share{make_sink()});
    const auto wanted = detail::request_of(canvas(shares[0]->target));
    const detail::shares<Fractal> parts(source, wanted, asked);
    const std::size_t slices = parts.size();

    shares.resize(slices);
    std::atomic<std::size_t> first_stopped = slices;
    detail::run_on_threads(slices, [&](std::size_t i, const std::atomic<bool>& failed) {
        if (i > 0) shares[i].reset(new share{make_sink()});
        canvas out(shares[i]->target);
        if (out.frond_wishes().symbols != detail::symbols_in(wanted))
            detail::fail("the sinks listen for different symbols", "give each the same");
        const auto go_on = [&] {
            return !failed.load(std::memory_order_relaxed) && i < first_stopped.load(std::memory_order_relaxed);
        };
        parts.draw(i, out, go_on);
        shares[i]->complete = out.open();
        for (std::size_t seen = first_stopped; !out.open() && i < seen;) first_stopped.compare_exchange_weak(seen, i);
    });
    for (const std::unique_ptr<share>& each : shares) {
        combine(each->target);
        if (!each->complete) return false;
    }
    return true;
}

}  // namespace frond
