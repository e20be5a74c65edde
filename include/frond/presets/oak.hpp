#pragma once

#include <frond/tree/tree.hpp>

namespace frond::presets {

/// A broad tree in space. A limb is a chain of short branches, each a little thinner than the last and a little bent.
/// A branch's `state` is the bend that its limb keeps to.
struct oak_branching {
    static constexpr bool in_space = true;
    /// `twig_width` ends the tree long before this depth.
    static constexpr int depth = 100;

    /// The trunk is 1 wide, and a branch that is thinner than this bears leaves.
    double twig_width = 0.022;
    color bark = rgb(0x3f2a1b);
    color dark_leaf = rgb(0x24561c);
    color light_leaf = rgb(0x8fbf3f);
    point view{0, 8};

    [[nodiscard]] constexpr branch trunk() const { return limb(1, 0, 0, 0); }

    constexpr void grow(const branch& parent, shoots& tip, dice& luck) const {
        if (parent.state == leaf) return;
        if (parent.width < twig_width) {
            const color green = mix(dark_leaf, light_leaf, luck.integer(0, 5) / 5.0);
            for (int i = 0; i < 5; ++i) tip.add({0.25, luck.uniform(20, 100), 0.1, green, leaf, 137.5 * i});
        } else if (tip.generation() < 4 || luck.uniform() < 0.35) {
            const double bend = parent.state + luck.uniform(-10, 10) * (1.2 - parent.width);
            tip.add(limb(0.95 * parent.width, bend, luck.uniform(-25, 25), parent.state));
        } else {
            // The limbs of a fork share about their parent's cross-section, as Leonardo saw. The thinner turns further,
            // and each then curves back.
            const double share = luck.uniform(0.55, 0.8);
            const double roll = luck.uniform(60, 120);
            tip.add(limb(parent.width * (0.5 + share / 2), 55 * (1 - share), roll, -4));
            tip.add(limb(parent.width * (0.98 - 0.6 * share), 65 * share, roll + 180, -7));
        }
    }

private:
    /// The state of a leaf, from which nothing grows.
    static constexpr double leaf = 360;

    [[nodiscard]] constexpr branch limb(double width, double angle, double roll, double bend) const {
        return {0.22 + width / (0.35 + width), angle, width, bark, bend, roll};
    }
};

using oak = tree<oak_branching>;

}  // namespace frond::presets
