#pragma once

#include <frond/detail/base/compiler.hpp>

namespace frond {

/// How a copy relates to its parent.
struct spec {
    /// A multiple of the parent's size. It may exceed 1.
    double size = 1;
    /// The move from the parent's centre in parent sizes: along the copy's heading, and to the left of it.
    double x = 0;
    double y = 0;
    /// Degrees to the left of the parent's heading.
    double angle = 0;

    friend constexpr bool operator==(const spec&, const spec&) = default;
};

}  // namespace frond
