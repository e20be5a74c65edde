#pragma once

#include <frond/adapters/image.hpp>
#include <frond/adapters/terminal.hpp>

#include "definition.hpp"
#include "options.hpp"

namespace cli {

/// The room for a text picture.
frond::terminal screen_for(const options& given);

/// The part of the plane that a picture's strokes cover, and the picture's line width in pixels.
struct framing {
    frond::box area;
    double line_width;
};

framing framing_of(const definition& source, const options& given);
frond::image pixels_of(const definition& source, const options& given);

void write_grammar(const definition& source, const options& given);

// Each of these refuses work that is past the limit before it writes anything.
void write_drawing(const definition& source, const options& given);
void write_info(definition source, const options& given);
void write_word(const frond::runtime_lsystem& system, const options& given);

}  // namespace cli
