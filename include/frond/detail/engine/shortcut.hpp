#pragma once

#include <frond/detail/engine/placement.hpp>
#include <frond/detail/engine/planned.hpp>

#include <utility>

namespace frond::detail {

/// A sink that can do better with a plan than with its segments, as one that makes a picture can.
class plan_taker {
public:
    virtual void take(any_plan source) = 0;

    /// As in a `request`.
    [[nodiscard]] virtual double resolution() const { return 0; }

protected:
    ~plan_taker() = default;
};

/// The way from a scene to such a sink, past the filters between them. A sink offers one by a member `frond_shortcut`.
struct shortcut {
    plan_taker* taker = nullptr;
    /// What those filters do to points, and to the widths of pens that are to scale.
    placement place{};
    double scale = 1;

    /// The way from a member that has this place in its scene.
    [[nodiscard]] constexpr shortcut from(const placement& inner, double inner_scale) const {
        return {taker, place.turn(inner, place(inner.origin)), scale * inner_scale};
    }

    /// False if the fractal has no plan. There must be a taker.
    [[nodiscard]] bool send(const auto& source) const {
        return plan_of(source, {.resolution = taker->resolution() / scale})
            .visit([this]<class Placement>(const plan<Placement>& own) {
                plan<Placement> placed;
                placed.add(placed.adopt(own, scale), Placement::from(place));
                placed.close();
                taker->take(std::move(placed));
            });
    }
};

/// Whether a canvas may have a shortcut. For any other, no code is compiled to take it.
template <class Canvas>
concept may_take_plans = requires(const Canvas& out) { out.frond_shortcut(); };

template <class Canvas>
constexpr shortcut shortcut_of([[maybe_unused]] const Canvas& out) {
    if constexpr (may_take_plans<Canvas>) {
        return out.frond_shortcut();
    } else {
        return {};
    }
}

}  // namespace frond::detail
