#include <frond/formats/lsys.hpp>
#include <frond/parallel.hpp>
#include <frond/shape.hpp>

#include <numbers>

#include "support/drawing.hpp"

namespace test {
namespace {

/// Takes shapes whole, and counts what else comes.
struct shape_taker {
    std::vector<frond::placed_shape> shapes;
    std::size_t segments = 0;

    void operator()(const frond::segment3& /*one*/) { ++segments; }
    void shape(const frond::placed_shape& one) { shapes.push_back(one); }
};

shape_taker shapes_of(const frond::any_fractal& source) {
    shape_taker seen;
    frond::draw(source, seen);
    return seen;
}

bool is_near(frond::point3 a, frond::point3 b) { return frond::detail::distance(a, b) < 1e-9; }

using berries = frond::lsystem<"angle: 40; shape: K box; axiom: A; A -> F[+A]/[-A]K(0.5)">;

static_assert(frond::count(berries{.depth = 2}) == std::uint64_t{3} * (1 + 24));

TEST_CASE("a shape is as large as its argument in steps, and has its place at the turtle") {
    const auto extent = [](std::string_view kind) {
        return frond::bounds3(parsed("shape: K " + std::string(kind) + "; axiom: f(3)@(4)K(0.5)"));
    };
    CHECK(extent("box") == frond::box3{{2, -1, -1}, {4, 1, 1}});
    CHECK(extent("sphere") == frond::box3{{2, -1, -1}, {4, 1, 1}});
    CHECK(extent("disc") == frond::box3{{2, -1, 0}, {4, 1, 0}});
    CHECK(extent("leaf") == frond::box3{{3, -0.5, 0}, {5, 0.5, 0}});
    CHECK(extent("surface") == extent("leaf"));
}

TEST_CASE("the faces of a solid face outwards, and enclose its volume") {
    struct volume_sink {
        double volume = 0;

        void operator()(const frond::segment3& /*one*/) {}
        void polygon(std::span<const frond::point3> corners, const frond::pen& /*outline*/, frond::color /*fill*/) {
            for (std::size_t i = 2; i < corners.size(); ++i)
                volume += frond::detail::dot(corners[0], frond::detail::cross(corners[i - 1], corners[i])) / 6;
        }
    };
    for (const auto& [kind, want] : {std::pair{"box", 1.0}, {"sphere", std::numbers::pi / 6}}) {
        volume_sink seen;
        frond::draw(frond::any_fractal(parsed(std::string("shape: K ") + kind + "; axiom: f+(30)&(20)K")), seen);
        CHECK(seen.volume == Approx(want).epsilon(0.05));
    }
}

/// A random bush, which needs dice if `is_random`.
std::string bush_text(frond::dice& luck, bool is_random, bool in_space) {
    const auto turn = [&] {
        return std::string(1, "+-&/"[luck.integer(0, in_space ? 3 : 1)]) + '(' + std::to_string(luck.integer(10, 170)) +
               ')';
    };
    std::string rule = is_random ? "+(rand(0,9))F" : "F";
    for (int left = luck.integer(3, 7); left > 0; --left) {
        const std::string choices[]{
            "K(0.5)", "'K(2)", "~", "@(0.75)", turn(), '[' + turn() + "A]", '[' + turn() + "K(1)A]"};
        rule += choices[luck.integer(0, 6)];
    }
    return "color: red green blue; axiom: A; A -> " + rule + "[" + turn() + "K(1)A]A";
}

TEST_CASE("shapes are what their twins in plain polygons are, for every sink, slice, colour and number of threads") {
    // The leaf's outline, written out for the turtle.
    std::string outline = "; final: K(s) -> [!(0){";
    for (const frond::point corner : frond::detail::leaf_outline)
        outline += "[f(s*" + std::to_string(corner.x) + ")+(90)f(s*" + std::to_string(corner.y) + ").]";
    outline += "}]";
    frond::dice luck(25);
    for (int round = 0; round < 40; ++round) {
        const std::string text = bush_text(luck, round % 2 == 0, round % 4 < 2);
        INFO(text);
        const int depth = luck.integer(1, 5);
        const frond::any_fractal bush = parsed("shape: K leaf; " + text, depth);
        CHECK(frond::is_self_similar(bush) == (round % 2 == 1));
        const drawing want = collect(frond::any_fractal(parsed(text + outline, depth)));
        CHECK(difference(collect(bush), want).empty());
        CHECK(frond::count(bush) == want.size());

        std::vector<frond::symbol> heard;
        shape_taker both;
        frond::draw(bush, frond::listening(both, "K", [&](const frond::symbol& at) {
                        heard.push_back(at);
                        heard.back().step *= at.arguments[0];
                    }));
        CHECK(both.segments + 12 * both.shapes.size() == want.size());
        const auto agree = [](const frond::placed_shape& one, const frond::symbol& at) {
            return one.name == "K" && one.color == at.pen.color && is_near(one.position, at.position) &&
                   is_near(one.x_axis, frond::detail::scaled(at.forward, at.step)) &&
                   is_near(one.y_axis, frond::detail::scaled(at.left, at.step));
        };
        CHECK(std::ranges::equal(both.shapes, heard, agree));
        CHECK(std::ranges::equal(shapes_of(frond::prepare(bush)).shapes, heard, agree));

        std::vector<frond::placed_shape> joined;
        frond::draw_parallel(
            bush, 3, [] { return shape_taker{}; },
            [&](shape_taker& part) { joined.insert(joined.end(), part.shapes.begin(), part.shapes.end()); });
        CHECK(std::ranges::equal(joined, heard, agree));

        const auto first = static_cast<std::uint64_t>(luck.uniform(0, static_cast<double>(want.size())));
        const shape_taker rest = shapes_of(frond::slice(bush, first));
        CHECK(rest.segments + 12 * rest.shapes.size() == want.size() - first);
        const shape_taker tinted = shapes_of(frond::colorize(bush, frond::rgb(0x123456)));
        CHECK(std::ranges::count(tinted.shapes, frond::rgb(0x123456), &frond::placed_shape::color) ==
              std::ssize(heard));
    }
}

TEST_CASE("a scene moves and scales shapes, and a window finds those in it at any depth") {
    frond::scene<> all;
    all.add(parsed("shape: K sphere; axiom: fK"), {.origin = {5, 0}, .angle = 90, .scale = 2});
    for (int round = 0; round < 2; ++round) {
        const frond::placed_shape one = shapes_of(all).shapes.at(0);
        CHECK((is_near(one.position, {5, 2, 0}) && is_near(one.x_axis, {0, 2, 0}) && is_near(one.z_axis, {0, 0, 2})));
        all.add(frond::presets::random_plant{.depth = 1});
    }
    const frond::any_fractal row = parsed("shape: K disc; axiom: A; A -> AA; final: A -> fK", 40);
    CHECK(shapes_of(frond::window(row, {{999.5, -1}, {1002.5, 1}})).shapes.size() == 3);
}

TEST_CASE("a symbol takes the user's own surface, which must be sound") {
    const frond::surface sail{{{0, 0, 0}, {2, 0, 0}, {0, 0, 3}}, {0, 1, 2}};
    const frond::runtime_lsystem boat = frond::adjust(berries{.depth = 1}, {}, {{"K", sail}});
    const frond::any_fractal turned = frond::adjust(boat, {.heading = 90});
    CHECK(frond::count(turned) == 4);
    CHECK(shapes_of(turned).shapes.at(0).surface->vertices == sail.vertices);

    const auto with = [](const std::string& name, const frond::surface& own) {
        frond::adjust(berries{}, {}, {{name, own}});
    };
    CHECK_THROWS_WITH(with("Z", sail), says("no symbol"));
    CHECK_THROWS_WITH(with("K; F", sail), says("not one symbol"));
    CHECK_THROWS_WITH(with("+", sail), says("another meaning"));
    CHECK_THROWS_WITH(with("K", {sail.vertices, {0, 1, 3}}), says("past its vertices"));
    CHECK_THROWS_WITH(with("K", {sail.vertices, {0, 1}}), says("three for each"));
    CHECK_THROWS_WITH(with("K", {sail.vertices, {0, 1, 2}, {{0, 0, 1}}}), says("do not match"));
    CHECK_THROWS_WITH(with("K", {{{}, {}, {NAN}}, {0, 1, 2}}), says("finite"));
}

TEST_CASE("the setting names its faults, and a symbol may still be called shape") {
    CHECK_THROWS_WITH(parsed("shape: K teapot; axiom: FK"), says("\"teapot\" is not a shape") && says("sphere"));
    CHECK_THROWS_WITH(parsed("shape: KL box; axiom: FK"), says("not one symbol"));
    CHECK_THROWS_WITH(parsed("shape: K box, K disc; axiom: FK"), says("another meaning"));
    CHECK_THROWS_WITH(frond::count(parsed("shape: K box; axiom: K(-1)")), says("negative"));
    CHECK(frond::count(parsed("axiom: Fruit L; shape: Fruit box, L leaf, angle: 9")) == 36);
    CHECK(frond::count(parsed("axiom: shape; shape -> F : 1; shape : 0 -> FF : 1", 1)) == 1);
}

}  // namespace
}  // namespace test
