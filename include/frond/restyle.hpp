#pragma once

#include <frond/detail/engine/planned.hpp>
#include <frond/draw.hpp>

#include <concepts>
#include <optional>
#include <span>
#include <utility>

namespace frond {
namespace detail {

template <class Style>
concept pen_chooser = requires(const Style& choose, const segment& one) {
    { choose(one) } -> std::convertible_to<pen>;
};

template <class Canvas, class Style>
struct style_filter : filter<Canvas> {
    using typename filter<Canvas>::point_type;
    using typename filter<Canvas>::segment_type;
    using filter<Canvas>::out;

    const Style& choose;

    constexpr bool operator()(const segment_type& one) {
        return out(segment_type{one.from, one.to, choose(segment{flat(one.from), flat(one.to), one.pen})});
    }

    constexpr bool polygon(std::span<const point_type> corners, const pen& outline, color fill) {
        return out.polygon(corners, choose(segment{flat(corners[0]), flat(corners[1 % corners.size()]), outline}),
                           fill);
    }
};

}  // namespace detail

/// A fractal whose pens a function chooses. Made by `restyle`.
template <fractal Fractal, detail::pen_chooser Style>
class restyled {
public:
    constexpr restyled(Fractal source, Style choose) : source_(std::move(source)), choose_(std::move(choose)) {}

    template <class Canvas>
    constexpr void generate(Canvas& out) const {
        draw(source_, detail::style_filter<Canvas, Style>{{out}, choose_});
    }

    [[nodiscard]] constexpr std::optional<color> background() const { return frond::background(source_); }

private:
    friend constexpr bool frond_has_depth(const restyled& self) { return detail::has_depth(self.source_); }

    Fractal source_;
    Style choose_;
};

/// `source` with each segment drawn by the pen that `choose(segment)` returns. For a polygon's outline it is asked
/// about the first edge, and in space it is shown only x and y. It must give the same answer each time.
///
/// The result holds copies of both. It is not self-similar, so `simplify` a deep fractal first.
template <fractal Fractal, detail::pen_chooser Style>
constexpr restyled<Fractal, Style> restyle(Fractal source, Style choose) {
    return {std::move(source), std::move(choose)};
}

}  // namespace frond
