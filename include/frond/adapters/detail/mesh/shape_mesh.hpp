#pragma once

#include <frond/adapters/detail/mesh/mesh_buffer.hpp>
#include <frond/detail/base/index.hpp>
#include <frond/detail/base/triangulation.hpp>
#include <frond/detail/sink/faces.hpp>
#include <frond/shape.hpp>
#include <frond/surface.hpp>

#include <bit>
#include <cstddef>
#include <cstdint>
#include <span>
#include <utility>
#include <vector>

// The solids that stand for shapes in a model. `sides` is as for a tube, and tells how fine they are.
namespace frond::detail {

inline surface sphere_surface(std::uint32_t sides) {
    const std::uint32_t rows = smaller(sides, 32U);
    const std::uint32_t columns = 2 * rows;
    surface made;
    for (std::uint32_t row = 0; row <= rows; ++row) {
        for (std::uint32_t column = 0; column <= columns; ++column) {
            const point down = direction(180.0 * row / rows);
            const point around = scaled(direction(360.0 * column / columns), down.y);
            made.normals.push_back({down.x, around.x, around.y});
            made.vertices.push_back(scaled(made.normals.back(), 0.5));
            made.texture.push_back({1.0 * column / columns, 1 - 1.0 * row / rows});
            const std::uint32_t here = row * (columns + 1) + column;
            if (row == 0 || column == 0) continue;
            if (row < rows) made.triangles.insert(made.triangles.end(), {here - columns - 2, here - 1, here});
            if (row > 1) made.triangles.insert(made.triangles.end(), {here - columns - 2, here, here - columns - 1});
        }
    }
    return made;
}

inline surface box_surface() {
    surface made;
    for (std::uint32_t face = 0; face < 6; ++face) {
        for (std::uint32_t at = 0; at < 4; ++at) {
            made.vertices.push_back(box_corner(face, at));
            made.normals.push_back(plus(box_corner(face, 0), box_corner(face, 2)));
            made.texture.push_back({at == 1 || at == 2 ? 1.0 : 0.0, at >= 2 ? 1.0 : 0.0});
        }
        for (const std::uint32_t at : {0U, 1U, 2U, 0U, 2U, 3U}) made.triangles.push_back(4 * face + at);
    }
    return made;
}

/// A leaf or a disc is a thin lens, so that it is closed and shows from both sides. The texture's upward way is x.
inline surface lens_surface(std::span<const point> outline) {
    box extent;
    for (const point each : outline) extent.include(each);
    surface made;
    for (const double side : {1.0, -1.0}) {
        const std::uint32_t middle = size_of(made.vertices);
        made.vertices.push_back({extent.center().x, 0, side / 100});
        for (std::uint32_t i = 0; i < size_of(outline); ++i) {
            made.vertices.push_back(lifted(outline[i]));
            const std::uint32_t ends[]{middle + 1 + i, middle + 1 + (i + 1) % size_of(outline)};
            made.triangles.insert(made.triangles.end(), {middle, ends[side > 0 ? 0 : 1], ends[side > 0 ? 1 : 0]});
        }
        made.normals.resize(made.vertices.size(), {0, 0, side});
    }
    for (const point3& each : made.vertices)
        made.texture.push_back({(extent.high.y - each.y) / extent.height(), (each.x - extent.low.x) / extent.width()});
    return made;
}

inline surface surface_for(const placed_shape& shape, std::uint32_t sides) {
    if (shape.kind == shape_kind::surface) return *shape.surface;
    if (shape.kind == shape_kind::sphere) return sphere_surface(sides);
    if (shape.kind == shape_kind::box) return box_surface();
    std::vector<point> outline;
    for (std::uint32_t i = 0; shape.kind == shape_kind::leaf && i < 12; i += sides < 6 ? 3 : 1)
        outline.push_back(leaf_outline[i]);
    for (std::uint32_t i = 0; shape.kind == shape_kind::disc && i < 2 * sides; ++i)
        outline.push_back(scaled(direction(180.0 * i / sides), 0.5));
    return lens_surface(outline);
}

/// A shape's solid, ready to be placed many times.
class shape_mesh {
public:
    shape_mesh(const placed_shape& shape, std::uint32_t sides) : own_(surface_for(shape, sides)) {
        numbering<point3> known;
        box extent;
        for (const point3& each : own_.vertices) {
            // Adding 0 turns a negative zero into the zero that it equals.
            const auto bits = [](double x) { return std::bit_cast<std::uint64_t>(x + 0.0); };
            positions_.push_back(
                known.number_for(each, hashed(hashed(hashed(0, bits(each.x)), bits(each.y)), bits(each.z))));
            extent.include(flat(each));
        }
        position_count_ = known.size();
        if (own_.normals.empty()) smooth();
        for (std::size_t i = own_.texture.size(); i < own_.vertices.size(); ++i) {
            own_.texture.push_back({(extent.high.y - own_.vertices[i].y) / larger(extent.height(), 1e-30),
                                    (own_.vertices[i].x - extent.low.x) / larger(extent.width(), 1e-30)});
        }
    }

    void place(const placed_shape& shape, mesh_buffer& out) const {
        // Normals go by the cofactors of the axes, which keeps them square to a sheared face.
        const double size = larger(magnitude(shape.x_axis), larger(magnitude(shape.y_axis), magnitude(shape.z_axis)));
        const point3 x = scaled(shape.x_axis, 1 / size);
        const point3 y = scaled(shape.y_axis, 1 / size);
        const point3 z = scaled(shape.z_axis, 1 / size);
        const double hand = dot(x, cross(y, z)) < 0 ? -1 : 1;
        const point3 cofactors[]{scaled(cross(y, z), hand), scaled(cross(z, x), hand), scaled(cross(x, y), hand)};
        const std::uint32_t first = out.add_vertices(own_.vertices.size());
        const std::uint64_t position = out.add_positions(position_count_);
        for (std::uint32_t i = 0; i < size_of(own_.vertices) && out.wants_vertices(); ++i) {
            const point3 normal = moved(moved(scaled(cofactors[0], own_.normals[i].x), cofactors[1], own_.normals[i].y),
                                        cofactors[2], own_.normals[i].z);
            out.set(first + i, position + positions_[i], point_on(shape, own_.vertices[i]),
                    dot(normal, normal) > 1e-200 ? unit_of(normal) : point3{0, 0, 1}, shape.color, own_.texture[i]);
        }
        for (std::size_t i = 0; i < own_.triangles.size(); i += 3)
            out.triangle(first + own_.triangles[i], first + own_.triangles[i + 1], first + own_.triangles[i + 2],
                         hand < 0);
    }

private:
    /// Each position's normal is the mean of its triangles', weighted by their areas.
    void smooth() {
        std::vector<point3> sums(position_count_);
        for (std::size_t i = 0; i < own_.triangles.size(); i += 3) {
            const auto corner = [&](std::size_t at) { return own_.vertices[own_.triangles[i + at]]; };
            const point3 area = cross(minus(corner(1), corner(0)), minus(corner(2), corner(0)));
            for (std::size_t at = i; at < i + 3; ++at)
                sums[positions_[own_.triangles[at]]] = plus(sums[positions_[own_.triangles[at]]], area);
        }
        for (const std::uint32_t each : positions_) own_.normals.push_back(sums[each]);
    }

    surface own_;
    /// The number of each vertex's position.
    std::vector<std::uint32_t> positions_;
    std::uint32_t position_count_ = 0;
};

}  // namespace frond::detail
