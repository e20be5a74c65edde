#pragma once

#include "drawing.hpp"

namespace test {

using drawing3 = std::vector<frond::segment3>;

drawing3 collect3(const frond::fractal auto& source) {
    drawing3 all;
    frond::draw(source, [&all](const frond::segment3& one) { all.push_back(one); });
    return all;
}

/// As a viewer sees it who has turned by the angles of a `view:`.
inline drawing projected(const drawing3& all, frond::point view = {}) {
    const double yaw = view.x * std::acos(-1) / 180;
    const double pitch = view.y * std::acos(-1) / 180;
    const auto seen = [&](frond::point3 p) {
        const double towards = p.z * std::cos(yaw) + p.x * std::sin(yaw);
        return frond::point{p.x * std::cos(yaw) - p.z * std::sin(yaw),
                            p.y * std::cos(pitch) - towards * std::sin(pitch)};
    };
    drawing flat;
    for (const frond::segment3& each : all) flat.push_back({seen(each.from), seen(each.to), each.pen});
    return flat;
}

/// As `difference`, from the front and from the side.
inline std::string difference3(const drawing3& got, const drawing3& want) {
    return difference(projected(got), projected(want)) + difference(projected(got, {90, 0}), projected(want, {90, 0}));
}

}  // namespace test
