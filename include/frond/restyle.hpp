#pragma once

#include <frond/detail/engine/planned.hpp>
#include <frond/detail/engine/subtrees.hpp>
#include <frond/detail/engine/walk.hpp>
#include <frond/detail/fractal/wrapper.hpp>
#include <frond/detail/queries/slice.hpp>
#include <frond/detail/sink/filter.hpp>
#include <frond/draw.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>

namespace frond {
namespace detail {

template <class Style>
concept pen_chooser = requires(const Style& choose, const segment& one) {
    { choose(one) } -> std::convertible_to<pen>;
};

/// Passes segments on with the pens that a function chooses. Borrows the function.
template <class Canvas, class Style>
class style_filter : public filter<Canvas> {
public:
    using filter<Canvas>::out;

    constexpr style_filter(Canvas& target, const Style& choose) : filter<Canvas>(target), choose_(choose) {}

    constexpr bool operator()(const segment_for<Canvas>& one) {
        return out(segment_for<Canvas>{one.from, one.to, pen_for(one.from, one.to, one.pen)});
    }

    constexpr bool frond_batch(const span_for<Canvas>& some) {
        lines_.reserve(some.size);
        pens_.reserve(some.size);
        for (std::size_t i = 0; i < some.size; ++i) {
            lines_[i] = some.line_at(i);
            pens_[i] = pen_for(lines_[i].from, lines_[i].to, some.pen_at(i));
        }
        return out.frond_batch({some.size, nullptr, lines_.data(), pens_.data()});
    }

    constexpr bool polygon(std::span<const point_for<Canvas>> corners, const pen& outline, color fill) {
        return out.polygon(corners, pen_for(corners[0], corners[1 % corners.size()], outline), fill);
    }

private:
    [[nodiscard]] constexpr pen pen_for(point_for<Canvas> from, point_for<Canvas> to, const pen& own) const {
        return choose_(segment{flat(from), flat(to), own});
    }

    const Style& choose_;
    /// These two lists are buffers: only their reserved memory is used.
    list<typename Canvas::line_type> lines_;
    list<pen> pens_;
};

/// Draws a fractal with its plan divided into slices, each of which counts as a subtree. That lets threads share a
/// wrapper which has no plan of its own. False if the canvas wants everything, or there is no plan to divide.
template <class Fractal>
constexpr bool play_as_subtrees(const Fractal& source, auto& out) {
    subtree_selection* const selection = out.frond_wishes().subtrees;
    if (selection == nullptr) return false;
    const plan_type<Fractal> planned = plan_to_draw(source, out);
    if (!planned || planned.segments().overflowed) return false;
    const std::uint64_t total = planned.segments().value;
    // Each slice makes its own stamps, so it must hold many segments.
    const std::uint64_t count = smaller<std::uint64_t>(256, total / 4096 + 1);
    for (std::uint64_t i = 0; i < count && out.open(); ++i) {
        const verdict wanted = selection->begin({static_cast<double>(total) / static_cast<double>(count)});
        if (wanted == verdict::stop) break;
        if (wanted == verdict::draw) play(equal_slice_of(planned, i, count), out);
    }
    return true;
}

}  // namespace detail

/// A fractal whose pens a function chooses. Made by `restyle`.
template <fractal Fractal, detail::pen_chooser Style>
class restyled : public detail::wrapper<Fractal> {
public:
    constexpr restyled(Fractal source, Style choose)
        : detail::wrapper<Fractal>(std::move(source)), choose_(std::move(choose)) {}

    template <class Canvas>
    constexpr void generate(Canvas& out) const {
        detail::style_filter<Canvas, Style> styled(out, choose_);
        detail::canvas inner(styled);
        if (!detail::play_as_subtrees(source_, inner)) source_.generate(inner);
    }

private:
    using detail::wrapper<Fractal>::source_;

    friend constexpr detail::facts_type<Fractal> frond_facts(const restyled& self) {
        detail::facts_type<Fractal> known = detail::facts_of(self.source_);
        known.has_subtrees = known.has_subtrees || detail::plan_of(self.source_);
        // The source's stats hold its widest pens, which restyling may change.
        known.stats = nullptr;
        known.colors = nullptr;
        return known;
    }

    Style choose_;
};

/// `source` with each segment drawn by the pen that `choose(segment)` returns. For a polygon's outline `choose` is
/// asked about the first edge, and in space it is shown only x and y. It must give the same answer each time, and
/// `draw_parallel` and `measure` call it from several threads at once.
///
/// The result holds copies of both arguments. It is not self-similar, so `simplify` a deep fractal first.
template <fractal Fractal, detail::pen_chooser Style>
constexpr restyled<Fractal, Style> restyle(Fractal source, Style choose) {
    return {std::move(source), std::move(choose)};
}

}  // namespace frond
