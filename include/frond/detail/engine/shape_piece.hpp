#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/detail/engine/plan.hpp>
#include <frond/detail/sink/faces.hpp>

#include <string_view>

namespace frond::detail {

/// Adds a piece that is a shape, and that its parts colour by their tints. No piece may be open.
///
/// The piece is made of the shape's faces, so every query works on it. It is also a mark, for a sink that takes it
/// whole.
template <class Placement>
[[FROND_DETAIL_COLD]] constexpr piece_id add_shape(plan<Placement>& whole, std::string_view name,
                                                   const shape_ref& shape) {
    list<part<Placement>> faces;
    for_each_face<typename Placement::vector>({.kind = shape.kind, .surface = shape.own}, [&](auto corners) {
        faces.push_back(whole.polygon_part(corners.data(), corners.size(), {.width = 0}, {}));
        return true;
    });
    for (const part<Placement>& each : faces) whole.add(each);
    return whole.close_shape({name, {}, shape});
}

}  // namespace frond::detail
