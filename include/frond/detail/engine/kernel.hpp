#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/detail/base/processor.hpp>
#include <frond/detail/engine/placement.hpp>
#include <frond/geometry.hpp>

#include <cstddef>
#include <cstdint>
#include <type_traits>
#include <utility>

// g++ fuses a product with a sum only from -O2 on. So that every file of a program places a point with the same bits,
// the kernels are always compiled at that level. clang fuses at every level.
#if defined(__GNUC__) && !defined(__clang__)
#define FROND_DETAIL_KERNEL gnu::optimize("O2")
#else
#define FROND_DETAIL_KERNEL
#endif

// The hot path: placing a table of points.
namespace frond::detail {

/// Tables are aligned to `cache_line`, so no read straddles two lines. Loops step by `kernel_block`, and have no tail.
inline constexpr std::size_t cache_line = 64;
inline constexpr std::size_t kernel_block = 256;

#ifdef FROND_DETAIL_VECTORS
/// A register holds whole points, x0 y0 x1 y1..., so one swap within each pair is all the shuffling there is.
template <class Register, bool InSpace, std::size_t... Lane>
[[FROND_DETAIL_INLINE]] inline void place_vectors(std::index_sequence<Lane...> /*lanes*/, const void* seen,
                                                  const void* depths, void* out, std::size_t bytes, double xx,
                                                  double yy, double yx, double xy, double zx, double zy, double x,
                                                  double y) {
    const Register straight{(Lane % 2 == 0 ? xx : yy)...};
    const Register crossed{(Lane % 2 == 0 ? yx : xy)...};
    const Register inwards{(Lane % 2 == 0 ? zx : zy)...};
    const Register origin{(Lane % 2 == 0 ? x : y)...};
    for (std::size_t block = 0; block < bytes; block += 4 * sizeof(Register)) {
        FROND_DETAIL_UNROLL
        for (std::size_t i = 0; i < 4; ++i) {
            const std::size_t offset = block + i * sizeof(Register);
            Register sum = origin;
            Register points;
            if constexpr (InSpace) {
                __builtin_memcpy(&points, static_cast<const char*>(depths) + offset, sizeof points);
                sum = points * inwards + sum;
            }
            __builtin_memcpy(&points, static_cast<const char*>(seen) + offset, sizeof points);
            sum = __builtin_shufflevector(points, points, (Lane ^ 1)...) * crossed + sum;
            sum = points * straight + sum;
            __builtin_memcpy(static_cast<char*>(out) + offset, &sum, sizeof sum);
        }
    }
}

template <bool InSpace>
[[FROND_DETAIL_KERNEL, FROND_DETAIL_NOINLINE]] void place_vector128(auto... given) {
    using two = double __attribute__((vector_size(16)));
    place_vectors<two, InSpace>(std::make_index_sequence<2>{}, given...);
}
#endif

#ifdef FROND_DETAIL_WIDE_VECTORS
template <bool InSpace>
[[FROND_DETAIL_KERNEL, gnu::target("avx2,fma")]] void place_avx2(auto... given) {
    using four = double __attribute__((vector_size(32)));
    place_vectors<four, InSpace>(std::make_index_sequence<4>{}, given...);
}

template <bool InSpace>
[[FROND_DETAIL_KERNEL, gnu::target("avx512f")]] void place_avx512(auto... given) {
    using eight = double __attribute__((vector_size(64)));
    place_vectors<eight, InSpace>(std::make_index_sequence<8>{}, given...);
}
#endif

#ifdef FROND_DETAIL_VECTORS
/// The placement is passed as eight separate numbers, so that it travels in registers.
template <bool InSpace>
[[FROND_DETAIL_INLINE]] inline void place_by_vectors([[maybe_unused]] kernel way, auto... given) {
#ifdef FROND_DETAIL_WIDE_VECTORS
    if (way == kernel::avx512) {
        place_avx512<InSpace>(given...);
        return;
    }
    if (way == kernel::avx2) {
        place_avx2<InSpace>(given...);
        return;
    }
#endif
    place_vector128<InSpace>(given...);
}
#endif

constexpr point placed(const placement& place, point p, point /*depth*/) { return place(p); }
constexpr point placed(const placement3& place, point p, point depth) { return flat(place({p.x, p.y, depth.x})); }
constexpr line placed(const auto& place, const line& seen, const line& depth) {
    return {placed(place, seen.from, depth.from), placed(place, seen.to, depth.to)};
}

/// Writes the placed copy of `seen`, points or lines, to `out`, and may go on to the end of a block. In space, `depths`
/// holds the z of each point as both x and y, and projecting is no extra work.
template <class Placement, class Element>
constexpr void place_table([[maybe_unused]] kernel way, const Placement& place, const Element* seen,
                           const Element* depths, std::size_t size, Element* out) {
    if (size == 0) return;
#ifdef FROND_DETAIL_VECTORS
    if (way != kernel::scalar) {
        constexpr bool in_space = std::is_same_v<Placement, placement3>;
        point inwards;  // NOLINT(misc-const-correctness): it is set in space.
        if constexpr (in_space) inwards = flat(place.z_axis);
        place_by_vectors<in_space>(way, static_cast<const void*>(seen), static_cast<const void*>(depths),
                                   static_cast<void*>(out), size * sizeof(Element), place.x_axis.x, place.y_axis.y,
                                   place.y_axis.x, place.x_axis.y, inwards.x, inwards.y, place.origin.x,
                                   place.origin.y);
        return;
    }
#endif
    for (std::size_t i = 0; i < size; ++i) out[i] = placed(place, seen[i], depths[i]);
}

}  // namespace frond::detail
