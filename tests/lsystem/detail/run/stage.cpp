#include "support/dialects.hpp"

namespace test {
namespace {

TEST_CASE("decomposition and final rules that recur draw what the oracle draws, in every way") {
    frond::dice luck(26);
    int planned = 0;
    for (int round = 0; round < 120; ++round) {
        dialect features = round % 3 == 0 ? any_dialect(luck) : repeating_dialect(luck);
        features.recursion = true;
        const random_system system = random_system_in(features, luck, 600);
        INFO(system.text << "\ndepth: " << system.depth);
        CHECK(difference_from(system, twin_of(system)).empty());
        CHECK(difference_from(system, twin_of(system, "\nq -> q : 1")).empty());
        if (!features.weights) CHECK(difference_from(system, twin_of(system, "\nq < q -> q")).empty());
        const std::string symbols = some_symbols(luck);
        CHECK(difference_from(system, symbols, tell(twin_of(system), symbols)).empty());
        planned += frond::is_self_similar(twin_of(system)) ? 1 : 0;
    }
    CHECK(planned > 40);
}

TEST_CASE("decomposition applies to the axiom and after each generation, and its result stays") {
    CHECK(spelt(parsed("axiom: M; decompose: M -> FN; decompose: N -> B")) == "FB");
    CHECK(spelt(parsed("axiom: A; A -> MA; B -> BC; decompose: M -> FB", 3)) == "FBCCFBCFBA");
}

TEST_CASE("with a depth, decomposition skips the axiom, and each generation takes it that much further") {
    const char* const text = "decompose_depth: 2; axiom: M; decompose: M -> FM";
    CHECK(spelt(parsed(text, 0)) == "M");
    CHECK(spelt(parsed(text, 3)) == "FFFFFFM");
}

TEST_CASE("what repeats in a recursion is planned") {
    using koch = frond::lsystem<
        "angle: 60; axiom: K(25); decompose: K(n) : n > 0 -> K(n-1)+K(n-1)--K(n-1)+K(n-1);"
        "decompose: K(n) -> F">;
    CHECK(frond::count(koch{}) == std::uint64_t{1} << 50);
    CHECK(frond::count(parsed("final_depth: 50; axiom: F; final: F -> FF")) == std::uint64_t{1} << 50);
    static_assert(frond::count(frond::lsystem<"axiom: M; decompose: M -> FNN; decompose: N -> FF">{}) == 5);
}

TEST_CASE("a decomposition that never ends is refused with its line") {
    const std::string more = GENERATE("", "\nq -> q : 1", "\nq < q -> q");
    const std::string rule = GENERATE("M -> FMM", "M -> MF", "M -> M");
    const frond::runtime_lsystem endless = parsed("axiom: FA\nA -> M\ndecompose: " + rule + more, 1);
    CHECK_THROWS_WITH(frond::count(endless), says("line 3") && says("never to end"));
}

TEST_CASE("a symbol may have the name of a later keyword") {
    CHECK(spelt(parsed("axiom: F query(1); query(x) -> F consider; consider -> decompose; decompose -> F", 3)) ==
          "FFF");
}

}  // namespace
}  // namespace test
