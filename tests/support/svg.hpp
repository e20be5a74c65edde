#pragma once

#include <frond/adapters/svg.hpp>

#include <sstream>

#include "drawing.hpp"

// Reading back what was written as SVG.
namespace test {

inline std::string svg_of(const frond::any_fractal& source, const frond::picture& wish = {},
                          const frond::svg_options& options = {}) {
    std::ostringstream out;
    frond::write_svg(source, out, wish, options);
    return out.str();
}

/// What follows each `opening`, up to a quote or bracket.
inline std::vector<std::string> values_after(const std::string& svg, std::string_view opening) {
    std::vector<std::string> found;
    for (std::size_t at = svg.find(opening); at != std::string::npos; at = svg.find(opening, at)) {
        at += opening.size();
        found.push_back(svg.substr(at, svg.find_first_of("\")", at) - at));
    }
    return found;
}

/// Reads the paths back, in pixels.
inline drawing strokes_in(const std::string& svg) {
    const double scale = std::stod(values_after(svg, "scale(").at(0));
    drawing all;
    for (const std::string& data : values_after(svg, " d=\"")) {
        std::istringstream in(data);
        frond::point at;
        frond::point start;
        for (char command = 0; in.peek() != EOF; command = command == 'm' ? 'l' : command) {
            if (std::isalpha(in.peek()) != 0) in >> command;
            if (command == 'z') {
                all.push_back({std::exchange(at, start), start});
                continue;
            }
            int x = 0;
            int y = 0;
            if (command != 'v') in >> x;
            if (command != 'h') in >> y;
            REQUIRE(in);
            const frond::point from = std::exchange(at, {at.x + x * scale, at.y + y * scale});
            if (command == 'm') start = at;
            if (command != 'm') all.push_back({from, at});
        }
    }
    return all;
}

}  // namespace test
