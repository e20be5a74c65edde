// SVG and pixels, beside snprintf and Cairo.

#include <frond/adapters/raster.hpp>
#include <frond/adapters/svg.hpp>

#include <cstdio>
#include <ostream>

#include "harness.hpp"

#ifdef WITH_CAIRO
#include <cairo.h>
#endif

namespace bench {
namespace {

constexpr frond::presets::dragon curve{.depth = 20};
constexpr frond::picture large{.width = 2048, .height = 2048};

void svg_by_snprintf(std::ostream& out) {
    const frond::viewport view = frond::fit(curve);
    char text[1 << 16];
    std::size_t used = 0;
    frond::draw(curve, [&](const frond::segment& s) {
        const frond::point p = view.to_pixels(s.to);
        used += static_cast<std::size_t>(std::snprintf(text + used, sizeof text - used, "L%.2f %.2f", p.x, p.y));
        if (used > sizeof text - 64) out.write(text, static_cast<std::streamsize>(std::exchange(used, 0)));
    });
    out.write(text, static_cast<std::streamsize>(used));
}

#ifdef WITH_CAIRO
/// The path is stroked in stretches, which Cairo does faster than the whole at once.
void raster_by_cairo() {
    const frond::viewport view = frond::fit(curve, large);
    cairo_surface_t* const surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, 2048, 2048);
    cairo_t* const context = cairo_create(surface);
    cairo_set_source_rgb(context, 1, 1, 1);
    cairo_paint(context);
    cairo_set_source_rgb(context, 0.7, 0.15, 0.12);
    cairo_set_line_width(context, view.line_width);
    cairo_set_line_cap(context, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(context, CAIRO_LINE_JOIN_ROUND);
    int drawn = 0;
    frond::draw(curve, [&](const frond::segment& s) {
        if (drawn % 256 == 0) cairo_move_to(context, view.to_pixels(s.from).x, view.to_pixels(s.from).y);
        cairo_line_to(context, view.to_pixels(s.to).x, view.to_pixels(s.to).y);
        if (++drawn % 256 == 0) cairo_stroke(context);
    });
    cairo_surface_flush(surface);
    cairo_destroy(context);
    cairo_surface_destroy(surface);
}
#endif

const bool added = [] {
    const std::uint64_t segments = frond::count(curve);
    add_work("svg/frond", segments, into_nothing([](std::ostream& out) { frond::write_svg(curve, out); }));
    add_work("svg/snprintf", segments, into_nothing(svg_by_snprintf));
    const auto add_picture = [](const std::string& name, const frond::any_fractal& source) {
        add_work("picture/" + name, 1, [source] { benchmark::DoNotOptimize(frond::rasterize(source, {1000, 1000})); });
    };
    add_picture("dragon 22", frond::presets::dragon{.depth = 22});
    add_picture("hilbert 30", frond::presets::hilbert{.depth = 30});
    add_picture("hilbert 30 in colour", frond::colorize(frond::presets::hilbert{.depth = 30}, frond::rainbow));
    add_picture("plant 20", frond::presets::plant{.depth = 20});
    add_picture("bush 20", frond::presets::bush{.depth = 20});
    add_picture("penrose 12", frond::presets::penrose{.depth = 12});
    add_picture("penrose 20", frond::presets::penrose{.depth = 20});
#ifdef WITH_CAIRO
    add_work("raster/cairo", segments, raster_by_cairo);
#endif
    // Its segments are longer than a pixel, so none is simplified away.
    const bool draws_all = frond::count(frond::visible(curve, frond::fit(curve, large))) == segments;
    return draws_all &&
           add_work("raster/frond", segments, [] { benchmark::DoNotOptimize(frond::rasterize(curve, large)); });
}();

}  // namespace
}  // namespace bench
