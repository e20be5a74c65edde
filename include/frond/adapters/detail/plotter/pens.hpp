#pragma once

#include <frond/detail/base/list.hpp>
#include <frond/detail/base/math.hpp>
#include <frond/pen.hpp>
#include <frond/ramp.hpp>

#include <cstddef>

// The few colours in which a plotter draws a picture of many.
namespace frond::detail {

constexpr int square_distance(color a, color b) {
    const auto square = [](int difference) { return difference * difference; };
    return square(a.red - b.red) + square(a.green - b.green) + square(a.blue - b.blue);
}

/// There must be a pen.
inline color nearest_pen(const list<color>& pens, color wanted) {
    color best = pens[0];
    for (const color each : pens) best = square_distance(each, wanted) < square_distance(best, wanted) ? each : best;
    return best;
}

/// Pens at equal distances along a ramp, from its first colour to its last.
inline list<color> pens_along(const ramp& colors, std::size_t count) {
    list<color> pens;
    for (std::size_t i = 0; i < count; ++i)
        pens.push_back(colors.at(static_cast<double>(i) / static_cast<double>(larger<std::size_t>(count - 1, 1))));
    return pens;
}

/// Up to `count` of some colours: the first, and then always the one that is farthest from all those chosen.
inline list<color> pens_among(const list<color>& used, std::size_t count) {
    list<color> pens;
    list<int> gaps(used.size());
    for (std::size_t next = 0; pens.size() < smaller(count, used.size());) {
        pens.push_back(used[next]);
        next = 0;
        for (std::size_t i = 0; i < used.size(); ++i) {
            const int gap = square_distance(used[i], pens.back());
            gaps[i] = pens.size() == 1 ? gap : smaller(gaps[i], gap);
            if (gaps[i] > gaps[next]) next = i;
        }
    }
    return pens;
}

}  // namespace frond::detail
