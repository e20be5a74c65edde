#include <map>

#include "support/drawing.hpp"

namespace test {
namespace {

bool matches(const std::string& axiom, const std::string& left_side, const std::string& ignored = "") {
    return spelt(parsed("draw: Q; axiom: Q[" + axiom + "]; ignore: " + ignored + ";" + left_side + " -> Z", 1))
               .find('Z') != std::string::npos;
}

TEST_CASE("contexts follow the branches") {
    for (const char* rule : {"A < B", "A < C", "A > C", "* < B > *", "A > [B]", "A > [B]C", "A > []C", "QA < B"})
        CHECK(matches("A[B]C", rule));
    for (const char* rule : {"A > B", "B > C", "B < C", "A > [C]", "C > A", "A > C[B]", "A < C > A"})
        CHECK_FALSE(matches("A[B]C", rule));
    CHECK(matches("ABC[DE][SG[HI[JK]L]MNO]", "BC < S > G[H]M"));
    CHECK(matches("A[B][C[D]]E", "A > [C[D]]E"));
    CHECK(matches("Ax[xB]xxC", "A > [B]C", "x"));
    CHECK_FALSE(matches("AxC", "A > C"));
}

TEST_CASE("consider: is the opposite of ignore:, and leaves the branches") {
    CHECK(spelt(parsed("angle: 9; consider: A B; axiom: BF+[-FA]FCA; B < A -> Z", 1)) == "BF+[-FZ]FCZ");
    CHECK(spelt(parsed("consider: A; consider: B; axiom: FA[B]; A > B -> Z", 1)) == "FA[B]");
    CHECK_THROWS_WITH(parsed("consider: A; axiom: FA; F < A -> Z"), says("\"F\" is ignored"));
}

/// The next letter along a branch, or towards the root, found by walking.
char neighbour(const std::string& word, std::size_t at, bool forwards) {
    const char opens = forwards ? '[' : ']';
    for (int inside = 0; forwards ? ++at < word.size() : at-- > 0;) {
        if (word[at] == opens) {
            ++inside;
        } else if (word[at] == '[' || word[at] == ']') {
            if (inside == 0 && forwards) break;
            inside = std::max(inside - 1, 0);
        } else if (inside == 0 && word[at] != 'F') {
            return word[at];
        }
    }
    return 0;
}

TEST_CASE("random rules with contexts give what a naive search gives") {
    frond::dice luck(7);
    const char* const successors[]{"0", "1", "1F1", "0[1F]", "[0]1", "[[1]F0][0]1", ""};
    for (int round = 0; round < 30; ++round) {
        std::string text = "ignore: F; axiom: F1F0[1]1F0";
        std::map<std::string, std::string> rules;
        for (const std::string key : {"000", "001", "010", "011", "100", "101", "110", "111"}) {
            rules[key] = successors[luck.integer(0, 6)];
            text += std::string("; ") + key[0] + '<' + key[1] + '>' + key[2] + " -> " + rules[key];
        }
        std::string word = "F1F0[1]1F0";
        for (int generation = 0; generation < 8; ++generation) {
            std::string next;
            for (std::size_t i = 0; i < word.size(); ++i) {
                const auto found = rules.find({neighbour(word, i, false), word[i], neighbour(word, i, true)});
                next += found == rules.end() ? std::string{word[i]} : found->second;
            }
            word = next;
        }
        CHECK(spelt(parsed(text, 8)) == word);
    }
}

TEST_CASE("contexts carry parameters, and beat plain rules") {
    const char* const text =
        "axiom: FA(4)B(5)C(6,7)B(1); B(y) -> D; A(x) < B(y) > C(z,w) : x+y+z > 10 -> E((x+y)/2, w)";
    CHECK(spelt(parsed(text, 1)) == "FA(4)E(4.5,7)C(6,7)D");
}

TEST_CASE("the parameters of a context are not taken for arguments") {
    const auto ends_of = [](const frond::fractal auto& system) {
        std::vector<double> all;
        for (const frond::segment& one : collect(system)) all.push_back(one.to.x);
        return all;
    };
    const std::vector<double> want{3, 10, 15};
    for (const std::string rule : {"B > P(x,y,z) -> B", "P(x,y,z) < B -> B", "B > +(a,b,c,d,e,f) -> B"}) {
        INFO(rule);
        CHECK(ends_of(parsed("axiom: F(1+2)F(7)F(5); " + rule, 1)) == want);
        CHECK(frond::count(parsed("axiom: FB; " + rule, 1)) == 1);
    }
    CHECK(ends_of(frond::lsystem<"axiom: F(1+2)F(7)F(5); B > P(x,y,z) -> B">{}) == want);
}

TEST_CASE("wide and deep branching take no quadratic time, and too much is refused") {
    CHECK(frond::count(parsed("axiom: AXC; X -> XX; X > C -> [B]X; B -> B[B]; A < B > C -> F; C -> FC", 16)) == 16);
    CHECK(frond::count(parsed("ignore: F; axiom: AFC; F -> FF; A < F > C -> FF", 18)) == 1 << 18);
    CHECK_THROWS_WITH(frond::count(parsed("axiom: F; F -> " + std::string(999, 'F') + "; A < F -> F", 30)),
                      says("134217728"));
}

TEST_CASE("a left context reaches back along a branch of any length") {
    CHECK(frond::count(parsed("axiom: AB; A -> AA; AAAAAAAAA < B -> B[C]; AAAAAAAAAB < C -> F", 13)) == 8);
}

}  // namespace
}  // namespace test
