#include "support/oracle.hpp"

namespace test {
namespace {

double distance_to(const frond::segment& s, frond::point p) {
    const frond::point by{s.to.x - s.from.x, s.to.y - s.from.y};
    const double square = by.x * by.x + by.y * by.y;
    const double t =
        square == 0 ? 0 : std::clamp(((p.x - s.from.x) * by.x + (p.y - s.from.y) * by.y) / square, 0.0, 1.0);
    return gap(p, {s.from.x + t * by.x, s.from.y + t * by.y});
}

std::size_t by_brute_force(const drawing& all, frond::point p) {
    return static_cast<std::size_t>(
        std::ranges::min_element(all, {}, [p](const auto& s) { return distance_to(s, p); }) - all.begin());
}

TEST_CASE("the nearest segment is as near as brute force finds") {
    frond::dice luck(15);
    std::vector<specimen> all = specimens();
    all.push_back(
        {"in space", frond::presets::leafy_bush{.depth = 5}, collect(frond::presets::leafy_bush{.depth = 5})});
    all.push_back({"an attractor", frond::presets::fern{}, collect(frond::presets::fern{})});
    for (const specimen& each : all) {
        INFO(each.name);
        const double size = reach(each.expected);
        for (const double spread : {0.0, 0.01, 1.0, 30.0}) {
            const frond::point on = each.expected.at(luck.bits() % each.expected.size()).to;
            const frond::point p{on.x + size * luck.uniform(-spread, spread),
                                 on.y + size * luck.uniform(-spread, spread)};
            const double least = distance_to(each.expected[by_brute_force(each.expected, p)], p);
            CHECK(distance_to(each.expected.at(frond::nearest(each.fractal, p).value_or(~0U)), p) <=
                  least + 1e-9 * size);
        }
    }
}

TEST_CASE("of segments that are equally near, it is the first") {
    const frond::any_fractal on_a_grid[]{frond::presets::dragon{.depth = 12}, frond::presets::hilbert{.depth = 6},
                                         parsed("angle: 90; axiom: F; F -> F+F+FF+F|F", 5),
                                         opaque{frond::presets::dragon{}}};
    frond::dice luck(16);
    for (const frond::any_fractal& each : on_a_grid) {
        const drawing all = collect(each);
        for (int i = 0; i < 60; ++i) {
            const frond::point p{luck.integer(-160, 160) / 2.0, luck.integer(-160, 160) / 2.0};
            CHECK(frond::nearest(each, p) == by_brute_force(all, p));
        }
    }
    CHECK(frond::nearest(parsed("angle: 144; axiom: A; A -> [A][A]; final: A -> F+F+F+F+F", 60), {0.5, 0.01}) == 0U);
}

TEST_CASE("nearest takes a point of a deep Hilbert curve to its index") {
    const frond::presets::hilbert deep{.depth = 30};
    frond::dice luck(17);
    for (int i = 0; i < 20; ++i) {
        const std::uint64_t index = luck.bits() % frond::count(deep);
        const frond::segment s = frond::segment_at(deep, index).value_or(frond::segment{});
        CHECK(frond::nearest(deep, {(s.from.x + s.to.x) / 2, (s.from.y + s.to.y) / 2}) == index);
    }
    const std::uint64_t beside = frond::nearest(deep, {-3e8, 12345678}).value_or(0);
    CHECK(frond::segment_at(deep, beside).value_or(frond::segment{}).to.x == 0);
    static_assert(frond::nearest(frond::presets::koch{.depth = 5}, {1, 0}) == 1023U);
}

TEST_CASE("nearest without an answer") {
    CHECK(!frond::nearest(frond::scene<>{}, {}));
    CHECK_THROWS_WITH(frond::nearest(frond::presets::koch{}, {std::nan(""), 0}), says("not finite"));
    const frond::presets::koch huge{.depth = 40};
    CHECK_THROWS_WITH(frond::nearest(huge, frond::bounds(huge).high), says("64 bits"));
}

}  // namespace
}  // namespace test
