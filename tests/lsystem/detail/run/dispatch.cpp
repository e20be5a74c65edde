#include "lsystem/samples.hpp"
#include "support/dialects.hpp"

namespace test {
namespace {

template <class Literal>
void check_sample(const random_system& system) {
    INFO(system.text);
    REQUIRE(Literal::text == system.text);
    const Literal compiled{.depth = system.depth, .seed = system.seed};
    CHECK_FALSE(frond::is_self_similar(compiled));
    CHECK(difference_from(system, compiled).empty());
#ifdef __FP_FAST_FMA
    // The recursion's start and turns are worked out while compiling, where no multiplication is fused.
    CHECK(difference(collect(compiled), collect(twin_of(system))).empty());
#else
    CHECK(identical(collect(compiled), collect(twin_of(system))));
#endif
}

TEST_CASE("a literal without a plan draws what the oracle and its twin draw") {
    const std::vector<random_system> systems = fixed_samples();
    std::size_t next = 0;
    std::apply([&]<class... Literals>(const Literals&...) { (check_sample<Literals>(systems.at(next++)), ...); },
               sample_literals{});
    CHECK(next == systems.size());
}

static_assert(frond::count(frond::presets::honda_tree{.depth = 4}) == 15);

}  // namespace
}  // namespace test
