// Everyday pictures of 1000 x 1000 pixels on one thread, beside Anti-Grain Geometry and Cairo.
//
// frond's time includes framing the fractal and making its segments. The others are given the segments ready in pixels,
// joined into runs. Each makes its own image.

#include <frond/adapters/png.hpp>
#include <frond/adapters/raster.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <vector>

#include "harness.hpp"

#ifdef WITH_AGG
#include <agg_conv_stroke.h>
#include <agg_path_storage.h>
#include <agg_pixfmt_rgb.h>
#include <agg_rasterizer_scanline_aa.h>
#include <agg_renderer_base.h>
#include <agg_renderer_scanline.h>
#include <agg_scanline_p.h>
#endif
#ifdef WITH_CAIRO
#include <cairo.h>
#endif

namespace bench {
namespace {

constexpr int side = 1000;

/// Consecutive segments with one pen, in pixels. Both libraries are faster with some hundreds than with all at once.
struct path {
    double width = 0;
    frond::color color{};
    std::vector<frond::line> lines{};
};

std::vector<path> paths_of(const frond::any_fractal& source, const frond::viewport& view) {
    std::vector<path> all;
    frond::draw(source, [&](const frond::segment& s) {
        const double width = view.width_of(s.pen);
        if (all.empty() || all.back().width != width || all.back().color != s.pen.color ||
            all.back().lines.size() == 256) {
            all.push_back({width, s.pen.color});
        }
        all.back().lines.push_back({view.to_pixels(s.from), view.to_pixels(s.to)});
    });
    return all;
}

[[maybe_unused]] void trace(const path& each, const auto& move_to, const auto& line_to) {
    for (std::size_t i = 0; i < each.lines.size(); ++i) {
        if (i == 0 || each.lines[i].from != each.lines[i - 1].to) move_to(each.lines[i].from);
        line_to(each.lines[i].to);
    }
}

#ifdef WITH_AGG
void paint_by_agg(const std::vector<path>& paths) {
    std::vector<std::uint8_t> bytes(std::size_t{3} * side * side, 255);
    agg::rendering_buffer rows(bytes.data(), side, side, 3 * side);
    agg::pixfmt_rgb24 pixels(rows);
    agg::renderer_base<agg::pixfmt_rgb24> target(pixels);
    agg::rasterizer_scanline_aa<> cells;
    agg::scanline_p8 scanline;
    agg::path_storage axis;
    agg::conv_stroke<agg::path_storage> outline(axis);
    outline.line_cap(agg::round_cap);
    outline.line_join(agg::round_join);
    for (const path& each : paths) {
        axis.remove_all();
        trace(each, [&](frond::point p) { axis.move_to(p.x, p.y); }, [&](frond::point p) { axis.line_to(p.x, p.y); });
        outline.width(each.width);
        cells.reset();
        cells.add_path(outline);
        agg::render_scanlines_aa_solid(cells, scanline, target,
                                       agg::rgba8(each.color.red, each.color.green, each.color.blue));
    }
    benchmark::DoNotOptimize(bytes.data());
}
#endif

#ifdef WITH_CAIRO
void paint_by_cairo(const std::vector<path>& paths) {
    cairo_surface_t* const surface = cairo_image_surface_create(CAIRO_FORMAT_RGB24, side, side);
    cairo_t* const context = cairo_create(surface);
    cairo_set_source_rgb(context, 1, 1, 1);
    cairo_paint(context);
    cairo_set_line_cap(context, CAIRO_LINE_CAP_ROUND);
    cairo_set_line_join(context, CAIRO_LINE_JOIN_ROUND);
    for (const path& each : paths) {
        trace(
            each, [&](frond::point p) { cairo_move_to(context, p.x, p.y); },
            [&](frond::point p) { cairo_line_to(context, p.x, p.y); });
        cairo_set_source_rgb(context, each.color.red / 255.0, each.color.green / 255.0, each.color.blue / 255.0);
        cairo_set_line_width(context, each.width);
        cairo_stroke(context);
    }
    cairo_surface_flush(surface);
    cairo_destroy(context);
    cairo_surface_destroy(surface);
}
#endif

void add_everyday(const std::string& title, const frond::any_fractal& source, std::optional<double> line_width = {}) {
    const std::string name = "everyday/" + title;
    // The others would not pale a fractal in space with distance. frond still sorts it from far to near.
    const frond::picture wish{.width = side, .height = side, .line_width = line_width, .depth_cue = 0};
    add_work(name + "/frond", 1, [=] { benchmark::DoNotOptimize(frond::rasterize(source, wish)); });
    add_work(name + "/compressing", 1, into_nothing([pixels = frond::rasterize(source, wish)](std::ostream& out) {
                 frond::write_png(pixels, out);
             }));
    [[maybe_unused]] const std::vector<path> paths = paths_of(source, frond::fit(source, wish));
#ifdef WITH_AGG
    add_work(name + "/agg", 1, [paths] { paint_by_agg(paths); });
#endif
#ifdef WITH_CAIRO
    add_work(name + "/cairo", 1, [paths] { paint_by_cairo(paths); });
#endif
}

const bool added = [] {
    namespace presets = frond::presets;
    add_everyday("snowflake 5, width 2", presets::koch_snowflake{.depth = 5}, 2);
    add_everyday("hilbert 7, width 3", presets::hilbert{.depth = 7}, 3);
    add_everyday("honda tree 13", presets::honda_tree{.depth = 13});
    add_everyday("plant 7, width 1.5", presets::plant{.depth = 7}, 1.5);
    add_everyday("gradient tree 14", presets::gradient_tree{.depth = 14});
    add_everyday("forest", presets::forest{});
    add_everyday("dragon 18, width 1", presets::dragon{.depth = 18}, 1);
    return true;
}();

}  // namespace
}  // namespace bench
