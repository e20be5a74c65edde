#include <frond/detail/base/bulk.hpp>

#include <numbers>

#include "support/drawing.hpp"

namespace test {
namespace {

static_assert(frond::detail::direction(-270) == frond::point{0, 1});
static_assert(frond::detail::square_root(144) == 12);

TEST_CASE("our sine and cosine agree with the standard library's") {
    for (int tenths = -3600; tenths <= 3600; tenths += 7) {
        const double radians = tenths / 10.0 * std::numbers::pi / 180;
        CHECK(gap(frond::detail::direction(tenths / 10.0), {std::cos(radians), std::sin(radians)}) < 2e-15);
    }
    CHECK(frond::detail::direction(0x1p60 * 360 + 0) == frond::point{1, 0});
}

TEST_CASE("dice and directions in bulk are those of one at a time") {
    constexpr std::size_t size = 3201;
    for (const auto way : {frond::detail::kernel::scalar, frond::detail::best_kernel()}) {
        std::vector<double> angles(size + 7);
        std::vector<std::uint64_t> seeds(size + 7);
        for (std::size_t i = 0; i < size; ++i) angles[i] = static_cast<double>(seeds[i] = i) / 2 - 800;
        std::vector<double> cosines = angles;
        std::vector<double> sines = angles;
        std::vector<std::uint64_t> rolls = seeds;
        frond::detail::turn_table(way, angles.data(), cosines.data(), sines.data(), size);
        frond::detail::roll_table(way, seeds.data(), rolls.data(), size);
        for (std::size_t i = 0; i < size; ++i) {
            REQUIRE(frond::point{cosines[i], sines[i]} == frond::detail::direction(angles[i]));
            REQUIRE(rolls[i] == frond::dice(i).bits());
        }
    }
}

}  // namespace
}  // namespace test
