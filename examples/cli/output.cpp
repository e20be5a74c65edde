#include <frond/adapters/console.hpp>
#include <frond/adapters/csv.hpp>
#include <frond/adapters/gltf.hpp>
#include <frond/adapters/obj.hpp>
#include <frond/adapters/parallel_raster.hpp>
#include <frond/adapters/png.hpp>
#include <frond/adapters/stl.hpp>
#include <frond/adapters/svg.hpp>
#include <frond/measure.hpp>
#include <frond/parallel.hpp>

#include <chrono>
#include <cmath>
#include <filesystem>
#include <iostream>
#include <sstream>
#include <thread>

#include "delivery.hpp"
#include "output.hpp"
#include "progress.hpp"
#include "system.hpp"
#include "values.hpp"

namespace cli {
namespace {

using frond::any_fractal;

constexpr std::uint64_t default_limit = 100'000'000;

[[noreturn]] void refuse(const std::string& amount, std::uint64_t limit, const options& given) {
    const std::string fewer = given.has.depth
                                  ? (given.has.min_size ? "a lower depth or a larger --min-size" : "a lower depth")
                                  : (given.has.min_size ? "a larger --min-size" : "fewer --points");
    throw std::runtime_error("that is " + amount + " segments, and the limit is " + std::to_string(limit) + "; use " +
                             fewer + ", or lift the limit with --limit none");
}

/// The number of segments, if it is within the limit.
std::uint64_t count_within(const any_fractal& source, std::uint64_t limit, const options& given) {
    const bool is_known = frond::is_self_similar(source);
    const std::optional<std::uint64_t> segments = frond::try_count(source, is_known ? unlimited : limit);
    if (segments && *segments <= limit) return *segments;
    if (limit == unlimited) return unlimited;
    refuse(segments ? std::to_string(*segments) : "more than " + std::to_string(is_known ? unlimited : limit), limit,
           given);
}

/// Without a plan, counting and framing both take a drawing, so they share one.
any_fractal measured(const any_fractal& source, const options& given) {
    const std::uint64_t limit = given.limit.value_or(default_limit);
    const auto found = frond::measure(source, limit, given.threads);
    if (!found) refuse("more than " + std::to_string(limit), limit, given);
    return *found;
}

any_fractal colored(const any_fractal& source, const options& given) {
    if (given.colors.empty()) return source;
    const bool needs_count = given.colors.size() > 1 && !frond::is_self_similar(source);
    return frond::colorize(needs_count ? measured(source, given) : source, given.colors);
}

any_fractal simplified(const any_fractal& source, double resolution, bool is_endless) {
    any_fractal coarse = frond::simplify(source, resolution);
    if (!frond::is_self_similar(source)) {
        std::cerr << "frond: --simplify has no effect, as this fractal has no pieces that repeat\n";
    } else if (const auto all = frond::try_count(source); !is_endless && all && all == frond::try_count(coarse)) {
        std::cerr << "frond: --simplify has no effect, as no piece of over four segments is that small\n";
    }
    return coarse;
}

/// What `--range` and `--simplify` leave.
any_fractal selected(const definition& source, const options& given) {
    any_fractal chosen =
        colored(given.is_between_depths() ? at_depth(source, given.depth.value_or(0)) : as_fractal(source), given);
    if (given.range) {
        // Without a plan, all that comes before a range has to be drawn too.
        const std::uint64_t limit = given.limit.value_or(default_limit);
        if (given.range->first > limit && !frond::is_self_similar(chosen)) chosen = measured(chosen, given);
        chosen = frond::slice(chosen, given.range->first, given.range->second);
    }
    if (given.resolution) chosen = simplified(chosen, *given.resolution, is_endless(source));
    return frond::is_self_similar(chosen) ? chosen : measured(chosen, given);
}

any_fractal in_view(const any_fractal& source, const options& given) {
    return given.picture.window ? frond::window(source, *given.picture.window) : source;
}

// Wrappers become `any_fractal` at once, so that each is compiled for few types of sink.
any_fractal visible_part(const any_fractal& source, const frond::viewport& view) {
    return frond::visible(source, view);
}
any_fractal slice_of(const any_fractal& source, std::uint64_t first, std::uint64_t last) {
    return frond::slice(source, first, last);
}

void warn_of_nothing(const options& given) {
    if (given.frames > 0) return;
    const bool is_part = given.range || given.picture.window;
    std::cerr << "frond: nothing is drawn"
              << (is_part           ? " in this range or view"
                  : given.has.depth ? " at this depth"
                                    : "")
              << (!is_part && given.has.min_size ? ", or all is below --min-size\n" : "\n");
}

/// The number of segments that are about to be drawn, with a warning if there are none. For part of a fractal that was
/// measured, and so is within the limit, the whole's number will do.
std::uint64_t count_drawn(const any_fractal& whole, const any_fractal& shown, std::uint64_t limit,
                          const options& given) {
    std::uint64_t total = 0;
    if (frond::is_self_similar(whole)) {
        total = count_within(shown, limit, given);
    } else if (!given.picture.window || frond::try_count(shown, 0) != 0U) {
        total = frond::count(whole);
    }
    if (total == 0) warn_of_nothing(given);
    return total;
}

/// Segments that only become pixels take no room and little time, so ten times as many are allowed.
std::uint64_t count_visible(const any_fractal& source, const frond::viewport& view, const options& given) {
    const auto shown = frond::visible(source, view);
    return count_drawn(source, given.picture.window ? any_fractal(shown) : shown.source(),
                       given.limit.value_or(10 * default_limit), given);
}

/// A still picture of a self-similar fractal takes time by its pixels, and needs no limit unless one is asked for. Its
/// number of segments is then a guess for the progress bar.
std::uint64_t count_painted(const any_fractal& source, const frond::viewport& view, const options& given) {
    if (given.limit || !frond::is_self_similar(source)) return count_visible(source, view, given);
    try {
        if (frond::try_count(visible_part(source, view), 0) == 0U) warn_of_nothing(given);
    } catch (const frond::error&) {  // NOLINT(bugprone-empty-catch): the picture may well succeed where this gave up.
    }
    const auto most = static_cast<std::uint64_t>(16 * view.width * view.height);
    return frond::try_count(source, most).value_or(most);
}

/// The first segments are taken as typical.
void warn_if_hidden(const any_fractal& source, const options& given) {
    const std::optional<frond::color> paper = given.picture.background ? given.picture.background : source.background();
    if (!paper || given.plotter || given.picture.transparent ||
        (given.kind != format::svg && given.kind != format::png))
        return;
    bool is_hidden = false;
    frond::draw(slice_of(source, 0, 4096), [&](const frond::segment& one) {
        is_hidden = one.pen.color == *paper;
        return is_hidden;
    });
    if (is_hidden) std::cerr << "frond: the lines have the colour of the background; choose another, or use --color\n";
}

/// A bar would be torn up by output to the same terminal.
bool shows_progress(const options& given) {
    return frond::is_terminal(2) && (given.output || given.kind == format::text || !frond::is_tty(1));
}

/// `Segment` is given because g++ 16 crashes if the parameter's type is chosen by `sink3<Rows>`.
template <class Rows, class Segment>
struct csv_buffer {
    std::ostringstream text;
    Rows rows{text};

    bool operator()(const Segment& one) { return rows(one); }
};

template <class Rows, class Segment>
void write_csv(const any_fractal& whole, std::string_view header, const options& given) {
    const any_fractal source = in_view(whole, given);
    const std::uint64_t total = count_drawn(whole, source, given.limit.value_or(default_limit), given);
    progress bar(total, shows_progress(given));
    deliver(given, [&](std::ostream& out) {
        out << header;
        if (given.threads == 1 || !frond::is_self_similar(source)) {
            Rows rows(out);
            frond::draw(source, frond::metered(rows, [&](std::uint64_t segments) { bar.advance(segments); }));
            return;
        }
        // A slice at a time, so that the text waiting its turn stays small.
        for (std::uint64_t first = 0, size = 0; first < total && out; first += size) {
            size = std::min<std::uint64_t>(total - first, 1 << 17);
            frond::draw_parallel(
                slice_of(source, first, first + size), given.threads, [] { return csv_buffer<Rows, Segment>{}; },
                [&](csv_buffer<Rows, Segment>& done) { out << done.text.view(); });
            bar.advance(size);
        }
    });
}

std::uint64_t count_for_svg(const any_fractal& source, bool follows_pixels, const options& given) {
    const std::uint64_t limit = given.limit.value_or(default_limit);
    if (!given.picture.window && !follows_pixels) return count_drawn(source, source, limit, given);
    const frond::viewport view = frond::fit(source, given.picture);
    if (follows_pixels) return count_painted(source, view, given);
    return count_drawn(source, frond::window(source, view.reach(0, view.height)), limit, given);
}

void write_svg(const any_fractal& source, bool follows_pixels, const options& given) {
    progress bar(count_for_svg(source, follows_pixels, given), shows_progress(given));
    deliver(given, [&](std::ostream& out) {
        frond::write_svg(source, out, given.picture,
                         {given.title, given.seconds, given.plotter,
                          [&](std::uint64_t segments) { bar.advance(segments); }, given.one_stroke, given.pens});
    });
}

frond::image painted(const any_fractal& source, const options& given) {
    const frond::viewport view = frond::fit(source, given.picture);
    progress bar(count_painted(source, view, given), shows_progress(given));
    return frond::rasterize_parallel(source, view, given.threads,
                                     [&](std::uint64_t segments) { bar.advance(segments); });
}

void write_png(const any_fractal& source, const options& given) {
    const frond::image pixels = painted(source, given);
    deliver(given, [&](std::ostream& out) { frond::write_png(pixels, out); });
}

/// A segment takes about a kilobyte, so a tenth as many are allowed.
void write_model(const any_fractal& whole, const options& given) {
    if (!given.output && given.kind != format::obj && frond::is_tty(1))
        throw usage_error("a binary model would garble the terminal; use -o FILE");
    const any_fractal source = in_view(whole, given);
    const std::uint64_t total = count_within(source, given.limit.value_or(default_limit / 10), given);
    if (total == 0) warn_of_nothing(given);
    progress bar(total * (given.kind == format::glb ? 3 : 2), shows_progress(given));
    frond::model wish = given.model;
    wish.report = [&](std::uint64_t segments) { bar.advance(segments); };
    wish.warn = [](std::string_view text) { std::cerr << "frond: " << text << '\n'; };
    std::error_code ignored;
    if (given.kind == format::obj && given.output && !std::filesystem::is_other(path_named(*given.output), ignored)) {
        const deferred_signals until_cleaned_up;
        return frond::save_obj(source, path_named(*given.output), wish);
    }
    deliver(given, [&](std::ostream& out) {
        if (given.kind == format::glb) frond::write_glb(source, out, wish);
        if (given.kind == format::obj) frond::write_obj(source, out, wish);
        if (given.kind == format::stl) frond::write_stl(source, out, wish);
    });
}

/// Each frame goes back up over the last, which it cannot do once that has scrolled or wrapped.
bool can_animate(const frond::terminal& screen, const options& given) {
    if (given.seconds == 0 || given.output || !frond::is_terminal(1)) return false;
    const frond::terminal room = frond::this_terminal();
    if (screen.rows <= room.rows && screen.columns <= room.columns) return true;
    std::cerr << "frond: --animate has no effect on a picture that is larger than the terminal\n";
    return false;
}

void animate_text(const any_fractal& source, const frond::viewport& view, const options& given) {
    const frond::terminal screen = screen_for(given);
    frond::console_sink dots(view, screen);
    const int frames = 1 + static_cast<int>(std::min(given.seconds, 3600.0) * 25);
    const auto start = std::chrono::steady_clock::now();
    std::string rewind;
    const auto show_frame = [&](int frame) {
        std::string text = rewind;
        // Each line starts by wiping the earlier frame's. After a full line, that would take its last column too.
        std::istringstream lines(dots.text());
        for (std::string line; std::getline(lines, line);) text += "\x1b[K" + line + '\n';
        std::cout << text << std::flush;
        rewind = "\x1b[" + std::to_string(screen.rows) + 'A';
        std::this_thread::sleep_until(start + frame * std::chrono::milliseconds(40));
    };
    frond::draw_in_frames(visible_part(source, view), dots, frames, show_frame);
    show_frame(0);
}

void write_text(const any_fractal& source, const options& given) {
    const frond::terminal screen = screen_for(given);
    const frond::viewport view = frond::fit_text(source, screen, given.picture);
    const bool is_animated = can_animate(screen, given);
    const std::uint64_t total = (is_animated ? count_visible : count_painted)(source, view, given);
    if (is_animated) return animate_text(source, view, given);
    if (frond::is_self_similar(source)) {
        const std::string text = frond::to_text(source, screen, given.picture);
        return deliver(given, [&](std::ostream& out) { out << text; });
    }
    frond::console_sink dots(view, screen);
    {
        progress bar(total, shows_progress(given));
        frond::draw(visible_part(source, view),
                    frond::metered(dots, [&](std::uint64_t segments) { bar.advance(segments); }));
    }
    deliver(given, [&](std::ostream& out) { out << dots.trimmed_text(); });
}

}  // namespace

frond::terminal screen_for(const options& given) {
    frond::terminal screen = given.output ? frond::terminal{} : frond::this_terminal();
    screen.ascii = screen.ascii || given.ascii;
    if (given.picture.width > 0) {
        screen.columns = static_cast<int>(std::min(given.picture.width, 1e6));
        screen.rows = static_cast<int>(std::min(given.picture.height, 1e6));
    }
    return screen;
}

framing framing_of(const definition& source, const options& given) {
    const any_fractal chosen = selected(source, given);
    const frond::viewport view = frond::fit(chosen, given.picture);
    const frond::box area = frond::bounds(chosen);
    const bool has_size = !area.empty() && area.width() + area.height() > 0;
    return {has_size ? area.grown(view.widest / 2 / view.scale) : frond::box{}, view.line_width};
}

frond::image pixels_of(const definition& source, const options& given) {
    return painted(selected(source, given), given);
}

void write_drawing(const definition& source, const options& given) {
    const any_fractal chosen = selected(source, given);
    warn_if_hidden(chosen, given);
    switch (given.kind) {
        case format::text: return write_text(chosen, given);
        case format::svg: return write_svg(chosen, is_endless(source) && !given.range && !given.resolution, given);
        case format::png: return write_png(chosen, given);
        case format::csv:
            return given.in_space ? write_csv<frond::csv3_sink, frond::segment3>(chosen, frond::csv3_header, given)
                                  : write_csv<frond::csv_sink, frond::segment>(chosen, frond::csv_header, given);
        default: return write_model(chosen, given);
    }
}

void write_grammar(const definition& source, const options& given) {
    const auto* const system = std::get_if<frond::runtime_lsystem>(&source);
    if (system == nullptr) throw usage_error("the format lsys is for L-systems");
    const std::optional<int> depth = given.depth ? std::optional(system->depth) : std::nullopt;
    deliver(given, [&](std::ostream& out) { out << frond::to_lsys(system->rules, depth); });
}

void write_info(definition source, const options& given) {
    any_fractal chosen = selected(source, given);
    if (given.picture.window) chosen = measured(in_view(chosen, given), given);
    const std::optional<std::uint64_t> segments = frond::try_count(chosen);
    std::string corners;
    const auto list = [&](auto... values) {
        ((corners += (corners.empty() ? "[" : ", ") + frond::format_number(values)), ...);
    };
    if (given.in_space) {
        const auto [low, high] = frond::bounds3(chosen);
        list(low.x, low.y, low.z, high.x, high.y, high.z);
    } else {
        const auto [low, high] = frond::bounds(chosen);
        list(low.x, low.y, high.x, high.y);
    }
    const std::string depth =
        given.is_between_depths() ? frond::format_number(given.depth.value_or(0)) : std::to_string(depth_of(source));
    bool has_depth = true;
    if_ifs(source, [&](const auto& system) { has_depth = !system.start_shape.empty(); });
    deliver(given, [&](std::ostream& out) {
        out << R"({"depth": )" << (has_depth ? depth : "null") << R"(, "segments": )"
            << (segments ? std::to_string(*segments) : "null") << R"(, "bounds": )"
            << (segments == 0U ? "null" : corners + ']') << "}\n";
    });
}

void write_word(const frond::runtime_lsystem& system, const options& given) {
    const std::uint64_t limit = given.limit.value_or(default_limit);
    if (limit != unlimited) {
        std::uint64_t length = 0;
        for ([[maybe_unused]] const char symbol : frond::word(system)) {
            if (++length <= limit) continue;
            throw std::runtime_error("the word is past the limit of " + std::to_string(limit) +
                                     " characters; use a lower depth, or lift the limit with --limit none");
        }
    }
    deliver(given, [&](std::ostream& out) {
        for (const char symbol : frond::word(system)) {
            throw_if_interrupted();
            if (!out.put(symbol)) return;
        }
        out << '\n';
    });
}

}  // namespace cli
