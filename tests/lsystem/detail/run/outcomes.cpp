#include "support/dialects.hpp"

namespace test {
namespace {

bool has_stamps(const frond::runtime_lsystem& system) {
    const frond::detail::rules_view grammar = frond::detail::rules_in(system);
    const frond::detail::evaluator machine(grammar);
    const frond::detail::rule_chooser chooser(grammar, machine);
    return frond::detail::outcome_table(grammar, chooser, system.depth).stamp_depth > 0;
}

TEST_CASE("stamps of outcomes draw what the oracle draws") {
    frond::dice luck(11);
    int stamped = 0;
    for (int round = 0; round < 12; ++round) {
        const dialect features{.weights = true,
                               .pen = round % 2 == 0,
                               .scale = round % 5 == 0,
                               .mirror = round % 3 == 0,
                               .space = round % 4 == 1,
                               .finals = round % 7 == 0};
        const random_system system = random_system_in(features, luck, 20'000);
        INFO(system.text << "\ndepth: " << system.depth);
        CHECK(difference_from(system, twin_of(system)).empty());
        const std::string symbols = some_symbols(luck);
        const story heard = tell(twin_of(system), symbols);
        CHECK(difference_from(system, symbols, heard).empty());
        CHECK(identical(heard.drawn.segments, collect(twin_of(system))));
        stamped += has_stamps(twin_of(system)) ? 1 : 0;
    }
    CHECK(stamped > 3);
}

TEST_CASE("a random curve from stamps is connected bit for bit") {
    for (const char* const text : {"angle: 61; axiom: F; F -> F+F--F+F : 1; F -> F-F+F : 1",
                                   "angle: 61; view: 9 9; axiom: F; F -> F&F/F+F : 1; F -> F~-F^F : 1"}) {
        CHECK(has_stamps(parsed(text, 8)));
        CHECK(is_connected(collect(parsed(text, 8))));
    }
}

TEST_CASE("an outcome that overflows only in its own coordinates is still drawn") {
    const frond::runtime_lsystem system = parsed("axiom: @(0)X; X -> X@(1e80)X@(1e80)F : 1; X -> FXX : 1", 15);
    CHECK(has_stamps(system));
    CHECK(frond::count(system) == 32767);
}

}  // namespace
}  // namespace test
