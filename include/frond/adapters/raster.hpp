#pragma once

#include <frond/adapters/detail/raster/framebuffer.hpp>
#include <frond/adapters/detail/raster/job.hpp>
#include <frond/adapters/image.hpp>
#include <frond/adapters/picture.hpp>
#include <frond/count.hpp>
#include <frond/draw.hpp>

#include <climits>
#include <concepts>
#include <cstdint>
#include <span>
#include <utility>

namespace frond {

/// Draws with smooth edges into pixels. A pixel shows how much of it the strokes cover together, to a 61st.
/// The sink takes 8 bytes for each pixel near a stroke, and 32 where colours meet or there are fills.
class raster_sink {
public:
    /// Draws only the rows from `top` up to `bottom`. They come out as they would in the whole picture.
    explicit raster_sink(const viewport& view, int top = 0, int bottom = INT_MAX)
        : pixels_(view, detail::whole_area(view).within({0, top, INT_MAX, detail::larger(0, bottom)})) {}

    void operator()(const segment& one) { pixels_(one); }
    void polyline(std::span<const point> points, const pen& stroke) {
        if (points.size() > 1) pixels_.frond_batch({points.size() - 1, points.data(), nullptr, nullptr, stroke});
    }
    void polygon(std::span<const point> corners, const pen& outline, color fill) {
        pixels_.polygon(corners, outline, fill);
    }

    /// Adds the start dot, and returns the pixels of the rows that this sink draws.
    image finish() {
        image done = detail::blank_image(pixels_.view(), pixels_.area());
        pixels_.finish(done, pixels_.area().top);
        return done;
    }

private:
    detail::framebuffer pixels_;
};

namespace detail {

image rasterize_source(const auto& source, const auto& frame) {
    const viewport view = viewport_for(source, frame);
    raster_job job(source, view, 1);
    job.work(report_nothing, false);
    return std::move(job).finish();
}

}  // namespace detail

/// A fitted picture of `source` as pixels. If it is self-similar, time follows the picture's size, and not the depth or
/// how often it draws over itself. The same goes for the self-similar members of a scene.
template <fractal Fractal>
image rasterize(const Fractal& source, const picture& wish = {}) {
    return detail::rasterize_source(detail::adapter_source_of(source), wish);
}

/// The same in a viewport. Its type is a template's, so that a list in braces is always a `picture`.
template <fractal Fractal, std::same_as<viewport> Viewport>
image rasterize(const Fractal& source, const Viewport& view) {
    return detail::rasterize_source(detail::adapter_source_of(source), view);
}

}  // namespace frond
