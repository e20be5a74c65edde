#include <frond/formats/notation.hpp>

#include "harness.hpp"

void fuzz::read_and_draw(const std::string& text) {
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
