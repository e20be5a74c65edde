#pragma once

#include <frond/pen.hpp>
#include <frond/sink.hpp>

#include <array>
#include <cstdint>
#include <span>
#include <type_traits>

namespace frond {

/// A corner of a mesh, in the precision that graphics cards take.
struct vertex {
    std::array<float, 3> position{};
    /// Of length 1, and outwards. That of a plain line is +z.
    std::array<float, 3> normal{};
    frond::color color{};
};

/// Some of a mesh. Its indexes count from its own first vertex, and its spans are valid only during the call.
struct mesh_part {
    std::span<const vertex> vertices{};
    /// Three indexes to each, counter-clockwise from outside.
    std::span<const std::uint32_t> triangles{};
    /// Two indexes to each. There are none unless plain lines were asked for.
    std::span<const std::uint32_t> lines{};
};

/// Anything that can be called with a `mesh_part`. It returns nothing, or a bool that is false to stop.
template <class Target>
concept mesh_target = requires(std::remove_reference_t<Target>& target, const mesh_part& part) {
    { target(part) } -> detail::sink_result;
};

/// How segments become a mesh, with everything decided.
struct mesh_style {
    /// Of a tube, from 3 to 256, or 0 for plain lines.
    int sides = 8;
    /// The diameter of a pen of width 1 that is not to scale, in the fractal's units.
    double line_width = 0.25;
    /// The mesh's units to one of the fractal's.
    double scale = 1;
};

}  // namespace frond
