#include <ranges>

#include "support/oracle.hpp"

namespace test {
namespace {

static_assert(std::ranges::input_range<frond::segment_range<frond::presets::koch>>);

TEST_CASE("the lazy range gives the segments that are drawn") {
    for (const specimen& each : specimens()) {
        INFO(each.name);
        drawing pulled;
        for (const frond::segment& one : frond::segments(each.fractal)) pulled.push_back(one);
        CHECK(identical(pulled, collect(each.fractal)));
    }
}

// Before version 16, clang cannot compile the views of libstdc++.
#if !defined(__clang__) || __clang_major__ >= 16 || !defined(__GLIBCXX__)
TEST_CASE("views take only what they need from the lazy range") {
    const auto is_level = [](const frond::segment& one) { return one.from.y == one.to.y; };
    std::vector<double> ends;
    for (const frond::segment& one :
         frond::segments(frond::presets::dragon{.depth = 90}) | std::views::filter(is_level) | std::views::take(3)) {
        ends.push_back(one.to.x);
    }
    CHECK(ends == std::vector<double>{1, 0, -1});
}
#endif

TEST_CASE("the lazy range of nothing is empty") {
    auto nothing = frond::segments(frond::presets::hilbert{.depth = 0});
    CHECK((nothing.begin() == nothing.end()));
}

}  // namespace
}  // namespace test
