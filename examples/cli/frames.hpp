#pragma once

#include "definition.hpp"
#include "options.hpp"

namespace cli {

/// Writes `--frames`: the growth from depth 0, as an animated PNG or as numbered files.
void write_frames(const definition& source, options given);

}  // namespace cli
