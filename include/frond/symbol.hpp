#pragma once

#include <frond/geometry.hpp>
#include <frond/pen.hpp>
#include <frond/shape.hpp>

#include <span>
#include <string_view>

namespace frond {

/// A symbol of an L-system, with the turtle as it is before obeying it. The name and the arguments are valid only
/// during the call. Places and axes are in the coordinates of the sink's segments.
struct symbol {
    std::string_view name{};
    std::span<const double> arguments{};
    point3 position{};
    /// The turtle's axes are orthonormal. `+` turns towards `left`, so after a `~` they are a left-handed set.
    point3 forward{};
    point3 left{};
    point3 up{};
    /// The length of an `F`.
    double step = 1;
    frond::pen pen{};
};

namespace detail {

/// A mark as it travels to a sink: a symbol that the sink listens for, or a shape.
struct placed_mark : symbol {
    shape_ref shape{};
};

constexpr placed_shape shape_placed_by(const placed_mark& one) {
    const auto sized = [&](point3 axis) { return point3{axis.x * one.step, axis.y * one.step, axis.z * one.step}; };
    return {one.name,           one.shape.kind,  one.shape.own, one.position,
            sized(one.forward), sized(one.left), sized(one.up), one.pen.color};
}

}  // namespace detail
}  // namespace frond
