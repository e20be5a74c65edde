#pragma once

#include "definition.hpp"
#include "options.hpp"

namespace cli {

/// Gives an iterated function system the start shape, the colours and the fineness that the options call for.
void suit_attractor(definition& source, options& given);

}  // namespace cli
