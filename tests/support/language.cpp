#include <algorithm>
#include <iomanip>
#include <map>
#include <numbers>
#include <sstream>
#include <utility>

#include "language.hpp"

namespace test::naive {

// Formulas, and grammars as text.
namespace {

constexpr double one_degree = std::numbers::pi / 180;
constexpr int sign_precedence = 6;

struct binary_operation {
    /// 0 for a function.
    int precedence;
    std::function<double(double, double)> apply;
};

/// Exact for the short decimals that the generator uses.
std::string written(double number) {
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out << std::setprecision(15) << number;
    return out.str();
}

formula made_of(std::string text, std::function<double(const values&)> value, int precedence = 9) {
    formula made = 0;
    made.text = std::move(text);
    made.value = std::move(value);
    made.precedence = precedence;
    return made;
}

std::string operand(const formula& inner, int outer) {
    return inner.precedence > outer ? inner.text : '(' + inner.text + ')';
}

std::string written(const letter& one) {
    std::string text(1, one.symbol);
    for (const formula& each : one.arguments) text += (text.size() == 1 ? "(" : ",") + each.text;
    return one.arguments.empty() ? text : text + ')';
}

std::string written(const std::vector<letter>& word) {
    std::string text;
    for (const letter& each : word) {
        // Without the space, these two would end a raw string literal.
        if (text.ends_with(')') && each.symbol == '"') text += ' ';
        text += written(each);
    }
    return text;
}

std::string written(const rule& one) {
    letter left{one.symbol};
    for (std::size_t i = 0; i < one.arity; ++i) left.arguments.push_back(parameter(i));
    const char* const prefixes[]{"", "decompose: ", "final: "};
    return prefixes[static_cast<std::size_t>(one.kind)] + written(left) +
           (one.condition ? " : " + one.condition->text : "") + (one.successor.empty() ? " ->" : " -> ") +
           written(one.successor) + (one.weight ? " : " + one.weight->text : "");
}

}  // namespace

formula::formula(double number) : text(written(number)), value([number](const values&) { return number; }) {
    if (number < 0) precedence = sign_precedence;
}

formula parameter(std::size_t index) {
    return made_of({"snt"[index]}, [index](const values& given) { return given.at(index); });
}

formula defined_ratio() {
    return made_of("R", [](const values&) { return 1 / 1.456; });
}

formula random(double low, double high) {
    return made_of("rand(" + written(low) + ',' + written(high) + ')',
                   [=](const values& given) { return low + (high - low) * given.back(); });
}

formula call(std::string_view name, const formula& a) {
    static const std::map<std::string_view, double (*)(double)> all{
        {"-", [](double x) { return -x; }},
        {"!", [](double x) { return x == 0 ? 1.0 : 0.0; }},
        {"sqrt", [](double x) { return std::sqrt(x); }},
        {"exp", [](double x) { return std::exp(x); }},
        {"log", [](double x) { return std::log(x); }},
        {"abs", [](double x) { return std::abs(x); }},
        {"sign", [](double x) { return x == 0 ? 0 : std::copysign(1.0, x); }},
        {"floor", [](double x) { return std::floor(x); }},
        {"ceil", [](double x) { return std::ceil(x); }},
        {"round", [](double x) { return std::round(x); }},
        {"trunc", [](double x) { return std::trunc(x); }},
        {"sin", [](double x) { return std::sin(x * one_degree); }},
        {"cos", [](double x) { return std::cos(x * one_degree); }},
        {"tan", [](double x) { return std::tan(x * one_degree); }},
        {"asin", [](double x) { return std::asin(x) / one_degree; }},
        {"acos", [](double x) { return std::acos(x) / one_degree; }},
        {"atan", [](double x) { return std::atan(x) / one_degree; }}};
    const auto value = [apply = all.at(name), x = a.value](const values& given) { return apply(x(given)); };
    if (name.size() == 1) return made_of(std::string(name) + operand(a, sign_precedence), value, sign_precedence);
    return made_of(std::string(name) + '(' + a.text + ')', value);
}

formula call(std::string_view name, const formula& a, const formula& b) {
    static const std::map<std::string_view, binary_operation> all{
        {"min", {0, [](double x, double y) { return std::min(x, y); }}},
        {"max", {0, [](double x, double y) { return std::max(x, y); }}},
        {"pow", {0, [](double x, double y) { return std::pow(x, y); }}},
        {"atan2", {0, [](double x, double y) { return std::atan2(x, y) / one_degree; }}},
        {"||", {1, [](double x, double y) { return x != 0 || y != 0; }}},
        {"&&", {2, [](double x, double y) { return x != 0 && y != 0; }}},
        {"<", {3, std::less{}}},
        {"<=", {3, std::less_equal{}}},
        {">", {3, std::greater{}}},
        {">=", {3, std::greater_equal{}}},
        {"==", {3, std::equal_to{}}},
        {"!=", {3, std::not_equal_to{}}},
        {"+", {4, std::plus{}}},
        {"-", {4, std::minus{}}},
        {"*", {5, std::multiplies{}}},
        {"/", {5, std::divides{}}},
        {"%", {5, [](double x, double y) { return std::fmod(x, y); }}},
        {"^", {7, [](double x, double y) { return std::pow(x, y); }}}};
    const int precedence = all.at(name).precedence;
    const auto value = [apply = all.at(name).apply, x = a.value, y = b.value](const values& given) {
        return apply(x(given), y(given));
    };
    if (precedence == 0) return made_of(std::string(name) + '(' + a.text + ',' + b.text + ')', value);
    // Comparisons do not chain, and powers group from the right.
    const bool from_left = precedence != 3 && name != "^";
    return made_of(operand(a, from_left ? precedence - 1 : precedence) + std::string(name) + operand(b, precedence),
                   value, precedence);
}

std::string text_of(const grammar& rules) {
    const grammar usual;
    std::ostringstream out;
    out.imbue(std::locale::classic());
    out << std::setprecision(15) << "#define R 1/1.456\nangle: " << rules.angle << "; heading: " << rules.heading;
    if (rules.draw != usual.draw) out << "; draw: " << rules.draw << "; move: " << rules.move;
    if (rules.shrink != usual.shrink) out << "; shrink: " << rules.shrink;
    if (rules.width != usual.width) out << "; width: " << rules.width;
    if (rules.narrow != usual.narrow) out << "; narrow: " << rules.narrow;
    if (rules.view != usual.view) out << "; view: " << rules.view.x << ' ' << rules.view.y;
    if (rules.decompose_depth) out << "; decompose_depth: " << *rules.decompose_depth;
    if (rules.final_depth != usual.final_depth) out << "; final_depth: " << rules.final_depth;
    if (rules.has_queries) out << "; query: P position, H heading";
    if (const auto [x, y, z] = rules.tropism; rules.bend != 0)
        out << "\ntropism: " << x << ' ' << y << ' ' << z << "; bend: " << rules.bend;
    if (rules.palette != usual.palette) {
        out << "\ncolor:" << std::hex << std::setfill('0');
        for (const std::uint32_t each : rules.palette) out << " #" << std::setw(6) << each;
    }
    out << "\naxiom: " << written(rules.axiom) << '\n';
    for (const rule& each : rules.rules) out << written(each) << '\n';
    return out.str();
}

// The oracle: it rewrites the whole word a generation at a time, and then runs a turtle with sine and cosine.
namespace {

/// A letter of a generation: what the book calls a module.
struct node {
    char symbol;
    values arguments;
    frond::dice luck;
};

using generation = std::vector<node>;

/// A letter's dice are its parent's child, numbered by how many letters follow it in the rule. Their second roll is
/// for `rand`, which finds it after the parameters.
void append(generation& out, const std::vector<letter>& word, values parameters, frond::dice luck) {
    parameters.push_back(0);
    for (std::size_t i = 0; i < word.size(); ++i) {
        frond::dice own = luck.child(word.size() - 1 - i);
        own.bits();
        parameters.back() = own.uniform();
        values arguments;
        for (const formula& each : word[i].arguments) arguments.push_back(each.value(parameters));
        out.push_back({word[i].symbol, std::move(arguments), luck.child(word.size() - 1 - i)});
    }
}

const rule* rule_for(const grammar& rules, const node& one, kind wanted) {
    std::vector<std::pair<const rule*, double>> shares;
    double total = 0;
    for (const rule& each : rules.rules) {
        if (each.symbol != one.symbol || each.arity != one.arguments.size() || each.kind != wanted) continue;
        if (each.condition && each.condition->value(one.arguments) == 0) continue;
        if (!each.weight && total == 0) return &each;
        if (each.weight) shares.emplace_back(&each, total += each.weight->value(one.arguments));
    }
    const double roll = frond::dice(one.luck).uniform() * total;
    for (const auto& [which, up_to] : shares) {
        if (roll < up_to) return which;
    }
    return nullptr;
}

generation without_cuts(const generation& word) {
    generation kept;
    int level = 0;
    // Or -1 outside a cut.
    int cut_level = -1;
    for (const node& each : word) {
        if (each.symbol == '[') ++level;
        if (each.symbol == ']') --level;
        if (level < cut_level) cut_level = -1;
        if (cut_level < 0 && each.symbol == '%') cut_level = level;
        if (cut_level < 0) kept.push_back(each);
    }
    return kept;
}

generation rewritten(const grammar& rules, const generation& word, kind wanted) {
    generation next;
    for (const node& each : word) {
        const rule* const chosen = rule_for(rules, each, wanted);
        if (chosen != nullptr) {
            append(next, chosen->successor, each.arguments, each.luck);
        } else {
            next.push_back(each);
        }
    }
    return next;
}

/// A letter that no rule fits never changes, so whole passes over the word do as well as recursion.
generation repeatedly(const grammar& rules, generation word, kind wanted, int times) {
    const auto may_change = [&](const node& each) { return rule_for(rules, each, wanted) != nullptr; };
    for (; times > 0 && std::ranges::any_of(word, may_change); --times) word = rewritten(rules, word, wanted);
    return word;
}

vec operator+(vec a, vec b) { return {a.x + b.x, a.y + b.y, a.z + b.z}; }
vec operator*(vec a, double k) { return {a.x * k, a.y * k, a.z * k}; }
double dot(vec a, vec b) { return a.x * b.x + a.y * b.y + a.z * b.z; }
vec cross(vec a, vec b) { return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x}; }
double norm(vec a) { return std::sqrt(dot(a, a)); }
double distance(vec a, vec b) { return norm(a + b * -1); }
double radians(double degrees) { return std::fmod(degrees, 360) * one_degree; }

class turtle {
public:
    drawing segments;
    std::vector<frond::color> fills;
    std::vector<heard_symbol> symbols;

    /// Every rotation is off by up to `tremor` radians.
    turtle(const grammar& rules, const generation& word, int depth, double tremor = 0)
        : rules_(rules), tremor_(tremor), now_{.step = std::pow(rules.shrink, -depth), .width = rules.width} {
        turn(now_.axes.up, rules.heading);
        now_.other_axes = now_.axes;
        for (const node& each : word) {
            symbols.push_back({{each.symbol},
                               each.arguments,
                               segments.size(),
                               seen_in_space(now_.at),
                               seen_in_space(now_.axes.forward),
                               seen_in_space(now_.axes.left * now_.hand),
                               seen_in_space(now_.axes.up),
                               now_.step,
                               pen()});
            obey(each.symbol, each.arguments);
        }
    }

    /// True if a decision was close, or if sizes are so far apart that one tolerance does not suit them all.
    [[nodiscard]] bool is_fragile() const { return is_fragile_ || finest_in_polygon_ < 1e-5 * reach(segments); }

private:
    struct frame {
        vec forward{1, 0, 0};
        vec left{0, 1, 0};
        vec up{0, 0, 1};
    };

    struct state {
        vec at{};
        frame axes{};
        frame other_axes{};
        double step = 1;
        double width = 1;
        std::size_t color = 0;
        double hand = 1;
    };

    struct polygon {
        frond::pen outline;
        std::vector<vec> step_ends;
        std::vector<vec> dots{};
    };

    void obey(char symbol, const values& arguments) {
        const auto first_or = [&](double usual) { return arguments.empty() ? usual : arguments[0]; };
        const double angle = first_or(rules_.angle);
        const auto color = static_cast<double>(now_.color);
        switch (symbol) {
            case '+': turn(now_.axes.up, angle * now_.hand); break;
            case '-': turn(now_.axes.up, -angle * now_.hand); break;
            case '|': turn(now_.axes.up, first_or(180)); break;
            case '&': turn(now_.axes.left, angle); break;
            case '^': turn(now_.axes.left, -angle); break;
            case '\\': turn(now_.axes.forward, angle * now_.hand); break;
            case '/': turn(now_.axes.forward, -angle * now_.hand); break;
            case '$': level(); break;
            case '`': std::swap(now_.axes, now_.other_axes); break;
            case '~': now_.hand = -now_.hand; break;
            case '@': now_.step *= first_or(1); break;
            case '!': now_.width = first_or(now_.width * rules_.narrow); break;
            case '\'': set_color(first_or(color + 1)); break;
            case '"':
                set_color(color + std::trunc(first_or(0)));
                if (arguments.size() > 1 && now_.color == 0) set_color(arguments[1]);
                break;
            case '[': saved_.push_back(now_); break;
            case ']':
                now_ = saved_.back();
                saved_.pop_back();
                break;
            case '{': polygons_.push_back({pen(), {now_.at}}); break;
            case '.':
                if (!polygons_.empty()) polygons_.back().dots.push_back(now_.at);
                break;
            case '}': close_polygon(); break;
            default:
                if (rules_.draw.find(symbol) != std::string::npos) step(first_or(1) * now_.step, true);
                if (rules_.move.find(symbol) != std::string::npos) step(first_or(1) * now_.step, false);
        }
    }

    /// Rodrigues' formula. The axis is often one of the turtle's own, whose errors in length would compound.
    void rotate(vec about, double angle) {
        const vec axis = about * (1 / norm(about));
        angle += noise_.uniform(-tremor_, tremor_);
        const double cos = std::cos(angle);
        const double sin = std::sin(angle);
        for (vec* const each : {&now_.axes.forward, &now_.axes.left, &now_.axes.up})
            *each = *each * cos + cross(axis, *each) * sin + axis * (dot(axis, *each) * (1 - cos));
    }

    void turn(vec about, double degrees) { rotate(about, radians(degrees)); }

    void level() {
        const vec sideways = cross({0, 1, 0}, now_.axes.forward);
        const double size = norm(sideways);
        is_fragile_ = is_fragile_ || (size > 1e-14 && size < 1e-3);
        if (size < 1e-12) return;
        now_.axes.left = sideways * (1 / size);
        now_.axes.up = cross(now_.axes.forward, now_.axes.left);
    }

    void set_color(double number) {
        const auto colors = static_cast<double>(rules_.palette.size());
        now_.color = static_cast<std::size_t>(std::fmod(std::fmod(std::trunc(number), colors) + colors, colors));
    }

    void step(double length, bool draws) {
        const vec from = now_.at;
        now_.at = from + now_.axes.forward * length;
        is_fragile_ = is_fragile_ || now_.step < 1e-9 || now_.step > 1e3 || now_.width < 1e-100;
        if (!polygons_.empty()) {
            polygons_.back().step_ends.push_back(now_.at);
            finest_in_polygon_ = std::min(finest_in_polygon_, std::abs(length));
        }
        if (!draws) return;
        segments.push_back({seen(from), seen(now_.at), pen()});
        const vec torque = cross(now_.axes.forward, rules_.tropism);
        if (rules_.bend != 0 && norm(torque) >= 1e-12) rotate(torque, rules_.bend * norm(torque));
    }

    void close_polygon() {
        if (polygons_.empty()) return;
        const polygon done = polygons_.back();
        polygons_.pop_back();
        std::vector<vec> corners = done.dots.empty() ? done.step_ends : done.dots;
        double size = 0;
        for (const vec corner : corners) size = std::max(size, distance(corners.front(), corner));
        if (size > 0) finest_in_polygon_ = std::min(finest_in_polygon_, size);
        // In space, so that the number of corners does not depend on the view.
        const double miss = distance(corners.front(), corners.back());
        is_fragile_ = is_fragile_ || (miss > 1e-11 * size && miss < 1e-6 * size);
        if (miss <= 1e-9 * size) corners.pop_back();
        if (corners.size() < 2) return;
        for (std::size_t i = 0; i < corners.size(); ++i)
            segments.push_back({seen(corners[i]), seen(corners[(i + 1) % corners.size()]), done.outline});
        fills.push_back(pen().color);
    }

    [[nodiscard]] frond::pen pen() const { return {now_.width, frond::rgb(rules_.palette[now_.color])}; }

    [[nodiscard]] frond::point seen(vec at) const { return {seen_in_space(at).x, seen_in_space(at).y}; }

    [[nodiscard]] frond::point3 seen_in_space(vec at) const {
        const double right = radians(rules_.view.x);
        const double up = radians(rules_.view.y);
        const double nearness = at.x * std::sin(right) + at.z * std::cos(right);
        return {at.x * std::cos(right) - at.z * std::sin(right), at.y * std::cos(up) - nearness * std::sin(up),
                at.y * std::sin(up) + nearness * std::cos(up)};
    }

    const grammar& rules_;
    double tremor_;
    frond::dice noise_{0};
    state now_;
    std::vector<state> saved_;
    std::vector<polygon> polygons_;
    bool is_fragile_ = false;
    double finest_in_polygon_ = 1e300;
};

/// No rule of the generator's makes or replaces a P or an H when the word is drawn.
void answer_queries(grammar rules, generation& word, int depth) {
    rules.view = {};
    const turtle drawn(rules, repeatedly(rules, word, kind::final, rules.final_depth), depth);
    const auto asks = [](char symbol) { return symbol == 'P' || symbol == 'H'; };
    auto next = drawn.symbols.begin();
    for (node& each : word) {
        if (!asks(each.symbol)) continue;
        while (!asks(next->name[0])) ++next;
        const frond::point3 answer = each.symbol == 'P' ? next->position : next->forward;
        each.arguments = {answer.x, answer.y, answer.z};
        ++next;
    }
}

}  // namespace

std::optional<random_system> grow(const grammar& rules, std::uint64_t seed, std::size_t segments) {
    generation word;
    append(word, rules.axiom, {}, frond::dice(seed));
    random_system best{text_of(rules), 0, seed, {}, {}};
    generation best_word;
    bool is_fragile = true;
    // A grammar may rest for a few generations, or grow a long word that draws little.
    for (int depth = 0; depth <= std::min(best.depth + 3, 40) && word.size() <= 100 + 30 * segments; ++depth) {
        if (depth > 0 || !rules.decompose_depth)
            word = repeatedly(rules, word, kind::decomposition, rules.decompose_depth.value_or(1000));
        word = without_cuts(word);
        if (rules.has_queries) answer_queries(rules, word, depth);
        generation last = repeatedly(rules, word, kind::final, rules.final_depth);
        turtle drawn(rules, last, depth);
        if (drawn.segments.size() > segments) break;
        if (drawn.segments.size() > best.expected.size()) {
            is_fragile = drawn.is_fragile();
            best = {
                best.text, depth, seed, std::move(drawn.segments), std::move(drawn.fills), std::move(drawn.symbols)};
            best_word = std::move(last);
        }
        word = rewritten(rules, word, kind::ordinary);
    }
    // Bending and levelling can magnify rounding errors without limit, which a far greater error shows.
    if (is_fragile || !difference(turtle(rules, best_word, best.depth, 1e-13).segments, best.expected).empty())
        return std::nullopt;
    return best;
}

}  // namespace test::naive
