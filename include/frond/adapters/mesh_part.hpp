#pragma once

#include <frond/error.hpp>
#include <frond/pen.hpp>
#include <frond/sink.hpp>

#include <array>
#include <cstddef>
#include <cstdint>
#include <span>
#include <string_view>
#include <type_traits>
#include <vector>

namespace frond {

/// A corner of a mesh, in the precision that graphics cards take.
struct vertex {
    std::array<float, 3> position{};
    /// The normal has length 1 and points outwards. A plain line's normal is +z.
    std::array<float, 3> normal{};
    frond::color color{};
    /// The place in a texture, from its lower left. On a tube it goes from 0 to 1 around, and at the same rate along,
    /// so a texture should repeat. On a leaf, a disc or a polygon it goes from 0 to 1 each way.
    std::array<float, 2> texture{};
};

/// A part of a mesh. Its indexes count from its own first vertex, and its spans are valid only during the call.
struct mesh_part {
    std::span<const vertex> vertices{};
    /// Three indexes for each triangle, counter-clockwise from outside.
    std::span<const std::uint32_t> triangles{};
    /// Two indexes for each line. There are none unless plain lines were asked for.
    std::span<const std::uint32_t> lines{};
    /// "wood" for tubes and lines, "polygon", or the kind and the symbol of a shape, like "leaf_L". It has only ASCII
    /// letters, digits and underscores.
    std::string_view material{};
};

/// Anything that can be called with a `mesh_part`. It returns nothing, or a bool that is false to stop.
template <class Target>
concept mesh_target = requires(std::remove_reference_t<Target>& target, const mesh_part& part) {
    { target(part) } -> detail::sink_result;
};

/// Adds a part to a mesh of your own type of vertex, which `make(position, normal, color)` returns. The position and
/// the normal are any one `point_like` type. `indexes` gets the part's triangles. Returns the index of the part's first
/// vertex, from which its plain lines count.
template <class Vertex, class Make, class Position = detail::first_parameter<Make, point3>>
    requires point_like<Position> && std::is_invocable_r_v<Vertex, const Make&, Position, Position, color>
std::uint32_t append_mesh(const mesh_part& part, std::vector<Vertex>& vertices, std::vector<std::uint32_t>& indexes,
                          const Make& make) {
    const std::size_t first = vertices.size();
    if (std::uint64_t{first} + part.vertices.size() > 0xffffffff)
        detail::fail("the mesh has more vertices than 32 bits can index", "use a lower depth, or fewer sides");
    const auto own = [](const std::array<float, 3>& p) { return point_cast<Position>(point3{p[0], p[1], p[2]}); };
    for (const vertex& each : part.vertices) vertices.push_back(make(own(each.position), own(each.normal), each.color));
    for (const std::uint32_t index : part.triangles) indexes.push_back(static_cast<std::uint32_t>(first + index));
    return static_cast<std::uint32_t>(first);
}

/// How segments become a mesh, with everything decided.
struct mesh_style {
    /// The number of sides of a tube, from 3 to 256, or 0 for plain lines.
    int sides = 8;
    /// The diameter of a pen of width 1 that is not to scale, in the fractal's units.
    double line_width = 0.25;
    /// The number of the mesh's units in one unit of the fractal.
    double scale = 1;
};

}  // namespace frond
