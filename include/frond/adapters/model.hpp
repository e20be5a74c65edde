#pragma once

#include <frond/adapters/mesh.hpp>

#include <cstdint>
#include <functional>
#include <optional>
#include <string_view>

namespace frond {

/// The axis of a model that points up. Games and glTF have y, and printers have z.
enum class up_axis : std::uint8_t { y, z };

/// How a fractal should become a model. Whatever is left out is chosen to suit it.
struct model {
    /// The size in millimetres along the fractal's x, y and z. The model is scaled to fit within the sizes that are not
    /// 0. If all are 0, it keeps the fractal's units.
    double width = 0;
    double height = 0;
    double depth = 0;
    /// The number of sides of a tube, from 3 to 256, or 0 for plain lines.
    int sides = 8;
    /// The diameter of a pen of width 1, in the model's units.
    std::optional<double> line_width{};
    /// If set, called with the number of segments in each batch, as by `metered`. A writer goes over the segments
    /// several times.
    std::function<void(std::uint64_t)> report{};
    /// With z, the model is turned so that the fractal's y is its z, and stands on the plane where z is 0.
    up_axis up = up_axis::y;
    /// If above 0, the most triangles. Thin tubes lose sides, then bends and twigs go, and if need be fewer and larger
    /// leaves stand for all. The scale stays that of the whole model, so such models serve as its levels of detail.
    std::uint64_t triangles = 0;
    /// For glTF: each shape is stored once, and placed by EXT_mesh_gpu_instancing, which not every reader has. The
    /// places are held in memory.
    bool instancing = false;
    /// If set, called with a sentence about anything that is likely to disappoint, such as twigs too thin to print.
    std::function<void(std::string_view)> warn{};
};

}  // namespace frond
