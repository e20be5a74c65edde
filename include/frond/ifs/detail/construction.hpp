#pragma once

#include <frond/detail/base/limits.hpp>
#include <frond/detail/engine/plan.hpp>
#include <frond/detail/engine/shape_piece.hpp>
#include <frond/ifs/affine_map.hpp>

#include <cstddef>
#include <type_traits>

namespace frond::detail {

/// Adds the piece that the maps are applied to.
template <class Placement>
constexpr void add_start_shape(plan<Placement>& made, const auto& options) {
    const auto& shape = options.start_shape;
    if constexpr (std::is_same_v<Placement, placement3>) {
        if (options.solid) {
            box3 all;
            for (const point3 each : shape) all.include(each);
            made.add(add_shape(made, {}, shape_of(shape_kind::box)),
                     {{all.width(), 0, 0}, {0, all.height(), 0}, {0, 0, all.depth()}, all.center()});
            made.close();
            return;
        }
    }
    if (options.solid) fail("maps of the plane cannot draw a solid", "fill the shape instead");
    if (options.filled && shape.size() < 3)
        fail("a filled shape has fewer than 3 corners", "add some, or do not fill it");
    if (options.filled) {
        made.polygon_part(shape.data(), shape.size(), {.width = 0}, {});
    } else {
        for (std::size_t i = shape.size() > 1 ? 1 : 0; i < shape.size(); ++i)
            made.add(made.line_part(shape[i > 0 ? i - 1 : 0], shape[i], {}));
        made.close();
    }
}

/// Plans `options.start_shape` with the maps applied to it `options.depth` times.
template <class Placement>
constexpr plan<Placement> plan_construction(const list<weighted_map<Placement>>& maps, const auto& options,
                                            const Placement& view) {
    check_depth(options.depth);
    plan<Placement> made;
    add_start_shape(made, options);
    for (int level = 1; level <= options.depth; ++level) {
        const piece_id below = made.root();
        for (const weighted_map<Placement>& each : maps)
            made.add({below, each.place, each.place.origin, {each.ink, level == options.depth}});
        made.close();
    }
    made.add({made.root(), view, {}, {maps.empty() ? color{} : maps[0].ink, options.depth == 0}});
    made.close();
    return made;
}

}  // namespace frond::detail
