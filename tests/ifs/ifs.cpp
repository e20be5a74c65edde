#include <frond/adapters/console.hpp>
#include <frond/adapters/svg.hpp>

#include <numbers>
#include <random>
#include <sstream>

#include "support/oracle.hpp"
#include "support/pixels.hpp"

namespace test {
namespace {

using frond::affine_map;
using maps = std::vector<affine_map>;

/// The chaos game as the books have it, with a chance for each map that follows the area of its copy.
std::vector<frond::point> chaos(const maps& all, std::size_t count) {
    std::vector<double> chances;
    chances.reserve(all.size());
    for (const affine_map& m : all) chances.push_back(std::abs(m.a * m.d - m.b * m.c) + 0.03);
    std::mt19937 random(1);
    std::discrete_distribution<std::size_t> pick(chances.begin(), chances.end());
    std::vector<frond::point> points(count + 500);
    for (std::size_t i = 1; i < points.size(); ++i) points[i] = through(all[pick(random)], points[i - 1]);
    return {points.begin() + 500, points.end()};
}

/// Checks that the picture has ink at each of the points, and hardly any that is not near one.
void check_shows(const frond::fractal auto& source, const frond::picture& wish,
                 const std::vector<frond::point>& points) {
    const frond::viewport view = frond::fit(source, wish);
    const frond::image got = frond::rasterize(source, wish);
    std::vector<bool> is_near(got.pixels.size());
    int missed = 0;
    for (const frond::point p : points) {
        const frond::point at = view.to_pixels(p);
        if (at.x < 3 || at.y < 3 || at.x >= got.width - 3 || at.y >= got.height - 3) continue;
        int ink = 0;
        for (int i = 0; i < 25; ++i) {
            const int x = static_cast<int>(at.x) + i % 5 - 2;
            const int y = static_cast<int>(at.y) + i / 5 - 2;
            is_near[static_cast<std::size_t>(y * got.width) + static_cast<std::size_t>(x)] = true;
            ink += std::abs(i % 5 - 2) < 2 && std::abs(i / 5 - 2) < 2 ? 255 - got.at(x, y).red : 0;
        }
        missed += ink < 40 ? 1 : 0;
    }
    int inked = 0;
    int stray = 0;
    for (int i = 0; i < got.width * got.height; ++i) {
        if (got.at(i % got.width, i / got.width).red > 128) continue;
        ++inked;
        stray += is_near[static_cast<std::size_t>(i)] ? 0 : 1;
    }
    CHECK(missed == 0);
    CHECK(inked > 0);
    CHECK(stray <= inked / 25);
}

const maps fern_maps{frond::presets::fern::maps.begin(), frond::presets::fern::maps.end()};

TEST_CASE("pictures of random systems agree with the chaos game") {
    frond::dice luck(14);
    for (int round = 0; round < 24; ++round) {
        maps all(static_cast<std::size_t>(luck.integer(2, 5)));
        for (affine_map& m : all) {
            m = {luck.uniform(-0.5, 0.5), luck.uniform(-0.4, 0.4), luck.uniform(-0.4, 0.4),
                 luck.uniform(-0.5, 0.5), luck.uniform(-1, 1),     luck.uniform(-1, 1)};
        }
        if (round % 3 == 0) all[0].a = all[0].b = 0;
        INFO("round " << round);
        const frond::runtime_ifs<> system{all};
        REQUIRE(frond::is_self_similar(system));
        const std::vector<frond::point> points = chaos(all, 60'000);
        check_shows(system, {.width = 160, .height = 160}, points);
        frond::box reached = frond::bounds(system).grown(1e-9);
        for (const frond::point p : points) reached.include(p);
        CHECK((reached == frond::bounds(system).grown(1e-9)));
    }
}

TEST_CASE("bounds are the attractor's") {
    const frond::box square = frond::bounds(frond::presets::carpet{});
    CHECK(gap(square.low, {0, 0}) + gap(square.high, {3, 3}) < 1e-12);
    // The fern's top is at no fixed point. Each row is the y of a copy, all of which is within 11 of its origin.
    double top = 9.99;
    for (std::vector<frond::point3> rows{{0, 1, 0}}; !rows.empty();) {
        const auto [x, y, shift] = rows.back();
        rows.pop_back();
        top = std::max(top, shift);
        if (shift + 11 * std::hypot(x, y) < top + 1e-7) continue;
        for (const affine_map& m : fern_maps)
            rows.push_back({x * m.a + y * m.c, x * m.b + y * m.d, shift + x * m.e + y * m.f});
    }
    CHECK(frond::bounds(frond::presets::fern{}).high.y == Approx(top).epsilon(2e-8));
    CHECK(frond::bounds(frond::presets::fern{}).low.y == Approx(0).margin(1e-12));
}

TEST_CASE("a zoom of a billion shows the copy that is there, alone or in a scene") {
    const maps dust{{0.4, 0.1, -0.05, 0.35, 0, 0}, {0.3, -0.1, 0.1, 0.35, 1, 0.1}, {0.35, 0, 0.1, 0.3, 0.4, 1}};
    std::vector<frond::point> points = chaos(dust, 20'000);
    frond::box area;
    for (frond::point& p : points) {
        for (std::size_t i = 0; i < 20; ++i) p = through(dust[i * i % 7 % 3], p);
        area.include(p);
    }
    REQUIRE(area.width() < 2e-9);
    const frond::picture zoom{.width = 200, .height = 200, .window = area.grown(area.width() / 20)};
    check_shows(frond::runtime_ifs<>{dust}, zoom, points);
    check_shows(frond::colorize(frond::runtime_ifs<>{dust}, {frond::rgb(0x0000ff), frond::rgb(0x00ff00)}), zoom,
                points);

    frond::scene<> mixed;
    mixed.add(frond::runtime_ifs<>{dust}, {.scale = 1000});
    mixed.add(frond::presets::random_plant{.depth = 1}, {.origin = {-500, 0}});
    for (frond::point& p : points) p = {1000 * p.x, 1000 * p.y};
    const frond::box seen = zoom.window.value_or(frond::box{});
    const frond::box larger{{1000 * seen.low.x, 1000 * seen.low.y}, {1000 * seen.high.x, 1000 * seen.high.y}};
    check_shows(mixed, {.width = 200, .height = 200, .window = larger}, points);
}

TEST_CASE("a flat map makes one line at any zoom, or keeps its gaps") {
    const frond::picture stem{.width = 64, .height = 64, .window = frond::box{{-1e-9, 0.2}, {1e-9, 0.2 + 2e-9}}};
    CHECK(frond::count(frond::visible(frond::presets::fern{}, frond::fit(frond::presets::fern{}, stem))) == 1);

    const maps comb{{1.0 / 3, 0, 0, 1.0 / 3, 0, 0}, {1.0 / 3, 0, 0, 1.0 / 3, 2, 0}, {0, 0, 0.3, 0, 0, 1}};
    check_shows(frond::runtime_ifs<>{comb}, {.width = 300}, chaos(comb, 20'000));
}

TEST_CASE("a solid attractor has no speckle") {
    const maps quarters{
        {0.5, 0, 0, 0.5, 0, 0}, {0, -0.5, 0.5, 0, 2, 0}, {0.5, 0, 0, 0.5, 0, 1}, {0.5, 0, 0, 0.5, 1, 1}};
    for (const double side : {150, 401}) {
        const frond::image got = frond::rasterize(frond::runtime_ifs<>{quarters}, {.width = side, .height = side});
        int palest = 0;
        for (int y = 13; y < got.height - 13; ++y) {
            for (int x = 13; x < got.width - 13; ++x) palest = std::max<int>(palest, got.at(x, y).red);
        }
        CHECK(palest <= 17);
    }
}

TEST_CASE("a crowded window that overhangs the picture is sifted") {
    const frond::picture zoom{.width = 50, .height = 50, .window = frond::box{{0.1, 0.3}, {0.12, 0.32}}};
    const maps thick{
        {0.7, 0.1, 0, 0.7, -1, -1}, {0.7, 0, 0.1, 0.7, 1, -1}, {0.7, 0, 0, 0.7, -1, 1}, {0.6, 0, 0, 0.7, 1, 1}};
    CHECK(std::ranges::count(frond::rasterize(frond::runtime_ifs<>{thick}, zoom).pixels, frond::color{}) == 2500);
}

TEST_CASE("the last bit of a scale does not change the segments") {
    for (const double ratio : {1.0 / 3, 0.25, 0.2}) {
        const auto count_for = [](double scale) {
            const maps dust{{scale, 0, 0, scale, 0, 0}, {scale, 0, 0, scale, 1 - scale, 0}};
            std::vector<std::uint64_t> counts(40);
            for (std::size_t i = 0; i < counts.size(); ++i)
                counts[i] = frond::count(frond::runtime_ifs<>{.maps = dust, .min_size = 1.01e-9 * std::pow(1.3, i)});
            return counts;
        };
        CHECK(count_for(std::nextafter(ratio, 0.0)) == count_for(std::nextafter(ratio, 1.0)));
    }
}

TEST_CASE("min_size and simplify set the size of the segments") {
    const double sine = std::numbers::sqrt3 / 6;
    const maps koch{{1.0 / 3, 0, 0, 1.0 / 3, 0, 0},
                    {1.0 / 6, -sine, sine, 1.0 / 6, 1.0 / 3, 0},
                    {1.0 / 6, sine, -sine, 1.0 / 6, 0.5, sine},
                    {1.0 / 3, 0, 0, 1.0 / 3, 2.0 / 3, 0}};
    const drawing want = collect(parsed("angle: 60; axiom: F(1/81); F(s) -> F(s)+F(s)--F(s)+F(s)", 4));
    CHECK(difference(collect(frond::runtime_ifs<>{.maps = koch, .min_size = 0.015}), want).empty());
    // With the four points that set its bounds.
    CHECK(frond::count(frond::simplify(frond::runtime_ifs<>{koch}, 1e-9)) == (std::uint64_t{1} << 38) + 4);
    CHECK(frond::count(frond::simplify(frond::slice(frond::runtime_ifs<>{koch}, 0), 0.1)) < 200);
    CHECK(identical(collect(frond::presets::fern{}), collect(frond::runtime_ifs<>{fern_maps})));
    static_assert(frond::count(frond::presets::carpet{.start_shape = {{0, 0}, {1, 0}}, .depth = 3}) == 512);
}

TEST_CASE("a shape and a depth give the classic construction, coloured by the first map") {
    maps all = fern_maps;
    all[2].color = frond::rgb(0xff0000);
    drawing want{{{0, 0}, {1, 2}}, {{1, 2}, {-1, 5}}, {{-1, 5}, {0, 0}}};
    for (int level = 0; level < 4; ++level) {
        drawing next;
        for (const affine_map& m : all) {
            for (const frond::segment& s : want)
                next.push_back({through(m, s.from), through(m, s.to), {.color = m.color}});
        }
        want = next;
    }
    frond::runtime_ifs<> system{.maps = all, .start_shape = {{0, 0}, {1, 2}, {-1, 5}, {0, 0}}};
    CHECK(difference(collect(system), want).empty());
    system.start_shape.pop_back();
    system.filled = true;
    CHECK(record(system).fills.size() == 256);
    CHECK(std::ranges::count(record(system).fills, all[2].color) == 64);
}

TEST_CASE("maps that contract only on average play the chaos game, within a frame") {
    frond::runtime_ifs<> system{.maps = {{0.3, 0, 0, 0.3, 1, 0, 6}, {0, -2.5, 2.5, 0, 0, 1, 4}}, .points = 20'000};
    CHECK(!frond::is_self_similar(system));
    const drawing dots = collect(system);
    CHECK(dots.size() > 19'700);
    CHECK(dots.size() < 20'000);
    const auto follows = [&](const frond::segment& s, const frond::segment& next) {
        return gap(through(system.maps[0], s.to), next.to) < 1e-9;
    };
    int by_first = 0;
    for (std::size_t i = 1; i < dots.size(); ++i) by_first += follows(dots[i - 1], dots[i]) ? 1 : 0;
    CHECK(by_first == Approx(12'000).margin(300));
    CHECK(identical(dots, collect(system)));
    system.seed = 1;
    CHECK(!identical(dots, collect(system)));

    system.maps[1].weight = 14;
    CHECK_THROWS_WITH(frond::count(system), says("do not contract"));
    system.maps[1].weight = 0;
    CHECK(gap(collect(system).at(0).to, {1 / 0.7, 0}) < 1e-12);
}

TEST_CASE("a map that stretches one way is planned if its powers shrink") {
    const maps whirl{{0, -1.2, 0.4, 0, 1, 0}, {0.3, 0, 0, 0.3, -1, 0}};
    CHECK(frond::is_self_similar(frond::runtime_ifs<>{whirl}));
    check_shows(frond::runtime_ifs<>{whirl}, {.width = 200}, chaos(whirl, 40'000));
}

TEST_CASE("bad maps are refused, and none draw nothing") {
    CHECK(frond::count(frond::runtime_ifs<>{}) == 0);
    CHECK_THROWS_WITH(frond::count(frond::runtime_ifs<>{{{1, 0, 0, 1, 1, 0}}}), says("do not contract"));
    CHECK_THROWS_WITH(frond::count(frond::runtime_ifs<>{{{0.5, 0, 0, std::nan("")}}}), says("coefficient"));
    CHECK_THROWS_WITH(frond::count(frond::runtime_ifs<>{{{.weight = -1}}}), says("weight"));
    CHECK_THROWS_WITH(frond::count(frond::presets::fern{.min_size = -1}), says("min_size"));
    CHECK_THROWS_WITH(frond::count(frond::presets::fern{.start_shape = {{}}, .filled = true}), says("3 corners"));
}

TEST_CASE("maps in space") {
    frond::runtime_ifs<frond::affine_map3> system{.view = {90, 0}};
    for (const frond::point3 corner : {frond::point3{}, {1, 0, 0}, {0, 2, 0}, {0, 0, 3}})
        system.maps.push_back({{0.5, 0, 0}, {0, 0.5, 0}, {0, 0, 0.5}, corner});
    const frond::box3 all = frond::bounds3(system);
    CHECK(std::abs(all.width() - 2) + std::abs(all.height() - 4) + std::abs(all.depth() - 6) < 1e-12);
    CHECK(all.grown(1).center().z == Approx(3));
    CHECK(all.grown(1).depth() == Approx(8));
    CHECK(frond::bounds(system).low.x == Approx(-6));

    // The matrix is given by rows.
    system = {.maps = {{{0, 0, 0.5}, {}, {}, {0, 1, 0}}}, .start_shape = {{0, 0, 0}, {0, 0, 4}}, .depth = 1};
    CHECK((frond::segment3_at(system, 0) == frond::segment3{{0, 1, 0}, {2, 1, 0}}));
}

TEST_CASE("an SVG of an attractor follows its pixels, at any zoom") {
    for (const double side : {10.0, 1e-9}) {
        std::ostringstream svg;
        frond::write_svg(frond::presets::carpet{}, svg,
                         {.width = 100, .height = 100, .window = frond::box{{}, {side, side}}});
        CHECK(std::ranges::count(svg.str(), 'm') > 20);
        CHECK(svg.str().size() < 200'000);
    }
}

}  // namespace
}  // namespace test
