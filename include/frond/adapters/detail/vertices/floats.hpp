#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/detail/base/processor.hpp>
#include <frond/detail/sink/segment_span.hpp>
#include <frond/point_traits.hpp>

#include <cstddef>
#include <cstdint>
#include <cstring>
#include <type_traits>

// The usual vertex is two or three floats, which wide vectors convert several times as fast as a program's own code.
namespace frond::detail {

template <class Vertex>
concept may_be_floats =
    point_like<Vertex> && !made_by_traits<Vertex, point> && !made_by_traits<Vertex, point3> &&
    std::is_trivially_copyable_v<Vertex> && sizeof(Vertex) == coordinate_count<Vertex> * sizeof(float);

#ifdef FROND_DETAIL_WIDE_VECTORS
/// Converts `count` segments of `Width` numbers each, which begin `stride` bytes apart.
template <std::size_t Width>
[[gnu::target("avx2")]] void narrow_by_avx2(const void* from, std::size_t stride, std::size_t count, void* to) {
    using doubles = double __attribute__((vector_size(32)));
    using floats = float __attribute__((vector_size(16)));
    FROND_DETAIL_UNROLL
    for (std::size_t i = 0; i < count; ++i) {
        // The memory for the next batch is fetched while that batch is made. It may lie past the buffer's end.
        const std::uintptr_t ahead = reinterpret_cast<std::uintptr_t>(to) + i * Width * sizeof(float) + 8192;
        __builtin_prefetch(reinterpret_cast<const void*>(ahead), 1);  // NOLINT(performance-no-int-to-ptr)
        // Six numbers are two fours that overlap.
        FROND_DETAIL_UNROLL
        for (std::size_t first = 0; first + 4 <= Width; first += 2) {
            doubles wide;
            std::memcpy(&wide, static_cast<const char*>(from) + i * stride + first * sizeof(double), sizeof wide);
            const floats narrow = __builtin_convertvector(wide, floats);
            std::memcpy(static_cast<char*>(to) + (i * Width + first) * sizeof(float), &narrow, sizeof narrow);
        }
    }
}
#endif

/// Writes the ends of segments. False if that is left to the caller.
template <may_be_floats Vertex, bool InSpace>
bool write_floats([[maybe_unused]] kernel way, [[maybe_unused]] const segment_span<InSpace>& some,
                  [[maybe_unused]] Vertex* out) {
#ifdef FROND_DETAIL_WIDE_VECTORS
    // Only a trial can tell whether the coordinates are floats, and in order. The compiler makes it.
    const auto trial = point_cast<Vertex>(point3{1, 2, 3});
    float found[3]{0, 0, 3};
    std::memcpy(found, &trial, sizeof trial);
    if (way < kernel::avx2 || found[0] != 1 || found[1] != 2 || found[2] != 3) return false;
    const void* const first = some.points != nullptr ? static_cast<const void*>(some.points) : some.lines;
    narrow_by_avx2<InSpace ? 6 : 4>(first, some.points != nullptr ? sizeof *some.points : sizeof *some.lines, some.size,
                                    out);
    return true;
#else
    return false;
#endif
}

}  // namespace frond::detail
