#include <frond/adapters/raster.hpp>

#include <thread>

#include "support/oracle.hpp"
#include "support/space.hpp"

namespace test {
namespace {

TEST_CASE("a prepared fractal gives the same bits to every query, and outlives its source") {
    std::vector<specimen> all = specimens();
    all.push_back({"in space", frond::presets::leafy_bush{.depth = 5}, {}});
    all.push_back({"an attractor", frond::presets::spiral{}, {}});
    for (const specimen& each : all) {
        INFO(each.name);
        const frond::any_fractal ready = frond::prepare(frond::any_fractal(each.fractal));
        const drawing whole = collect(each.fractal);
        const frond::box area = frond::bounds(each.fractal).grown(1);
        const auto agree = [&](const auto& query) {
            return identical(collect(query(ready)), collect(query(each.fractal)));
        };
        CHECK(agree([&](const auto& f) { return frond::slice(f, whole.size() / 3, whole.size() / 2); }));
        CHECK(agree([&](const auto& f) { return frond::simplify(f, area.width() / 30); }));
        CHECK(agree([&](const auto& f) { return frond::window(f, {area.low, area.center()}); }));
        CHECK(agree([](const auto& f) { return frond::colorize(f, frond::rainbow); }));
        CHECK(identical(collect(ready), whole));
        CHECK(record(ready).fills == record(each.fractal).fills);
        CHECK(frond::is_self_similar(ready) == frond::is_self_similar(each.fractal));
        const drawing3 deep = collect3(each.fractal);
        for (std::size_t i = 0; i < whole.size(); i += 1 + whole.size() / 7) {
            CHECK((frond::segment_at(ready, i) == whole[i]));
            CHECK((frond::segment3_at(ready, i) == deep[i]));
        }
    }
    const frond::picture zoom{.width = 40, .height = 40, .window = frond::box{{}, {1e-6, 1e-6}}};
    CHECK((frond::rasterize(frond::prepare(frond::presets::carpet{}), zoom) ==
           frond::rasterize(frond::presets::carpet{}, zoom)));
}

TEST_CASE("threads share a prepared fractal", "[threads]") {
    const auto ready = frond::prepare(frond::presets::plant{.depth = 7});
    drawing got[4];
    std::vector<std::thread> threads;
    threads.reserve(4);
    for (drawing& each : got) threads.emplace_back([ready, &each] { each = collect(frond::slice(ready, 100, 9000)); });
    for (std::thread& each : threads) each.join();
    for (const drawing& each : got)
        CHECK(identical(each, collect(frond::slice(frond::presets::plant{.depth = 7}, 100, 9000))));
}

}  // namespace
}  // namespace test
