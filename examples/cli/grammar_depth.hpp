#pragma once

#include <frond/adapters/picture.hpp>
#include <frond/frond.hpp>

namespace cli {

/// The deepest at which a picture still shows single segments. The playground shares this.
int depth_for_grammar(frond::runtime_lsystem trial, const frond::picture& frame);

}  // namespace cli
