#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/detail/base/math.hpp>
#include <frond/detail/base/processor.hpp>
#include <frond/dice.hpp>
#include <frond/geometry.hpp>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <cstring>

// Arithmetic on a vector register of numbers. Each lane gets the very bits that the function of the same name gives for
// one number. That is why this code is never compiled for a processor with a fused multiply-add that the rest of the
// program lacks.
//
// Only a function that is marked FROND_DETAIL_LANES may use these, and it may be called only if `has_lanes()`.
#ifdef FROND_DETAIL_WIDE_VECTORS
#define FROND_DETAIL_LANES gnu::target("avx2"), gnu::noinline, gnu::flatten
#else
#define FROND_DETAIL_LANES FROND_DETAIL_NOINLINE
#endif

// Without vectors, a comparison gives a bool where it would give a lane of bits.
// NOLINTBEGIN(readability-implicit-bool-conversion)
namespace frond::detail {

#ifdef FROND_DETAIL_WIDE_VECTORS
inline constexpr std::size_t lane_count = 4;
constexpr bool has_lanes(kernel best = best_kernel()) { return best >= kernel::avx2; }
#else
constexpr bool has_lanes(kernel /*best*/ = {}) { return !std::is_constant_evaluated(); }
#endif

#ifdef FROND_DETAIL_VECTORS
#ifndef FROND_DETAIL_WIDE_VECTORS
inline constexpr std::size_t lane_count = 2;
#endif
// With no more than their own alignment, these can be passed by value in code for any processor.
using raw_numbers = double __attribute__((vector_size(8 * lane_count), aligned(8)));
using raw_words = std::uint64_t __attribute__((vector_size(8 * lane_count), aligned(8)));
using raw_truths = std::int64_t __attribute__((vector_size(8 * lane_count), aligned(8)));
#else
inline constexpr std::size_t lane_count = 1;
using raw_numbers = double;
using raw_words = std::uint64_t;
using raw_truths = int;
#endif

/// The result of a comparison in each lane.
struct truths {
    raw_truths raw;

    [[FROND_DETAIL_INLINE]] friend truths operator&(const truths& a, const truths& b) { return {a.raw & b.raw}; }
    [[FROND_DETAIL_INLINE]] friend truths operator|(const truths& a, const truths& b) { return {a.raw | b.raw}; }
};

/// A 64-bit word in each lane.
struct words {
    raw_words raw;
};

/// A `double` in each lane.
struct lanes {
    raw_numbers raw;

    lanes() = default;
    // NOLINTNEXTLINE(google-explicit-constructor): so that formulas can be written once for one number and for lanes.
    [[FROND_DETAIL_INLINE]] lanes(double each) : raw(each - raw_numbers{}) {}

    [[FROND_DETAIL_INLINE]] static lanes of(const raw_numbers& raw) {
        lanes all;
        all.raw = raw;
        return all;
    }

    [[FROND_DETAIL_INLINE]] double operator[]([[maybe_unused]] std::size_t lane) const {
#ifdef FROND_DETAIL_VECTORS
        return raw[lane];
#else
        return raw;
#endif
    }

    [[FROND_DETAIL_INLINE]] friend lanes operator-(const lanes& a) { return of(-a.raw); }
    [[FROND_DETAIL_INLINE]] friend lanes operator+(const lanes& a, const lanes& b) { return of(a.raw + b.raw); }
    [[FROND_DETAIL_INLINE]] friend lanes operator-(const lanes& a, const lanes& b) { return of(a.raw - b.raw); }
    [[FROND_DETAIL_INLINE]] friend lanes operator*(const lanes& a, const lanes& b) { return of(a.raw * b.raw); }
    [[FROND_DETAIL_INLINE]] friend lanes operator/(const lanes& a, const lanes& b) { return of(a.raw / b.raw); }
    [[FROND_DETAIL_INLINE]] friend truths operator<(const lanes& a, const lanes& b) { return {a.raw < b.raw}; }
    [[FROND_DETAIL_INLINE]] friend truths operator<=(const lanes& a, const lanes& b) { return {a.raw <= b.raw}; }
    [[FROND_DETAIL_INLINE]] friend truths operator==(const lanes& a, const lanes& b) { return {a.raw == b.raw}; }
    [[FROND_DETAIL_INLINE]] friend truths operator!=(const lanes& a, const lanes& b) { return {a.raw != b.raw}; }
};

/// Reads `lanes` or `words` from memory that need not be aligned.
template <class Lanes = lanes>
[[FROND_DETAIL_INLINE]] inline Lanes load(const void* from) {
    decltype(Lanes::raw) raw;
    std::memcpy(&raw, from, sizeof raw);
    Lanes all;
    all.raw = raw;
    return all;
}

[[FROND_DETAIL_INLINE]] inline void store(const auto& all, void* to) {
    const auto raw = all.raw;
    std::memcpy(to, &raw, sizeof raw);
}

/// Applies a function of one number to each lane in turn.
[[FROND_DETAIL_INLINE]] inline lanes each_lane(const lanes& given, const auto& change) {
    double each[lane_count];
    store(given, each);
    for (std::size_t i = 0; i < lane_count; ++i) each[i] = change(each[i], i);
    return load(each);
}

[[FROND_DETAIL_INLINE]] inline lanes select(const truths& test, const lanes& yes, const lanes& no) {
    return lanes::of(test.raw ? yes.raw : no.raw);
}

[[FROND_DETAIL_INLINE]] inline lanes absolute(const lanes& x) {
    const words bits{load<words>(&x).raw & ~std::uint64_t{0} >> 1};
    return load(&bits);
}

/// True in the lanes where `in_range` is false.
[[FROND_DETAIL_INLINE]] inline truths past_range(const lanes& x) {
    const words excess{std::bit_cast<std::uint64_t>(max_coordinate) - (load<words>(&x).raw & ~std::uint64_t{0} >> 1)};
    return {excess.raw > ~std::uint64_t{0} >> 1};
}

// `truncated` cuts off the fractions. `store_by_lanes` writes the four numbers of each lane in turn.
#ifdef FROND_DETAIL_WIDE_VECTORS
[[gnu::target("avx2")]] inline bool any(const truths& test) { return __builtin_ia32_movmskpd256(load(&test).raw) != 0; }

// clang is dropping the builtins of x86 for which it has general ones.
#if __has_builtin(__builtin_elementwise_sqrt)
[[gnu::target("avx2")]] inline void take_root(raw_numbers& x) { x = __builtin_elementwise_sqrt(x); }
[[gnu::target("avx2")]] inline void truncate(raw_numbers& x) { x = __builtin_elementwise_trunc(x); }
#else
[[gnu::target("avx2")]] inline void take_root(raw_numbers& x) { x = __builtin_ia32_sqrtpd256(x); }
[[gnu::target("avx2")]] inline void truncate(raw_numbers& x) { x = __builtin_ia32_roundpd256(x, 11); }
#endif

[[FROND_DETAIL_INLINE]] inline lanes square_root(lanes x) {
    take_root(x.raw);
    return x;
}
[[FROND_DETAIL_INLINE]] inline lanes truncated(lanes x) {
    truncate(x.raw);
    return x;
}

[[FROND_DETAIL_INLINE]] inline void store_by_lanes(const lanes& a, const lanes& b, const lanes& c, const lanes& d,
                                                   line* to) {
    const raw_numbers even_starts = __builtin_shufflevector(a.raw, b.raw, 0, 4, 2, 6);
    const raw_numbers odd_starts = __builtin_shufflevector(a.raw, b.raw, 1, 5, 3, 7);
    const raw_numbers even_ends = __builtin_shufflevector(c.raw, d.raw, 0, 4, 2, 6);
    const raw_numbers odd_ends = __builtin_shufflevector(c.raw, d.raw, 1, 5, 3, 7);
    store(lanes::of(__builtin_shufflevector(even_starts, even_ends, 0, 1, 4, 5)), to);
    store(lanes::of(__builtin_shufflevector(odd_starts, odd_ends, 0, 1, 4, 5)), to + 1);
    store(lanes::of(__builtin_shufflevector(even_starts, even_ends, 2, 3, 6, 7)), to + 2);
    store(lanes::of(__builtin_shufflevector(odd_starts, odd_ends, 2, 3, 6, 7)), to + 3);
}
#else
[[FROND_DETAIL_INLINE]] inline bool any(const truths& test) {
    const truths none{};
    return std::memcmp(&test, &none, sizeof test) != 0;
}

[[FROND_DETAIL_INLINE]] inline lanes square_root(const lanes& x) {
    return each_lane(x, [](double one, std::size_t /*lane*/) { return std::sqrt(one); });
}

[[FROND_DETAIL_INLINE]] inline lanes truncated(const lanes& x) {
    return each_lane(x, [](double one, std::size_t /*lane*/) { return static_cast<double>(static_cast<int>(one)); });
}

[[FROND_DETAIL_INLINE]] inline void store_by_lanes(const lanes& a, const lanes& b, const lanes& c, const lanes& d,
                                                   line* to) {
    for (std::size_t i = 0; i < lane_count; ++i) to[i] = {{a[i], b[i]}, {c[i], d[i]}};
}
#endif

[[FROND_DETAIL_INLINE]] inline lanes multiply_add(const lanes& a, const lanes& b, const lanes& c) {
#ifdef __FP_FAST_FMA
    return each_lane(a, [&](double one, std::size_t lane) { return std::fma(one, b[lane], c[lane]); });
#else
    return lanes::of(a.raw * b.raw + c.raw);
#endif
}

[[FROND_DETAIL_INLINE]] inline lanes fraction_of(const words& bits) {
    // Vector registers cannot convert 64-bit words. So 52 bits make a number from 1 to 2, and one more bit is added.
    const words mantissa{bits.raw >> 12 | std::uint64_t{1023} << 52};
    return (load(&mantissa) - 1) + select({(bits.raw & 2048) == 0}, 0, 0x1p-53);
}

/// The state of `lineage::from(state + offset)`, which is how children and rolls are both made.
[[FROND_DETAIL_INLINE]] inline words scrambled(const words& state, std::uint64_t offset) {
    words next{state.raw + offset};
    lineage::scramble(next.raw);
    return next;
}

/// A `point` in each lane.
struct lanes2 {
    lanes x;
    lanes y;
};

[[FROND_DETAIL_INLINE]] inline lanes2 octant_direction(const lanes& degrees) {
    lanes2 way;
    taylor(degrees, way.x, way.y);
    if (const truths is_30 = absolute(degrees) == 30, is_45 = absolute(degrees) == 45; any(is_30 | is_45)) {
        way.x = select(is_30, cosine_of_30, select(is_45, cosine_of_45, way.x));
        way.y = select(is_30 | is_45, select(degrees < 0, -1, 1) * select(is_45, cosine_of_45, 0.5), way.y);
    }
    return way;
}

/// The angles must be in range.
[[FROND_DETAIL_INLINE]] inline lanes2 direction(lanes degrees) {
    if (!any(44 <= absolute(degrees))) return octant_direction(degrees);
    if (any(360 <= absolute(degrees))) [[unlikely]]
        degrees = each_lane(degrees, [](double one, std::size_t /*lane*/) { return within_one_turn(one); });
    const lanes quarters = truncated(multiply_add(degrees, 1.0 / 90, select(degrees < 0, -0.5, 0.5)));
    const lanes2 way = octant_direction(degrees - 90 * quarters);
    // From 16 up to 32, a number's units and twos are these two bits.
    const lanes shifted = quarters + 20;
    const truths is_odd{(load<words>(&shifted).raw & std::uint64_t{1} << 48) != 0};
    const truths is_back{(load<words>(&shifted).raw & std::uint64_t{1} << 49) != 0};
    const lanes x = select(is_odd, 0 - way.y, way.x);
    const lanes y = select(is_odd, way.x, way.y);
    return {select(is_back, 0 - x, x), select(is_back, 0 - y, y)};
}

/// A `point3` in each lane.
struct lanes3 {
    lanes x;
    lanes y;
    lanes z;

    [[FROND_DETAIL_INLINE]] lanes3(const lanes& along, const lanes& up, const lanes& out) : x(along), y(up), z(out) {}
    // NOLINTNEXTLINE(google-explicit-constructor): as for `lanes`.
    [[FROND_DETAIL_INLINE]] lanes3(const point3& each) : x(each.x), y(each.y), z(each.z) {}
};

[[FROND_DETAIL_INLINE]] inline lanes3 scaled(const lanes3& v, const lanes& factor) {
    return {v.x * factor, v.y * factor, v.z * factor};
}

[[FROND_DETAIL_INLINE]] inline lanes3 moved(const lanes3& from, const lanes3& way, const lanes& factor) {
    return {multiply_add(way.x, factor, from.x), multiply_add(way.y, factor, from.y),
            multiply_add(way.z, factor, from.z)};
}

[[FROND_DETAIL_INLINE]] inline lanes dot(const lanes3& a, const lanes3& b) {
    return multiply_add(a.z, b.z, multiply_add(a.x, b.x, a.y * b.y));
}

[[FROND_DETAIL_INLINE]] inline lanes3 cross(const lanes3& a, const lanes3& b) {
    return {multiply_add(a.y, b.z, -(a.z * b.y)), multiply_add(a.z, b.x, -(a.x * b.z)),
            multiply_add(a.x, b.y, -(a.y * b.x))};
}

[[FROND_DETAIL_INLINE]] inline lanes3 select(const truths& test, const lanes3& yes, const lanes3& no) {
    return {select(test, yes.x, no.x), select(test, yes.y, no.y), select(test, yes.z, no.z)};
}

}  // namespace frond::detail
// NOLINTEND(readability-implicit-bool-conversion)
