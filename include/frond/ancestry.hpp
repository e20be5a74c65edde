#pragma once

#include <frond/detail/base/compiler.hpp>

#include <cstdint>

namespace frond {

/// The `parent` of a segment that grows from no other.
inline constexpr std::uint64_t no_parent = ~std::uint64_t{0};

/// A segment's place in its fractal. A sink of `recurse` may take one as its last parameter.
struct ancestry {
    /// The number of open brackets, a tree's generation, or a pattern's depth.
    int level = 0;
    /// The number of segments that were drawn before this one.
    std::uint64_t index = 0;
    /// The index of the segment that this one grows from. In a grammar that is the turtle's last line outside closed
    /// brackets, and in a pattern the last segment of the parent's shape.
    std::uint64_t parent = no_parent;

    friend constexpr bool operator==(const ancestry&, const ancestry&) = default;
};

}  // namespace frond
