#pragma once

#include <frond/adapters/detail/plotter/plotter_sink.hpp>
#include <frond/adapters/detail/svg/drawing.hpp>
#include <frond/adapters/detail/svg/with_ends.hpp>
#include <frond/adapters/svg.hpp>  // NOLINT(misc-header-include-cycle)
#include <frond/detail/base/limits.hpp>
#include <frond/detail/base/separate.hpp>

#include <cstdint>
#include <ostream>
#include <type_traits>

// The definitions for adapters/svg.hpp.
namespace frond::detail {

template <class Source, class Picture>
void write_plain_svg(const Source& source, std::ostream& out, const Picture& wish) {
    constexpr bool is_default = std::is_same_v<Picture, default_picture>;
    constexpr windows window_use = is_default ? windows::never : windows::possible;
    const svg_drawing<Source, window_use> drawing(source, wish, svg_order::far_to_near);
    svg_writer svg(out, drawing.view());
    if constexpr (is_default) {
        draw(drawing, svg);
    } else {
        const line_ends ends = drawing.ends();
        draw(drawing, svg_with_ends{svg, ends.if_any()});
    }
    svg.finish();
}

/// Writes a drawing that has lost its type, so that each kind of output is compiled once.
void write_svg_drawing(const auto& drawing, const viewport& view, const line_ends& ends, const ramp* colors,
                       std::ostream& out, const svg_options& options) {
    const auto report = [&options](std::uint64_t segments) {
        if (options.report) options.report(segments);
    };
    if (options.plotter || options.one_stroke) {
        plotter_sink pens(view, options.one_stroke);
        draw(drawing, metered(pens, report));
        pens.choose_pens(static_cast<std::size_t>(options.pens), colors);
        pens.write(out, options.title);
        return;
    }
    const int frames = 1 + static_cast<int>(options.animation_seconds * 30);
    if (frames > 1) {
        // Frames cut segments, so the sink finds the ends for itself.
        svg_sink svg(out, view, options.title);
        const auto next_frame = [&](int frame) { svg.delay(options.animation_seconds * frame / frames); };
        draw_in_frames(drawing, metered(svg, report), frames, next_frame);
        svg.finish();
        return;
    }
    svg_writer svg(out, view, options.title);
    draw(drawing, metered(svg_with_ends{svg, ends.if_any()}, report));
    svg.finish();
}

[[FROND_DETAIL_COLD]] inline void check_svg_options(const svg_options& options) {
    if (!in_range(options.animation_seconds, 0, max_animation_seconds))
        fail("the animation's time is out of range", message("use 0 to ", max_animation_seconds, " seconds").view());
    if (!in_range(options.pens, 0, max_plotter_pens))
        fail("the number of pens is out of range", message("use up to ", max_plotter_pens).view());
}

template <class Source>
void write_svg_with(const Source& source, std::ostream& out, const picture& wish, const svg_options& options) {
    check_svg_options(options);
    const bool is_in_order = options.plotter || options.one_stroke || options.animation_seconds > 0;
    const svg_drawing<Source, windows::possible> drawing(source, wish,
                                                         is_in_order ? svg_order::as_drawn : svg_order::far_to_near);
    write_svg_drawing(erased_fractal<no_plan, facts<>>::of<sink_kinds{}>(drawing), drawing.view(), drawing.ends(),
                      facts_of(source).colors, out, options);
}

}  // namespace frond::detail
