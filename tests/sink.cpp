#include <functional>
#include <iterator>
#include <stdexcept>

#include "support/oracle.hpp"

namespace test {
namespace {

static_assert(frond::sink<recorder&>);
static_assert(frond::sink<bool (*)(const frond::segment&)>);
static_assert(!frond::sink<int>);
static_assert(!frond::sink<int (*)(const frond::segment&)>, "a number would be taken for a wish to stop");

struct runs_only {
    recorder seen;

    runs_only() = default;
    runs_only(const runs_only&) = delete;
    void operator()(const frond::segment& one) { seen(one); }
    void polyline(std::span<const frond::point> points, const frond::pen& pen) { seen.polyline(points, pen); }
};

TEST_CASE("whichever members a sink has, it sees the same segments") {
    for (const specimen& each : specimens()) {
        INFO(each.name);
        runs_only runs;
        frond::draw(each.fractal, runs);
        const drawing plain = collect(each.fractal);
        CHECK(identical(runs.seen.segments, plain));
        CHECK(identical(record(each.fractal).segments, plain));
    }
}

TEST_CASE("an output iterator is a sink, in the plane or in space") {
    const frond::presets::leafy_bush bush{.depth = 3};
    drawing all;
    frond::draw(bush, std::back_inserter(all));
    CHECK(identical(all, collect(bush)));

    std::vector<frond::segment3> room(all.size());
    frond::segment3* next = room.data();
    frond::draw(bush, next);
    CHECK(next == room.data() + room.size());
    CHECK((room.back() == frond::segment3_at(bush, room.size() - 1)));
    static_assert(!frond::sink<const frond::segment*> && !frond::sink<int*>);
}

TEST_CASE("std::ref keeps a sink's batches") {
    recorder seen;
    frond::draw(frond::presets::leafy_bush{}, std::ref(seen));
    CHECK(seen.calls == record(frond::presets::leafy_bush{}).calls);
    CHECK(!seen.fills.empty());
}

TEST_CASE("curves and plants come in batches") {
    CHECK(record(frond::presets::dragon{.depth = 16}).calls <= 65536 / 128);
    CHECK(record(frond::presets::plant{.depth = 7}).calls <= 24384 / 32);
}

TEST_CASE("a sink that returns false hears no more") {
    for (const specimen& each : specimens()) {
        INFO(each.name);
        const std::size_t wanted = (each.expected.size() + 1) / 2;
        std::size_t seen = 0;
        CHECK_FALSE(frond::draw(each.fractal, [&](const frond::segment&) { return ++seen < wanted; }));
        CHECK(seen == wanted);
    }
}

TEST_CASE("a batch can stop a drawing that would never end") {
    struct {
        int batches = 0;
        void operator()(const frond::segment& /*one*/) {}
        bool polyline(std::span<const frond::point> /*points*/, const frond::pen& /*pen*/) { return ++batches < 3; }
    } impatient;
    CHECK_FALSE(frond::draw(frond::presets::dragon{.depth = 90}, impatient));
    CHECK(impatient.batches == 3);
}

TEST_CASE("an exception from a sink passes through") {
    const auto refuse = [](const frond::segment&) { throw std::logic_error("mine"); };
    CHECK_THROWS_AS(frond::draw(frond::presets::koch{}, refuse), std::logic_error);
    CHECK_THROWS_AS(frond::draw(frond::presets::forest{}, refuse), std::logic_error);
}

}  // namespace
}  // namespace test
