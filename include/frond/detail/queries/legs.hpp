#pragma once

#include <frond/detail/engine/itinerary.hpp>
#include <frond/detail/engine/shortcut.hpp>
#include <frond/detail/queries/clip.hpp>
#include <frond/detail/queries/survey.hpp>
#include <frond/draw.hpp>

#include <cstddef>
#include <span>

// Drawing some legs of a fractal.
namespace frond::detail {

/// Passes on what belongs to the legs that an itinerary wants, for as long as `go_on()` holds. Borrows all three.
template <class Canvas, class GoOn>
struct leg_filter : filter<Canvas> {
    using typename filter<Canvas>::point_type;
    using typename filter<Canvas>::line_type;
    using typename filter<Canvas>::segment_type;
    using filter<Canvas>::out;

    itinerary& route;
    const GoOn& go_on;

    [[nodiscard]] constexpr itinerary* frond_itinerary() const { return route.is_whole() ? nullptr : &route; }
    [[nodiscard]] constexpr shortcut frond_shortcut() const
        requires may_take_plans<Canvas>
    {
        return out.frond_shortcut();
    }

    constexpr bool operator()(const segment_type& one) {
        return pass([&] { return out(one); });
    }
    constexpr bool polyline(std::span<const point_type> points, const pen& stroke) {
        return pass([&] { return out.polyline(points, stroke); });
    }
    constexpr bool lines(std::span<const line_type> batch, const pen& stroke) {
        return pass([&] { return out.lines(batch, stroke); });
    }
    constexpr bool frond_assorted(std::span<const line_type> batch, const pen* pens) {
        return pass([&] { return out.assorted(batch, pens); });
    }
    constexpr bool polygon(std::span<const point_type> corners, const pen& outline, color fill) {
        return pass([&] { return out.polygon(corners, outline, fill); });
    }

    [[nodiscard]] constexpr bool pass(const auto& send) const {
        return go_on() && (route.now() == verdict::draw ? send() : route.now() != verdict::stop);
    }
};

struct always {
    constexpr bool operator()() const { return true; }
};

template <class Canvas, class GoOn = always>
constexpr void draw_legs(const auto& source, itinerary& route, Canvas& out, const GoOn& go_on = {}) {
    draw(source, leg_filter<Canvas, GoOn>{{out}, route, go_on});
}

/// Draws a fractal that has no plan. If it has a survey, the legs that do not come near `area` are left out.
template <class Sink>
constexpr void draw_near(const auto& source, const box& area, Sink& target) {
    canvas<Sink> out(target);
    const survey* const known = survey_kept_by(source);
    const wishes wanted = out.frond_wishes();
    const bool is_as_surveyed = wanted.seen == viewpoint::turned && wanted.symbols.empty();
    if (known == nullptr || known->legs.empty() || !is_as_surveyed) return source.generate(out);
    const box nearby = area.grown(known->widest_to_scale / 2);
    itinerary route(known->legs, [&](std::size_t i) { return meet(known->findings[i].extent, nearby); });
    draw_legs(source, route, out);
}

struct leg_lister {
    itinerary route{};
    std::size_t loose_segments = 0;

    constexpr itinerary* frond_itinerary() { return &route; }

    /// Every thread would have to go through what lies between the legs, so there must be little of it.
    constexpr bool operator()(const segment& /*one*/) { return ++loose_segments < 4096 + 64 * route.legs().size(); }
};

/// The legs of a fractal that has no plan. None if it cannot be divided.
constexpr list<leg> legs_of(const auto& source) {
    leg_lister all;
    return has_legs(source) && draw(source, all) && all.route.legs().size() > 1 ? all.route.legs() : list<leg>{};
}

/// The itinerary for one of `count` shares, which are runs of legs of about equal weight.
constexpr itinerary share_of(const list<leg>& legs, std::size_t index, std::size_t count) {
    double total = 0;
    for (const leg& each : legs) total += each.weight;
    const auto start_of = [&](std::size_t share) {
        if (share == 0 || share == count) return share == 0 ? 0 : legs.size();
        std::size_t next = 0;
        double room = total * static_cast<double>(share) / static_cast<double>(count);
        for (; next < legs.size() && room > legs[next].weight / 2; ++next) room -= legs[next].weight;
        return next;
    };
    return {legs,
            [first = start_of(index), last = start_of(index + 1)](std::size_t i) { return i >= first && i < last; }};
}

}  // namespace frond::detail
