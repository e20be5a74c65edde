#include <frond/adapters/raster.hpp>

#include <numbers>

#include "support/pixels.hpp"

namespace test {
namespace {

/// One pixel to a unit, from the origin.
frond::image painted(const sketch& source) {
    return frond::rasterize(source, {.width = 100, .height = 100, .window = frond::box{{0, 0}, {100, 100}}});
}

double ink_in(const frond::image& pixels) {
    double sum = 0;
    for (const frond::color each : pixels.pixels) sum += 1 - each.green / 255.0;
    return sum;
}

TEST_CASE("a stroke's ink is its area, at any width and angle") {
    for (const double width : {0.3, 1.0, 1.5, 4.0, 20.0}) {
        for (const double angle : {0.0, 0.3, 0.8, 1.5}) {
            const sketch stroke{
                {{{{20.3, 20.7}, {20.3 + 60 * std::cos(angle), 20.7 + 60 * std::sin(angle)}}, {width, {}, true}}}};
            CHECK(ink_in(painted(stroke)) == Approx(60 * width + std::numbers::pi * width * width / 4).epsilon(0.04));
        }
    }
}

TEST_CASE("joints leave no beads") {
    for (const double width : {0.8, 3.0}) {
        const frond::image whole = painted({{{{{-10, 50.3}, {110, 50.3}}, {width, {}, true}}}});
        for (const double step : {0.1, 0.5, 1.0, 7.0}) {
            sketch::figure pieces{{}, {width, {}, true}};
            for (int i = -20; i * step < 110; ++i) pieces.points.push_back({i * step, 50.3});
            const frond::image joined = painted({{pieces}});
            CHECK(std::ranges::equal(whole.pixels, joined.pixels,
                                     [](frond::color a, frond::color b) { return std::abs(a.red - b.red) <= 2; }));
        }
    }
}

TEST_CASE("a polygon's ink is its area, wherever it lies") {
    const frond::pen none{.width = 0};
    CHECK(ink_in(painted({{{{{10.2, 10.4}, {70.2, 30.4}, {30.2, 80.4}}, none, frond::color{}}}})) ==
          Approx(1900).epsilon(1e-3));
    CHECK(ink_in(painted({{{{{-1e9, -1e9}, {1e9, 1e9}, {1e9, -1e9}}, none, frond::color{}}}})) ==
          Approx(5000).epsilon(1e-3));
    CHECK(ink_in(painted({{{{{0, 0}, {100, 100}, {100, 0}, {0, 100}}, none, frond::color{}}}})) ==
          Approx(5000).epsilon(1e-3));
}

TEST_CASE("later marks cover earlier ones, and y points up") {
    const frond::color red = frond::rgb(0xff0000);
    const frond::color blue = frond::rgb(0x0000ff);
    const frond::image pixels = painted({{{{{0, 80}, {100, 80}}, {10, red, true}},
                                          {{{40, 0}, {60, 0}, {60, 100}, {40, 100}}, {}, blue},
                                          {{{50, 80}, {50, 80}}, {6, red, true}}}});
    CHECK(pixels.at(10, 20) == red);
    CHECK(pixels.at(44, 20) == blue);
    CHECK(pixels.at(50, 20) == red);
    CHECK(pixels.at(10, 80) == frond::rgb(0xffffff));
}

TEST_CASE("dense curves are solid, and dust does not vanish") {
    for (const auto& [depth, size] :
         {std::pair{7, 100.0}, {8, 100}, {9, 110}, {12, 120}, {40, 100}, {40, 130}, {40, 150}, {40, 170}}) {
        const frond::image pixels =
            frond::rasterize(frond::presets::hilbert{.depth = depth}, {.width = size, .height = size});
        int palest = 0;
        for (int i = 0; i < 70 * 70; ++i) palest = std::max<int>(palest, pixels.at(15 + i % 70, 15 + i / 70).red);
        CHECK(palest == 0);
    }
    CHECK(ink_in(frond::rasterize(parsed("axiom: F; F -> FfF; f -> fff", 30))) > 32);
}

TEST_CASE("a transparent picture, laid on any colour, is the picture on that colour") {
    const auto tree = frond::colorize(frond::presets::gradient_tree{.depth = 6}, frond::rainbow);
    const frond::image clear = frond::rasterize(tree, {.width = 90, .transparent = true});
    REQUIRE(clear.alpha.size() == clear.pixels.size());
    CHECK(std::ranges::count(clear.alpha, 0) > 1000);
    for (const frond::color paper : {frond::rgb(0x000000), frond::rgb(0x20ffc0)}) {
        const frond::image solid = frond::rasterize(tree, {.width = 90, .background = paper});
        frond::image laid = solid;
        for (std::size_t i = 0; i < laid.pixels.size(); ++i)
            laid.pixels[i] = frond::mix(paper, clear.pixels[i], clear.alpha[i] / 255.0);
        CHECK(compared(laid, solid).most <= 1);
    }
}

TEST_CASE("too many pixels are refused") {
    CHECK_THROWS_WITH(frond::rasterize(frond::presets::koch{}, {.width = 9000, .height = 9000}), says("8192 x 8192"));
}

}  // namespace
}  // namespace test
