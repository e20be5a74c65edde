#pragma once

#include <frond/detail/engine/planned.hpp>
#include <frond/detail/engine/walk.hpp>
#include <frond/detail/fractal/facts.hpp>
#include <frond/detail/sink/output.hpp>
#include <frond/ifs/affine_map.hpp>
#include <frond/ifs/detail/attractor.hpp>
#include <frond/ifs/detail/chaos_game.hpp>
#include <frond/ifs/detail/construction.hpp>

#include <concepts>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

namespace frond {
namespace detail {

template <class Map>
using placement_for = decltype(placement_of(Map{}));

template <class Map>
using ifs_facts = facts<possibilities{
    .depth = std::is_same_v<Map, affine_map3>, .endless = true, .shapes = std::is_same_v<Map, affine_map3>}>;

/// The placement that takes an attractor to the viewer's coordinates.
template <class Placement>
constexpr Placement view_placement([[maybe_unused]] point view, [[maybe_unused]] viewpoint seen) {
    if constexpr (std::is_same_v<Placement, placement3>) {
        const placement3 viewer = viewer_at(seen == viewpoint::turned ? view : point{});
        return placement_of(affine_map3{viewer.x_axis, viewer.y_axis, viewer.z_axis});
    } else {
        return {};
    }
}

/// `options` is an `ifs` or a `runtime_ifs`.
template <class Map>
constexpr maybe_plan<placement_for<Map>> plan_ifs(std::span<const Map> all, const auto& options, request wanted) {
    using placement_type = placement_for<Map>;
    const list<weighted_map<placement_type>> maps = maps_in_use(all);
    const auto view = view_placement<placement_type>(options.view, wanted.seen);
    if (!options.start_shape.empty()) return plan_construction(maps, options, view);
    if (!in_range(options.min_size, 0, max_coordinate))
        fail("min_size is negative or not finite", "use the size of the smallest detail, or 0");
    if (maps.empty()) {
        plan<placement_type> nothing;
        nothing.close();
        return nothing;
    }
    const copy_tree<placement_type> tree(maps);
    if (tree.empty()) return {};
    const bool is_endless = options.min_size == 0;
    return attractor_planner<placement_type>(maps, tree)
        .build(is_endless ? wanted.resolution : options.min_size, is_endless, view);
}

template <class Map, class Canvas>
constexpr void generate_ifs(std::span<const Map> all, const auto& options, Canvas& out) {
    const viewpoint seen = out.frond_wishes().seen;
    if (play(plan_ifs(all, options, {seen}), out)) return;
    const list<weighted_map<placement_for<Map>>> maps = maps_in_use(all);
    output_to<Canvas> target(out);
    chaos_game<placement_for<Map>>(maps, options.seed)
        .play(options.points, view_placement<placement_for<Map>>(options.view, seen), target);
}

}  // namespace detail

/// An iterated function system: `Maps` is a constant array of `affine_map`, or of `affine_map3`.
///
/// It draws its attractor, the shape that the maps make copies of, as segments that are as short as a picture needs.
/// If the maps only contract on average it is not self-similar, and draws the dots of the chaos game. If they do not
/// contract at all, drawing throws `error`.
template <auto Maps>
    requires detail::any_map<std::remove_cvref_t<decltype(Maps[0])>>
struct ifs {
private:
    using map_type = std::remove_cvref_t<decltype(Maps[0])>;

public:
    /// If this path is not empty, it is drawn in place of the attractor, with the maps applied to it `depth` times.
    std::vector<typename detail::placement_for<map_type>::vector> start_shape{};
    /// Makes `start_shape` a filled polygon.
    bool filled = false;
    int depth = 4;
    /// A copy of the attractor that is about this small is one segment. With 0, a picture or `simplify` chooses the
    /// size, and anything else gets 1/512 of the whole.
    double min_size = 0;
    /// The number of steps in the chaos game. Each leaves a dot, except for the rare points that land far out.
    std::uint64_t points = 1'000'000;
    std::uint64_t seed = 0;
    /// In space: the degrees by which a picture's viewer goes round to the right, and then up.
    point view{};
    /// In space: draws the box around `start_shape` as a solid, in place of the path.
    bool solid = false;

    /// The template's argument.
    static constexpr auto maps = Maps;

    constexpr void generate(auto& out) const { detail::generate_ifs<map_type>(maps, *this, out); }

private:
    friend constexpr auto frond_plan(const ifs& self, detail::request wanted) {
        return detail::plan_ifs<map_type>(maps, self, wanted);
    }
    friend constexpr detail::ifs_facts<map_type> frond_facts(const ifs& /*self*/) {
        return {{.has_depth = std::is_same_v<map_type, affine_map3>}};
    }
};

/// The twin of `ifs` for maps that arrive at run time: the same members, engine and output.
template <detail::any_map Map = affine_map>
struct runtime_ifs {
    std::vector<Map> maps{};
    std::vector<typename detail::placement_for<Map>::vector> start_shape{};
    bool filled = false;
    int depth = 4;
    double min_size = 0;
    std::uint64_t points = 1'000'000;
    std::uint64_t seed = 0;
    point view{};
    bool solid = false;

    constexpr void generate(auto& out) const { detail::generate_ifs<Map>(maps, *this, out); }

private:
    friend constexpr auto frond_plan(const runtime_ifs& self, detail::request wanted) {
        return detail::plan_ifs<Map>(self.maps, self, wanted);
    }
    friend constexpr detail::ifs_facts<Map> frond_facts(const runtime_ifs& /*self*/) {
        return {{.has_depth = std::is_same_v<Map, affine_map3>}};
    }
};

}  // namespace frond
