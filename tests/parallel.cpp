#include <frond/adapters/parallel_raster.hpp>
#include <frond/parallel.hpp>

#include <functional>
#include <list>
#include <mutex>
#include <stdexcept>
#include <thread>

#include "support/dialects.hpp"
#include "support/oracle.hpp"
#include "support/space.hpp"

namespace test {
namespace {

TEST_CASE("threads together see what one sink sees", "[threads]") {
    unsigned threads = 0;
    for (const specimen& each : specimens()) {
        INFO(each.name);
        recorder all;
        const auto append = [&](recorder& part) {
            all.segments.insert(all.segments.end(), part.segments.begin(), part.segments.end());
            all.fills.insert(all.fills.end(), part.fills.begin(), part.fills.end());
        };
        CHECK(frond::draw_parallel(each.fractal, threads++ % 8, [] { return recorder{}; }, append));
        const recorder alone = record(each.fractal);
        CHECK(identical(all.segments, alone.segments));
        CHECK(all.fills.size() == alone.fills.size());
        CHECK(difference(all.segments, each.expected).empty());
    }
}

/// The story that some threads tell together, and the number of them that heard a symbol.
std::pair<story, int> tell_on_threads(const frond::any_fractal& source, std::string_view symbols, unsigned threads) {
    std::list<story> parts;
    std::mutex guard;
    struct listener : frond::listening<recorder, std::function<void(const frond::symbol&)>> {
        const story* own;
    };
    const auto make = [&] {
        const std::scoped_lock lock(guard);
        story& own = parts.emplace_back();
        return listener{{own.drawn, symbols, [&own](const frond::symbol& one) { own.hear(one); }}, &own};
    };
    std::pair<story, int> all;
    frond::draw_parallel(source, threads, make, [&](const listener& part) {
        all.first.append(*part.own);
        all.second += part.own->symbols.empty() ? 0 : 1;
    });
    return all;
}

TEST_CASE("threads share the symbols too", "[threads]") {
    frond::dice luck(5);
    for (unsigned round = 0; round < 40; ++round) {
        const random_system system = random_system_in(any_dialect(luck), luck, round % 5 == 0 ? 30 : 1500);
        const std::string symbols = some_symbols(luck);
        INFO(system.text << "\ndepth: " << system.depth << "\nsymbols: " << symbols);
        CHECK(is_same_story(tell_on_threads(twin_of(system), symbols, 2 + round % 6).first,
                            tell(twin_of(system), symbols)));
    }
    const frond::runtime_lsystem shrub = parsed("angle: 30; axiom: A; A -> F[&L][&A]/[^A]", 11);
    frond::scene<> garden;
    garden.add(shrub, {.angle = 20, .scale = 2, .mirrored = true});
    garden.add(frond::presets::y_tree{.depth = 1});
    // NOLINTNEXTLINE(bugprone-unchecked-optional-access): `value` throws, which fails the test.
    const frond::any_fractal measured = frond::measure(shrub).value();
    for (const frond::any_fractal& each :
         std::vector<frond::any_fractal>{shrub, frond::prepare(shrub), frond::slice(shrub, 7), measured, garden,
                                         parsed("angle: 30; axiom: A; A -> F[&L][&(rand(9,40))A]/[^A]", 11)}) {
        const auto [heard, listeners] = tell_on_threads(each, "L", 3);
        CHECK(listeners == 3);
        CHECK(is_same_story(heard, tell(each, "L")));
        CHECK(identical(heard.drawn.segments, collect(each)));
    }
    CHECK(tell_on_threads(parsed("angle: 9; axiom: A(0); A(n) : n < 999 -> [&L]A(n+1); A(n) -> F", 90), "L", 4)
              .first.symbols.size() == 90);
}

#ifdef CPU_COUNT
TEST_CASE("by default there is a thread for each processor that the program may use", "[threads]") {
    std::size_t sinks = 0;
    std::thread([&] {
        cpu_set_t one{};
        CPU_SET(static_cast<std::size_t>(sched_getcpu()), &one);
        if (sched_setaffinity(0, sizeof one, &one) != 0) return;
        frond::draw_parallel(frond::presets::koch{}, 0, [] { return recorder{}; }, [&](auto& /*part*/) { ++sinks; });
    }).join();
    CHECK(sinks == 1);
}
#endif

TEST_CASE("threads work in space", "[threads]") {
    struct keeper {
        drawing3 segments;
        void operator()(const frond::segment3& one) { segments.push_back(one); }
    };
    for (const frond::any_fractal& each :
         std::vector<frond::any_fractal>{frond::presets::hilbert_3d{.depth = 4}, frond::presets::honda_tree{}}) {
        drawing3 all;
        frond::draw_parallel(
            each, 3, [] { return keeper{}; },
            [&](keeper& part) {
                CHECK(part.segments.size() < frond::count(each));
                all.insert(all.end(), part.segments.begin(), part.segments.end());
            });
        CHECK((all == collect3(each)));
    }
}

/// Checks that threads together see what one sink sees, and returns the largest share of that which one took.
double largest_share(const frond::any_fractal& source, unsigned threads) {
    drawing all;
    std::size_t fills = 0;
    std::size_t largest = 0;
    CHECK(frond::draw_parallel(
        source, threads, [] { return recorder{}; },
        [&](recorder& part) {
            all.insert(all.end(), part.segments.begin(), part.segments.end());
            fills += part.fills.size();
            largest = std::max(largest, part.segments.size());
        }));
    const recorder alone = record(source);
    CHECK(identical(all, alone.segments));
    CHECK(fills == alone.fills.size());
    return static_cast<double>(largest) / static_cast<double>(all.size());
}

TEST_CASE("threads share any grammar without changing a bit", "[threads]") {
    frond::dice luck(14);
    for (unsigned round = 0; round < 50; ++round) {
        const bool is_large = round % 17 == 0;
        const random_system system = random_system_in(
            is_large ? dialect{.weights = true, .pen = true} : any_dialect(luck), luck, is_large ? 20'000 : 1500);
        INFO(system.text << "\ndepth: " << system.depth);
        largest_share(twin_of(system), 2 + round % 5);
    }
}

TEST_CASE("threads share what branches about evenly", "[threads]") {
    CHECK(largest_share(frond::presets::forest{.seed = 1, .trees = 9}, 2) < 0.56);
    CHECK(largest_share(frond::presets::random_tree{.seed = 1}, 2) < 0.56);
    CHECK(largest_share(frond::presets::random_plant{.depth = 8, .seed = 1}, 2) < 0.56);
    CHECK(largest_share(frond::presets::honda_tree{.depth = 14}, 4) < 0.28);

    frond::scene<> garden;
    garden.add(frond::presets::random_plant{.depth = 4});
    garden.add(frond::presets::koch{.depth = 2}, {.origin = {5, 0}});
    garden.add(frond::presets::honda_tree{.depth = 8}, {.angle = 20});
    CHECK(largest_share(garden, 3) < 1);
    garden.add(opaque{frond::presets::random_plant{}});
    CHECK(largest_share(garden, 3) == 1);
}

TEST_CASE("without a plan too, a sink that stops ends the shares after it", "[threads]") {
    int combined = 0;
    const auto make = [] { return [](const frond::segment& one) { return one.from.y > 0; }; };
    CHECK_FALSE(frond::draw_parallel(frond::presets::honda_tree{.depth = 50}, 3, make, [&](auto&) { ++combined; }));
    CHECK(combined == 1);
}

TEST_CASE("bands that skip branches have the same pixels", "[threads]") {
    for (const frond::any_fractal& each :
         std::vector<frond::any_fractal>{frond::presets::forest{.seed = 3, .trees = 3},
                                         frond::presets::random_plant{.depth = 8}, frond::presets::honda_tree{}}) {
        const frond::picture wish{.width = 200, .height = 160};
        CHECK((frond::rasterize_parallel(each, frond::fit(each, wish), 3) == frond::rasterize(each, wish)));
    }
}

TEST_CASE("an exception in a worker reaches the caller, and the others give up", "[threads]") {
    const auto make = [] {
        return [](const frond::segment& one) {
            if (one.from.x > 0.6) throw std::logic_error("mine");
        };
    };
    const auto combine = [](auto&) { FAIL(); };
    CHECK_THROWS_AS(frond::draw_parallel(frond::presets::koch{.depth = 30}, 4, make, combine), std::logic_error);
}

TEST_CASE("a sink that stops ends the slices after it", "[threads]") {
    int combined = 0;
    const auto make = [] { return [](const frond::segment& one) { return one.from.x > 1e-15; }; };
    CHECK_FALSE(frond::draw_parallel(frond::presets::koch{.depth = 30}, 4, make, [&](auto&) { ++combined; }));
    CHECK(combined == 1);
    CHECK_THROWS_WITH(frond::draw_parallel(frond::presets::koch{.depth = 40}, 2, make, [](auto&) {}), says("64 bits"));
    CHECK_THROWS_WITH(frond::draw_parallel(frond::presets::koch{}, 5000, make, [](auto&) {}), says("1024"));
}

}  // namespace
}  // namespace test
