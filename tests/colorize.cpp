#include <frond/colorize.hpp>

#include "support/oracle.hpp"

namespace test {
namespace {

constexpr frond::color from_black[]{frond::rgb(0x000000), frond::rgb(0xff00ff)};

static_assert(frond::ramp(from_black).at(0.2) == frond::rgb(0x330033));
static_assert(frond::ramp({frond::rgb(1), frond::rgb(9), frond::rgb(3)}).at(0.75) == frond::rgb(6));
static_assert(frond::segment_at(frond::colorize(frond::presets::koch{.depth = 1}, from_black), 1)->pen.color ==
              frond::rgb(0x550055));

TEST_CASE("segment i of n has the colour at i / (n - 1), and nothing else changes") {
    for (const specimen& each : specimens()) {
        if (!record(each.fractal).fills.empty()) continue;
        INFO(each.name);
        drawing want = collect(each.fractal);
        const auto last = std::max(static_cast<double>(want.size()) - 1, 1.0);
        for (std::size_t i = 0; i < want.size(); ++i)
            want[i].pen.color = frond::mix(from_black[0], from_black[1], static_cast<double>(i) / last + 1e-13);
        CHECK(identical(collect(frond::colorize(each.fractal, from_black)), want));
        CHECK(identical(collect(frond::colorize(opaque{each.fractal}, from_black)), want));
        CHECK(frond::is_self_similar(frond::colorize(each.fractal, frond::rainbow)) ==
              frond::is_self_similar(each.fractal));
    }
}

TEST_CASE("a deep fractal keeps its queries, and its parts keep their colours") {
    const auto curve = frond::colorize(frond::presets::hilbert{.depth = 30}, from_black);
    CHECK(frond::bounds(curve) == frond::bounds(frond::presets::hilbert{.depth = 30}));
    CHECK(collect(frond::slice(curve, frond::count(curve) / 5, frond::count(curve) / 5 + 1)).at(0).pen.color.red == 51);
    const double side = frond::bounds(curve).width();
    CHECK(collect(frond::window(curve, {{side - 2, -1}, {side, 1}})).at(0).pen.color.red == 255);

    // Far more segments than a double can count. The middle line comes after half of them.
    const auto halves = parsed("angle: 90; axiom: A f(5) F f(5) A; A -> [A][A]; draw: F A", 3000);
    const drawing middle = collect(frond::window(frond::colorize(halves, from_black), {{4, -1}, {7, 1}}));
    CHECK(middle.at(0).pen.color.red == 128);
}

TEST_CASE("a polygon stays whole, with its fill unless that is all it has") {
    const frond::presets::spiral_squares squares{.depth = 5};
    CHECK(record(frond::colorize(squares, frond::rainbow)).fills == record(squares).fills);
    const sketch leaf{{{{{0, 0}, {1, 0}, {0, 1}}, {.width = 0}, frond::rgb(0x00ff00)}}};
    CHECK(record(frond::colorize(leaf, from_black)).fills == std::vector{frond::rgb(0x800080)});
}

TEST_CASE("the outer of two ramps counts, and a ramp needs a colour") {
    const frond::presets::dragon curve{.depth = 11};
    CHECK(identical(collect(frond::colorize(frond::colorize(curve, frond::rainbow), from_black)),
                    collect(frond::colorize(curve, from_black))));
    CHECK_THROWS_WITH(frond::ramp(std::vector<frond::color>{}), says("no colours"));
}

}  // namespace
}  // namespace test
