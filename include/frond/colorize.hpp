#pragma once

#include <frond/count.hpp>
#include <frond/detail/engine/planned.hpp>
#include <frond/detail/engine/subtrees.hpp>
#include <frond/detail/engine/walk.hpp>
#include <frond/detail/fractal/wrapper.hpp>
#include <frond/detail/queries/colorize.hpp>
#include <frond/detail/queries/drawing_stats.hpp>
#include <frond/detail/sink/filter.hpp>
#include <frond/draw.hpp>
#include <frond/ramp.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <utility>

namespace frond {
namespace detail {

/// Colours each passing segment by its index. Borrows all that it is given.
template <class Canvas>
class color_filter : public filter<Canvas> {
public:
    using filter<Canvas>::out;

    /// `known` is null, or the stats of the fractal. A subtree can be skipped and still be counted only if the stats
    /// list the subtrees.
    constexpr color_filter(Canvas& target, const shading& shades, const drawing_stats* known)
        : filter<Canvas>(target), shades_(shades), known_(known) {
        subtree_selection*& selection = this->wanted.subtrees;
        if (known == nullptr || known->subtrees.empty()) selection = nullptr;
        if (selection != nullptr) first_subtree_ = selection->current();
    }

    constexpr bool operator()(const segment_for<Canvas>& one) {
        return out(segment_for<Canvas>{one.from, one.to, shades_.of(pass(1)).on(one.pen)});
    }

    constexpr bool frond_batch(const span_for<Canvas>& some) {
        return some.for_each_pen([this](const span_for<Canvas>& alike) { return send_shades(alike); });
    }

    constexpr bool polygon(std::span<const point_for<Canvas>> corners, const pen& outline, color fill) {
        const tint over = shades_.of(pass(corners.size()), static_cast<double>(corners.size()));
        return out.polygon(corners, over.on(outline), over.on(fill, outline));
    }

    constexpr bool frond_mark(detail::placed_mark one)
        requires Canvas::may_listen
    {
        const std::uint32_t edges = one.shape.edges;
        one.pen = (edges > 0 ? shades_.of(pass(edges), edges) : shades_.of(larger(pass(0) - 1, 0.0))).on(one.pen);
        return out.frond_mark(one);
    }

private:
    /// Counts the next `segments` segments, and returns the index of the first.
    constexpr double pass(std::size_t segments) {
        const subtree_selection* const selection = this->wanted.subtrees;
        while (selection != nullptr && first_subtree_ + subtree_ < selection->current() &&
               subtree_ < known_->findings.size())
            next_ = before_subtree_ += known_->findings[subtree_++].segments;
        return static_cast<double>(std::exchange(next_, next_ + segments));
    }

    /// Sends segments that share a pen, as one span for each shade.
    constexpr bool send_shades(const span_for<Canvas>& alike) {
        const std::size_t size = alike.size;
        const double start = pass(size);
        const auto step_at = [&](std::size_t i) { return shades_.step_at(start + static_cast<double>(i)); };
        for (std::size_t first = 0, next = 0; first < size; first = next) {
            next = step_at(first) == step_at(size - 1) ? size : first + 1;
            while (next < size && step_at(next) == step_at(first)) ++next;
            span_for<Canvas> part = alike.subspan(first, next - first);
            part.shared_pen = shades_.of(start + static_cast<double>(first)).on(alike.shared_pen);
            if (!out.frond_batch(part)) return false;
        }
        return true;
    }

    const shading& shades_;
    const drawing_stats* known_;
    std::size_t first_subtree_ = 0;
    std::size_t subtree_ = 0;
    std::uint64_t before_subtree_ = 0;
    std::uint64_t next_ = 0;
};

}  // namespace detail

/// A fractal with a ramp of colours along its path. Made by `colorize`.
template <fractal Fractal>
class colorized : public detail::wrapper<Fractal> {
public:
    constexpr colorized(Fractal source, ramp colors)
        : detail::wrapper<Fractal>(std::move(source)), colors_(std::move(colors)) {}

    template <class Canvas>
    constexpr void generate(Canvas& out) const {
        if (detail::play(detail::plan_to_draw(*this, out), out)) return;
        const detail::shading shades(colors_, colors_.stops().size() > 1 ? static_cast<double>(count(source_)) : 1);
        draw(source_, detail::color_filter<Canvas>(out, shades, detail::stats_kept_by(source_)));
    }

private:
    using detail::wrapper<Fractal>::source_;

    friend constexpr detail::plan_type<Fractal> frond_plan(const colorized& self, detail::any_request auto wanted) {
        // A mark takes the colour of the segment before it, which the filter sees to.
        if (!detail::symbols_in(wanted).empty()) return {};
        detail::plan_type<Fractal> planned = detail::plan_of(self.source_, detail::request(wanted));
        bool fits = true;
        planned.visit([&](auto& whole) { fits = detail::colorize_plan(whole, self.colors_); });
        if (!fits) return {};
        return planned;
    }

    friend constexpr detail::facts_type<Fractal> frond_facts(const colorized& self) {
        detail::facts_type<Fractal> known = detail::facts_of(self.source_);
        // A subtree's colours depend on the number of segments before it.
        known.has_subtrees = known.stats != nullptr && !known.stats->subtrees.empty();
        known.colors = &self.colors_;
        return known;
    }

    ramp colors_;
};

/// `source` with segment i of n in the colour that a ramp has at i / (n - 1), in 256 steps or more. A polygon has one
/// colour, and keeps its fill unless it has no outline. Slices and windows of the result keep the colours of the whole.
///
/// The result holds a copy of `source`, and is self-similar if `source` is. If not, each drawing first counts the
/// segments, unless `source` comes from `measure`.
template <fractal Fractal>
constexpr colorized<Fractal> colorize(Fractal source, ramp colors) {
    return {std::move(source), std::move(colors)};
}

}  // namespace frond
