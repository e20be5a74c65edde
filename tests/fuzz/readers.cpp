// Fuzzes the reader that FROND_READER names. A `frond::error` is the only way in which input may fail.

#include <frond/adapters/console.hpp>
#include <frond/adapters/gltf.hpp>
#include <frond/adapters/obj.hpp>
#include <frond/adapters/raster.hpp>
#include <frond/adapters/svg.hpp>
#include <frond/formats/definition.hpp>
#include <frond/formats/excerpt.hpp>
#include <frond/formats/fractint.hpp>
#include <frond/formats/fractint_ifs.hpp>
#include <frond/formats/maps.hpp>
#include <frond/formats/notation.hpp>
#include <frond/formats/obj.hpp>
#include <frond/formats/text.hpp>
#include <frond/formats/text_format.hpp>
#include <frond/frond.hpp>
#include <frond/growth.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstdlib>
#include <map>
#include <sstream>
#include <string>
#include <string_view>

namespace {

void require(bool promise) {
    if (!promise) std::abort();
}

/// Takes the first few segments through the queries and the adapters.
void draw_some(const frond::any_fractal& whole) {
    const frond::any_fractal some = frond::slice(whole, 0, 300);
    std::uint64_t seen = 0;
    frond::draw(some, [&seen](const frond::segment& s) {
        require(std::isfinite(s.from.x + s.from.y + s.to.x + s.to.y) && s.pen.width >= 0);
        ++seen;
    });
    require(frond::count(some) == seen);
    if (frond::is_self_similar(whole)) require(frond::bounds(whole).empty() == (seen == 0));

    const frond::picture small{.width = 40, .height = 30};
    std::ostringstream svg;
    frond::write_svg(some, svg, small);
    require(svg.view().find("nan") == std::string_view::npos && svg.view().find("inf") == std::string_view::npos);
    frond::rasterize(some, small);
    frond::to_text(some, {.columns = 10, .rows = 5});
}

void try_grammar(const std::string& text) {
    draw_some(frond::at_depth(frond::runtime_lsystem{frond::grammar(text)}, static_cast<double>(text.size() % 7) / 2));
}

void try_notation(const std::string& text) {
    require(!frond::name_of(frond::text_format_of(text)).empty());
    const frond::grammar_reading read =
        frond::parse_notation(text, {.angle = text.size() % 2 == 0 ? std::optional(30.0) : std::nullopt});
    for (const frond::note& each : read.notes) require(each.text.find('\x1b') == std::string::npos);
    const std::string written = frond::to_lsys(read.rules);
    try {
        require(frond::to_lsys(frond::grammar(written)) == written);
    } catch (const frond::error&) {
        require(false);
    }
    draw_some(frond::adjust({read.rules, static_cast<int>(text.size() % 4)}, {.heading = 10}));
}

void try_json(const std::string& text) {
    frond::json_definition read = frond::parse_definition(text);
    if (const auto* tree = std::get_if<frond::presets::gradient_tree>(&read)) {
        require(std::get<frond::presets::gradient_tree>(frond::parse_definition(frond::to_json(*tree))).policy ==
                tree->policy);
    }
    std::visit(
        [](auto& each) {
            each.depth %= 6;
            draw_some(each);
        },
        read);
}

void try_fractint(const std::string& text) {
    for (const frond::fractint_entry& each : frond::parse_fractint(text)) {
        draw_some(frond::runtime_lsystem{frond::to_grammar(each), static_cast<int>(text.size() % 4)});
    }
}

void try_maps(const std::string& text) {
    const auto draw_system = [&text](auto system) {
        system.points = 400;
        if (text.size() % 4 == 0) system.start_shape = {{0, 0}, {1, 0}, {0, 1}};
        system.filled = text.size() % 8 == 0;
        system.depth = 2;
        draw_some(system);
        if (text.size() % 4 == 1) frond::rasterize(system, {.width = 24, .height = 24});
    };
    for (const frond::fractint_entry& each : frond::parse_fractint_ifs(text))
        std::visit(draw_system, frond::to_ifs(each));
    if (frond::holds_maps(text)) std::visit(draw_system, frond::parse_maps(text).system);
}

void try_surface(const std::string& text) {
    const frond::any_fractal bush =
        frond::adjust({frond::grammar("axiom: FL~&(30)L(2)")}, {}, {{"L", frond::parse_obj(text)}});
    draw_some(bush);
    std::ostringstream out;
    frond::write_obj(bush, out);
    require(out.view().find("nan") == std::string_view::npos);
    frond::write_glb(bush, out, {.instancing = true});
}

using trial = void (*)(const std::string& text);

trial chosen_trial() {
    const std::map<std::string_view, trial> trials{{"grammar", try_grammar}, {"notation", try_notation},
                                                   {"json", try_json},       {"fractint", try_fractint},
                                                   {"maps", try_maps},       {"obj", try_surface}};
    const char* const name = std::getenv("FROND_READER");
    return trials.at(name == nullptr ? "grammar" : name);
}

}  // namespace

extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    static const trial read_and_draw = chosen_trial();
    std::string text;
    try {
        text = frond::decode_text({reinterpret_cast<const char*>(data), size});
        read_and_draw(text);
    } catch (const frond::error& fault) {
        const std::string shown = fault.what() + frond::excerpt(fault, text);
        require(!fault.cause().empty() && shown.find('\x1b') == std::string::npos);
    }
    return 0;
}
