#include "support/dialects.hpp"

namespace test {
namespace {

TEST_CASE("queries are answered as the oracle's turtle answers them") {
    frond::dice luck(27);
    for (int round = 0; round < 60; ++round) {
        dialect features = any_dialect(luck);
        features.weights = false;
        features.queries = true;
        features.recursion = round % 4 == 0;
        const random_system system = random_system_in(features, luck, 400);
        INFO(system.text << "\ndepth: " << system.depth);
        CHECK(difference_from(system, twin_of(system)).empty());
    }
}

TEST_CASE("a query sees the final rules, the step's length, and no view") {
    const frond::grammar rules(
        "view: 40 20; query: P position, H heading; axiom: A+(90)P(0,0,0)H(0,0); final: A -> FF");
    CHECK(spelt(frond::runtime_lsystem{rules, 0, 1.5}) == "A+(90)P(3,0,0)H(0,1)");
}

TEST_CASE("the topiary keeps to its two balls") {
    std::size_t leaves = 0;
    const auto check = [&](const frond::symbol& leaf) {
        const auto [x, y, z] = leaf.position;
        leaves += std::hypot(x, y - 9, z) < 5.6 || std::hypot(x, y - 18, z) < 3.6 ? 1U : 1'000'000U;
    };
    auto nothing = [](const frond::segment3& /*one*/) {};
    frond::draw(frond::presets::topiary{.depth = 8}, frond::listening(nothing, "L", check));
    CHECK(leaves > 1000);
    CHECK(leaves < 1'000'000);
}

}  // namespace
}  // namespace test
