#pragma once

#include <frond/geometry.hpp>
#include <frond/pen.hpp>

#include <cstdint>
#include <string_view>

namespace frond {

struct surface;

/// In its own coordinates a shape is 1 across. A leaf runs from the origin along x, and the others are centred on the
/// origin. A disc and a leaf lie in the plane of x and y. A `surface` is the user's own.
enum class shape_kind : std::uint8_t { sphere, disc, box, leaf, surface };

/// A shape in its place, in the coordinates of the sink's segments. The name and the surface belong to the fractal.
struct placed_shape {
    /// The grammar's symbol. It is empty for the boxes of affine maps.
    std::string_view name{};
    shape_kind kind = shape_kind::sphere;
    /// Null unless the kind is `surface`.
    const frond::surface* surface = nullptr;
    point3 position{};
    /// The shape's own axes, each as long as the shape is large. In a grammar they are the turtle's forward, left and
    /// up, which after a `~` are a left-handed set. Affine maps may also shear them.
    point3 x_axis{1, 0, 0};
    point3 y_axis{0, 1, 0};
    point3 z_axis{0, 0, 1};
    frond::color color{};
};

namespace detail {

/// The name of each `shape_kind`, in grammars and in materials.
inline constexpr std::string_view shape_names[]{"sphere", "disc", "box", "leaf", "surface"};

/// Which shape a mark places, if any.
struct shape_ref {
    const surface* own = nullptr;
    /// The number of edges of all its faces, which count as segments. 0 for a mark that is no shape.
    std::uint32_t edges = 0;
    shape_kind kind = shape_kind::sphere;
};

}  // namespace detail
}  // namespace frond
