#include <frond/formats/lsys.hpp>

#include <limits>

#include "support/drawing.hpp"

namespace test {
namespace {

TEST_CASE("adjusting is the same as editing the text") {
    const frond::lsystem<"#define R 0.9\n#define Q R*R\nangle: 100*R; axiom: A(1); A(s) -> F(s)+A(s*Q)"> spiral{6, 2};
    frond::runtime_lsystem edited = parsed("angle: 50; heading: 7; axiom: A(1); A(s) -> F(s)+A(s*0.25)", 6);
    edited.length = 2;
    CHECK(
        difference(collect(frond::adjust(spiral, {.heading = 7, .constants = {{"R", 0.5}}})), collect(edited)).empty());
    CHECK(identical(collect(frond::adjust(parsed("angle: 1; axiom: F+F"), {.angle = -360.0 / 7})),
                    collect(parsed("angle: -360/7; axiom: F+F"))));

    CHECK_THROWS_WITH(frond::adjust(spiral, {.constants = {{"r", 1}}}), says("no constant \"r\"; use one of R, Q"));
    CHECK_THROWS_WITH(frond::adjust(spiral, {.angle = std::numeric_limits<double>::infinity()}), says("not finite"));
}

TEST_CASE("a grammar tells its own settings, however they are spelt") {
    const frond::adjustments own = frond::settings_of(
        frond::grammar("#define R 3\nangle: 22,5; axiom: F(7)\n#define Q R*R + 1\nview: (Q, (R / 2)); F(s) -> F(s*2)"));
    CHECK(own.angle == 22.5);
    CHECK_FALSE(own.heading);
    CHECK(own.view == frond::point{10, 1.5});
    CHECK(own.constants == decltype(own.constants){{"R", 3}, {"Q", 10}});

    const frond::adjustments few = frond::settings_of(frond::grammar("heading: -90; axiom: F"));
    CHECK(few.heading == -90);
    CHECK((!few.angle && !few.view && few.constants.empty()));
}

TEST_CASE("a grammar is written in ASCII, a statement to a line") {
    const frond::grammar book("# a caption\nn=4, δ=22,5°\nX\np1 : X → F−X\n#define k 1\nfinal: X -> F(k)");
    CHECK(frond::to_lsys(book, 2) == "#define k 1\nangle: 22,5\ndepth: 2\naxiom: X\nX -> F-X\nfinal: X -> F(k)\n");
}

TEST_CASE("a rule that would begin a comment or a label is written so that it does not") {
    const frond::runtime_lsystem odd = parsed("axiom: p#; p1: p : 1 < 2 -> F; p2: p -> f; (# -> FF)", 1);
    CHECK(spelt(parsed(frond::to_lsys(odd.rules), 1)) == "FFF");
}

}  // namespace
}  // namespace test
