// Iterated function systems, beside the chaos game and beside a pattern.

#include <frond/adapters/raster.hpp>

#include <algorithm>
#include <array>
#include <numeric>

#include "harness.hpp"

namespace bench {
namespace {

using frond::presets::fern;

constexpr frond::picture tall{.height = 1000};

/// Plays until `go_on(pixel)` is false. The maps work in pixels, and a table picks them with no branch.
void play_fern(const frond::viewport& view, auto go_on) {
    struct in_pixels {
        float a, b, c, d, e, f;
    };
    std::array<in_pixels, 256> table{};
    std::size_t filled = 0;
    double share = 0;
    for (const frond::affine_map& m : fern::maps) {
        const frond::point shift = view.to_pixels(
            {m.a * view.corner.x + m.b * view.corner.y + m.e, m.c * view.corner.x + m.d * view.corner.y + m.f});
        const auto single = [](double x) { return static_cast<float>(x); };
        for (share += m.weight; filled < table.size() && static_cast<double>(filled) < 256 * share; ++filled)
            table[filled] = {single(m.a), single(-m.b), single(-m.c), single(m.d), single(shift.x), single(shift.y)};
    }
    auto x = static_cast<float>(view.to_pixels({}).x);
    auto y = static_cast<float>(view.to_pixels({}).y);
    const auto width = static_cast<int>(view.width);
    for (std::uint64_t random = 1; go_on(static_cast<int>(y) * width + static_cast<int>(x));) {
        random = random * 6364136223846793005 + 1442695040888963407;
        const in_pixels& m = table[random >> 56];
        y = m.c * std::exchange(x, m.a * x + (m.b * y + m.e)) + (m.d * y + m.f);
    }
}

/// A byte for each pixel, set where a segment of the fern passes, with detail down to so many pixels.
std::vector<char> mask_of(const frond::viewport& view, double detail) {
    std::vector<char> pixels(static_cast<std::size_t>(view.width * view.height));
    frond::draw(frond::simplify(fern{}, detail / view.scale),
                [first = pixels.data(), view, width = static_cast<int>(view.width)](const frond::segment& s) {
                    frond::point at = view.to_pixels(s.from);
                    const frond::point to = view.to_pixels(s.to);
                    const int steps = 1 + static_cast<int>(std::abs(to.x - at.x) + std::abs(to.y - at.y));
                    const frond::point by{(to.x - at.x) / steps, (to.y - at.y) / steps};
                    for (int i = 0; i <= steps; ++i, at = {at.x + by.x, at.y + by.y})
                        first[static_cast<int>(at.y) * width + static_cast<int>(at.x)] = 1;
                });
    return pixels;
}

/// Times both ways to set 99% of the pixels that hold a point of the fern, as far as a far finer drawing can tell.
void add_race() {
    const frond::viewport view = frond::fit(fern{}, tall);
    const std::vector<char> all = mask_of(view, 1.0 / 16);
    const auto enough = std::ranges::count(all, 1) * 99 / 100;

    std::uint64_t steps = 0;
    play_fern(view, [&steps, wanted = all, missing = enough](int pixel) mutable {
        missing -= std::exchange(wanted[static_cast<std::size_t>(pixel)], 0);
        return ++steps > 0 && missing > 0;
    });
    add_work("ifs/chaos game", 1, [view, steps] {
        std::vector<char> pixels(static_cast<std::size_t>(view.width * view.height));
        play_fern(view, [first = pixels.data(), left = steps](int pixel) mutable {
            first[pixel] = 1;
            return --left > 0;
        });
        benchmark::DoNotOptimize(pixels.data());
    });

    double detail = 2;
    while (std::inner_product(all.begin(), all.end(), mask_of(view, detail).begin(), 0) < enough) detail *= 0.9;
    add_work("ifs/mask", 1, [view, detail] { benchmark::DoNotOptimize(mask_of(view, detail)); });
}

const bool added = [] {
    add_race();
    add_work("ifs/fern", 1, [] { benchmark::DoNotOptimize(frond::rasterize(fern{}, tall)); });
    const frond::point spot =
        frond::segment_at(frond::simplify(fern{}, 1e-7), 1'234'567'890'123).value_or(frond::segment{}).from;
    const frond::picture close{.width = 500, .height = 1000, .window = frond::box{spot, spot}.grown(2.5e-9)};
    add_work("ifs/zoom", 1, [close] { benchmark::DoNotOptimize(frond::rasterize(fern{}, close)); });
    add("ifs/stream/fern", fern{.min_size = 3e-4});
    add("ifs/stream/spiral", frond::presets::spiral{.min_size = 1e-4});
    return add("ifs/stream/carpet",
               frond::presets::carpet{.start_shape = {{0, 0}, {3, 0}, {3, 3}, {0, 3}}, .filled = true, .depth = 7});
}();

}  // namespace
}  // namespace bench
