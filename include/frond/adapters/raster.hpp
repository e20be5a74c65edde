#pragma once

#include <frond/adapters/detail/ends/held_drawing.hpp>
#include <frond/adapters/detail/raster/framebuffer.hpp>
#include <frond/adapters/image.hpp>
#include <frond/adapters/picture.hpp>
#include <frond/count.hpp>
#include <frond/detail/base/separate.hpp>
#include <frond/draw.hpp>
#include <frond/metered.hpp>

#include <climits>
#include <concepts>
#include <span>

namespace frond {

/// Draws with smooth edges into pixels. A pixel shows how much of it the strokes cover together, to a 61st.
/// The sink takes 8 bytes for each pixel near a stroke, and 32 where colours meet or there are fills.
/// With flat ends it also holds the drawing until `finish`, as a later stroke may meet any end.
class raster_sink {
public:
    /// Draws only the rows from `top` up to `bottom`. They come out as they would in the whole picture.
    explicit raster_sink(const viewport& view, int top = 0, int bottom = INT_MAX);

    void operator()(const segment& one);
    void polyline(std::span<const point> points, const pen& stroke);
    void polygon(std::span<const point> corners, const pen& outline, color fill);

    /// Adds the start dot, and returns the pixels of the rows that this sink draws.
    image finish();

private:
    [[nodiscard]] bool has_flat_ends() const { return pixels_.view().line_cap == line_cap::flat; }

    detail::framebuffer pixels_;
    detail::held_drawing held_;
};

namespace detail {

/// `Frame` is a `default_picture`, a `picture` or a `viewport`.
template <class Source, class Frame>
image rasterize_source(const Source& source, const Frame& frame);

}  // namespace detail

/// A fitted picture of `source` as pixels. If it is self-similar, time follows the picture's size, and not the depth or
/// how often it draws over itself. The same goes for the self-similar members of a scene.
template <fractal Fractal>
image rasterize(const Fractal& source) {
    return detail::rasterize_source(detail::adapter_source_of(source), detail::default_picture{});
}

template <fractal Fractal>
image rasterize(const Fractal& source, const picture& wish) {
    return detail::rasterize_source(detail::adapter_source_of(source), wish);
}

/// The same in a viewport. Its type is a template's, so that a list in braces is always a `picture`.
template <fractal Fractal, std::same_as<viewport> Viewport>
image rasterize(const Fractal& source, const Viewport& view) {
    return detail::rasterize_source(detail::adapter_source_of(source), view);
}

}  // namespace frond

#ifndef FROND_SEPARATE_COMPILATION
#include <frond/adapters/detail/compiled/raster.hpp>
#endif
