#pragma once

#include <frond/detail/sink/canvas.hpp>

#include <span>

namespace frond::detail {

template <class Canvas>
using point_for = typename Canvas::point_type;
template <class Canvas>
using segment_for = typename Canvas::segment_type;
template <class Canvas>
using span_for = segment_span<Canvas::in_space>;

/// A sink that passes everything on to a canvas, which it borrows. Other filters derive from it and replace what they
/// change. A filter that changes segments replaces `operator()`, `frond_batch` and `polygon` together.
template <class Canvas>
struct filter : primitives<Canvas::in_space> {
    constexpr explicit filter(Canvas& target) : out(target), wanted(target.frond_wishes()) {
        // A plan that went straight to the canvas would miss what the filter does.
        wanted.plans = nullptr;
    }

    constexpr bool operator()(const segment_for<Canvas>& one) { return out(one); }
    constexpr bool frond_batch(const span_for<Canvas>& some) { return out.frond_batch(some); }
    constexpr bool polygon(std::span<const point_for<Canvas>> corners, const pen& outline, color fill) {
        return out.polygon(corners, outline, fill);
    }

    [[nodiscard]] constexpr wishes frond_wishes() const { return wanted; }

    constexpr bool frond_mark(const placed_mark& one)
        requires Canvas::may_listen
    {
        return out.frond_mark(one);
    }

    Canvas& out;
    /// The canvas's wishes, for a filter to amend.
    wishes wanted;
};

}  // namespace frond::detail
