#pragma once

#include <frond/detail/base/compiler.hpp>

#include <bit>
#include <cstdint>

// `s*0.8*0.6` and `s*0.6*0.8` differ in their last bits, yet one piece should serve for both.
namespace frond::detail {

/// Whether sizes that differ only by rounding may share a piece.
enum class matching : bool { rough, exact };

/// `value` with its last eight bits rounded off.
constexpr double roughly(double value) {
    return std::bit_cast<double>((std::bit_cast<std::uint64_t>(value) + 128) >> 8 << 8);
}

}  // namespace frond::detail
