#pragma once

#include <optional>
#include <string>

#include "definition.hpp"
#include "options.hpp"

namespace cli {

/// `pattern` with the number in place of its `%d` or `%03d`. Empty if it has neither.
std::optional<std::string> numbered_name(const std::string& pattern, int number);

/// Writes `--frames`: the growth from depth 0, as an animated PNG or as numbered files.
void write_frames(const definition& source, options given);

}  // namespace cli
