#include <frond/detail/base/sort.hpp>
#include <frond/dice.hpp>

#include <algorithm>
#include <vector>

#include "support/catch.hpp"

namespace test {
namespace {

TEST_CASE("sorting and selecting agree with the standard library") {
    frond::dice luck(4);
    for (std::size_t size = 1; size < 200; ++size) {
        std::vector<int> got(size);
        const int most = luck.integer(0, 300);
        for (int& each : got) each = luck.integer(0, most);
        std::vector<int> want = got;
        std::ranges::sort(want);
        const std::size_t nth = luck.bits() % size;
        frond::detail::select_nth(got.data(), got.data() + nth, got.data() + size);
        REQUIRE(got[nth] == want[nth]);
        REQUIRE(*std::max_element(got.data(), got.data() + nth + 1) == want[nth]);
        frond::detail::sort_range(got.data(), got.data() + size);
        REQUIRE(got == want);
    }
}

TEST_CASE("regular orders take few comparisons to sort") {
    constexpr int size = 1 << 14;
    for (const int period : {1, 2, 128, size / 2, size}) {
        std::vector<int> zigzag(size);
        for (int i = 0; i < size; ++i)
            zigzag[static_cast<std::size_t>(i)] = i / period % 2 == 0 ? i % period : period - i % period;
        int comparisons = 0;
        frond::detail::sort_range(zigzag.data(), zigzag.data() + size, [&](int a, int b) {
            ++comparisons;
            return a < b;
        });
        CHECK(std::ranges::is_sorted(zigzag));
        CHECK(comparisons < 3 * 14 * size);
    }
}

}  // namespace
}  // namespace test
