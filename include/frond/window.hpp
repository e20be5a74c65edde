#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/detail/engine/planned.hpp>
#include <frond/detail/engine/walk.hpp>
#include <frond/detail/fractal/wrapper.hpp>
#include <frond/detail/queries/clip.hpp>
#include <frond/detail/queries/subtrees.hpp>
#include <frond/detail/sink/filter.hpp>
#include <frond/draw.hpp>
#include <frond/error.hpp>
#include <frond/simplify.hpp>

#include <cstddef>
#include <span>
#include <utility>

namespace frond {
namespace detail {

constexpr void check_window(const box& area) {
    const bool is_finite =
        in_range(area.low.x) && in_range(area.low.y) && in_range(area.high.x) && in_range(area.high.y);
    if (!is_finite || area.width() == 0 || area.height() == 0) {
        fail("the window has no area, or is not finite", "give its lower left corner and then its upper right");
    }
}

/// Passes on what touches a box, in batches as long as it can.
template <class Canvas>
struct window_filter : filter<Canvas> {
    using filter<Canvas>::out;

    constexpr window_filter(Canvas& target, const box& shown) : filter<Canvas>(target), area(shown) {}

    box area;
    /// Set when a batch, a polygon or a mark has something in the box.
    bool found = false;

    constexpr bool operator()(const segment_for<Canvas>& one) {
        return !clip({flat(one.from), flat(one.to)}, area.grown(stroke_radius(one.pen))) || out(one);
    }

    [[FROND_DETAIL_NOINLINE]] constexpr bool frond_batch(const span_for<Canvas>& some) {
        const auto touches = [&](std::size_t i) {
            const auto [from, to] = some.line_at(i);
            return contains(area, flat(to)) || clip({flat(from), flat(to)}, area.grown(stroke_radius(some.pen_at(i))));
        };
        for (std::size_t next = 0; next < some.size; ++next) {
            const std::size_t first = next;
            while (next < some.size && touches(next)) ++next;
            found = found || next > first;
            if (next > first && !out.frond_batch(some.subspan(first, next - first))) return false;
        }
        return true;
    }

    [[FROND_DETAIL_NOINLINE]] constexpr bool polygon(std::span<const point_for<Canvas>> corners, const pen& outline,
                                                     color fill) {
        const auto misses = [this](const segment_for<Canvas>& edge) {
            return !clip({flat(edge.from), flat(edge.to)}, area.grown(stroke_radius(edge.pen)));
        };
        if (send_outline(misses, corners, outline) && !encloses(corners, area.center())) return true;
        found = true;
        return out.polygon(corners, outline, fill);
    }

    constexpr bool frond_mark(const detail::placed_mark& one)
        requires Canvas::may_listen
    {
        if (!contains(area, flat(one.position))) return true;
        found = true;
        return out.frond_mark(one);
    }
};

}  // namespace detail

/// What a fractal shows in a window, and itself a fractal. Made by `window`.
template <fractal Fractal>
class windowed : public detail::wrapper<Fractal> {
public:
    constexpr windowed(Fractal source, const box& area) : detail::wrapper<Fractal>(std::move(source)), area_(area) {
        detail::check_window(area);
    }

    template <class Canvas>
    constexpr void generate(Canvas& out) const {
        detail::window_filter<Canvas> filter(out, area_);
        const detail::plan_type<Fractal> planned = detail::plan_to_draw(source_, out);
        if (!planned) return detail::draw_near(source_, area_, filter);
        detail::canvas inner(filter);
        const detail::needs wanted = detail::needs_of(out);
        for (detail::walk batches(planned, {true, wanted.depths, wanted.shapes});
             batches.next(area_) && batches.send(inner);) {
            if (std::exchange(filter.found, false)) batches.note_find();
        }
    }

    /// The whole fractal, and the window on it.
    [[nodiscard]] constexpr const Fractal& source() const { return source_; }
    [[nodiscard]] constexpr const box& area() const { return area_; }

private:
    using detail::wrapper<Fractal>::source_;

    friend constexpr detail::facts_type<Fractal> frond_facts(const windowed& self) {
        detail::facts_type<Fractal> known = detail::facts_of(self.source_);
        // With a plan or stats, the window skips most of the fractal, which gains more than threads would.
        // In space, the segments in each subtree would depend on the viewpoint, and `colorize` relies on their number.
        known.has_subtrees =
            known.has_subtrees && !known.has_depth && known.stats == nullptr && !detail::plan_of(self.source_);
        known.least_segments = 0;
        known.stats = nullptr;
        return known;
    }

    box area_;
};

/// The segments and polygons that touch `area`, whole and in order. The width of a pen that is to scale counts.
/// In space, the window is on the x and y that the sink gets.
///
/// Pieces outside are skipped, so time follows what is inside, unless `source` is not self-similar. Drawing throws
/// `error` if the window is too small for `double` to resolve. The result holds a copy of `source`.
template <fractal Fractal>
constexpr windowed<Fractal> window(Fractal source, const box& area) {
    return {std::move(source), area};
}

/// A window has no pieces of its own to collapse, so this overload simplifies the source and then takes the window.
template <fractal Fractal>
constexpr windowed<simplified<Fractal>> simplify(windowed<Fractal> view, double resolution) {
    return window(simplify(view.source(), resolution), view.area());
}

}  // namespace frond
