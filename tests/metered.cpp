#include "support/oracle.hpp"

namespace test {
namespace {

TEST_CASE("a metered sink reports every segment and changes none") {
    for (const specimen& each : specimens()) {
        recorder seen;
        std::uint64_t reported = 0;
        frond::draw(each.fractal, frond::metered(seen, [&](std::uint64_t more) { reported += more; }));
        CHECK(reported == each.expected.size());
        CHECK(identical(seen.segments, collect(each.fractal)));
    }
}

struct in_braces {
    static void generate(auto& out) {
        frond::metered watched(out, [](std::uint64_t /*segments*/) {});
        out.polygon({{{0, 0}, {1, 0}, {0, 1}}}, {}, {});
        watched.polyline({{{0, 0}, {1, 0}, {0, 1}}}, {});
        watched({{0, 0}, {1, 0}});
    }
};

TEST_CASE("a user's flat fractal may use braces and metered, whatever its sink") {
    const frond::any_fractal source = in_braces{};
    CHECK(frond::count(source) == 6);
    CHECK(frond::bounds3(source).high.y == 1);
}

}  // namespace
}  // namespace test
