#pragma once

#include <frond/detail/engine/planned.hpp>
#include <frond/detail/engine/walk.hpp>
#include <frond/detail/fractal/wrapper.hpp>
#include <frond/detail/queries/segment_at.hpp>
#include <frond/detail/queries/slice.hpp>
#include <frond/detail/sink/faces.hpp>
#include <frond/detail/sink/filter.hpp>
#include <frond/draw.hpp>
#include <frond/error.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <span>
#include <type_traits>
#include <utility>

namespace frond {
namespace detail {

/// Passes on the segments from `first` up to `last`, and then stops the drawing.
template <class Canvas>
class slice_filter : public filter<Canvas> {
public:
    using filter<Canvas>::out;

    constexpr slice_filter(Canvas& target, std::uint64_t first, std::uint64_t last)
        : filter<Canvas>(target), first_(first), last_(last) {
        // Every segment before the slice has to be counted.
        this->wanted.subtrees = nullptr;
    }

    constexpr bool operator()(const segment_for<Canvas>& one) {
        const bool is_wanted = next_ >= first_ && next_ < last_;
        return (!is_wanted || out(one)) && (++next_, goes_on());
    }

    constexpr bool frond_batch(const span_for<Canvas>& some) {
        const auto before = [&](std::uint64_t index) {
            return static_cast<std::size_t>(index > next_ ? smaller<std::uint64_t>(index - next_, some.size) : 0);
        };
        const span_for<Canvas> inside = some.subspan(before(first_), before(last_) - before(first_));
        next_ += some.size;
        return out.frond_batch(inside) && goes_on();
    }

    constexpr bool polygon(std::span<const point_for<Canvas>> corners, const pen& outline, color fill) {
        if (next_ < first_ || corners.size() > last_ - next_) return send_outline(*this, corners, outline);
        next_ += corners.size();
        return out.polygon(corners, outline, fill) && goes_on();
    }

    /// A symbol goes with the segment before it. A shape that is cut through comes as its faces.
    constexpr bool frond_mark(const detail::placed_mark& one)
        requires Canvas::may_listen
    {
        const std::uint32_t edges = one.shape.edges;
        if (edges == 0) return (first_ > 0 && next_ <= first_) || out.frond_mark(one);
        if (next_ >= first_ && edges <= last_ - next_) return next_ += edges, out.frond_mark(one) && goes_on();
        return for_each_face<point_for<Canvas>>(shape_placed_by(one), [&](auto corners) {
            return this->polygon({corners.data(), corners.size()}, {0, one.pen.color}, one.pen.color);
        });
    }

private:
    [[nodiscard]] constexpr bool goes_on() const {
        return next_ < last_ || (next_ == last_ && !this->wanted.symbols.empty());
    }

    std::uint64_t first_;
    std::uint64_t last_;
    std::uint64_t next_ = 0;
};

template <class Segment>
constexpr std::optional<Segment> find_segment(const auto& source, std::uint64_t index) {
    constexpr bool in_space = std::is_same_v<Segment, segment3>;
    std::optional<Segment> found;
    const auto look_up = [&](const auto& whole) {
        using vector = decltype(Segment::from);
        if (const std::optional<segment3> one = segment_in(whole, index))
            found = Segment{narrowed<vector>(one->from), narrowed<vector>(one->to), one->pen};
    };
    if (plan_of(source, {in_space ? viewpoint::straight : viewpoint::turned}).visit(look_up)) return found;
    const auto take = [&found](const Segment& one) {
        found = one;
        return false;
    };
    canvas out(take);
    draw(source, slice_filter(out, index, largest_count));
    return found;
}

}  // namespace detail

/// Part of a fractal, and itself a fractal. Made by `slice`.
template <fractal Fractal>
class sliced : public detail::wrapper<Fractal> {
public:
    constexpr sliced(Fractal source, std::uint64_t first, std::optional<std::uint64_t> last)
        : detail::wrapper<Fractal>(std::move(source)), first_(first), last_(last) {
        if (first > last.value_or(first)) detail::fail("the range ends before it starts", "put the lower index first");
    }

    template <class Canvas>
    constexpr void generate(Canvas& out) const {
        if (detail::play(detail::plan_to_draw(*this, out), out)) return;
        const std::uint64_t last = last_.value_or(detail::largest_count);
        if (first_ < last) draw(source_, detail::slice_filter(out, first_, last));
    }

private:
    using detail::wrapper<Fractal>::source_;

    friend constexpr detail::plan_type<Fractal> frond_plan(const sliced& self, detail::any_request auto wanted) {
        wanted.resolution = 0;
        return detail::slice_of(detail::plan_of(self.source_, wanted), self.first_, self.last_);
    }

    friend constexpr detail::facts_type<Fractal> frond_facts(const sliced& self) {
        detail::facts_type<Fractal> known = detail::facts_of(self.source_);
        known.has_subtrees = false;
        known.least_segments = 0;
        known.stats = nullptr;
        return known;
    }

    std::uint64_t first_;
    std::optional<std::uint64_t> last_;
};

/// The segments from index `first` up to, but not including, `last`, or as many of them as there are. Without `last`
/// the slice runs to the end, even if the count is past 64 bits.
///
/// Slices laid end to end equal the whole, bit for bit. A polygon that is cut through comes as unfilled edges.
/// The result holds a copy of `source`. A source that is not self-similar is drawn from its start as far as `last`.
template <fractal Fractal>
constexpr sliced<Fractal> slice(Fractal source, std::uint64_t first, std::optional<std::uint64_t> last = {}) {
    return {std::move(source), first, last};
}

/// The segment with this index, counted from 0, or nothing if there are not that many.
/// Time follows the depth. A fractal that is not self-similar is drawn as far as that segment.
template <fractal Fractal>
constexpr std::optional<segment> segment_at(const Fractal& source, std::uint64_t index) {
    return detail::find_segment<segment>(source, index);
}

/// As `segment_at`, but gives the segment as a `sink3` would get it.
template <fractal Fractal>
constexpr std::optional<segment3> segment3_at(const Fractal& source, std::uint64_t index) {
    return detail::find_segment<segment3>(source, index);
}

}  // namespace frond
