#pragma once

#include <frond/adapters/detail/seam.hpp>
#include <frond/adapters/line_cap.hpp>
#include <frond/bounds.hpp>
#include <frond/detail/base/separate.hpp>
#include <frond/draw.hpp>
#include <frond/error.hpp>
#include <frond/simplify.hpp>
#include <frond/window.hpp>

#include <cstdint>
#include <optional>

namespace frond {

/// What a picture's sizes are measured in. There are 96 pixels to the inch, as in CSS.
enum class unit : std::uint8_t { pixels, millimeters };

/// How a fractal should be framed. Whatever is left out is chosen to suit it.
struct picture {
    /// A width or height of 0 follows from the fractal's shape. If both are 0, the longer side is 1000 pixels.
    double width = 0;
    double height = 0;
    /// The unit of the width, height, margin and line width.
    unit units = unit::pixels;
    /// The space left blank along each edge. By default 10 pixels, or none around a window.
    std::optional<double> margin{};
    /// The width of a pen of width 1. By default from 1 to 1.5 pixels: the shorter the segments, the thinner.
    std::optional<double> line_width{};
    /// The default is the fractal's own background, or else white.
    std::optional<color> background{};
    /// The colour of a small dot on the first point, if there is to be one.
    std::optional<color> start_dot{};
    /// The part of the plane to show, in the fractal's coordinates. It is widened to the picture's shape.
    std::optional<box> window{};
    /// Leaves the background out.
    bool transparent = false;
    /// In space, the share by which the farthest point fades into the background, from 0 to 1.
    double depth_cue = 0.7;
    /// The ends of lines, in pixels and in SVG. Text and plotters have only round ends.
    frond::line_cap line_cap = frond::line_cap::round;
};

/// A picture with everything decided: what the picture sinks are made from. Lengths are in pixels.
struct viewport {
    double width = 1;
    double height = 1;
    /// True if the size was asked for in millimetres. A pixel is then 1/96 inch, and formats that can will say so.
    bool physical = false;
    /// The fractal's point at the top left corner, and the pixels to one of its units.
    point corner{};
    double scale = 1;
    double line_width = 1;
    /// The length of a typical segment.
    double step = 1;
    /// The width of the widest stroke.
    double widest = 1;
    color background = rgb(0xffffff);
    /// A dot to go on top of everything, as a segment of no length.
    std::optional<segment> start_dot{};
    /// What is drawn within this distance of an edge is cut off. The border is the margin around a window, or else 0.
    double border = 0;
    /// If set, `background` is only the colour of pixels that are wholly clear.
    bool transparent = false;
    double depth_cue = picture{}.depth_cue;
    frond::line_cap line_cap = frond::line_cap::round;

    /// Converts a point to pixels, with x to the right and y down from the top left corner.
    [[nodiscard]] constexpr point to_pixels(point p) const {
        return {(p.x - corner.x) * scale, (corner.y - p.y) * scale};
    }
    [[nodiscard]] constexpr double width_of(const pen& stroke) const {
        return stroke.width * (stroke.to_scale ? scale : line_width);
    }

    /// The part of the plane that a stroke's centre line must enter to affect the rows from `top` to `bottom`.
    [[nodiscard]] constexpr box reach(double top, double bottom) const {
        // A flat end changes its line as far as half the width from there.
        const double spread = line_cap == frond::line_cap::flat ? widest : widest / 2;
        return box{{corner.x, corner.y - bottom / scale}, {corner.x + width / scale, corner.y - top / scale}}.grown(
            (spread + 2) / scale);
    }
};

namespace detail {

/// A call without a picture passes this type, so that it compiles nothing for windows or flat ends.
struct default_picture : picture {};

/// Whether a picture may have a window.
enum class windows : bool { never, possible };

/// As `viewport::reach`, for any box of pixels.
constexpr box reach_of(viewport view, const box& pixels) {
    view.corner.x += pixels.low.x / view.scale;
    view.width = pixels.width();
    return view.reach(pixels.low.y, pixels.high.y);
}

inline constexpr double pixels_per_millimeter = 96 / 25.4;

constexpr box inside_border(const viewport& view) {
    return {{view.border, view.border}, {view.width - view.border, view.height - view.border}};
}

/// `fit`, for an `adapter_source`.
template <class Source>
viewport viewport_for(const Source& source, const picture& wish);

template <class Source>
viewport viewport_for(const Source& /*source*/, const viewport& decided) {
    return decided;
}

}  // namespace detail

/// Frames `source`: centred, as large as fits, and with no stroke cut off. Costs what `bounds` costs.
/// Throws `error` for a size past the limits, or a zoom past what `double` can resolve.
template <fractal Fractal>
viewport fit(const Fractal& source, const picture& wish = {}) {
    return detail::viewport_for(detail::adapter_source_of(source), wish);
}

/// What can be seen of `source` in a viewport: nothing outside it, and no detail smaller than a pixel.
template <fractal Fractal>
windowed<simplified<Fractal>> visible(const Fractal& source, const viewport& view) {
    return window(simplified<Fractal>(source, 1 / view.scale), view.reach(0, view.height));
}

}  // namespace frond

#ifndef FROND_SEPARATE_COMPILATION
#include <frond/adapters/detail/compiled/picture.hpp>
#endif
