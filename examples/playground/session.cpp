#include <frond/adapters/gltf.hpp>
#include <frond/adapters/png.hpp>
#include <frond/adapters/svg.hpp>
#include <frond/formats/printable.hpp>

#include <algorithm>
#include <cmath>
#include <sstream>
#include <string>

#include "../cli/faults.hpp"
#include "../cli/grammar_depth.hpp"
#include "framing.hpp"
#include "session.hpp"
#include "writing.hpp"

namespace playground {
namespace {

/// Where time follows the segments, these many take about a second.
constexpr std::uint64_t most_segments = 3'000'000;
/// A model of more segments gets a budget of triangles.
constexpr std::uint64_t most_tubes = 100'000;
constexpr std::uint64_t most_triangles = 600'000;

cli::reading read_for_page(std::string_view text, const std::string& wanted, std::vector<std::string>& entries,
                           std::optional<std::string>& entry) {
    const cli::notation kind = frond::text_format_of(text);
    if (cli::has_entries(kind)) {
        for (const frond::fractint_entry& each : cli::read_entries(text, kind)) entries.push_back(each.name);
        entry = std::ranges::count(entries, wanted) > 0 ? wanted : entries.front();
    }
    return cli::read_any(text, kind, entry, {}, {}, {.default_angle = 60});
}

bool says_sideways(const frond::note& remark) { return remark.kind == frond::note_kind::missing_heading; }

std::string json_number(std::optional<double> value) { return value ? frond::format_number(*value) : "null"; }

std::string json_list(const auto& items, const auto& write) { return '[' + joined(items, ",", write) + ']'; }

std::string amount_of(const cli::definition& source, std::optional<std::uint64_t> segments) {
    if (cli::is_endless(source)) return "endless";
    return segments ? std::to_string(*segments) : "countless";
}

void check_size(const frond::any_fractal& source) {
    if (!frond::try_count(source, most_segments))
        cli::fail("that is over " + std::to_string(most_segments) +
                      " segments, which is too many for a fractal whose pieces do not repeat",
                  "lower the depth");
}

frond::color in_the_dark(frond::color ink) {
    const int shift = 255 - std::max({ink.red, ink.green, ink.blue}) - std::min({ink.red, ink.green, ink.blue});
    const auto moved = [shift](int channel) { return static_cast<std::uint8_t>(channel + shift); };
    return {moved(ink.red), moved(ink.green), moved(ink.blue)};
}

}  // namespace

session::session(std::string_view text, const std::string& entry)
    : own_(read_for_page(text, entry, entries_, entry_)), adjusted_(own_.source), shown_(frond::scene<>{}) {
    auto* const system = std::get_if<frond::runtime_lsystem>(&own_.source);
    if (system != nullptr) {
        if (!system->rules.depth()) system->depth = cli::depth_for_grammar(*system, {});
        written_ = frond::settings_of(system->rules);
    }
    if (!cli::is_ifs(own_.source)) deepest_ = deepest_worth_showing(own_.source);
}

session::session(const cli::preset& chosen) : own_{chosen.make()}, adjusted_(own_.source), shown_(frond::scene<>{}) {
    deepest_ = cli::full_grown_depth(own_.source);
    cli::depth_of(own_.source) = deepest_;
    if (const auto* const oak = std::get_if<frond::presets::oak>(&own_.source)) written_.view = oak->policy.view;
}

/// Makes `adjusted_`, and takes from the settings what the fractal does not have.
void session::adjust(settings& wanted) {
    const auto* const system = std::get_if<frond::runtime_lsystem>(&own_.source);
    if (written_.heading || system == nullptr) wanted.changes.heading.reset();
    std::erase_if(wanted.changes.constants, [this](const auto& each) {
        return std::ranges::count(written_.constants, each.first, &std::pair<std::string, double>::first) == 0;
    });
    adjusted_ = system != nullptr ? frond::adjust(*system, wanted.changes) : own_.source;
    cli::if_ifs(adjusted_, [&](auto& maps) { maps.view = wanted.changes.view.value_or(maps.view); });
    if (auto* const oak = std::get_if<frond::presets::oak>(&adjusted_))
        oak->policy.view = wanted.changes.view.value_or(oak->policy.view);
    if (wanted.depth) cli::depth_of(adjusted_) = static_cast<int>(std::lround(*wanted.depth));
    cli::seed_of(adjusted_) = wanted.seed;
}

/// A plant that lies down has its root on the left. A fractal that spreads all round its start has no way up.
bool session::grows_sideways() const {
    const frond::box3 all = frond::bounds3(shown_);
    return all.empty() || -all.low.x <= all.high.x / 2;
}

std::string session::apply(settings wanted) {
    adjust(wanted);
    const auto* const system = std::get_if<frond::runtime_lsystem>(&own_.source);
    const std::optional<int> written_depth = system != nullptr ? system->rules.depth() : cli::depth_of(own_.source);
    const bool has_generations = !cli::is_ifs(adjusted_);
    const bool grows = cli::can_grow(adjusted_);
    fractional_depth_ = grows && wanted.depth != cli::depth_of(adjusted_) ? wanted.depth : std::nullopt;
    colors_ = wanted.colors;

    const frond::any_fractal plain =
        fractional_depth_ ? cli::at_depth(adjusted_, *fractional_depth_) : cli::as_fractal(adjusted_);
    shown_ = frond::prepare(colors_.empty() ? plain : frond::any_fractal(frond::colorize(plain, colors_)));
    const bool repeats = frond::is_self_similar(shown_);
    if (!repeats) check_size(plain);
    find_frame(wanted.played_depth);
    std::vector<frond::note> notes = own_.notes;
    if (wanted.changes.heading || !grows_sideways()) std::erase_if(notes, says_sideways);

    const std::optional<std::uint64_t> segments = frond::try_count(plain);
    const auto flag = [](bool value) { return value ? "true" : "false"; };
    const auto write_note = [flag](const frond::note& each) {
        return R"({"line":)" + std::to_string(each.line) + R"(,"text":)" + quoted_text(each.text) + R"(,"sideways":)" +
               flag(says_sideways(each)) + '}';
    };
    const auto write_constant = [](const auto& each) {
        return '[' + quoted_text(each.first) + ',' + frond::format_number(each.second) + ']';
    };
    const frond::point view = written_.view.value_or(frond::point{});
    std::ostringstream json;
    json << R"({"segments":)" << quoted_text(amount_of(adjusted_, segments)) << R"(,"depth":)"
         << (has_generations ? std::to_string(cli::depth_of(own_.source)) : "null") << R"(,"deepest":)" << deepest_
         << R"(,"writtenDepth":)" << json_number(written_depth) << R"(,"angle":)" << json_number(written_.angle)
         << R"(,"turn":)" << '[' << json_number(view.x) << ',' << json_number(view.y) << ']' << R"(,"repeats":)"
         << flag(repeats) << R"(,"grows":)" << flag(grows) << R"(,"random":)" << flag(cli::is_random(adjusted_))
         << R"(,"upright":)" << flag(wanted.changes.heading.has_value()) << R"(,"inSpace":)"
         << flag(frond::bounds3(shown_).depth() > 1e-9 * size()) << R"(,"background":)"
         << (shown_.background() ? quoted_text(frond::format_color(shown_.background().value_or(frond::color{})))
                                 : "null")
         << R"(,"constants":)" << json_list(written_.constants, write_constant) << R"(,"notes":)"
         << json_list(notes, write_note) << R"(,"entry":)" << quoted_text(entry_.value_or("")) << R"(,"entries":)"
         << json_list(entries_, quoted_text) << '}';
    return json.str();
}

void session::find_frame(std::optional<double> played_depth) {
    if (!played_depth) {
        frame_ = frame_of(shown_);
    } else if (played_depth != framed_depth_) {
        frame_ = frame_of_growth(adjusted_, *played_depth);
    }
    framed_depth_ = played_depth;
}

double session::size() const { return std::max(frame_.width(), frame_.height()); }

double session::fitting(const camera& shot) const {
    return 0.9 * size() * std::min(shot.width / frame_.width(), shot.height / frame_.height());
}

frond::picture session::picture_for(const camera& shot) const {
    const double scale = shot.zoom * fitting(shot) / size();
    const frond::point middle{frame_.center().x + shot.offset.x * size(), frame_.center().y + shot.offset.y * size()};
    const frond::point half{shot.width / 2 / scale, shot.height / 2 / scale};
    frond::picture frame{.width = shot.width, .height = shot.height};
    frame.window = {{middle.x - half.x, middle.y - half.y}, {middle.x + half.x, middle.y + half.y}};
    frame.line_width = std::clamp(0.15 * frond::fit(shown_, frame).step, 1.0, 1.5 * std::max(shot.density, 1.0));
    return frame;
}

std::string session::paint(const camera& shot, bool dark) const {
    frond::picture frame = picture_for(shot);
    frame.transparent = true;
    const bool flips = dark && colors_.empty() && !shown_.background();
    if (dark && !flips && !shown_.background()) frame.background = frond::color{};
    const frond::image done = frond::rasterize(shown_, frame);
    std::string bytes(4 * done.pixels.size(), '\0');
    for (std::size_t i = 0; i < done.pixels.size(); ++i) {
        if (done.alpha[i] == 0) continue;
        const frond::color ink = flips ? in_the_dark(done.pixels[i]) : done.pixels[i];
        const std::uint8_t channels[]{ink.red, ink.green, ink.blue, done.alpha[i]};
        std::ranges::copy(channels, bytes.data() + 4 * i);
    }
    return bytes;
}

saved_file session::file(std::string_view kind, const camera& shot) const {
    const frond::picture frame = picture_for(shot);
    if (kind == "cpp") return {program_for(adjusted_, fractional_depth_, colors_, frame)};
    if (kind == "svg") return svg_file(frame);
    if (kind == "glb") return model_file();
    std::ostringstream out;
    frond::write_png(frond::rasterize(shown_, frame), out);
    return {out.str()};
}

saved_file session::svg_file(const frond::picture& frame) const {
    std::ostringstream out;
    if (cli::is_endless(adjusted_)) {
        frond::write_svg(shown_, out, frame);
        return {out.str()};
    }
    const frond::viewport view = frond::fit(shown_, frame);
    const auto coarse = [&](double pixels) -> frond::any_fractal {
        return frond::simplify(shown_, pixels / view.scale);
    };
    const auto fits = [&](double pixels) {
        return frond::try_count(frond::window(coarse(pixels), view.reach(0, view.height)), most_segments).has_value();
    };
    double pixels = 1;
    for (; !fits(pixels); pixels *= 2) {
        if (pixels > view.width) cli::fail("that is too many segments for an SVG", "lower the depth");
    }
    frond::write_svg(coarse(pixels), out, frame);
    return {out.str(), pixels > 1 ? "without detail under " + frond::format_number(pixels) + " pixels" : ""};
}

saved_file session::model_file() const {
    frond::any_fractal solid = shown_;
    if (cli::is_endless(adjusted_)) {
        double detail = size() / 256;
        while (!frond::try_count(frond::simplify(shown_, detail), most_tubes / 2)) detail *= 1.3;
        solid = frond::simplify(shown_, detail);
    }
    const bool is_cloud = cli::is_ifs(adjusted_) && cli::is_random(adjusted_);
    if (is_cloud) solid = frond::slice(solid, 0, most_tubes / 5);
    const bool is_large = !frond::try_count(solid, most_tubes);
    std::ostringstream out;
    frond::write_glb(solid, out, {.triangles = is_large ? most_triangles : 0});
    if (!is_large) return {out.str(), ""};
    return {out.str(), "with less detail, in at most " + std::to_string(most_triangles) + " triangles"};
}

}  // namespace playground
