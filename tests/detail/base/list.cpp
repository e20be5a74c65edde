#include <frond/detail/base/list.hpp>
#include <frond/dice.hpp>

#include <algorithm>
#include <vector>

#include "support/catch.hpp"

namespace test {
namespace {

struct with_default {
    int value = 7;
    char odd_size = 0;

    friend bool operator==(const with_default&, const with_default&) = default;
};

TEST_CASE("a list holds what a vector holds after the same changes") {
    frond::dice luck(1);
    frond::detail::list<with_default, 64> got;
    std::vector<with_default> want;
    got.start_small(2);
    for (int round = 0; round < 600; ++round) {
        const int choice = luck.integer(0, 5);
        const auto size = static_cast<std::size_t>(luck.integer(0, 400));
        const std::vector<with_default> more(size % 9, {round});
        if (choice == 0) {
            got.resize(size);
            want.resize(size);
        }
        if (choice == 1) got.reserve(3 * size);
        if (choice == 2) {
            got.append(more.data(), more.size());
            want.insert(want.end(), more.begin(), more.end());
        }
        if (choice == 3) {
            got.push_back({round});
            want.push_back({round});
        }
        if (choice == 4 && !want.empty()) {
            got.pop_back();
            want.pop_back();
        }
        if (choice == 5) got = frond::detail::list<with_default, 64>(got);
        REQUIRE(std::equal(got.begin(), got.end(), want.begin(), want.end()));
        REQUIRE(reinterpret_cast<std::uintptr_t>(got.data()) % 64 == 0);
    }
}

TEST_CASE("a list is extended by elements that are then written, and keeps the others as it grows") {
    frond::detail::list<int> all;
    std::vector<int> want;
    for (const std::size_t count : {0U, 1U, 5U, 0U, 1000U, 3U}) {
        int* const added = all.extend(count);
        REQUIRE(added == all.data() + want.size());
        for (std::size_t i = 0; i < count; ++i) {
            want.push_back(static_cast<int>(want.size()));
            added[i] = want.back();
        }
        REQUIRE(std::equal(all.begin(), all.end(), want.begin(), want.end()));
    }
}

TEST_CASE("a truncated list keeps its first elements and its memory") {
    frond::detail::list<int> all;
    for (int i = 0; i < 10; ++i) all.push_back(i);
    const int* const memory = all.data();
    all.truncate(10);
    CHECK(all.size() == 10);
    all.truncate(4);
    CHECK(all.size() == 4);
    CHECK(all.back() == 3);
    all.resize(5);
    CHECK(all.back() == 0);
    all.truncate(0);
    CHECK(all.empty());
    CHECK(all.data() == memory);
}

TEST_CASE("a lent list shares its elements until it grows") {
    const frond::detail::list<int> owner(3);
    frond::detail::list<int> lent = owner.lent();
    CHECK(lent.data() == owner.data());
    lent.push_back(5);
    lent[0] = 9;
    CHECK(owner[0] == 0);
    CHECK(lent.size() == 4);
}

constexpr int second_plus_last() {
    frond::detail::list<with_default> all(2);
    for (int i = 0; i < 20; ++i) all.push_back({i});
    return all[1].value + all.back().value;
}
static_assert(second_plus_last() == 26);

constexpr int last_after_truncating() {
    frond::detail::list<int> all;
    int* const added = all.extend(3);
    for (int i = 0; i < 3; ++i) added[i] = 10 + i;
    all.truncate(2);
    return all.back();
}
static_assert(last_after_truncating() == 11);

}  // namespace
}  // namespace test
