#include <frond/adapters/parallel_raster.hpp>

#include "support/oracle.hpp"
#include "support/pixels.hpp"

namespace test {
namespace {

std::vector<specimen> pixel_specimens() {
    std::vector<specimen> all;
    for (std::size_t i = 0; i < specimens().size(); i += 9) all.push_back(specimens()[i]);
    all.push_back({"specks", parsed("angle: 90; heading: 90; axiom: !(1)F(0)[f(10)F(0)]F(0)"), {}});
    all.push_back({"levy", frond::presets::levy{.depth = 13}, {}});
    if (const auto plant = frond::measure(frond::presets::random_plant{.seed = 3}, 1 << 20, 1))
        all.push_back({"ramp", frond::colorize(*plant, frond::rainbow), {}});
    all.push_back({"honda", frond::presets::honda_tree{.depth = 7}, {}});
    all.push_back({"crowded", parsed("angle: 60; axiom: A; A -> [F+A][F-A][FA]", 9), {}});
    return all;
}

// NOLINTBEGIN(misc-const-correctness): clang-tidy 19 misses every change to a variable in this test.
TEST_CASE("threads, bands and tiles give the pixels of the whole", "[threads]") {
    frond::dice luck(4);
    for (const specimen& each : pixel_specimens()) {
        const double line_width = std::array{0.4, 1.0, 1.0, 2.5}.at(static_cast<std::size_t>(luck.uniform(0, 4)));
        INFO(each.name << " at a width of " << line_width);
        const frond::picture wish{
            .width = 120,
            .height = 90,
            .line_width = line_width,
            .line_cap = luck.uniform(0, 1) < 0.3 ? frond::line_cap::flat : frond::line_cap::round};
        const frond::viewport view = frond::fit(each.fractal, wish);
        const frond::image whole = frond::rasterize_parallel(each.fractal, view, 1);
        CHECK((frond::rasterize_parallel(each.fractal, wish, 3) == whole));

        const auto left = static_cast<int>(luck.uniform(1, 70));
        const auto top = static_cast<int>(luck.uniform(1, 50));
        frond::viewport tile = view;
        tile.corner = {view.corner.x + left / view.scale, view.corner.y - top / view.scale};
        tile.width = 50;
        tile.height = 40;
        CHECK(compared(frond::rasterize_parallel(each.fractal, tile, 2), whole, left, top).most <= 1);

        frond::raster_sink band(view, top, top + 20);
        frond::draw(frond::window(each.fractal, view.reach(top, top + 20)), band);
        CHECK(compared(band.finish(), every_segment_of(each.fractal, view), 0, top).most == 0);
    }
}

// NOLINTEND(misc-const-correctness)

}  // namespace
}  // namespace test
