#include "support/oracle.hpp"

namespace test {
namespace {

drawing drawn_with(frond::detail::kernel way, const frond::detail::any_plan& plan) {
    recorder seen;
    frond::detail::canvas out(seen);
    for (frond::detail::walk batches(plan, {.polygons = true}, way); batches.next();) batches.send(out);
    return seen.segments;
}

TEST_CASE("every kernel that this processor has draws what the oracle draws") {
    for (int index = 0; index <= static_cast<int>(frond::detail::best_kernel()); ++index) {
        const auto way = static_cast<frond::detail::kernel>(index);
        INFO("kernel " << index);
        for (const specimen& each : specimens()) {
            INFO(each.name);
            if (const auto plan = frond::detail::plan_of(each.fractal))
                CHECK(difference(drawn_with(way, plan), each.expected).empty());
        }
        CHECK(is_connected(drawn_with(
            way, frond::detail::plan_of(frond::lsystem<"angle: 137.50776; axiom: F; F -> F+FF-F+">{.depth = 8}))));
    }
}

}  // namespace
}  // namespace test
