#pragma once

#include "definition.hpp"
#include "options.hpp"

namespace cli {

/// Says so on standard error if an L-system draws nothing but one line, or is seen as one, which is seldom what was
/// meant.
void warn_if_straight(const definition& source, const options& given);

}  // namespace cli
