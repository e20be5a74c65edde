#include "support/drawing.hpp"

namespace test {
namespace {

TEST_CASE("a rule gives a name to a symbol, and a step with a subscript draws") {
    const frond::lsystem<"angle: 90; axiom: Fl; Fl -> Fl+Fr+; Fr -> -Fl-Fr"> dragon{6};
    CHECK(identical(collect(dragon), collect(parsed("angle: 90; axiom: F; F -> F+G+; G -> -F-G", 6))));
    CHECK(spelt(parsed(decltype(dragon)::text, 1)) == "Fl+Fr+");
}

TEST_CASE("where names are words, a word without a rule is one symbol too") {
    const auto plant =
        parsed("angle: 30; draw: stem; axiom: bud(1); bud(x) -> stem leaf [+bud(x)] stem; stem -> stem stem", 2);
    CHECK(spelt(plant) == "stem stem leaf[+stem leaf[+bud(1)]stem]stem stem");
    CHECK(identical(collect(plant), collect(parsed("angle: 30; axiom: A; A -> F[+A]F; F -> FF", 2))));
}

TEST_CASE("rand is even within its range, follows the seed, and is the same in a literal") {
    const frond::lsystem<"axiom: A; A -> AF(rand(2, 5))F(rand(2, 5))"> steps{.depth = 500, .seed = 3};
    const drawing all = collect(steps);
    for (const frond::segment& each : all) CHECK(std::abs(gap(each.from, each.to) - 3.5) <= 1.5 + 1e-9);
    CHECK(all.back().to.x / 1000 == Approx(3.5).margin(0.1));
    CHECK(gap(all[0].from, all[0].to) != Approx(gap(all[1].from, all[1].to)));

    frond::runtime_lsystem twin{frond::grammar(decltype(steps)::text), 500, 1, 3};
    CHECK(twin.rules.is_random());
    CHECK(difference(collect(twin), all).empty());
    twin.seed = 4;
    CHECK_FALSE(difference(collect(twin), all).empty());
    CHECK_THROWS_WITH(parsed("#define r rand(0, 1)\naxiom: F"), says("rand is only for rules"));
}

TEST_CASE("settings take constants and the names of colours") {
    const frond::lsystem<"#define a 20\nangle: 2*a; heading: (3*30); color: ForestGreen; background: ivory; axiom: F+F">
        named;
    CHECK(identical(collect(named), collect(parsed("angle: 40; heading: 90; color: #228b22; axiom: F+F"))));
    CHECK(named.background() == frond::rgb(0xfffff0));
}

TEST_CASE("numbers in the place of conditions are chances, if all of a symbol's rules have them") {
    CHECK(spelt(parsed("axiom: FFFFFFFF; F : 0.5 -> A; F : 0.5 -> BF", 1)) ==
          spelt(parsed("axiom: FFFFFFFF; F -> A : 1; F -> BF : 1", 1)));
    CHECK_FALSE(parsed("#define ON 1\naxiom: F; F : ON -> FF; F -> F").rules.is_random());
}

}  // namespace
}  // namespace test
