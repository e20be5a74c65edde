#include <frond/ramp.hpp>

#include <algorithm>
#include <iterator>

#include "frames.hpp"
#include "options.hpp"
#include "parameters.hpp"
#include "system.hpp"
#include "values.hpp"

namespace cli {

const std::string_view usage = R"(usage: frond NAME | FILE | -e GRAMMAR  [options]

Draws a preset (see --list), a grammar in most notations, affine maps, or a pattern or tree in JSON.
A FILE of - is standard input. Add a NAME or FILE to --help to see its own options.

  -e, --grammar TEXT    an L-system, like 'angle: 60; axiom: F; F -> F+F--F+F'
  -n, --depth N         by default, one that gives a good picture; 3.25 is on the way to 4
      --seed N          for anything random; by default chosen and reported
  -o, --output FILE     .svg, .png, .txt, .csv, .glb, .obj or .stl; by default standard output
      --format KIND     any of those, or lsys for the grammar in frond's notation
      --list            the presets, or the entries of a Fractint FILE
      --entry NAME      which of those entries

The picture
      --color C,C...    one colour, several along the path, or rainbow
      --background C    like fff8e7 or ivory; or none
      --size WxH        pixels, characters for text, or like 210x297mm
      --view X0,Y0,X1,Y1  only this window, in the fractal's coordinates
      --range A:B       only the segments from index A up to B
      --simplify SIZE   draw pieces smaller than this as one segment
      --margin N        in the units of the size
      --line-width N    in the units of the size
      --line-cap KIND   round or flat ends
      --start-dot C     mark the first point; or none
      --title TEXT      for SVG
      --plotter         SVG for a pen plotter or a cutter
      --one-stroke      the same for a sand table: it never lifts the pen
      --pens N          a plotter's layers; by default a ramp has one for each colour
      --ascii           text without Braille
      --animate[=SECS]  draw progressively, in the terminal or in SVG
      --frames N        growth from depth 0, as an animated PNG, or for -o f%03d.png as files

Any L-system
      --angle D         degrees for a turn
      --heading D       the start direction; 90 is up
      --define NAME=N   another value for a constant; may be repeated
      --surface L=FILE  an OBJ file as the shape of a symbol; may be repeated

Any iterated function system
      --color-by-map    a colour for each map, from --color or the rainbow
      --shape X,Y,...   apply the maps -n times to this path; with only -n, to a box
      --polygon X,Y,... the same, filled

In space
      --turn D[,D]      turn the viewer to the right, and then upwards
      --depth-cue N     how much far things fade, from 0 to 1
      --3d              CSV and --info with z, and with no turn
      --sides N         of a model's tubes; 0 for plain lines
      --size Nmm        a model's longest side
      --triangles N     a model of at most so many
      --up z            a model that stands on a printer's bed
      --instancing      glTF with each shape stored once

Instead of a picture
      --info            the number of segments and the bounds, as JSON
      --word            an L-system's word
  -h, --help
      --version

frond tree
  -r, --random          random parameters
  -l, --load NAME       parameters from ./trees/NAME.json
  -s, --save NAME       save them there; --force replaces a different file

Work
      --threads N       by default one for each usable processor
      --limit N|none    the most segments; by default 100 million, where time follows them
)";

namespace {

struct option;

std::string_view name_of(format kind) {
    constexpr std::string_view names[]{"text", "SVG", "PNG", "CSV", "lsys", "glTF", "OBJ", "STL"};
    return names[static_cast<std::size_t>(kind)];
}

struct parser {
    options out;
    std::optional<format> chosen;
    std::vector<const option*> seen;

    void set_task(task job) {
        const bool overrides = job == task::help || out.job == task::help;
        if (out.job != task::draw && out.job != job && !overrides)
            throw usage_error("choose one of --info, --word, --list and --version");
        if (out.job != task::help) out.job = job;
    }

    /// Opening /dev/stdout afresh would lose the place that the shell has reached in a file.
    void set_output(value given) {
        const bool is_standard = given.text == "-" || given.text == "/dev/stdout";
        out.output = is_standard ? std::nullopt : std::optional(std::string(given.text));
    }

    void set_depth(value given) {
        const double depth = frond::parse_number(given.text).value_or(-1);
        if (depth < 0 || depth > 100'000) given.reject("a number from 0 to 100000");
        out.depth = depth;
    }

    void set_frames(value given) {
        out.frames = static_cast<int>(given.whole(10'000));
        if (out.frames < 2) given.reject("a whole number from 2 to 10000");
    }

    void set_format(value given) {
        chosen = format_named(lower_case(std::string(given.text)));
        if (!chosen) given.reject("svg, png, text, csv, glb, obj, stl or lsys");
    }

    void set_size(value given) {
        const bool physical = given.text.ends_with("mm");
        if (physical || given.text.ends_with("px")) given.text.remove_suffix(2);
        const std::string form = "a width and a height, like 800x600 or 210x297mm";
        out.model.depth = 0;
        if (physical && frond::parse_number(given.text)) {
            out.model.width = out.model.height = out.model.depth = given.positive();
            return;
        }
        const std::vector<value> sides = given.split("xX", 2, form);
        if (!frond::parse_number(sides[0].text) || !frond::parse_number(sides[1].text)) given.reject(form);
        out.model.width = out.picture.width = sides[0].positive();
        out.model.height = out.picture.height = sides[1].positive();
        out.picture.units = physical ? frond::unit::millimeters : frond::unit::pixels;
    }

    void set_view(value given) {
        const std::vector<value> edges = given.split(",", 4, "four numbers, X0,Y0,X1,Y1");
        frond::box area;
        area.include({edges[0].number(), edges[1].number()});
        area.include({edges[2].number(), edges[3].number()});
        if (area.width() == 0 || area.height() == 0)
            given.reject("two corners that double precision can tell apart in both x and y");
        out.picture.window = area;
    }

    void set_range(value given) {
        const std::vector<value> ends = given.split(":", 2, "two indexes, like 100:200");
        const std::uint64_t first = ends[0].text.empty() ? 0 : ends[0].whole();
        const auto last = ends[1].text.empty() ? std::nullopt : std::optional(ends[1].whole());
        if (first > last.value_or(first)) given.reject("the lower index first");
        out.range = {first, last};
    }

    void set_turn(value given) {
        const std::vector<value> angles = given.split(",");
        if (angles.size() > 2) given.reject("one or two angles, like 30,15");
        out.changes.view = {angles[0].number(), angles.size() > 1 ? angles[1].number() : 0};
    }

    void add_constant(value given) {
        const std::vector<value> sides = given.split("=", 2, "a name and a number, like R=1.5");
        out.changes.constants.emplace_back(sides[0].text, sides[1].number());
    }

    void add_surface(value given) {
        const std::size_t sign = given.text.find('=', 1);
        if (sign == std::string_view::npos || sign + 1 == given.text.size())
            given.reject("a symbol and a file, like L=leaf.obj");
        out.surface_files.emplace_back(given.text.substr(0, sign), given.text.substr(sign + 1));
    }

    void set_up(value given) {
        const std::string name = lower_case(std::string(given.text));
        if (name != "y" && name != "z") given.reject("y or z");
        out.model.up = name == "y" ? frond::up_axis::y : frond::up_axis::z;
    }

    void set_triangles(value given) {
        out.model.triangles = given.whole();
        if (out.model.triangles == 0) given.reject("a whole number above 0");
    }

    void set_colors(value given) {
        out.colors.clear();
        if (lower_case(std::string(given.text)) == "rainbow")
            return out.colors.assign(std::begin(frond::rainbow), std::end(frond::rainbow));
        for (const value each : given.split(",")) out.colors.push_back(each.color());
    }

    void set_background(value given) {
        const std::string name = lower_case(std::string(given.text));
        out.picture.transparent = name == "none" || name == "transparent";
        out.picture.background = out.picture.transparent ? std::nullopt : std::optional(given.color());
    }

    void set_start_dot(value given) {
        out.no_start_dot = given.text == "none";
        out.picture.start_dot = out.no_start_dot ? std::nullopt : std::optional(given.color());
    }

    void set_line_cap(value given) {
        const std::string name = lower_case(std::string(given.text));
        if (name != "round" && name != "flat" && name != "butt") given.reject("round or flat");
        out.picture.line_cap = name == "round" ? frond::line_cap::round : frond::line_cap::flat;
    }

    void set_pens(value given) {
        out.pens = static_cast<int>(given.whole(256));
        if (out.pens == 0) given.reject("a whole number from 1 to 256");
    }

    static std::optional<format> format_named(std::string_view name) {
        constexpr std::string_view names[]{"txt", "svg", "png", "csv", "lsys", "glb", "obj", "stl"};
        const auto* const found = std::ranges::find(names, name == "text" ? "txt" : name);
        return found == std::end(names) ? std::nullopt : std::optional(static_cast<format>(found - names));
    }

    void choose_format() {
        const std::string extension = extension_of(out.output.value_or(""));
        const std::optional<format> implied = format_named(extension.empty() ? "" : extension.substr(1));
        if (out.job != task::draw && implied.value_or(format::text) != format::text && implied != format::lsys)
            throw usage_error("that would put text in a " + extension + " file; leave out -o, or give another name");
        if (out.job == task::draw && out.output && !chosen && !implied)
            throw usage_error("no format for " + in_quotes(*out.output) +
                              ": end it in .svg, .png, .txt, .csv, .glb, .obj, .stl or .lsys, or add --format");
        if (out.job == task::draw && chosen && implied && chosen != implied)
            out.warnings.push_back("--format puts " + std::string(name_of(*chosen)) + " in a " + extension + " file");
        out.kind = chosen.value_or(out.job == task::draw ? implied.value_or(format::text) : format::svg);
    }

    void check_growth() const {
        if (out.is_between_depths() && (out.job == task::word || out.kind == format::lsys || out.save))
            throw usage_error("--word, --format lsys and -s need a whole depth");
        if (out.frames == 0) return;
        const bool has_files = out.kind == format::svg && out.seconds == 0 && numbered_name(out.output.value_or(""), 0);
        if (out.job != task::draw || (out.kind != format::png && !has_files))
            throw usage_error("--frames is for a PNG, or for numbered files like -o f%03d.png or -o f%03d.svg");
    }

    void finish() {
        if (out.source && out.grammar) throw usage_error("give a name, a file or -e, but not two of them");
        if (out.job == task::help || out.job == task::version) return;
        choose_format();
        if (out.job == task::list) return;
        if (!out.source && !out.grammar) throw usage_error("nothing to draw: give a name, a file or -e GRAMMAR");
        check_growth();
        if (out.job != task::draw) return;
        if (out.model.depth > 0 && !is_model(out.kind))
            throw usage_error("--size for a picture needs a width and a height, like 210x297mm");
        if (is_model(out.kind) && out.model.depth == 0 && out.model.width > 0 &&
            out.picture.units == frond::unit::pixels)
            throw usage_error("--size for a model is in millimetres, like 80mm or 80x120mm");
        if (out.seconds > 0 && out.kind != format::svg && out.kind != format::text)
            throw usage_error("--animate is for SVG and the terminal");
        if (out.plotter && (out.kind != format::svg || out.seconds > 0))
            throw usage_error(std::string(out.one_stroke ? "--one-stroke" : "--plotter") +
                              " is for SVG that is not animated");
        if (out.kind == format::text && out.picture.units != frond::unit::pixels)
            throw usage_error("--size for text is in characters, not mm");
    }
};

enum class takes : std::uint8_t { nothing, value, optional_value };

struct option {
    std::string_view name;
    char letter;
    takes argument;
    void (*apply)(parser&, value);
    /// The outputs that it changes, as `output_name` spells them. Empty for all.
    std::string_view affects{};
};

// clang-format off
constexpr option all_options[]{
    {"grammar", 'e', takes::value, [](parser& p, value v) { p.out.grammar = v.text; }},
    {"entry", 0, takes::value, [](parser& p, value v) { p.out.entry = v.text; }},
    {"depth", 'n', takes::value, [](parser& p, value v) { p.set_depth(v); }},
    {"frames", 0, takes::value, [](parser& p, value v) { p.set_frames(v); }},
    {"seed", 0, takes::value, [](parser& p, value v) { p.out.seed = v.whole(); }},
    {"angle", 0, takes::value, [](parser& p, value v) { p.out.changes.angle = v.number(); }},
    {"heading", 0, takes::value, [](parser& p, value v) { p.out.changes.heading = v.number(); }},
    {"define", 0, takes::value, [](parser& p, value v) { p.add_constant(v); }},
    {"surface", 0, takes::value, [](parser& p, value v) { p.add_surface(v); }, "SVG plotter PNG text CSV model"},
    {"output", 'o', takes::value, [](parser& p, value v) { p.set_output(v); }},
    {"format", 0, takes::value, [](parser& p, value v) { p.set_format(v); }},
    {"size", 0, takes::value, [](parser& p, value v) { p.set_size(v); }, "SVG plotter PNG text model"},
    {"view", 0, takes::value, [](parser& p, value v) { p.set_view(v); }, "SVG plotter PNG text CSV model"},
    {"range", 0, takes::value, [](parser& p, value v) { p.set_range(v); }, "SVG plotter PNG text CSV model"},
    {"simplify", 0, takes::value, [](parser& p, value v) { p.out.resolution = v.positive(); }, "SVG plotter PNG text CSV model"},
    {"margin", 0, takes::value, [](parser& p, value v) { p.out.picture.margin = v.number(); }, "SVG plotter PNG"},
    {"line-width", 0, takes::value, [](parser& p, value v) { p.out.model.line_width = p.out.picture.line_width = v.positive(); }, "SVG plotter PNG model"},
    {"line-cap", 0, takes::value, [](parser& p, value v) { p.set_line_cap(v); }, "SVG PNG"},
    {"background", 0, takes::value, [](parser& p, value v) { p.set_background(v); }, "SVG PNG"},
    {"color", 0, takes::value, [](parser& p, value v) { p.set_colors(v); }, "SVG plotter PNG text CSV model"},
    {"color-by-map", 0, takes::nothing, [](parser& p, value) { p.out.color_by_map = true; }, "SVG plotter PNG text CSV model"},
    {"start-dot", 0, takes::value, [](parser& p, value v) { p.set_start_dot(v); }, "SVG PNG text"},
    {"title", 0, takes::value, [](parser& p, value v) { p.out.title = v.text; }, "SVG plotter"},
    {"plotter", 0, takes::nothing, [](parser& p, value) { p.out.plotter = true; }},
    {"one-stroke", 0, takes::nothing, [](parser& p, value) { p.out.plotter = p.out.one_stroke = true; }},
    {"pens", 0, takes::value, [](parser& p, value v) { p.set_pens(v); }, "plotter"},
    {"ascii", 0, takes::nothing, [](parser& p, value) { p.out.ascii = true; }, "text"},
    {"animate", 0, takes::optional_value, [](parser& p, value v) { p.out.seconds = v.text.empty() ? 5 : v.positive(); }},
    {"turn", 0, takes::value, [](parser& p, value v) { p.set_turn(v); }, "SVG plotter PNG text CSV lsys"},
    {"depth-cue", 0, takes::value, [](parser& p, value v) { p.out.picture.depth_cue = v.number(); }, "SVG PNG"},
    {"3d", 0, takes::nothing, [](parser& p, value) { p.out.in_space = true; }, "CSV model"},
    {"sides", 0, takes::value, [](parser& p, value v) { p.out.model.sides = static_cast<int>(v.whole(256)); }, "model"},
    {"triangles", 0, takes::value, [](parser& p, value v) { p.set_triangles(v); }, "model"},
    {"up", 0, takes::value, [](parser& p, value v) { p.set_up(v); }, "model"},
    {"instancing", 0, takes::nothing, [](parser& p, value) { p.out.model.instancing = true; }, "model"},
    {"info", 0, takes::nothing, [](parser& p, value) { p.set_task(task::info); }},
    {"word", 0, takes::nothing, [](parser& p, value) { p.set_task(task::word); }},
    {"list", 0, takes::nothing, [](parser& p, value) { p.set_task(task::list); }},
    {"help", 'h', takes::nothing, [](parser& p, value) { p.set_task(task::help); }},
    {"version", 0, takes::nothing, [](parser& p, value) { p.set_task(task::version); }},
    {"random", 'r', takes::nothing, [](parser& p, value) { p.out.random = true; }},
    {"load", 'l', takes::value, [](parser& p, value v) { p.out.load = v.text; }},
    {"save", 's', takes::value, [](parser& p, value v) { p.out.save = v.text; }},
    {"force", 0, takes::nothing, [](parser& p, value) { p.out.force = true; }},
    {"threads", 0, takes::value, [](parser& p, value v) { p.out.threads = static_cast<unsigned>(v.whole(1024)); }},
    {"limit", 0, takes::value, [](parser& p, value v) { p.out.limit = v.text == "none" ? unlimited : v.whole(); }},
};
// clang-format on

bool is_long_option(std::string_view word) {
    return word.size() > 2 && word.starts_with("--") && ((word[2] >= 'a' && word[2] <= 'z') || word == "--3d");
}

std::string output_name(const options& given) {
    if (given.job == task::word) return "word";
    return is_model(given.kind) ? "model" : given.plotter ? "plotter" : std::string(name_of(given.kind));
}

std::vector<std::string> idle_options(const parser& state) {
    const options& given = state.out;
    std::vector<std::string> warnings = given.warnings;
    if (given.job != task::draw && given.job != task::word) return warnings;
    const std::string output = output_name(given);
    for (const option* each : state.seen) {
        if (!each->affects.empty() && each->affects.find(output) == std::string_view::npos)
            warnings.push_back("--" + std::string(each->name) + " has no effect on " + output + " output");
    }
    if (given.seconds > 0 && given.output && output != "SVG")
        warnings.emplace_back("--animate has no effect on this file");
    if (given.one_stroke && given.pens > 1) warnings.emplace_back("--pens has no effect with --one-stroke");
    if (given.model.instancing && is_model(given.kind) && given.kind != format::glb)
        warnings.emplace_back("--instancing has no effect but on glTF");
    if (given.force && !given.save) warnings.emplace_back("--force has no effect without -s");
    return warnings;
}

/// Applies the option that `word` names, and takes its value from the front of `rest` if need be.
void apply_option(parser& state, std::string_view word, std::span<const std::string>& rest) {
    const bool is_long = word.starts_with("--");
    const std::string_view spelt = word.substr(0, is_long ? word.find('=') : 2);
    std::optional<std::string_view> text;
    if (spelt.size() < word.size()) text = word.substr(spelt.size() + (is_long ? 1 : 0));

    std::string name(spelt.substr(2));
    std::ranges::replace(name, '_', '-');
    const auto* const known = std::ranges::find_if(
        all_options, [&](const option& each) { return is_long ? each.name == name : each.letter == word[1]; });
    const bool is_common = known != std::end(all_options);
    if (!is_common && !is_parameter(name)) throw usage_error("unknown option " + in_quotes(spelt));

    const takes argument = is_common ? known->argument : takes::value;
    if (argument == takes::nothing && text) throw usage_error(std::string(spelt) + " takes no value");
    if (argument == takes::value && !text) {
        if (rest.empty() || is_long_option(rest.front())) throw usage_error(std::string(spelt) + " needs a value");
        text = rest.front();
        rest = rest.subspan(1);
    }
    if (is_common) {
        known->apply(state, {known->name, text.value_or("")});
        state.seen.push_back(known);
    } else {
        state.out.parameters.emplace_back(name, text.value_or(""));
    }
}

}  // namespace

options parse_options(std::span<const std::string> arguments) {
    parser state;
    for (bool only_files = false; !arguments.empty();) {
        const std::string_view word = arguments.front();
        arguments = arguments.subspan(1);
        if (only_files || word.size() < 2 || word[0] != '-') {
            if (state.out.source)
                throw usage_error("one fractal at a time: " + in_quotes(word) + " is a second" +
                                  (state.out.seconds > 0 ? "; give a time like --animate=3" : ""));
            state.out.source = word;
        } else if (word == "--") {
            only_files = true;
        } else {
            apply_option(state, word, arguments);
        }
    }
    state.finish();
    state.out.warnings = idle_options(state);
    return state.out;
}

}  // namespace cli
