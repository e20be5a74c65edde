#pragma once

#include <string_view>

namespace frond {

/// A program written for one version works with every later one.
inline constexpr std::string_view version = "1.3.0";

}  // namespace frond
