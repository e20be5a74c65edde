#pragma once

#include <string>

#include "language.hpp"

namespace test {

/// Any mix of the features that leave a grammar able to repeat.
inline dialect repeating_dialect(frond::dice& luck) {
    const auto one_in = [&](int cases) { return luck.integer(1, cases) == 1; };
    return {.parameters = one_in(2),
            .conditions = one_in(2),
            .pen = one_in(2),
            .scale = one_in(3),
            .mirror = one_in(3),
            .polygons = one_in(3),
            .space = one_in(2),
            .cut = one_in(5),
            .finals = one_in(3)};
}

/// Any mix at all.
inline dialect any_dialect(frond::dice& luck) {
    dialect features = repeating_dialect(luck);
    features.weights = luck.integer(1, 2) == 1;
    features.level = luck.integer(1, 3) == 1;
    features.tropism = luck.integer(1, 4) == 1;
    return features;
}

/// With `extra` added to its text.
inline frond::runtime_lsystem twin_of(const random_system& system, const std::string& extra = "") {
    return {frond::grammar(system.text + extra), system.depth, 1, system.seed};
}

/// Empty if a fractal draws what the oracle does, and otherwise what differs first.
std::string difference_from(const random_system& system, const frond::fractal auto& source) {
    const recorder seen = record(source);
    return seen.fills == system.fills ? difference(seen.segments, system.expected) : "the fills";
}

/// Symbols to listen for. None is a turn, as a run of turns is one turn unless it is heard, which changes the last bit.
inline std::string some_symbols(frond::dice& luck) {
    std::string symbols = "X";
    for (const char each : std::string_view("ABDEFGYf[]!|.}$"))
        symbols += luck.integer(1, 4) == 1 ? std::string{each} : "";
    return symbols;
}

/// All that a listening sink is given.
struct story {
    recorder drawn;
    std::vector<heard_symbol> symbols;

    void hear(const frond::symbol& one) {
        symbols.push_back({std::string(one.name),
                           {one.arguments.begin(), one.arguments.end()},
                           drawn.segments.size(),
                           one.position,
                           one.forward,
                           one.left,
                           one.up,
                           one.step,
                           one.pen});
    }

    void append(const story& later) {
        for (heard_symbol each : later.symbols) {
            each.segments_before += drawn.segments.size();
            symbols.push_back(each);
        }
        drawn.segments.insert(drawn.segments.end(), later.drawn.segments.begin(), later.drawn.segments.end());
    }
};

/// Bit for bit.
inline bool is_same_story(const story& a, const story& b) {
    return identical(a.drawn.segments, b.drawn.segments) && a.symbols == b.symbols;
}

story tell(const frond::fractal auto& source, std::string_view symbols) {
    story seen;
    frond::draw(source, frond::listening(seen.drawn, symbols, [&](const frond::symbol& one) { seen.hear(one); }));
    return seen;
}

inline bool is_near(const heard_symbol& a, const heard_symbol& b, double slack) {
    using frond::detail::distance;
    const auto near = [](double x, double y) { return std::abs(x - y) <= 1e-9 * std::abs(y) + 1e-12; };
    return a.name == b.name && std::ranges::equal(a.arguments, b.arguments, near) &&
           a.segments_before == b.segments_before && distance(a.position, b.position) <= slack &&
           distance(a.forward, b.forward) + distance(a.left, b.left) + distance(a.up, b.up) < 1e-6 &&
           near(a.step, b.step) && near(a.pen.width, b.pen.width) && a.pen.color == b.pen.color;
}

/// Empty if a listener for these symbols heard what the oracle has, and otherwise what differs first.
inline std::string difference_from(const random_system& system, std::string_view symbols, const story& seen) {
    double size = reach(system.expected);
    for (const heard_symbol& each : system.symbols) size = std::max(size, frond::detail::length(each.position));
    std::size_t next = 0;
    for (const heard_symbol& each : system.symbols) {
        if (symbols.find(each.name) == std::string_view::npos) continue;
        if (next == seen.symbols.size() || !is_near(seen.symbols[next], each, 1e-8 * size))
            return "symbol " + std::to_string(next) + ", " + each.name;
        ++next;
    }
    return next == seen.symbols.size() ? difference(seen.drawn.segments, system.expected) : "too many symbols";
}

}  // namespace test
