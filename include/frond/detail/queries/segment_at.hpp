#pragma once

#include <frond/detail/engine/descent.hpp>
#include <frond/detail/engine/kernel.hpp>
#include <frond/detail/engine/plan.hpp>

#include <cstdint>
#include <optional>
#include <type_traits>

namespace frond::detail {

/// Goes down from a piece towards the segment with this index, as far as a line or, with `stop_at_stamp`, a stamp.
/// Changes `index` to count from the start of that line or stamp.
template <class Placement>
constexpr visit<Placement> descend_to(const plan<Placement>& source, piece_id id, std::uint64_t& index,
                                      bool stop_at_stamp) {
    // Two visits take turns, as copying one would take most of the time.
    visit<Placement> both[2]{{{.piece = id, .end = source[id].end}}};
    for (unsigned at = 0;; at ^= 1) {
        const auto& whole = source[both[at].piece];
        if (whole.is_line || (stop_at_stamp && whole.is_stamp)) return both[at];
        both[at ^ 1].set(both[at], source.parts(whole)[source.part_holding(whole, index)], whole.end);
    }
}

/// The segment with this index, by the arithmetic that a walk would use, so that the bits are the same.
template <class Placement>
constexpr std::optional<segment3> segment_in(const plan<Placement>& source, std::uint64_t index) {
    if (!source.segments().overflowed && index >= source.segments().value) return std::nullopt;
    const visit<Placement> outer = descend_to(source, source.root(), index, true);
    const auto& stamp = source[outer.piece];
    if (stamp.is_line) return segment3{lifted(outer.place.origin), lifted(outer.end), outer.tint.on(stamp.pen)};

    const visit<Placement> inner = descend_to(source, outer.piece, index, false);
    const point3 from = lifted(inner.place.origin);
    const point3 to = lifted(inner.end);
    constexpr std::size_t block = kernel_block / sizeof(line);
    const line seen[block]{{flat(from), flat(to)}};
    const line depths[block]{{flat(depthwise(from)), flat(depthwise(to))}};
    line placed[block];
    place_table(best_kernel(), outer.place, seen, depths, 1, placed);
    segment3 found{lifted(placed[0].from), lifted(placed[0].to), outer.tint.on(inner.tint.on(source[inner.piece].pen))};
    if constexpr (std::is_same_v<Placement, placement3>) {
        place_table(best_kernel(), depthwise(outer.place), seen, depths, 1, placed);
        found.from.z = placed[0].from.x;
        found.to.z = placed[0].to.x;
    }
    // The rule of `part::locate`.
    if (lifted(stamp.end) != point3{} && from == lifted(stamp.end)) found.from = lifted(outer.end);
    if (lifted(stamp.end) != point3{} && to == lifted(stamp.end)) found.to = lifted(outer.end);
    return found;
}

}  // namespace frond::detail
