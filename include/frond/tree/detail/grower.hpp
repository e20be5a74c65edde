#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/detail/base/limits.hpp>
#include <frond/detail/base/list.hpp>
#include <frond/detail/base/math.hpp>
#include <frond/detail/engine/placement.hpp>
#include <frond/detail/sink/wishes.hpp>
#include <frond/dice.hpp>
#include <frond/tree/branch.hpp>

#include <compare>
#include <cstddef>
#include <cstdint>
#include <type_traits>

namespace frond::detail {

constexpr pen pen_of(const branch& limb) { return {limb.width > 0 ? limb.width : 1, limb.color, limb.width > 0}; }

template <class Policy>
concept grows_in_space = requires { requires Policy::in_space; };

template <class Policy>
using tree_placement = std::conditional_t<grows_in_space<Policy>, placement3, placement>;

template <class Policy>
constexpr void check_branch(const branch& limb) {
    check_coordinate(absolute(limb.length) + absolute(limb.angle) + absolute(limb.state) + absolute(limb.roll));
    check_width(limb.width);
    if (!grows_in_space<Policy> && limb.roll != 0)
        fail("a branch of a flat tree has a roll", "give its policy static constexpr bool in_space = true");
}

/// The axes of the ground, whose x axis points up the trunk, as they are seen.
template <class Policy>
constexpr tree_placement<Policy> ground_of([[maybe_unused]] const Policy& policy, [[maybe_unused]] viewpoint seen) {
    if constexpr (grows_in_space<Policy>) {
        placement3 viewer;  // NOLINT(misc-const-correctness): it changes if the policy has a view.
        if constexpr (requires { policy.view; }) viewer = viewer_at(seen == viewpoint::turned ? policy.view : point{});
        return {viewer.measure({0, 1, 0}), viewer.measure({-1, 0, 0}), viewer.measure({0, 0, 1})};
    } else {
        return placement::facing({}, {0, 1});
    }
}

/// Rolls and then turns the axes of a branch, each by a `direction`.
[[FROND_DETAIL_INLINE]] constexpr void roll_and_turn(point3& forward, point3& left, point3& up, point roll,
                                                     point turn) {
    rotate(left, up, roll, true);
    rotate(forward, left, turn);
}

/// A branch as a value that can be ordered, by which a plan finds the branches that repeat.
struct branch_key {
    double length = 0;
    double angle = 0;
    double width = 0;
    std::uint32_t color = 0;
    double state = 0;
    double roll = 0;

    friend constexpr auto operator<=>(const branch_key&, const branch_key&) = default;
};

constexpr branch_key key_of(const branch& limb) {
    return {limb.length, limb.angle, limb.width, packed(limb.color), limb.state, limb.roll};
}

constexpr branch branch_of(const branch_key& key) {
    return {key.length, key.angle, key.width, rgb(key.color), key.state, key.roll};
}

/// Calls a policy, with dice if it takes them. Borrows the policy.
template <class Policy>
class grower {
public:
    using branch_type = branch;
    using key_type = branch_key;

    static constexpr bool is_random = random_trunk<Policy> || random_growth<Policy>;
    /// To draw by generation without storing one, the tree is regrown for each generation and only its tips are drawn.
    static constexpr bool by_generation = requires { requires Policy::by_generation; };

    constexpr grower(const Policy& policy, int depth) : policy_(policy) {
        check_depth(depth);
        tip_.depth_ = depth;
    }

    [[nodiscard]] constexpr int depth() const { return tip_.depth_; }

    static constexpr branch branch_for(const branch_key& key) { return branch_of(key); }

    /// Where `grow` adds the shoots.
    constexpr list<branch>& branches() { return tip_.branches_; }

    constexpr branch trunk([[maybe_unused]] dice& luck) const {
        if constexpr (random_trunk<Policy>) {
            return policy_.trunk(luck);
        } else {
            return policy_.trunk();
        }
    }

    [[FROND_DETAIL_FLATTEN]] constexpr void grow(const branch& parent, int generation, [[maybe_unused]] dice& luck) {
        tip_.generation_ = generation;
        if constexpr (random_growth<Policy>) {
            policy_.grow(parent, tip_, luck);
        } else {
            policy_.grow(parent, tip_);
        }
    }

private:
    const Policy& policy_;
    shoots tip_;
};

}  // namespace frond::detail
