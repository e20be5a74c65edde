#include <frond/growth.hpp>

#include "support/dialects.hpp"

namespace test {
namespace {

using frond::at_depth;

double distance_to(frond::point p, const frond::segment& one) {
    const double dx = one.to.x - one.from.x;
    const double dy = one.to.y - one.from.y;
    const double along = ((p.x - one.from.x) * dx + (p.y - one.from.y) * dy) / std::max(dx * dx + dy * dy, 1e-300);
    const double t = std::clamp(along, 0.0, 1.0);
    return gap(p, {one.from.x + t * dx, one.from.y + t * dy});
}

/// True if each stroke of `a` that can be seen lies along a stroke of `b` that has nearly its pen.
bool is_covered(const drawing& a, const drawing& b) {
    const double slack = 1e-4 * std::max(reach(a), reach(b));
    return std::ranges::all_of(a, [&](const frond::segment& one) {
        const auto is_inked = [&](double t) {
            const frond::point p{one.from.x + t * (one.to.x - one.from.x), one.from.y + t * (one.to.y - one.from.y)};
            return std::ranges::any_of(b, [&](const frond::segment& other) {
                return distance_to(p, other) < slack &&
                       std::abs(other.pen.width - one.pen.width) < 1e-4 * (1 + one.pen.width) &&
                       std::abs(other.pen.color.red - one.pen.color.red) +
                               std::abs(other.pen.color.green - one.pen.color.green) <=
                           2;
            });
        };
        return gap(one.from, one.to) < slack || (is_inked(0) && is_inked(0.4) && is_inked(1));
    });
}

/// Compares the drawings on both sides of each whole depth, and of one depth in each generation.
void check_has_no_jumps(const auto& source, int deepest, frond::dice& luck) {
    constexpr double moment = 1e-10;
    for (int whole = 0; whole < deepest; ++whole) {
        for (const double depth : {1.0 * whole, whole + luck.uniform(0.01, 0.99), whole + 1 - moment}) {
            INFO("depth: " << depth);
            const drawing before = collect(at_depth(source, depth));
            const drawing after = collect(at_depth(source, depth > whole + 0.995 ? whole + 1 : depth + moment));
            REQUIRE((is_covered(before, after) && is_covered(after, before)));
        }
    }
}

TEST_CASE("growth has no jumps") {
    frond::dice luck(28);
    for (int round = 0; round < 150; ++round) {
        dialect features = any_dialect(luck);
        // Levelling a turtle that heads straight up is a jump in itself, and so is the first dot of a polygon that had
        // none.
        features.level = features.polygons = false;
        features.rand = round % 5 == 0;
        features.recursion = round % 3 == 0;
        features.queries = round % 7 == 0 && !features.weights && !features.rand;
        const random_system system = random_system_in(features, luck, 80);
        INFO(system.text << "\nseed: " << system.seed);
        check_has_no_jumps(twin_of(system, round % 4 == 0 ? "\nq < q -> q" : ""), std::min(system.depth, 6), luck);
    }
}

TEST_CASE("nor has that of polygons, or of the presets") {
    frond::dice luck(29);
    check_has_no_jumps(parsed("angle: 60; axiom: {f--f--f}; f -> f+f--f+f"), 3, luck);
    check_has_no_jumps(parsed("angle: 40; axiom: {.A.}; A -> [+f.]fA[-ff.]"), 4, luck);
    check_has_no_jumps(parsed("angle: 60; axiom: A; A -> F[+L]A; L -> M; final: L -> {f+f}; final: M -> {ff+f+f}"), 4,
                       luck);
    check_has_no_jumps(parsed("thickness: 0.1; shrink: 3; angle: 60; axiom: F; F -> F+F--[F]F+F"), 3, luck);
    namespace presets = frond::presets;
    check_has_no_jumps(parsed(presets::hogeweg::text), 14, luck);
    check_has_no_jumps(parsed(presets::fibonacci::text), 8, luck);
    check_has_no_jumps(parsed(presets::honda_tree::text), 5, luck);
    check_has_no_jumps(parsed(presets::leaf::text), 6, luck);
    check_has_no_jumps(presets::gradient_tree{}, 5, luck);
    check_has_no_jumps(presets::oak{.seed = 3}, 5, luck);
    check_has_no_jumps(presets::forest{.seed = 1, .trees = 2}, 4, luck);
}

TEST_CASE("planned, interpreted or held whole, growth draws the same, whoever listens") {
    frond::dice luck(30);
    int planned = 0;
    for (int round = 0; round < 60; ++round) {
        dialect features = repeating_dialect(luck);
        features.recursion = round % 3 == 0;
        const random_system system = random_system_in(features, luck, 400);
        const double depth = std::max(system.depth, 1) - luck.uniform(0.1, 0.9);
        INFO(system.text << "\ndepth: " << depth);
        const auto source = at_depth(twin_of(system), depth);
        const drawing all = collect(source);
        CHECK(difference(collect(at_depth(twin_of(system, "\nq -> q : 1"), depth)), all).empty());
        if (!features.cut) CHECK(difference(collect(at_depth(twin_of(system, "\nq < q -> q"), depth)), all).empty());
        CHECK(difference(tell(source, some_symbols(luck)).drawn.segments, all).empty());
        CHECK(identical(collect(at_depth(twin_of(system), system.depth)), collect(twin_of(system))));
        planned += frond::is_self_similar(source) ? 1 : 0;
    }
    CHECK(planned > 30);
}

TEST_CASE("new parts grow from nothing, and values pass through those between") {
    const auto last_of = [](const char* text, double depth) { return collect(at_depth(parsed(text), depth)).back(); };
    CHECK(last_of("axiom: A; A -> FA", 3.25).to.x == 3.25);
    CHECK(last_of("axiom: F(1); F(s) -> F(s*3)", 1.5).to.x == 6);
    CHECK(last_of("axiom: !(1)F; !(w) -> !(3*w)", 0.5).pen.width == 2);
    CHECK(last_of("color: #000 #0000c8; axiom: '(0)F; '(n) -> '(1)", 0.5).pen.color == frond::rgb(100));
    CHECK(gap(last_of("axiom: +(30)F; +(a) -> +(5*a)", 0.5).to, {0, 1}) < 1e-12);
    CHECK(gap(last_of("axiom: FA; A -> [+(90)F]", 0.25).to, {1, 0.25}) < 1e-12);
    CHECK(last_of("axiom: FCFF; C -> %", 0.75).to.x == 1.5);
    CHECK(last_of("shrink: 2; axiom: F; F -> FF", 2.3).to.x == Approx(1));
    CHECK(frond::bounds(at_depth(parsed("shape: K box; axiom: A(2); A(s) -> A(2*s); final: A(s) -> K(s)"), 0.5))
              .width() == 3);
}

TEST_CASE("a literal grows as its twin does, and stays self-similar") {
    CHECK(identical(collect(at_depth(frond::presets::plant{}, 3.4)),
                    collect(at_depth(parsed(frond::presets::plant::text), 3.4))));
    CHECK(frond::count(at_depth(frond::presets::koch{}, 29.5)) == std::uint64_t{1} << 60);
    CHECK(frond::count(at_depth(frond::presets::gradient_tree{}, 39.5)) == (std::uint64_t{1} << 41) - 1);
}

TEST_CASE("a depth must be in range") {
    const double depth = GENERATE(-0.5, 100000.5, std::nan(""));
    CHECK_THROWS_WITH(at_depth(frond::presets::koch{}, depth), says("depth is out of range"));
}

}  // namespace
}  // namespace test
