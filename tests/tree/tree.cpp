#include "support/drawing.hpp"

namespace test {
namespace {

template <bool ByGeneration>
struct windblown {
    static constexpr bool by_generation = ByGeneration;

    [[nodiscard]] static frond::branch trunk() { return {.length = 8}; }

    static void grow(const frond::branch& parent, frond::shoots& tip, frond::dice& luck) {
        for (int left = luck.integer(1, 3); left > 0; --left) tip.add({parent.length / 2, luck.uniform(-40, 40)});
    }
};

TEST_CASE("a random tree keeps its shape as it grows, in either order of drawing") {
    const drawing young = collect(frond::tree<windblown<true>>{.depth = 5, .seed = 9});
    const drawing old = collect(frond::tree<windblown<true>>{.depth = 6, .seed = 9});
    REQUIRE(old.size() > young.size());
    CHECK(std::equal(young.begin(), young.end(), old.begin()));
    CHECK(std::ranges::is_sorted(old, std::ranges::greater{},
                                 [](const frond::segment& one) { return std::round(64 * gap(one.from, one.to)); }));
    CHECK(std::ranges::is_permutation(old, collect(frond::tree<windblown<false>>{.depth = 6, .seed = 9})));
    CHECK_FALSE(identical(young, collect(frond::tree<windblown<true>>{.depth = 5, .seed = 10})));
}

/// Each branch forks into the same shoots, whose lengths are ratios. A policy that takes dice has no plan.
struct whorl {
    static constexpr bool in_space = true;

    frond::branch first;
    std::vector<frond::branch> forks;
    frond::point view;

    [[nodiscard]] frond::branch trunk() const { return first; }
    void grow(const frond::branch& parent, frond::shoots& tip) const {
        for (const frond::branch& each : forks)
            tip.add({.length = parent.length * each.length, .angle = each.angle, .roll = each.roll});
    }

    [[nodiscard]] std::string twin() const {
        const auto turns = [](const frond::branch& limb) {
            return "/(" + std::to_string(limb.roll) + ")+(" + std::to_string(limb.angle) + ')';
        };
        std::string text = "heading: 90; view: " + std::to_string(view.x) + ' ' + std::to_string(view.y) +
                           "; axiom: " + turns(first) + "A(1); A(s) -> F(s)";
        for (const frond::branch& each : forks) text += '[' + turns(each) + "A(s*" + std::to_string(each.length) + ")]";
        return text;
    }
};

struct unplanned_whorl : whorl {
    void grow(const frond::branch& parent, frond::shoots& tip, frond::dice& /*luck*/) const {
        whorl::grow(parent, tip);
    }
};

TEST_CASE("a policy in space draws what its twin grammar does, with a plan or without") {
    // This is the drawing as it is seen, from the front, and from the side.
    const auto views_of = [](const frond::any_fractal& source) {
        drawing all = collect(source);
        frond::draw(source, [&](frond::point3 from, frond::point3 to) {
            all.push_back({{from.x, from.y}, {to.x, to.y}});
            all.push_back({{from.z, from.y}, {to.z, to.y}});
        });
        return all;
    };
    frond::dice luck(24);
    const auto degrees = [&] { return 1.0 * luck.integer(-400, 400); };
    for (int round = 0; round < 60; ++round) {
        whorl policy{{.angle = degrees(), .roll = degrees()}, {}, {degrees(), degrees()}};
        for (int left = luck.integer(1, 3); left > 0; --left)
            policy.forks.push_back({.length = luck.integer(2, 8) / 8.0, .angle = degrees(), .roll = degrees()});
        const int depth = luck.integer(0, 6);
        INFO(policy.twin());
        const frond::any_fractal twin = parsed(policy.twin(), depth + 1);
        const frond::any_fractal planned = frond::tree<whorl>{depth, 0, policy};
        const frond::any_fractal walked = frond::tree<unplanned_whorl>{depth, 0, {policy}};
        CHECK((frond::is_self_similar(planned) && !frond::is_self_similar(walked)));
        for (const frond::any_fractal& each : {planned, walked}) {
            CHECK(difference(views_of(each), views_of(twin)).empty());
            CHECK(frond::bounds3(each).depth() == Approx(frond::bounds3(twin).depth()).margin(1e-9));
        }
    }
}

struct rolling_flat {
    [[nodiscard]] static frond::branch trunk() { return {.roll = 1}; }
    static void grow(const frond::branch& /*parent*/, frond::shoots& /*tip*/) {}
};

TEST_CASE("a roll in a flat tree is an error") {
    CHECK_THROWS_WITH(frond::count(frond::tree<rolling_flat>{}), says("in_space"));
}

struct stalk {
    double factor = 1;
    /// Not static, so it is the policy's own business.
    int depth = 3;

    [[nodiscard]] static frond::branch trunk() { return {}; }
    void grow(const frond::branch& parent, frond::shoots& tip) const { tip.add({.length = parent.length * factor}); }
};

static_assert(frond::tree<stalk>{}.depth == 8);

TEST_CASE("the tallest tree overflows no stack, and an endless length is an error") {
    CHECK(collect(frond::tree<stalk>{.depth = 100'000}).back().to == frond::point{0, 100'001});
    CHECK_THROWS_WITH(frond::count(frond::tree<stalk>{.depth = 1000, .policy = {10}}), says("1e150"));
    CHECK_THROWS_WITH(frond::count(frond::tree<stalk>{.policy = {NAN}}), says("finite"));
}

}  // namespace
}  // namespace test
