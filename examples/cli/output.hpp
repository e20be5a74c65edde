#pragma once

#include <frond/adapters/terminal.hpp>

#include <functional>
#include <ostream>

#include "definition.hpp"
#include "options.hpp"

namespace cli {

/// The room for a text picture.
frond::terminal screen_for(const options& given);

/// Gives `write` the stream for `-o`, or else standard output, and throws if what it wrote did not arrive.
void deliver(const options& given, const std::function<void(std::ostream&)>& write);

/// Says so on standard error if an L-system draws nothing but one line, or is seen as one, which is seldom what was
/// meant.
void warn_if_straight(const definition& source, const options& given);

void write_grammar(const definition& source, const options& given);

// Each of these refuses work that is past the limit before it writes anything.
void write_drawing(const definition& source, const options& given);
void write_info(definition source, const options& given);
void write_word(const frond::runtime_lsystem& system, const options& given);

}  // namespace cli
