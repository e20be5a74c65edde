#include <map>
#include <numeric>
#include <optional>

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

/// The place of the next letter along a branch, or towards the root, found by walking.
std::optional<std::size_t> place_of_neighbour(const std::string& word, std::size_t at, bool forwards) {
    const char opens = forwards ? '[' : ']';
    for (int inside = 0; forwards ? ++at < word.size() : at-- > 0;) {
        if (word[at] == opens) {
            ++inside;
        } else if (word[at] == '[' || word[at] == ']') {
            if (inside == 0 && forwards) break;
            inside = std::max(inside - 1, 0);
        } else if (inside == 0 && word[at] != 'F') {
            return at;
        }
    }
    return {};
}

char neighbour(const std::string& word, std::size_t at, bool forwards) {
    const std::optional<std::size_t> place = place_of_neighbour(word, at, forwards);
    return place ? word[*place] : '\0';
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

/// A word whose letters A, B and C have no, one and three arguments.
struct parametric_word {
    std::string symbols;
    std::vector<std::vector<int>> arguments;
};

std::size_t arity_of(char symbol) {
    if (symbol == 'C') return 3;
    return symbol == 'B' ? 1 : 0;
}

/// A letter as a grammar writes it. Each call of `next` gives the text of one argument.
std::string written(char symbol, const auto& next) {
    std::string text{symbol};
    for (std::size_t i = 0; i < arity_of(symbol); ++i) {
        text += i == 0 ? '(' : ',';
        text += next();
    }
    return arity_of(symbol) > 0 ? text + ')' : text;
}

/// `prefix` stands before each argument.
std::string written(const parametric_word& word, const std::string& prefix = "") {
    std::string text;
    for (std::size_t at = 0; at < word.symbols.size(); ++at) {
        std::size_t used = 0;
        text += written(word.symbols[at], [&] { return prefix + std::to_string(word.arguments[at][used++]); });
    }
    return text;
}

/// The successor's arguments are the parameters in turn, each with `offset` added, modulo 7. A context of 0 is absent.
struct parametric_rule {
    char left;
    char symbol;
    char right;
    bool needs_even_sum;
    std::string successor;
    int offset;
};

std::string written(const parametric_rule& rule) {
    constexpr std::string_view parameter_names = "rstuvwxyz";
    std::size_t declared = 0;
    std::string sum = "0";
    const auto declare = [&] {
        const std::string name{parameter_names[declared++]};
        sum += '+' + name;
        return name;
    };
    std::string text;
    if (rule.left != 0) text += written(rule.left, declare) + " < ";
    text += written(rule.symbol, declare);
    if (rule.right != 0) text += " > " + written(rule.right, declare);
    if (rule.needs_even_sum) text += " : (" + sum + ") % 2 == 0";
    text += " -> ";
    std::size_t used = 0;
    const auto argument = [&] {
        const char parameter = declared == 0 ? '0' : parameter_names[used++ % declared];
        return std::string{'(', parameter, '+'} + std::to_string(rule.offset) + ")%7";
    };
    for (const char symbol : rule.successor) text += written(symbol, argument);
    return text;
}

/// The rule's parameters from left to right, if it applies to that letter.
std::optional<std::vector<int>> match(const parametric_rule& rule, const parametric_word& word, std::size_t at) {
    std::vector<int> values;
    const auto take = [&](char symbol, std::optional<std::size_t> place) {
        if (symbol == 0) return true;
        if (!place || word.symbols[*place] != symbol) return false;
        for (const int value : word.arguments[*place]) values.push_back(value);
        return true;
    };
    if (!take(rule.left, place_of_neighbour(word.symbols, at, false))) return {};
    if (!take(rule.symbol, at)) return {};
    if (!take(rule.right, place_of_neighbour(word.symbols, at, true))) return {};
    if (rule.needs_even_sum && std::accumulate(values.begin(), values.end(), 0) % 2 != 0) return {};
    return values;
}

void append_successor(const parametric_rule& rule, const std::vector<int>& values, parametric_word& word) {
    std::size_t used = 0;
    for (const char symbol : rule.successor) {
        word.symbols += symbol;
        for (int& argument : word.arguments.emplace_back(arity_of(symbol))) {
            const int parameter = values.empty() ? 0 : values[used++ % values.size()];
            argument = (parameter + rule.offset) % 7;
        }
    }
}

/// The first rule that applies is taken, and a letter without one stays.
void rewrite(const parametric_word& word, std::size_t at, const std::vector<parametric_rule>& rules,
             parametric_word& next) {
    for (const parametric_rule& rule : rules) {
        const std::optional<std::vector<int>> values = match(rule, word, at);
        if (!values) continue;
        append_successor(rule, *values, next);
        return;
    }
    next.symbols += word.symbols[at];
    next.arguments.push_back(word.arguments[at]);
}

parametric_word rewritten(const parametric_word& word, const std::vector<parametric_rule>& rules) {
    parametric_word next;
    for (std::size_t at = 0; at < word.symbols.size(); ++at) rewrite(word, at, rules, next);
    return next;
}

/// The rules with contexts come first, as they take precedence.
std::vector<parametric_rule> random_rules(frond::dice& luck) {
    const char* const successors[]{"A", "B", "C", "CB", "BFC", "C[B]", "[A]B", "B[C[B]]A"};
    const auto letter = [&] { return "ABC"[luck.integer(0, 2)]; };
    std::vector<parametric_rule> rules;
    for (int i = 0; i < 8; ++i) {
        const bool has_left = i < 4;
        const bool has_right = i >= 2 && i < 7;
        rules.push_back({.left = has_left ? letter() : '\0',
                         .symbol = letter(),
                         .right = has_right ? letter() : '\0',
                         .needs_even_sum = luck.integer(0, 1) == 0,
                         .successor = successors[luck.integer(0, 7)],
                         .offset = luck.integer(0, 6)});
    }
    return rules;
}

TEST_CASE("random rules with parameters in their contexts give what a naive search gives") {
    frond::dice luck(11);
    for (int round = 0; round < 100; ++round) {
        parametric_word word{"FB[CA]AFC[B]BC",
                             {{}, {1}, {}, {2, 3, 0}, {}, {}, {}, {}, {4, 5, 6}, {}, {6}, {}, {0}, {3, 1, 2}}};
        const std::vector<parametric_rule> rules = random_rules(luck);
        std::string text = "ignore: F; axiom: " + written(word, "0+");
        for (const parametric_rule& rule : rules) text += "; " + written(rule);
        for (int generation = 0; generation < 5; ++generation) word = rewritten(word, rules);
        INFO(text);
        CHECK(spelt(parsed(text, 5)) == written(word));
    }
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
