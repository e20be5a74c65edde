#pragma once

#include <frond/adapters/animation.hpp>
#include <frond/adapters/file.hpp>
#include <frond/adapters/picture.hpp>
#include <frond/adapters/svg_sink.hpp>
#include <frond/any_fractal.hpp>
#include <frond/detail/base/separate.hpp>
#include <frond/draw.hpp>
#include <frond/metered.hpp>
#include <frond/ramp.hpp>
#include <frond/window.hpp>

#include <cstdint>
#include <filesystem>
#include <functional>
#include <ostream>
#include <string>

namespace frond {

/// What an SVG can have beyond the picture.
struct svg_options {
    /// The title as plain text, for browser tabs and screen readers.
    std::string title{};
    /// If above 0, the picture draws itself over this time. Viewers that do not animate show it whole.
    double animation_seconds = 0;
    /// For pen plotters and cutters: true millimetres, strokes only, no background, a layer for each pen, no
    /// line drawn twice, as few strokes as can be and little travel between them. What a loop encloses comes before it.
    /// It is not animated. The drawing is held in memory, up to 1048576 segments.
    bool plotter = false;
    /// If set, called with the number of segments in each batch that is written, as by `metered`.
    std::function<void(std::uint64_t)> report{};
    /// As `plotter`, but for sand tables: one layer, and one stroke for each connected part, which retraces branches.
    bool one_stroke = false;
    /// For a plotter, the most layers, up to 256. Each line goes to the pen of the nearest colour. With 0, a fractal
    /// from `colorize` has a pen for each colour of its ramp, and any other a pen for each colour that it draws.
    int pens = 0;
};

namespace detail {

/// `Picture` is a `default_picture` or a `picture`.
template <class Source, class Picture>
void write_plain_svg(const Source& source, std::ostream& out, const Picture& wish);

template <class Source>
void write_svg_with(const Source& source, std::ostream& out, const picture& wish, const svg_options& options);

}  // namespace detail

/// Writes a fitted picture with every segment in view; `simplify` the fractal for fewer. The bytes are the same in
/// every locale. An attractor gets about a segment for each pixel. A fractal with depth is written from far to near,
/// unless the SVG is animated or for a plotter. The stream's state tells of failure.
///
/// There are overloads and not default arguments, so that a call without a picture compiles no window, and a call
/// without options compiles no plotter or animation.
template <fractal Fractal>
void write_svg(const Fractal& source, std::ostream& out) {
    detail::write_plain_svg(detail::adapter_source_of(source), out, detail::default_picture{});
}

template <fractal Fractal>
void write_svg(const Fractal& source, std::ostream& out, const picture& wish) {
    detail::write_plain_svg(detail::adapter_source_of(source), out, wish);
}

template <fractal Fractal>
void write_svg(const Fractal& source, std::ostream& out, const picture& wish, const svg_options& options) {
    detail::write_svg_with(detail::adapter_source_of(source), out, wish, options);
}

/// As the three overloads of `write_svg`, into a file, through `write_file`.
template <fractal Fractal>
void save_svg(const Fractal& source, const std::filesystem::path& path) {
    write_file(path, [&](std::ostream& out) { write_svg(source, out); });
}

template <fractal Fractal>
void save_svg(const Fractal& source, const std::filesystem::path& path, const picture& wish) {
    write_file(path, [&](std::ostream& out) { write_svg(source, out, wish); });
}

template <fractal Fractal>
void save_svg(const Fractal& source, const std::filesystem::path& path, const picture& wish,
              const svg_options& options) {
    write_file(path, [&](std::ostream& out) { write_svg(source, out, wish, options); });
}

}  // namespace frond

#ifndef FROND_SEPARATE_COMPILATION
#include <frond/adapters/detail/compiled/svg.hpp>
#endif
