#pragma once

#include <frond/detail/base/list.hpp>
#include <frond/dice.hpp>
#include <frond/pen.hpp>

#include <concepts>

namespace frond {
namespace detail {

template <class Policy>
class grower;

}  // namespace detail

/// One straight limb of a tree.
struct branch {
    double length = 1;
    /// Degrees to the left of its parent, or for the trunk to the left of north.
    double angle = 0;
    /// In the same units as the length. With 0 it is drawn at the picture's line width.
    double width = 0;
    frond::color color{};
    /// Not used by frond: a number for the policy to hand down.
    double state = 0;
    /// For a policy in space, the degrees by which the branch rolls about its parent before it turns, as a grammar's
    /// `/`.
    double roll = 0;

    friend constexpr bool operator==(const branch&, const branch&) = default;
};

/// Collects what grows from the tip of one branch. Valid only during the call to `grow`.
class shoots {
public:
    /// Shoots are drawn in the order in which they are added.
    constexpr void add(const branch& shoot) { branches_.extend() = shoot; }

    /// The generation of these shoots, from 1 to `depth()`. The trunk is 0.
    [[nodiscard]] constexpr int generation() const { return generation_; }
    /// The tree's last generation.
    [[nodiscard]] constexpr int depth() const { return depth_; }

private:
    template <class Policy>
    friend class detail::grower;

    detail::list<branch> branches_;
    int generation_ = 0;
    int depth_ = 0;
};

namespace detail {

template <class Policy>
concept random_trunk = requires(const Policy& policy, dice& luck) {
    { policy.trunk(luck) } -> std::convertible_to<branch>;
};

template <class Policy>
concept plain_trunk = requires(const Policy& policy) {
    { policy.trunk() } -> std::convertible_to<branch>;
};

template <class Policy>
concept random_growth =
    requires(const Policy& policy, const branch& parent, shoots& tip, dice& luck) { policy.grow(parent, tip, luck); };

template <class Policy>
concept plain_growth = requires(const Policy& policy, const branch& parent, shoots& tip) { policy.grow(parent, tip); };

}  // namespace detail

/// A type with the members `branch trunk() const` and `void grow(const branch& parent, shoots&) const`.
///
/// `grow` is called for each distinct parent and generation, not for each branch, so it must depend on nothing else.
/// A policy that wants chance gives either member a last parameter `dice&`, and is then called for every branch.
///
/// It may also have `static constexpr int depth`, the default depth; `color background() const`; and
/// `static constexpr bool by_generation = true`, to be drawn one whole generation after another.
///
/// With `static constexpr bool in_space = true`, its branches may `roll`. It may then have a member `point view`, which
/// is as a grammar's `view:`.
template <class Policy>
concept tree_policy = (detail::plain_trunk<Policy> || detail::random_trunk<Policy>) &&
                      (detail::plain_growth<Policy> || detail::random_growth<Policy>);

}  // namespace frond
