#include <frond/growth.hpp>

#include <limits>
#include <span>
#include <type_traits>

#include "support/drawing.hpp"

namespace test {
namespace {

using creeper = frond::lsystem<"query: E environment; axiom: E(0); E(free) : free -> FE(0)">;

constexpr auto up_to_a_wall = [](const frond::symbol& bud, std::span<double> answer) {
    answer[0] = bud.position.x < 3 ? 1 : 0;
};

// A copy as the plain L-system would lose the answers in silence.
static_assert(!std::is_convertible_v<frond::answered<creeper, decltype(up_to_a_wall)>, creeper>);

TEST_CASE("a function answers queries, for a literal and for its twin") {
    CHECK(frond::count(creeper{.depth = 9}) == 0);
    CHECK(frond::count(frond::answering(creeper{.depth = 9}, up_to_a_wall)) == 3);
    CHECK(spelt(frond::answering(parsed(creeper::text, 9), up_to_a_wall)) == "FFFE(0)");
    CHECK(frond::bounds(frond::at_depth(frond::answering(creeper{}, up_to_a_wall), 2.5)).width() == 2.5);
}

TEST_CASE("the function sees what the turtle answered, and may change it") {
    const auto doubled = [](const frond::symbol& /*bud*/, std::span<double> answer) { answer[0] *= 2; };
    CHECK(spelt(frond::answering(parsed("query: P position; axiom: FFP(0)"), doubled)) == "FFP(4)");
}

TEST_CASE("an answer must be finite, and there must be a query") {
    const auto endless = [](const frond::symbol& /*bud*/, std::span<double> answer) {
        answer[0] = std::numeric_limits<double>::infinity();
    };
    CHECK_THROWS_WITH(frond::count(frond::answering(creeper{}, endless)), says("the answer for \"E\""));
    CHECK_THROWS_WITH(frond::answering(parsed("axiom: F"), endless), says("no query"));
}

}  // namespace
}  // namespace test
