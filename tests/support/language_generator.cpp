#include <initializer_list>
#include <map>
#include <utility>

#include "language.hpp"

// Random grammars. No call has two arguments that roll dice, as compilers differ in which they evaluate first.
namespace test::naive {
namespace {

/// Writes words from outlines, in which these stand for a random choice, and other symbols for themselves:
///
///     a  the bud A           b  any bud: A, B or D    k  an F that its rules fit    s  any step
///     t  a turn              r  a pitch or a roll     q  +(90)                      d  &(90)
///     o  maybe an ornament   p  a change of pen       g  a polygon                  c  a branch with a cut
///     m  a use of mirrors    h  | with an angle       z  a use of scales            u, v, w  @(R), @(1/R), any @
///
/// X and Y do nothing, E grows an edge of a polygon, and C becomes a cut. M, N and the counter K are decomposed, and
/// the counter R has final rules that may recur. P and H are queries.
class author {
public:
    author(const dialect& features, frond::dice& luck) : has_(features), luck_(luck) {
        const std::pair<bool, char> all[]{{has_.pen, 'p'},       {has_.scale, 'z'},     {has_.mirror, 'm'},
                                          {has_.polygons, 'g'},  {has_.space, 'r'},     {has_.level, '$'},
                                          {has_.cut, 'c'},       {has_.recursion, 'M'}, {has_.recursion, 'K'},
                                          {has_.recursion, 'R'}, {has_.queries, 'P'},   {has_.queries, 'H'}};
        for (const auto& [wanted, ornament] : all) {
            if (wanted) ornaments_ += ornament;
        }
    }

    grammar write() && {
        choose_settings();
        is_tree_ = chance(0.65);
        buds_ = outline({"A", "AB", "AB", "ABD"});
        for (const char bud : buds_) arities_[bud] = has_.parameters ? pick<std::size_t>({1, 2, 2, 3, 3}) : 0;
        arities_['K'] = 1;
        arities_['F'] = has_.parameters ? 1 : 0;

        std::string axiom = outline({"a", "a", "ka", "atb", "[ta]tb", "oka"});
        if (has_.polygons && chance(0.3)) axiom.insert(0, "g");
        // A rule is an error if its symbol occurs only with arguments.
        const bool rewrites_g = chance(0.15);
        const bool rewrites_turns = chance(0.08);
        made_.axiom = word(std::string(rewrites_g ? "G" : "") + (rewrites_turns ? "+" : "") + axiom);

        owed_ = ornaments_;
        for (const char bud : buds_) add_bud_rules(bud);
        if (chance(0.45)) add_rules('F', {"kk", "kk", "ktk", "k[tk]k", "k+k--k+k", "kok", "kX"});
        if (rewrites_g) add_rules('G', {"GG", "GtF", "f", ""});
        if (rewrites_turns) add_rules('+', {"+X", "-", "+F"});
        if (has_.polygons) add_rules('E', {"f.tE", "Ets", "sE.", "E[ts.]"});
        if (has_.cut) add_rules('C', {"%", "s%", has_.weights ? "tC" : "t%", "[s%s]%"});
        if (has_.queries) add_query_rules();
        if (has_.recursion) add_recursive_rules();
        if (has_.finals) add_final_rules();
        return std::move(made_);
    }

private:
    using outlines = std::initializer_list<const char*>;

    bool chance(double odds) { return luck_.uniform() < odds; }
    std::size_t below(std::size_t count) {
        return static_cast<std::size_t>(luck_.integer(0, static_cast<int>(count) - 1));
    }
    template <class T>
    T pick(std::initializer_list<T> from) {
        return from.begin()[below(from.size())];
    }
    char symbol(std::string_view from) { return from[below(from.size())]; }
    std::string outline(outlines from) { return pick(from); }
    formula one_of(std::initializer_list<formula> from) { return pick(from); }

    void choose_settings() {
        made_.angle = pick<double>({90, 60, 45, 30, 22.5, 25.7, 137.50776, -72, 18});
        made_.heading = pick<double>({90, 90, 0, 75, -30, 200.5});
        if (chance(0.1)) {
            made_.draw = outline({"FB", "FX"});
            made_.move = "fG";
        }
        if (has_.scale) made_.shrink = pick<double>({1, 1, 2, 1.3});
        if (has_.pen) {
            made_.width = pick<double>({1, 2.5});
            made_.narrow = pick({0.7, 0.9, 0.95});
            made_.palette = {0x110000, 0x002200, 0x000033, 0x444400, 0x005555};
            made_.palette.resize(2 + below(4));
        }
        if (has_.space) made_.view = pick<frond::point>({{0, 0}, {0, 0}, {30, 15}, {0, 20}, {-70, 0}});
        if (has_.tropism) {
            made_.tropism = pick<vec>({{0, -1, 0}, {0, -1, 0}, {0, 1, 0}, {1, 0.5, 0}, {-0.6, 0.3, 0.4}});
            made_.bend = pick({0.2, 0.05, 0.14, -0.1});
        }
    }

    // A size, a counter and a sum. In a rule that lacks one, it is what a bud starts with.
    [[nodiscard]] formula s() const { return arity_ > 0 ? parameter(0) : 1; }
    [[nodiscard]] formula n() const { return arity_ > 1 ? parameter(1) : 4; }
    [[nodiscard]] formula t() const { return arity_ > 2 ? parameter(2) : 0.5; }

    // Conditions and colours can tie, so what reaches them uses only operations that are rounded exactly.
    formula next_value(std::size_t index) {
        if (index >= arity_) return index == 1 ? luck_.integer(2, 7) : pick<double>({1, 1, 2, 0.5});
        if (index == 0)
            return one_of({s() * 0.8, s() / 1.5, s() * 0.5, s() / 2, s() * defined_ratio(), s() * 0.9, s()});
        if (index == 1) return one_of({n() - 1, n() - 1, n() - 1, n() - 2, n(), call("%", n() + 1, 3)});
        return one_of({t() + s(), t() + 1, t() * 1.1 + 0.37, t() + s() * 0.31, t() / 2 + 1.7});
    }

    formula condition() {
        const std::size_t about = below(std::max<std::size_t>(arity_, 1));
        if (arity_ == 0) return one_of({call("<", defined_ratio(), 1), call(">=", 2, 2), call(">", 2, 2)});
        if (about == 0) {
            return one_of({call(">", s(), 0.25), call(">=", s(), 0.25), call(">", s(), 0.1), call(">=", s(), 0.64),
                           call("<=", s(), 0.5), call("!=", s(), 0.5), call(">", s() * s(), 0.01)});
        }
        if (about == 1) {
            return one_of({call(">", n(), 0), call(">=", n(), 1), call("==", call("%", n(), 2), 0), n(),
                           call("!", call("<", n(), 1)), call("&&", call(">", n(), 0), call(">", s(), 0.125)),
                           call("||", call("==", n(), 2), call(">=", s(), 0.5))});
        }
        return one_of({call("<", t(), 4), call("<=", t(), 3), call(">", t(), n()), call("<", call("%", t(), 2), 1.5)});
    }

    formula weight() {
        if (arity_ == 0 || chance(0.3)) return one_of({1, 1, 2, 0.33, 0.5, defined_ratio(), 0});
        return one_of(
            {s(), 1 / (1 + s()), s() * t(), call("max", n(), 0), call("abs", n() - s()), call(">", s(), 0.5)});
    }

    formula angle() {
        if (has_.rand && chance(0.6)) return one_of({random(10, 40), random(-400, 400), s() * random(20, 90)});
        if (arity_ == 0 || chance(0.4)) return one_of({30, 90, 137.5, -17.3, 400, 0, 360 / formula(7)});
        if (chance(0.6)) return one_of({s() * 40, n() * 15, t() * 137.5, 20 + s() * n(), call("-", s()) * 25});
        return one_of({call("sin", t() * s() * 50) * 30, call("cos", s() * 70) * 45, call("atan", s()),
                       call("tan", call("min", s(), 1) * 60) * 20, call("asin", s() / (s() + 1)),
                       call("acos", 1 / (s() + 2)), call("atan2", n(), s()), call("log", s()) * 20,
                       call("sign", n() - 2) * 35, call("round", s() * 5) * 9, call("trunc", n() / 2) * 20});
    }

    formula length() {
        if (has_.rand && chance(0.3)) return s() * random(0.5, 1.5);
        if (arity_ == 0) return one_of({1, 0.5, 2, 1.3, defined_ratio()});
        return one_of({s(), s(), s(), s() * 0.6, s() / 1.5, call("sqrt", s()), call("^", s(), 2) + 0.25});
    }

    void put(char which, std::vector<formula> arguments = {}) { word_.push_back({which, std::move(arguments)}); }

    void put_bud(char bud) {
        std::vector<formula> arguments;
        while (arguments.size() < arities_[bud]) arguments.push_back(next_value(arguments.size()));
        put(bud, std::move(arguments));
    }

    void put_stem() {
        if (!has_.parameters) {
            put('F');
            return;
        }
        put('F', {arity_ == 0 ? length() : one_of({s(), s(), s() * 0.6, s() / 1.5})});
    }

    void put_step() {
        const char which = symbol("FFFGGf");
        if (chance(arity_ > 0 ? 0.7 : 0.15)) {
            put(which, {length()});
        } else {
            put(which);
        }
    }

    void put_turn(std::string_view from) {
        const char which = symbol(from);
        if (chance(arity_ > 0 || has_.rand ? 0.4 : 0.15)) {
            put(which, {angle()});
            return;
        }
        for (int run = pick({1, 1, 1, 1, 1, 2, 3, 5}); run > 0; --run) put(which);
    }

    void put_pen() {
        word_.push_back(pick<letter>({{'!'},
                                      {'!'},
                                      {'!', {arity_ > 0 ? s() * 3 : 2}},
                                      {'!', {call("exp", call("-", s()))}},
                                      {'\''},
                                      {'\''},
                                      {'\'', {n()}},
                                      {'\'', {call("floor", t() * 3)}},
                                      {'"', {-1.5}},
                                      {'"', {call("ceil", s() * 2), 1}},
                                      {'"'}}));
    }

    /// The outline that one character of an outline stands for. Empty if it has written its letters itself.
    std::string expand(char which) {
        switch (which) {
            case 'a': put_bud('A'); break;
            case 'b': put_bud(symbol(buds_)); break;
            case 'k': put_stem(); break;
            case 's': put_step(); break;
            case 't': put_turn(has_.space ? "++--&^\\/" : "+-"); break;
            case 'r': put_turn("&^\\//"); break;
            case 'p': put_pen(); break;
            case 'q': put('+', {90}); break;
            case 'd': put('&', {90}); break;
            case 'u': put('@', {defined_ratio()}); break;
            case 'v': put('@', {1 / defined_ratio()}); break;
            case 'w': put('@', {one_of({0.9, 0.97, 1.05, call("pow", 0.9, s())})}); break;
            case 'h': put('|', {angle()}); break;
            case 'o': return chance(0.4) ? std::string{symbol(ornaments_ + "XY")} : "";
            case 'z': return outline({"w", "usv", "ubv", "[wtb]", "[utb]@"});
            case 'm': return outline({"~", "~", "~b~", "|", "h", "~h", is_flat() ? "`" : "~", is_flat() ? "`t" : "h"});
            case 'c': return outline({"[tsCsb]", "[Ctb]", "[ts%sb]", "[tb[sC]s%]", has_.polygons ? "[%{]s}" : "[sC]"});
            case 'K':
            case 'R': put(which, {pick<double>({0, 1, 2, 3})}); break;
            case 'P':
            case 'H': put(which, {0, 0, 0}); break;
            case 'g': return polygon();
            default: put(which);
        }
        return "";
    }

    std::string polygon() {
        if (has_.cut && chance(0.1)) return "{sts[ts%}]";
        // Seen along the turtle's up, this one seems to come back to its start.
        if (has_.space && chance(0.2)) return "[{fqfqfqfdf}]";
        return outline({"{stst}", "[{ststso}]", "{fqfqfqf}", "[{.ts.ts.tso.}]", "{.EtE.}", "[{tEtEts}]", "[tb{.].E.}",
                        "{[ts.]s.[ts.}]", "{.s{tsts}ts.}", "[{stbts}]", "{.[tb].s.}", "{s}."});
    }

    [[nodiscard]] bool is_flat() const { return !has_.space && !has_.level && !has_.tropism; }

    std::vector<letter> word(std::string rest) {
        while (!rest.empty()) rest.replace(0, 1, expand(rest.front()));
        // A word between two quotation marks is an error.
        if (!word_.empty() && (word_.front().symbol == '\'' || word_.front().symbol == '"')) put('X');
        return std::exchange(word_, {});
    }

    /// The first one has an ornament of every kind, so that no feature is left out.
    std::string growth() {
        std::string made = is_tree_ ? outline({"ok[tob][tob]", "k[tob]ok[tbt]tb", "ok[tob]tb", "[tkob]t[tkb]t[okb]",
                                               "kt[[ob]tb]os", "ok[tsot]b"})
                                    : outline({"obtktob", "tbktobs", "botktbtsob", "tobkttb", "kotb"});
        for (const char ornament : std::exchange(owed_, "")) made.insert(below(made.size() + 1), 1, ornament);
        return made;
    }

    /// Those with conditions come first, as a rule that another hides is an error.
    void add_rules(char which, kind type, const std::function<std::string(bool)>& next_outline) {
        arity_ = arities_[which];
        const bool is_main = which == 'A' && type == kind::ordinary;
        const bool weighted = has_.weights && (is_main || chance(0.5));
        const int guarded = has_.conditions && (is_main || (arity_ > 0 && chance(0.6))) ? pick({1, 1, 2}) : 0;
        int others = 1;
        if (weighted) {
            others = pick({2, 2, 3}) - guarded / 2;
        } else if (guarded > 0) {
            others = pick({0, 1, 1});
        }
        for (int i = 0; i < guarded + others; ++i) {
            rule next{which, arity_, type};
            if (i < guarded) next.condition = condition();
            next.successor = word(next_outline(i == 0));
            // A lone last rule may do without a weight, and is then taken only if no other has a chance.
            if (weighted && ((i >= guarded && others > 1) || chance(0.6))) next.weight = weight();
            made_.rules.push_back(std::move(next));
        }
    }

    void add_rules(char which, outlines from, kind type = kind::ordinary) {
        add_rules(which, type, [&](bool /*is_first*/) { return outline(from); });
    }

    void add_bud_rules(char bud) {
        add_rules(bud, kind::ordinary, [this](bool is_first) {
            if (is_first || chance(0.65)) return growth();
            return outline({"s", "os", "tb", "sb", "", has_.cut ? "s%" : "[ts]"});
        });
    }

    /// The limits are odd numbers, which no position is likely to tie with.
    void add_query_rules() {
        made_.has_queries = true;
        arity_ = 0;
        const formula is_inside = call("<", parameter(0) * 0.7 + call("abs", parameter(1)) + parameter(2), 4.0137);
        made_.rules.push_back({'P', 3, kind::ordinary, is_inside, word(outline({"sP", "[tsP]P", "stH"}))});
        made_.rules.push_back({'H', 3, kind::ordinary, call(">", parameter(1), -0.3137), word("[ts]")});
        made_.rules.back().successor.push_back({'+', {parameter(0) * 20 + parameter(2) * 5}});
    }

    void add_counter_rules(char counter, kind type) {
        arity_ = 0;
        std::vector<letter> body = word(outline({"s", "st", "[ts]", "ks"}));
        for (int copies = pick({1, 1, 2}); copies > 0; --copies) body.push_back({counter, {parameter(0) - 1}});
        made_.rules.push_back({counter, 1, type, call(">", parameter(0), 0), std::move(body)});
    }

    void add_recursive_rules() {
        made_.decompose_depth = pick<std::optional<int>>({std::nullopt, std::nullopt, 1, 2, 3});
        made_.final_depth = pick({1, 2, 3});
        add_rules('M', {"N", "sN", "N[tN]", "tNs", has_.cut ? "[sN%s]" : "NN"}, kind::decomposition);
        add_rules('N', {"s", "[tb]", "Kt", "kX", ""}, kind::decomposition);
        add_counter_rules('K', kind::decomposition);
        if (chance(0.4)) add_rules('K', {"s", "M"});
        add_counter_rules('R', kind::final);
    }

    void add_final_rules() {
        // A cut in a final rule is an error, and a query there is not answered.
        has_.cut = false;
        std::erase_if(ornaments_, [](char each) { return each == 'c' || each == 'P' || each == 'H'; });
        add_rules(symbol(buds_), {"s", "[ts][ts]", "ost", "sb", has_.polygons ? "g" : "tk"}, kind::final);
        if (chance(0.4)) add_rules('F', {"ok", "ktk", "k[ts]"}, kind::final);
        if (chance(0.3)) add_rules('X', {"t", "s", ""}, kind::final);
    }

    dialect has_;
    frond::dice& luck_;
    grammar made_;
    bool is_tree_ = false;
    std::string buds_;
    std::map<char, std::size_t> arities_;
    std::string ornaments_;
    std::string owed_;
    /// The word that is being written, and how many parameters its rule has.
    std::vector<letter> word_;
    std::size_t arity_ = 0;
};

}  // namespace
}  // namespace test::naive

namespace test {

random_system random_system_in(const dialect& features, frond::dice& luck, std::size_t segments) {
    while (true) {
        const naive::grammar rules = naive::author(features, luck).write();
        std::optional<random_system> grown = naive::grow(rules, luck.bits(), std::max<std::size_t>(segments, 1));
        if (grown && grown->expected.size() > segments / 8) return std::move(*grown);
    }
}

random_system system_for_seed(std::uint64_t seed) {
    frond::dice luck(seed);
    const auto has = [&] { return luck.uniform() < 0.35; };
    dialect features{has(), has(), has(), has(), has(), has(), has(), has()};
    features.level = features.space && has();
    features.tropism = features.space && has();
    features.cut = has();
    features.finals = has();
    features.rand = has();
    features.recursion = has();
    return random_system_in(features, luck, 600);
}

std::vector<random_system> fixed_samples() {
    // These seeds give short texts whose features show in the drawing. If the generator changes, so do the literals.
    const std::pair<std::uint64_t, dialect> recipes[]{
        {74, {.parameters = true, .conditions = true, .pen = true, .space = true, .level = true}},
        {59, {.parameters = true, .conditions = true, .weights = true, .scale = true}},
        {118, {.pen = true, .space = true, .tropism = true, .finals = true}},
        {47, {.parameters = true, .weights = true, .pen = true, .polygons = true}},
        {118, {.parameters = true, .mirror = true, .tropism = true, .cut = true}},
        {30, {.weights = true, .scale = true, .polygons = true, .space = true, .level = true}},
        {84, {.parameters = true, .conditions = true, .weights = true, .space = true, .tropism = true, .finals = true}},
        {133, {.pen = true, .mirror = true, .polygons = true, .cut = true}}};
    std::vector<random_system> all;
    for (const auto& [seed, features] : recipes) {
        frond::dice luck(seed);
        all.push_back(random_system_in(features, luck, 2000));
    }
    return all;
}

}  // namespace test
