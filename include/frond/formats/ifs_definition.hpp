#pragma once

#include <frond/ifs/ifs.hpp>

#include <variant>

namespace frond {

/// An iterated function system in the plane or in space, as a reader finds it. It will have no other kinds.
using ifs_definition = std::variant<runtime_ifs<affine_map>, runtime_ifs<affine_map3>>;

}  // namespace frond
