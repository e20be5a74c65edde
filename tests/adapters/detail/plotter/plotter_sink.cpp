#include <map>
#include <set>

#include "support/svg.hpp"

namespace test {
namespace {

/// The strokes of a plot, each as its two ends.
std::vector<frond::line> strokes_of(const drawing& plot) {
    std::vector<frond::line> all;
    for (const frond::segment& one : plot) {
        if (all.empty() || gap(all.back().to, one.from) > 1e-6) all.push_back({one.from});
        all.back().to = one.to;
    }
    return all;
}

double length_of(const drawing& plot) {
    double sum = 0;
    for (const frond::segment& one : plot) sum += gap(one.from, one.to);
    return sum;
}

/// Random edges of a lattice of triangles, 12 by 12, and what Euler says of them.
struct random_maze {
    sketch lines;
    std::size_t parts = 0;
    std::size_t fewest_strokes = 0;

    random_maze(frond::dice& luck, double share) {
        std::map<int, std::vector<int>> neighbours;
        const auto place = [](int at) {
            return frond::point{at % 12 + 0.5 * (at - at % 12) / 12, 0.866 * (at - at % 12) / 12};
        };
        for (int i = 0; i < 3 * 132; ++i) {
            const int from = i / 3;
            const int to = from + std::array{1, 11, 12}.at(static_cast<std::size_t>(i % 3));
            if (std::abs(from % 12 - to % 12) > 1 || luck.uniform(0, 1) > share) continue;
            lines.figures.push_back({{place(from), place(to)}});
            neighbours[from].push_back(to);
            neighbours[to].push_back(from);
        }
        for (std::size_t odd = 0; !neighbours.empty(); odd = 0, ++parts) {
            for (std::vector<int> open{neighbours.begin()->first}; !open.empty();) {
                const auto next = neighbours.extract(open.back());
                open.pop_back();
                if (next.empty()) continue;
                odd += next.mapped().size() % 2;
                open.insert(open.end(), next.mapped().begin(), next.mapped().end());
            }
            fewest_strokes += std::max<std::size_t>(1, odd / 2);
        }
    }
};

double travel_between(const std::vector<frond::line>& strokes) {
    double sum = 0;
    frond::point at;
    for (const frond::line& each : strokes) sum += gap(std::exchange(at, each.to), each.from);
    return sum;
}

std::vector<frond::line> greedily(std::vector<frond::line> strokes) {
    frond::point at;
    for (auto next = strokes.begin(); next != strokes.end(); at = next++->to) {
        std::iter_swap(next, std::ranges::min_element(next, strokes.end(), {}, [at](const frond::line& each) {
                           return std::min(gap(at, each.from), gap(at, each.to));
                       }));
        if (gap(at, next->to) < gap(at, next->from)) std::swap(next->from, next->to);
    }
    return strokes;
}

TEST_CASE("a plot has as few strokes as Euler allows, and less travel than a greedy order") {
    frond::dice luck(12);
    double travel = 0;
    double greedy = 0;
    for (int round = 1; round <= 40; ++round) {
        const random_maze maze(luck, round / 40.0);
        const drawing plot = strokes_in(svg_of(maze.lines, {}, {.plotter = true}));
        CHECK(strokes_of(plot).size() == maze.fewest_strokes);
        CHECK(length_of(plot) ==
              Approx(length_of(collect(maze.lines)) * frond::fit(maze.lines).scale * 25.4 / 96).epsilon(1e-3));
        travel += travel_between(strokes_of(plot));
        greedy += travel_between(greedily(strokes_of(plot)));

        const drawing retraced = strokes_in(svg_of(maze.lines, {}, {.one_stroke = true}));
        CHECK(strokes_of(retraced).size() == maze.parts);
        CHECK((length_of(retraced) > length_of(plot) - 0.1 && length_of(retraced) < 2 * length_of(plot)));
    }
    CHECK(travel < 0.95 * greedy);
}

TEST_CASE("one stroke retraces all of a tree but its longest path, also where a branch leaves from a line's middle") {
    const sketch comb{{{{{0, 0}, {10, 0}}}, {{{3, 1}, {3, 0}}, {1, frond::rgb(0xff0000)}}, {{{9, 0}, {9, 4}}}}};
    const drawing plot = strokes_in(svg_of(comb, {}, {.one_stroke = true}));
    CHECK(strokes_of(plot).size() == 1);
    CHECK(length_of(plot) == Approx((2 * 15 - 13) * frond::fit(comb).scale * 25.4 / 96).epsilon(1e-3));
}

TEST_CASE("a plot merges straight runs, closes loops, and splits a very long stroke without a lift") {
    const std::string square = svg_of(parsed("angle: 90; heading: 10; axiom: FF+FFF+FFF+FFF+F"), {}, {.plotter = true});
    CHECK((strokes_in(square).size() == 4 && values_after(square, " d=\"").at(0).ends_with('z')));

    const std::string curve = svg_of(frond::presets::hilbert{.depth = 7}, {}, {.plotter = true});
    CHECK(values_after(curve, " d=\"").size() == 4);
    CHECK(strokes_of(strokes_in(curve)).size() == 1);
}

TEST_CASE("a plotter keeps out of the margin around a window") {
    const frond::picture wish{100, 100, frond::unit::millimeters, 20, {}, {}, {}, frond::box{{-1, -1}, {1, 1}}};
    const drawing got = strokes_in(svg_of(sketch{{{{{-9, 0}, {9, 0}}}}}, wish, {.plotter = true}));
    REQUIRE(got.size() == 1);
    CHECK(gap(got[0].from, {20, 50}) + gap(got[0].to, {80, 50}) < 0.02);
}

TEST_CASE("for a plotter, no line is drawn twice") {
    const auto plotted = [](const frond::any_fractal& source) {
        return strokes_in(svg_of(source, {}, {.plotter = true}));
    };
    // The edges of small triangles lie along those of large ones, so only the smallest add to the length.
    const frond::presets::sierpinski_triangle nested{.depth = 4};
    double length = 0;
    for (const frond::segment& one : plotted(nested)) length += gap(one.from, one.to);
    CHECK(length == Approx(1800 * std::pow(1.5, 4) * frond::fit(nested).scale * 25.4 / 96).epsilon(1e-4));

    const drawing around = plotted(sketch{{{{{9, 9}, {0, 0}}}, {{{2, 2}, {3, 3}}}, {{{6, 6}, {5, 5}}}}});
    CHECK(around.size() == 1);
}

TEST_CASE("for a plotter, there are only strokes, in millimetres and a layer for each colour") {
    const std::string tree = svg_of(frond::presets::gradient_tree{.depth = 3}, {96, 192}, {.plotter = true});
    CHECK_THAT(
        tree, says(R"(width="25.4mm" height="50.8mm" viewBox="0 0 25.4 50.8")") && !says("<rect") && !says("fill=\"#"));
    CHECK(values_after(tree, "inkscape:label=\"") ==
          std::vector<std::string>{"1 #996633", "2 #778833", "3 #55aa33", "4 #33cc33"});

    CHECK_THROWS_WITH(svg_of(frond::presets::hilbert{.depth = 11}, {}, {.plotter = true}), says("1048576"));
}

TEST_CASE("a ramp has a pen for each of its colours, and any drawing as many as are asked for") {
    const auto pens_of = [](const frond::any_fractal& source, int pens) {
        return values_after(svg_of(source, {}, {.plotter = true, .pens = pens}), "inkscape:label=\"");
    };
    using labels = std::vector<std::string>;
    const auto curve =
        frond::colorize(frond::presets::hilbert{.depth = 5}, {frond::rgb(0xff0000), frond::rgb(0x0000ff)});
    CHECK(pens_of(curve, 0) == labels{"1 #ff0000", "2 #0000ff"});
    CHECK(pens_of(frond::prepare(frond::slice(curve, 0, 1000)), 0).size() == 2);
    CHECK(pens_of(curve, 3) == labels{"1 #ff0000", "2 #800080", "3 #0000ff"});
    CHECK(pens_of(frond::presets::gradient_tree{.depth = 4}, 3) == labels{"1 #996633", "2 #669933", "3 #33cc33"});
    CHECK(pens_of(frond::presets::gradient_tree{.depth = 4}, 9).size() == 5);
    CHECK_THROWS_WITH(pens_of(curve, -1), says("pens"));
}

/// Adds a diamond, and others at random inside it.
// NOLINTNEXTLINE(misc-no-recursion): it goes a few levels deep.
void add_nested(sketch& all, frond::dice& luck, frond::point middle, double size, frond::color ink) {
    const auto [x, y] = middle;
    all.figures.push_back({{{x + size, y}, {x, y + size}, {x - size, y}, {x, y - size}, {x + size, y}}, {1, ink}});
    for (const frond::point way : {frond::point{1, 0}, {0, 1}, {-1, 0}, {0, -1}}) {
        if (size > 20 && luck.uniform(0, 1) < 0.7)
            add_nested(all, luck, {x + way.x * size / 2, y + way.y * size / 2}, size * luck.uniform(0.2, 0.45), {});
    }
}

TEST_CASE("a cutter cuts what a loop encloses before the loop, also in another layer, and travels little more") {
    frond::dice luck(7);
    for (int round = 0; round < 10; ++round) {
        sketch parts;
        add_nested(parts, luck, {0, 0}, 1000, frond::rgb(round % 2 == 0 ? 0 : 0xff0000));
        const drawing plot = strokes_in(svg_of(parts, {}, {.plotter = true}));
        REQUIRE(plot.size() == 4 * parts.figures.size());
        const auto middle_of = [&](std::size_t i) {
            return frond::point{(plot[i].from.x + plot[i + 2].from.x) / 2, (plot[i].from.y + plot[i + 2].from.y) / 2};
        };
        std::size_t too_late = 0;
        for (std::size_t outer = 0; outer < plot.size(); outer += 4) {
            const frond::point middle = middle_of(outer);
            for (std::size_t later = outer + 4; later < plot.size(); later += 4) {
                const frond::point at = plot[later].from;
                too_late +=
                    std::abs(at.x - middle.x) + std::abs(at.y - middle.y) < gap(middle, plot[outer].from) ? 1U : 0U;
            }
        }
        CHECK(too_late == 0);
        CHECK(travel_between(strokes_of(plot)) < 1.5 * travel_between(greedily(strokes_of(plot))));
    }
}

TEST_CASE("a plotter draws a dot, unless it is on a line") {
    std::ostringstream svg;
    frond::write_svg(parsed("axiom: F(0) f F(0) F(0) f F(0) F F(0) F"), svg, {}, {.plotter = true});
    std::size_t paths = 0;
    for (std::size_t at = svg.str().find("<path"); at != std::string::npos; at = svg.str().find("<path", at + 1))
        ++paths;
    CHECK(paths == 3);
}

}  // namespace
}  // namespace test
