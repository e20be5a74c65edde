#pragma once

#include <functional>
#include <ostream>

#include "options.hpp"

namespace cli {

/// Gives `write` the stream for `-o`, or else standard output, and throws if what it wrote did not arrive.
void deliver(const options& given, const std::function<void(std::ostream&)>& write);

}  // namespace cli
