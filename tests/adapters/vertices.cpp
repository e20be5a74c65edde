#include <frond/adapters/parallel_vertices.hpp>

#include <array>

#include "support/oracle.hpp"

namespace test {
namespace {

struct inked {
    frond::point3 at;
    frond::pen pen;

    friend bool operator==(const inked&, const inked&) = default;
};

TEST_CASE("a buffer gets the ends of the segments that a sink would, on any number of threads", "[threads]") {
    const auto with_pen = [](frond::point3 at, const frond::pen& pen) { return inked{at, pen}; };
    using floats = std::array<float, 2>;
    std::vector<specimen> all{{"oak", frond::presets::oak{}, {}}, {"hilbert", frond::presets::hilbert_3d{}, {}}};
    for (std::size_t i = 0; i < specimens().size(); i += 5) all.push_back(specimens()[i]);
    for (const specimen& each : all) {
        INFO(each.name);
        std::vector<floats> flat;
        for (const frond::segment& one : collect(each.fractal)) {
            for (const frond::point end : {one.from, one.to})
                flat.push_back({static_cast<float>(end.x), static_cast<float>(end.y)});
        }
        CHECK((frond::vertices<floats>(each.fractal) == flat));

        std::vector<inked> want;
        frond::draw(each.fractal, [&](const frond::segment3& one) {
            want.insert(want.end(), {{one.from, one.pen}, {one.to, one.pen}});
        });
        std::vector<inked> exact(want.size());
        CHECK(frond::write_vertices(each.fractal, std::span(exact), with_pen) == want.size());
        CHECK((exact == want));
        std::vector<inked> roomy(want.size() + 1);
        CHECK(frond::write_vertices_parallel(each.fractal, roomy, 3, with_pen) == want.size());
        want.emplace_back();
        CHECK((roomy == want));
    }
}

TEST_CASE("floats in space, and floats out of order, are each in their place") {
    struct backwards {
        float y, x;
    };
    const frond::any_fractal cube = frond::presets::hilbert_3d{.depth = 3};
    const std::vector<frond::point3> exact = frond::vertices<frond::point3>(cube);
    CHECK(std::ranges::equal(frond::vertices<std::array<float, 3>>(cube), exact, {}, {},
                             [](frond::point3 p) { return frond::point_cast<std::array<float, 3>>(p); }));
    CHECK(frond::vertices<backwards>(frond::any_fractal(parsed("axiom: F(2)F(3)"))).back().x == 5);
}

TEST_CASE("a buffer that is too small is an error before anything is written", "[threads]") {
    const frond::any_fractal sources[]{frond::presets::koch{.depth = 2}, frond::presets::oak{}};
    for (const frond::any_fractal& each : sources) {
        std::vector<frond::point> buffer(2 * frond::count(each) - 1, {7, 7});
        CHECK_THROWS_WITH(frond::write_vertices(each, buffer), says("too small"));
        CHECK_THROWS_WITH(frond::write_vertices_parallel(each, buffer, 2), says("too small"));
        CHECK(std::ranges::count(buffer, frond::point{7, 7}) == std::ssize(buffer));
    }
    frond::point few[8];
    CHECK_THROWS_WITH(frond::write_vertices(frond::any_fractal(frond::presets::random_plant{.depth = 60}), few),
                      says("too small"));
    CHECK_THROWS_WITH(frond::vertices<frond::point>(frond::any_fractal(frond::presets::koch{.depth = 40})),
                      says("more vertices"));
}

struct growing {
    int* drawings;

    void generate(auto& out) const {
        for (int i = ++*drawings; i > 0; --i) out(frond::segment{});
    }
};

TEST_CASE("a fractal that draws more the second time cannot overrun a buffer") {
    int drawings = 0;
    frond::point two[2];
    CHECK_THROWS_WITH(frond::write_vertices(growing{&drawings}, two), says("the same each time"));
}

}  // namespace
}  // namespace test
