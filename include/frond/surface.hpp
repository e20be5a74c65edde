#pragma once

#include <frond/geometry.hpp>

#include <cstdint>
#include <vector>

namespace frond {

/// A shape of your own, with x forward, y left and z up, in steps.
struct surface {
    std::vector<point3> vertices{};
    /// Three indexes for each triangle, counter-clockwise from outside.
    std::vector<std::uint32_t> triangles{};
    /// Each of these is empty, or has an element for each vertex. By default a model is shaded smoothly, and its
    /// texture is laid over the extent in x and y.
    std::vector<point3> normals{};
    std::vector<point> texture{};
};

}  // namespace frond
