#include <frond/formats/lsys.hpp>

#include <array>
#include <set>

#include "support/space.hpp"

namespace test {
namespace {

const auto generic = [](const auto& one) { return one.from == frond::point{}; };
static_assert(frond::sink<decltype(generic)> && !frond::sink3<decltype(generic)>);
static_assert(frond::segment3_at(frond::lsystem<"angle: 90; view: 30; axiom: F^F">{}, 1)->to == frond::point3{1, 0, 1});

/// One for each way of drawing: stamps, with pens and polygons too, outcomes, the interpreter and contexts.
std::vector<frond::runtime_lsystem> in_space() {
    return {parsed("angle: 35; view: 20 10; axiom: A; A -> F[&+A]//[^FA]-A", 7),
            parsed("angle: 30; view: -50 5; color: red blue; axiom: A; A -> F[&'!A]/[^{.f.+f.+f.}A]", 9),
            parsed("angle: 30; view: 10 70; axiom: A; A -> F[&A]/A : 1; A -> F[^A]+A : 1", 11),
            parsed("angle: 30; view: 15 15; bend: 0.1; axiom: A(1); A(s) -> F(s)[&$A(s*0.8){f+f&f}]/A(s*0.7)", 9),
            parsed("angle: 30; view: 5 5; ignore: & /; axiom: BA&A/A&A; B < A -> B; final: B -> F", 4)};
}

struct recorder3 {
    drawing3 segments;

    void operator()(const frond::segment3& one) { segments.push_back(one); }
    void polyline(std::span<const frond::point3> points, const frond::pen& pen) {
        for (std::size_t i = 1; i < points.size(); ++i) segments.push_back({points[i - 1], points[i], pen});
    }
    void lines(std::span<const frond::line3> batch, const frond::pen& pen) {
        for (const frond::line3& each : batch) segments.push_back({each.from, each.to, pen});
    }
    void polygon(std::span<const frond::point3> corners, const frond::pen& pen, frond::color /*fill*/) {
        polyline(corners, pen);
        segments.push_back({corners.back(), corners.front(), pen});
    }
};

TEST_CASE("segments in space, projected from any side, are the flat ones") {
    frond::dice luck(13);
    for (const frond::runtime_lsystem& each : in_space()) {
        INFO(frond::to_lsys(each.rules));
        const drawing3 all = collect3(each);
        const frond::point view{luck.uniform(20, 160), luck.uniform(-80, 80)};
        CHECK(difference(projected(all, view), collect(frond::adjust(each, {.view = view}))).empty());
        recorder3 batches;
        frond::draw(each, batches);
        CHECK((batches.segments == all));
        CHECK((collect3(frond::any_fractal(each)) == all));
        CHECK((collect3(opaque{each}) == all));
    }
    CHECK(difference(projected(collect3(frond::presets::honda_tree{}), {0, 10}), collect(frond::presets::honda_tree{}))
              .empty());
}

TEST_CASE("a flat fractal lies at a z of 0") {
    const auto check = [](const auto& source) {
        const drawing3 all = collect3(source);
        CHECK(identical(projected(all), collect(source)));
        CHECK(std::ranges::all_of(all, [](const auto& one) { return one.from.z == 0 && one.to.z == 0; }));
        CHECK(frond::bounds3(source).depth() == 0);
    };
    check(frond::presets::dragon{.depth = 11});
    check(frond::presets::random_tree{});
    check(sketch{{{{{0, 0}, {1, 2}, {3, 1}}, {}, frond::color{}}}});
}

TEST_CASE("queries work in space") {
    for (const frond::runtime_lsystem& each : in_space()) {
        const drawing3 all = collect3(each);
        frond::box3 extent;
        for (const frond::segment3& one : all) {
            extent.include(one.from);
            extent.include(one.to);
        }
        const frond::box3 found = frond::bounds3(each);
        CHECK(difference3({{found.low, found.high}}, {{extent.low, extent.high}}).empty());

        const std::size_t cut = all.size() / 3;
        CHECK((frond::segment3_at(each, cut) == all[cut]));
        CHECK((collect3(frond::slice(each, cut)) == drawing3(all.begin() + static_cast<long>(cut), all.end())));
        CHECK(collect3(frond::colorize(each, frond::rainbow)).back().to == all.back().to);
        CHECK((collect3(frond::window(each, {{-1e3, -1e3}, {1e3, 1e3}})) == all));
        CHECK((collect3(frond::restyle(each, [](const frond::segment& one) { return one.pen; })) == all));

        frond::scene<> twice;
        twice.add(each, {.origin = {1, 0}, .scale = 2});
        drawing3 moved = all;
        for (frond::segment3& one : moved) {
            for (frond::point3* p : {&one.from, &one.to}) *p = {2 * p->x + 1, 2 * p->y, 2 * p->z};
        }
        CHECK(difference3(collect3(twice), moved).empty());
    }
}

TEST_CASE("the Hilbert curve in space visits each point of a lattice once") {
    const drawing3 all = collect3(frond::presets::hilbert_3d{.depth = 4});
    std::set<std::array<double, 3>> visited{{0, 0, 0}};
    for (const frond::segment3& each : all)
        visited.insert({std::abs(each.to.x), std::abs(each.to.y), std::abs(each.to.z)});
    std::set<std::array<double, 3>> lattice;
    for (unsigned i = 0; i < 4096; ++i) lattice.insert({1.0 * (i & 15), 1.0 * (i >> 4 & 15), 1.0 * (i >> 8)});
    CHECK(all.size() == 4095);
    CHECK((visited == lattice));
    CHECK(frond::bounds3(frond::presets::hilbert_3d{.depth = 20}).depth() == (1 << 20) - 1);
}

TEST_CASE("a thickness is in steps") {
    constexpr frond::lsystem<"thickness: 2; shrink: 2; narrow: 0.5; axiom: F!F!(3)F; F -> FF"> literal{.depth = 1,
                                                                                                       .length = 10};
    const drawing all = collect(literal);
    CHECK(all.front().pen == frond::pen{10, {}, true});
    CHECK(all[2].pen.width == 5);
    CHECK(all.back().pen.width == 15);
    CHECK(collect(parsed("thickness: 2; shrink: 2; axiom: F; F -> FF : 1; F -> FFF : 1", 9)).back().pen ==
          frond::pen{2.0 / 512, {}, true});
    CHECK_THROWS_WITH(parsed("width: 1; thickness: 2; axiom: F"), says("both a width and a thickness"));
}

}  // namespace
}  // namespace test
