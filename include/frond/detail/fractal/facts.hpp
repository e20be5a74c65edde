#pragma once

#include <frond/detail/base/compiler.hpp>

#include <utility>

namespace frond {
class ramp;
}  // namespace frond

namespace frond::detail {

struct drawing_stats;

/// What a type of fractal can ever have. Queries and adapters compile no code for the rest.
struct possibilities {
    /// The fractal may leave the plane.
    bool depth = false;
    /// The fractal's plan may have endless pieces.
    bool endless = false;
    /// The fractal may hold a scene, which hands the plans of its members to a `plan_shortcut`.
    bool member_plans = false;
    /// The fractal may keep the stats of a drawing.
    bool stats = false;
    bool shapes = false;
};

/// What a fractal can tell without being drawn, beside its plan.
struct basic_facts {
    /// The fractal leaves the plane, so its pictures are drawn from far to near.
    bool has_depth = false;
    /// Drawn without a plan, the fractal heeds `wishes::subtrees`. It then begins the same subtrees whichever are
    /// wanted, and is safe to draw on several threads at once. It may still send segments that are not wanted.
    bool has_subtrees = false;
    /// The fractal has at least this many segments, to rounding.
    double least_segments = 0;
    /// Null unless the fractal has no plan and was measured. The stats live as long as the fractal.
    const drawing_stats* stats = nullptr;
    /// Null unless the colours of the pens all come from a ramp, which lives as long as the fractal.
    const ramp* colors = nullptr;
    /// The fractal may have other segments from one viewpoint than from the other, and not only other coordinates.
    bool depends_on_view = false;

    /// Amends the facts for a wrapper that leaves out segments by where they are.
    constexpr void drop_segments() {
        least_segments = 0;
        stats = nullptr;
        depends_on_view = has_depth;
    }
};

/// What a fractal's friend function `frond_facts` returns. A fractal that wraps another returns a copy of that
/// fractal's facts, and changes only the fields that it must.
template <possibilities May = possibilities{}>
struct facts : basic_facts {
    static constexpr possibilities may = May;
};

using any_facts = facts<possibilities{true, true, true, true, true}>;

template <class Fractal>
constexpr auto facts_of([[maybe_unused]] const Fractal& source) {
    if constexpr (requires { frond_facts(source); }) {
        return frond_facts(source);
    } else {
        // A user's own `generate` may draw a scene or a grammar.
        return facts<possibilities{.member_plans = true, .shapes = true}>{};
    }
}

template <class Fractal>
using facts_type = decltype(facts_of(std::declval<const Fractal&>()));

template <class Fractal>
inline constexpr possibilities may_have = facts_type<Fractal>::may;

/// As `facts_of(source).stats`, but free for a type that keeps none.
template <class Fractal>
constexpr const drawing_stats* stats_kept_by([[maybe_unused]] const Fractal& source) {
    if constexpr (may_have<Fractal>.stats) return facts_of(source).stats;
    return nullptr;
}

}  // namespace frond::detail
