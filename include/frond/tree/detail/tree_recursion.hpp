#pragma once

#include <frond/detail/engine/placement.hpp>
#include <frond/dice.hpp>
#include <frond/tree/branch.hpp>
#include <frond/tree/detail/grower.hpp>

#include <compare>
#include <cstdint>

namespace frond::detail {

/// A tree as the recursion that detail/engine/recursion.hpp plans. Borrows the policy.
template <class Policy, class Grower = grower<Policy>>
class tree_recursion {
public:
    static constexpr bool is_random = Grower::is_random;
    using placement_type = tree_placement<Policy>;

    /// A branch that starts at the origin and runs along the x axis. A generation of -1 stands for the ground.
    struct node {
        int generation = -1;
        int last_generation = 0;
        typename Grower::key_type limb{};

        friend constexpr auto operator<=>(const node&, const node&) = default;
    };

    /// `more` are any further arguments of the grower.
    constexpr tree_recursion(const Policy& policy, int depth, viewpoint seen, auto... more)
        : growth_(policy, depth, more...), ground_(ground_of(policy, seen)) {}

    [[nodiscard]] constexpr node root() const { return {}; }

    constexpr void expand(const node& at, dice& luck, auto& out) {
        if (at.generation < 0) {
            const auto trunk = growth_.trunk(luck);
            for (int last = growth_.by_generation ? 0 : growth_.depth(); last <= growth_.depth(); ++last) {
                out.child(node_for(trunk, 0, last), place_of(trunk, ground_, 90), luck);
            }
            return;
        }
        const auto limb = growth_.branch_for(at.limb);
        placement_type tip;
        tip.origin.x = limb.length;
        const bool is_tip = at.generation == at.last_generation;
        if (is_tip || !growth_.by_generation) out.stroke({{}, tip.origin, pen_of(limb)});
        if (is_tip) return;

        growth_.branches().clear();
        growth_.grow(limb, at.generation + 1, luck);
        for (const auto& shoot : growth_.branches()) {
            out.child(node_for(shoot, at.generation + 1, at.last_generation), place_of(shoot, tip, 0), luck);
        }
    }

private:
    static constexpr node node_for(const typename Grower::branch_type& limb, int generation, int last_generation) {
        check_branch<Policy>(limb);
        return {generation, last_generation, key_of(limb)};
    }

    /// In the plane, the parent's axes are given again as the angle `heading`, which keeps round angles exact.
    static constexpr placement_type place_of(const branch& limb, placement_type parent,
                                             [[maybe_unused]] double heading) {
        if constexpr (grows_in_space<Policy>) {
            roll_and_turn(parent.x_axis, parent.y_axis, parent.z_axis, direction(limb.roll), direction(limb.angle));
            return parent;
        } else {
            return placement::facing(parent.origin, direction(heading + limb.angle));
        }
    }

    Grower growth_;
    placement_type ground_;
};

}  // namespace frond::detail
