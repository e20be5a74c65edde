#pragma once

#include <frond/geometry.hpp>

#include <cstdint>

// The points at which a pixel is tested against strokes.
namespace frond::detail {

/// A bit for each sample of a pixel. Strokes join by `|`, so neither their order nor their overlaps count.
using sample_mask = std::uint64_t;

inline constexpr unsigned sample_count = 61;
inline constexpr sample_mask all_samples = (sample_mask{1} << sample_count) - 1;
inline constexpr sample_mask middle_sample = sample_mask{1} << sample_count / 2;

/// The place of a sample, from the middle of its pixel.
///
/// The samples form a lattice with one in each of 61 columns and rows. The count is a prime, and the step of 7 rows is
/// the one that lines samples up least at the usual angles, so an edge passes them one at a time. They lie a little off
/// the middles of their columns, where edges often fall.
constexpr point sample_at(unsigned index) {
    return {(index + 0.47) / sample_count - 0.5, ((index * 7 + 3) % sample_count + 0.47) / sample_count - 0.5};
}

/// As `std::popcount`, which calls a slow library function unless the program is built for a particular processor.
constexpr std::uint32_t count_samples(sample_mask bits) {
    bits -= bits >> 1 & 0x5555555555555555;
    bits = (bits & 0x3333333333333333) + (bits >> 2 & 0x3333333333333333);
    return static_cast<std::uint32_t>(((bits + (bits >> 4)) & 0x0f0f0f0f0f0f0f0f) * 0x0101010101010101 >> 56);
}

}  // namespace frond::detail
