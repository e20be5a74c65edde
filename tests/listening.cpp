#include "support/space.hpp"

namespace test {
namespace {

/// Each symbol with its first argument, and a dash for each segment.
std::string spelling(const frond::fractal auto& source, std::string_view symbols) {
    std::string told;
    const auto dash = [&](const frond::segment& /*one*/) { told += '-'; };
    frond::draw(source, frond::listening(dash, symbols, [&](const frond::symbol& one) {
                    told += one.name;
                    if (!one.arguments.empty()) told += std::to_string(static_cast<int>(one.arguments[0]));
                }));
    return told;
}

std::vector<frond::symbol> heard(const frond::fractal auto& source, std::string_view symbols) {
    std::vector<frond::symbol> all;
    const auto ignore = [](const frond::segment3& /*one*/) {};
    frond::draw(source, frond::listening(ignore, symbols, [&](const frond::symbol& one) { all.push_back(one); }));
    return all;
}

TEST_CASE("chosen symbols come in order among the segments") {
    constexpr frond::lsystem<"angle: 30; axiom: A(1); A(n) -> F[+L(n)]KA(n+1)"> shoot{.depth = 2};
    CHECK(spelling(shoot, "L") == "-L1-L2");
    CHECK(spelling(shoot, "AK") == "-K-KA3");
    CHECK(spelling(frond::any_fractal(shoot), "[ F") == "F-[F-[");
    CHECK(spelling(parsed("axiom: F Leaf(4) L Bud; Bud -> F; Leaf(x) -> Leaf(x)", 1), "Leaf, Root") == "-Leaf4-");
    CHECK(spelling(frond::slice(shoot, 0, 1), "L") + '|' + spelling(frond::slice(shoot, 1, 2), "L") == "-L1|-L2");
    CHECK(spelling(frond::window(shoot, {{1.5, -1}, {3, 1}}), "L") == "-L2");
    CHECK(spelling(frond::presets::y_tree{.depth = 1}, "F") ==
          std::string(frond::count(frond::presets::y_tree{.depth = 1}), '-'));
}

TEST_CASE("listening leaves the drawing as it is, and may stop it") {
    for (const frond::any_fractal& each :
         std::vector<frond::any_fractal>{frond::presets::palm{}, frond::presets::random_plant{.seed = 5}}) {
        recorder seen;
        frond::draw(each, frond::listening(seen, "F", [](const frond::symbol& /*one*/) {}));
        CHECK(difference(seen.segments, collect(each)).empty());
    }
    recorder seen;
    CHECK_FALSE(
        frond::draw(parsed("axiom: FFLFL"), frond::listening(seen, "L", [](const frond::symbol&) { return false; })));
    CHECK(seen.segments.size() == 2);
}

TEST_CASE("a symbol has the turtle's place, axes, step and pen") {
    frond::scene<> garden;
    garden.add(parsed("angle: 90; view: 40 40; thickness: 3; axiom: F^@(0.5)FL"),
               {.origin = {0, 7}, .angle = 90, .scale = 2});
    const frond::symbol leaf = heard(garden, "L").at(0);
    CHECK(leaf.position == frond::point3{0, 9, 1});
    CHECK(leaf.forward == frond::point3{0, 0, 1});
    CHECK(leaf.left == frond::point3{-1, 0, 0});
    CHECK(leaf.up == frond::point3{0, -1, 0});
    CHECK(leaf.step == 1);
    CHECK(leaf.pen.width == 6);
    CHECK(heard(parsed("angle: 90; axiom: +F~L"), "L").at(0).left == frond::point3{1, 0, 0});
}

TEST_CASE("a plan's marks keep their axes whatever the step, and its slices and windows find them at once") {
    for (const std::string step : {"0", "-2", "1e-140"}) {
        const std::vector<frond::symbol> leaves =
            heard(parsed("angle: 90; axiom: @(" + step + ")A; A -> ^LFA", 300), "L");
        CHECK(frond::detail::distance(leaves.at(0).forward, {0, 0, 1}) < 1e-15);
        CHECK(leaves.at(0).step == Approx(std::stod(step)));
    }
    const frond::runtime_lsystem row = parsed("axiom: A; A -> AA; final: A -> FL", 50);
    const std::uint64_t far = std::uint64_t{1} << 49;
    CHECK(spelling(frond::slice(row, far, far + 2), "L") == "-L-L");
    CHECK(heard(frond::slice(row, far, far + 1), "L").at(0).position.x == static_cast<double>(far + 1));
    CHECK(spelling(frond::window(row, {{1e9 + 0.5, -1}, {1e9 + 1.5, 1}}), "L") == "-L-");
}

TEST_CASE("the axes stay orthonormal along a quarter of a million turns") {
    using frond::detail::dot;
    const frond::symbol last = heard(parsed("angle: 23.7; axiom: AL; A -> A+&FA/^^A", 10), "L").at(0);
    CHECK(std::abs(dot(last.forward, last.forward) - 1) < 1e-10);
    CHECK(std::abs(dot(last.left, last.left) - 1) < 1e-10);
    CHECK(std::abs(dot(last.forward, last.left)) < 1e-10);
    CHECK(frond::detail::distance(frond::detail::cross(last.forward, last.left), last.up) < 1e-10);
}

TEST_CASE("a listener cannot be wrapped in another") {
    recorder seen;
    frond::listening inner(seen, "L", [](const frond::symbol&) {});
    CHECK_THROWS_WITH(frond::listening(inner, "K", [](const frond::symbol&) {}), says("listening already"));
}

}  // namespace
}  // namespace test
