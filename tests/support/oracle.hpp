#pragma once

#include <map>
#include <string>
#include <vector>

#include "drawing.hpp"

// The slow and obvious way to draw each family. It shares no code with the library.
namespace test {

/// An L-system of plain rules, drawn by rewriting the whole word and then running a turtle with sine and cosine.
struct naive_lsystem {
    double angle = 90;
    double heading = 0;
    std::string axiom{};
    std::map<char, std::string> rules{};
    int depth = 0;

    [[nodiscard]] std::string text() const;
    [[nodiscard]] std::string word() const;
    [[nodiscard]] drawing draw() const;
};

/// A fractal, and what the oracle says that it draws.
struct specimen {
    std::string name;
    frond::any_fractal fractal;
    drawing expected;
};

naive_lsystem random_grammar(frond::dice& luck);
specimen random_lsystem(frond::dice& luck);
specimen random_pattern(frond::dice& luck);
specimen random_tree(frond::dice& luck);
specimen random_construction(frond::dice& luck);

inline frond::point through(const frond::affine_map& m, frond::point p) {
    return {m.a * p.x + m.b * p.y + m.e, m.c * p.x + m.d * p.y + m.f};
}

/// Random fractals of all four families, some without a plan. The same on every run.
const std::vector<specimen>& specimens();

}  // namespace test
