#include "support/oracle.hpp"

namespace test {
namespace {

TEST_CASE("without its plan, a grammar still draws what the oracle draws") {
    frond::dice luck(6);
    for (int round = 0; round < 60; ++round) {
        const naive_lsystem system = random_grammar(luck);
        // A rule that is never used is enough to take it to the depth-first walk, to whole generations, or to space.
        const char* const extras[]{"; Z -> Z : 1", "; Y < Z -> Z", "; Z -> $"};
        const frond::runtime_lsystem walked = parsed(system.text() + extras[round % 3], system.depth);
        INFO(system.text());
        CHECK_FALSE(frond::is_self_similar(walked));
        CHECK(difference(collect(walked), system.draw()).empty());
    }
}

TEST_CASE("constant arguments keep a grammar on the stamp path") {
    const std::string text = "color: #100 #200 #300; axiom: X; X -> F(2)[@(.5)+(30)\"(2)X]f(.3)@(.9)~-(11)X|(7)'(1)X";
    CHECK(frond::is_self_similar(parsed(text)));
    CHECK(difference(collect(parsed(text, 7)), collect(parsed(text + "; Z -> Z : 1", 7))).empty());
}

TEST_CASE("the first rule whose condition holds applies") {
    const char* const text =
        "axiom: B(2)A(4,4)F; A(x,y) : y <= 3 -> A(x*2,x+y); A(x,y) : * -> B(x)A(x/y,0); B(x) : x < 1 -> C; B(x) : x >= "
        "1 -> B(x-1)";
    CHECK(spelt(parsed(text, 1)) == "B(1)B(4)A(1,0)F");
    CHECK(spelt(parsed(text, 4)) == "CB(1)A(8,7)F");
}

TEST_CASE("weights are relative, and count only where the condition holds") {
    const std::string word =
        spelt(parsed("axiom: X; X -> XXXXXXXXXXY; final: X -> F; Y -> A(1); A(n) -> a : 6; A(n) : n > 1 -> b : 50; "
                     "A(n) -> c : 2 * n; A(n) -> d : 0",
                     7));
    const auto times = [&](char symbol) { return static_cast<double>(std::ranges::count(word, symbol)); };
    CHECK(times('a') / (times('a') + times('c')) == Approx(0.75).margin(0.03));
    CHECK(times('b') + times('d') == 0);
    CHECK_THROWS_WITH(collect(parsed("axiom: F; F -> F : -1", 1)), says("negative"));
}

TEST_CASE("conditions that fail are not taken for a grammar that draws nothing") {
    std::string text = "axiom: A(0); A(k) : k == 300 -> A(0) : 1";
    for (int k = 299; k >= 0; --k)
        text += "; A(k) : k == " + std::to_string(k) + " -> FA(0)A(0)" + std::string(200, 'X');
    CHECK(frond::count(parsed(text, 12)) == 4095);
}

TEST_CASE("a random plant keeps its shape as it grows") {
    for (const std::string extra : {"", "; Y < Z -> Z"}) {
        frond::runtime_lsystem plant =
            parsed("angle: 20; axiom: X; X -> F[+X]F[-X]X : 1; X -> F[+X]X : 1; X -> F[-X] : 1" + extra, 6);
        plant.seed = 3;
        const drawing young = collect(plant);
        ++plant.depth;
        const drawing old = collect(plant);
        auto rest = old.begin();
        for (const frond::segment& limb : young) REQUIRE((rest = std::find(rest, old.end(), limb)) != old.end());
        CHECK(old.size() > young.size());
        ++plant.seed;
        CHECK_FALSE(identical(collect(plant), old));
    }
}

TEST_CASE("a cut drops the rest of its branch, in whichever generation that began") {
    for (const std::string extra : {"", "; Y < Z -> Z"}) {
        CHECK(spelt(parsed("axiom: F[aBe[f]g]h; B -> bC[x]d; C -> c[y%y]%z" + extra, 2)) == "F[abc[y]]h");
        CHECK(spelt(parsed("axiom: FAb[c]; A -> a%" + extra, 5)) == "Fa");
    }
}

TEST_CASE("the deepest parametric grammar overflows no stack") {
    CHECK(frond::count(parsed("axiom: A(1); A(n) -> [A(n+1)]F(n)", 100'000)) == 100'000);
}

}  // namespace
}  // namespace test
