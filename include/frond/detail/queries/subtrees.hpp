#pragma once

#include <frond/detail/engine/subtrees.hpp>
#include <frond/detail/fractal/facts.hpp>
#include <frond/detail/queries/clip.hpp>
#include <frond/detail/queries/drawing_stats.hpp>
#include <frond/detail/sink/filter.hpp>
#include <frond/draw.hpp>

#include <cstddef>
#include <span>

// Drawing some subtrees of a fractal.
namespace frond::detail {

/// Passes on what belongs to the subtrees that a selection wants, for as long as `go_on()` holds. Borrows all three.
template <class Canvas, class GoOn>
class subtree_filter : public filter<Canvas> {
public:
    constexpr subtree_filter(Canvas& target, subtree_selection& selection, const GoOn& go_on)
        : filter<Canvas>(target), selection_(selection), go_on_(go_on) {
        this->wanted = target.frond_wishes();
        this->wanted.subtrees = selection.is_whole() ? nullptr : &selection;
    }

    constexpr bool operator()(const segment_for<Canvas>& one) {
        return pass([&] { return this->out(one); });
    }
    constexpr bool frond_batch(const span_for<Canvas>& some) {
        return pass([&] { return this->out.frond_batch(some); });
    }
    constexpr bool polygon(std::span<const point_for<Canvas>> corners, const pen& outline, color fill) {
        return pass([&] { return this->out.polygon(corners, outline, fill); });
    }
    constexpr bool frond_mark(const placed_mark& one)
        requires Canvas::may_listen
    {
        return pass([&] { return this->out.frond_mark(one); });
    }

private:
    [[nodiscard]] constexpr bool pass(const auto& send) const {
        return go_on_() && (selection_.now() == verdict::draw ? send() : selection_.now() != verdict::stop);
    }

    subtree_selection& selection_;
    const GoOn& go_on_;
};

struct always {
    constexpr bool operator()() const { return true; }
};

template <class Canvas, class GoOn = always>
constexpr void draw_subtrees(const auto& source, subtree_selection& selection, Canvas& out, const GoOn& go_on = {}) {
    draw(source, subtree_filter<Canvas, GoOn>(out, selection, go_on));
}

/// Draws a fractal that has no plan. If it was measured, the subtrees that do not come near `area` are left out.
template <class Fractal, class Sink>
constexpr void draw_near(const Fractal& source, [[maybe_unused]] const box& area, Sink& target) {
    canvas<Sink> out(target);
    if constexpr (may_have<Fractal>.stats) {
        const drawing_stats* const known = stats_kept_by(source);
        const wishes wanted = out.frond_wishes();
        const bool is_as_measured = wanted.seen == viewpoint::turned && wanted.symbols.empty();
        if (known != nullptr && !known->subtrees.empty() && is_as_measured) {
            const box nearby = area.grown(known->widest_to_scale / 2);
            subtree_selection selection(known->subtrees,
                                        [&](std::size_t i) { return meet(known->findings[i].extent, nearby); });
            return draw_subtrees(source, selection, out);
        }
    }
    source.generate(out);
}

struct subtree_lister {
    subtree_selection selection{};
    std::size_t loose_segments = 0;

    constexpr wishes frond_wishes() { return {.subtrees = &selection}; }

    /// Every thread would have to go through what lies between the subtrees, so there must be little of it.
    constexpr bool operator()(const segment& /*one*/) {
        return ++loose_segments < 4096 + 64 * selection.subtrees().size();
    }
};

/// The subtrees of a fractal that has no plan. The list is empty if the fractal cannot be divided.
constexpr list<subtree> subtrees_of(const auto& source) {
    subtree_lister all;
    return facts_of(source).has_subtrees && draw(source, all) && all.selection.subtrees().size() > 1
               ? all.selection.subtrees()
               : list<subtree>{};
}

/// The selection for one of `count` shares, which are runs of subtrees of about equal weight.
constexpr subtree_selection share_of(const list<subtree>& subtrees, std::size_t index, std::size_t count) {
    double total = 0;
    for (const subtree& each : subtrees) total += each.weight;
    const auto start_of = [&](std::size_t share) {
        if (share == 0 || share == count) return share == 0 ? 0 : subtrees.size();
        std::size_t next = 0;
        double room = total * static_cast<double>(share) / static_cast<double>(count);
        for (; next < subtrees.size() && room > subtrees[next].weight / 2; ++next) room -= subtrees[next].weight;
        return next;
    };
    return {subtrees,
            [first = start_of(index), last = start_of(index + 1)](std::size_t i) { return i >= first && i < last; }};
}

}  // namespace frond::detail
