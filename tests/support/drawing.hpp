#pragma once

#include <frond/frond.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <locale>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "catch.hpp"

// Ways to collect and compare drawings.
namespace test {

using drawing = std::vector<frond::segment>;

drawing collect(const frond::fractal auto& source) {
    drawing all;
    frond::draw(source, [&all](const frond::segment& one) { all.push_back(one); });
    return all;
}

inline frond::runtime_lsystem parsed(std::string_view text, int depth = 0) { return {frond::grammar(text), depth}; }

/// An L-system's word, or its beginning.
std::string spelt(const auto& system, std::size_t most = 1'000'000) {
    std::string all;
    for (const char symbol : frond::word(system)) {
        if (all.size() == most) break;
        all += symbol;
    }
    return all;
}

inline double gap(frond::point a, frond::point b) { return std::hypot(a.x - b.x, a.y - b.y); }

/// The largest distance from the origin, and at least 1.
inline double reach(const drawing& all) {
    double most = 1;
    for (const frond::segment& one : all) most = std::max({most, gap(one.from, {}), gap(one.to, {})});
    return most;
}

/// Empty if the two agree to rounding, and otherwise what differs first.
inline std::string difference(const drawing& got, const drawing& want) {
    if (got.size() != want.size()) return std::to_string(got.size()) + " segments, not " + std::to_string(want.size());
    const double slack = 1e-9 * reach(want);
    for (std::size_t i = 0; i < got.size(); ++i) {
        const frond::pen& pen = got[i].pen;
        const bool same_pen = pen.color == want[i].pen.color && pen.to_scale == want[i].pen.to_scale &&
                              std::abs(pen.width - want[i].pen.width) <= 1e-9 * pen.width;
        if (!same_pen) return "the pen of segment " + std::to_string(i);
        if (!(gap(got[i].from, want[i].from) <= slack && gap(got[i].to, want[i].to) <= slack))
            return "the place of segment " + std::to_string(i);
    }
    return "";
}

/// Bit for bit. A function, so that a failure does not print every segment.
inline bool identical(const drawing& a, const drawing& b) { return a == b; }

inline bool is_connected(const drawing& all) {
    return std::ranges::adjacent_find(all, [](const auto& a, const auto& b) { return a.to != b.from; }) == all.end();
}

/// Draws what another fractal draws, but shows no plan.
struct opaque {
    frond::any_fractal source;

    void generate(auto& out) const { source.generate(out); }
};

/// A user's own fractal: filled polygons, and where there is no fill, runs.
struct sketch {
    struct figure {
        std::vector<frond::point> points;
        frond::pen pen{};
        std::optional<frond::color> fill{};
    };
    std::vector<figure> figures;

    void generate(auto& out) const {
        for (const figure& each : figures)
            if (each.fill) {
                out.polygon(each.points, each.pen, *each.fill);
            } else {
                out.polyline(each.points, each.pen);
            }
    }
};

/// A sink with every member. It keeps the segments, and the fills.
struct recorder {
    drawing segments;
    std::vector<frond::color> fills;
    std::size_t calls = 0;

    void operator()(const frond::segment& one) {
        ++calls;
        segments.push_back(one);
    }
    void polyline(std::span<const frond::point> points, const frond::pen& pen) {
        ++calls;
        for (std::size_t i = 1; i < points.size(); ++i) segments.push_back({points[i - 1], points[i], pen});
    }
    void lines(std::span<const frond::line> batch, const frond::pen& pen) {
        ++calls;
        for (const frond::line& each : batch) segments.push_back({each.from, each.to, pen});
    }
    void polygon(std::span<const frond::point> corners, const frond::pen& pen, frond::color fill) {
        polyline(corners, pen);
        segments.push_back({corners.back(), corners.front(), pen});
        fills.push_back(fill);
    }
};

recorder record(const frond::fractal auto& source) {
    recorder seen;
    frond::draw(source, seen);
    return seen;
}

/// While it lives, the global locale writes 1.234,5.
class comma_locale {
public:
    comma_locale() : before_(std::locale::global(std::locale(std::locale::classic(), new commas))) {}
    comma_locale(const comma_locale&) = delete;
    comma_locale& operator=(const comma_locale&) = delete;
    ~comma_locale() { std::locale::global(before_); }

private:
    struct commas : std::numpunct<char> {
        [[nodiscard]] char do_decimal_point() const override { return ','; }
        [[nodiscard]] char do_thousands_sep() const override { return '.'; }
        [[nodiscard]] std::string do_grouping() const override { return "\3"; }
    };

    std::locale before_;
};

}  // namespace test
