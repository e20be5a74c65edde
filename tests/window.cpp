#include "support/oracle.hpp"

namespace test {
namespace {

/// By the separating axis theorem, which the library does not use.
bool touches(const frond::segment& one, const frond::box& window) {
    const frond::box area = window.grown(one.pen.to_scale ? one.pen.width / 2 : 0);
    const frond::point half{(one.to.x - one.from.x) / 2, (one.to.y - one.from.y) / 2};
    const frond::point away{one.from.x + half.x - area.center().x, one.from.y + half.y - area.center().y};
    return std::abs(away.x) <= std::abs(half.x) + area.width() / 2 &&
           std::abs(away.y) <= std::abs(half.y) + area.height() / 2 &&
           std::abs(away.x * half.y - away.y * half.x) <=
               (std::abs(half.y) * area.width() + std::abs(half.x) * area.height()) / 2;
}

bool is_inside_square(frond::point p, std::span<const frond::segment> edges) {
    return std::ranges::all_of(edges, [p](const frond::segment& edge) {
        return (edge.to.x - edge.from.x) * (p.y - edge.from.y) < (edge.to.y - edge.from.y) * (p.x - edge.from.x);
    });
}

TEST_CASE("a window shows what the oracle draws in it") {
    frond::dice luck(2);
    for (const specimen& each : specimens()) {
        INFO(each.name);
        const std::size_t sides = record(each.fractal).fills.empty() ? 1 : 4;
        const frond::point near = each.expected[luck.bits() % each.expected.size()].to;
        const auto span = [&] { return reach(each.expected) * luck.uniform(0.001, 0.2); };
        const frond::box area{{near.x - span(), near.y - span()}, {near.x + span(), near.y + span()}};
        drawing want;
        for (std::size_t i = 0; i < each.expected.size(); i += sides) {
            const auto shape = std::span(each.expected).subspan(i, sides);
            if (std::ranges::any_of(shape, [&](const auto& edge) { return touches(edge, area); }) ||
                (sides == 4 && is_inside_square(area.center(), shape))) {
                want.insert(want.end(), shape.begin(), shape.end());
            }
        }
        CHECK(difference(collect(frond::window(each.fractal, area)), want).empty());
    }
}

TEST_CASE("a wide stroke shows in a window that its centre line misses") {
    CHECK(frond::count(frond::window(frond::presets::gradient_tree{}, {{7, 10}, {9, 20}})) == 1);
    CHECK(frond::count(frond::window(frond::presets::gradient_tree{}, {{8, 10}, {9, 20}})) == 0);
}

TEST_CASE("a window works when the count is past 64 bits") {
    // Hilbert's curve arrives once at every point of the grid.
    const frond::box area{{1e11 + 0.5, 3e11 + 0.5}, {1e11 + 20.5, 3e11 + 10.5}};
    const drawing seen = collect(frond::window(frond::presets::hilbert{.depth = 40}, area));
    CHECK(std::ranges::count_if(seen, [&](const frond::segment& one) { return touches({one.to, one.to}, area); }) ==
          200);
}

TEST_CASE("a window that cannot work says why") {
    const frond::presets::koch deep{.depth = 40};
    CHECK_THROWS_WITH(frond::window(deep, {{1, 1}, {1, 2}}), says("no area"));
    CHECK_THROWS_WITH(frond::window(deep, {{0, 0}, {NAN, 2}}), says("no area"));
    CHECK_THROWS_WITH(frond::count(frond::window(deep, {{1 - 1e-15, 0}, {1, 1e-15}})), says("double precision"));
    // One line, drawn 2^80 times, passes just by this window.
    CHECK_THROWS_WITH(frond::count(frond::window(parsed("axiom: F; F -> [F]F", 80), {{0.4, 0.1}, {0.6, 0.2}})),
                      says("limit"));
}

TEST_CASE("a segment of no length on a window's corner is in it") {
    for (int angle = 1; angle < 90; angle += 7) {
        const auto specks =
            parsed("angle: " + std::to_string(angle) + "; axiom: A; A -> f(3.7)+B[A]; B -> f(9.1)F(0)", 6);
        for (const frond::segment& one : collect(specks)) {
            CHECK(frond::count(frond::window(specks, {one.to, {one.to.x + 1e-3, one.to.y + 1e-3}})) > 0);
            CHECK(frond::count(frond::window(specks, {{one.to.x - 1e-3, one.to.y - 1e-3}, one.to})) > 0);
        }
    }
}

}  // namespace
}  // namespace test
