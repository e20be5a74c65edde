#pragma once

#include <frond/detail/base/compiler.hpp>

#include <cstdint>
#include <type_traits>

// Vector extensions rather than intrinsics: <immintrin.h> alone would double the time to compile a small program.
#if defined(__clang__) || (defined(__GNUC__) && __GNUC__ >= 12)
#define FROND_DETAIL_VECTORS
#if defined(__x86_64__) && !defined(_WIN32)  // Windows does not align the stack for wider registers.
#define FROND_DETAIL_WIDE_VECTORS
#endif
#endif

namespace frond::detail {

/// The kinds of vector code that a hot loop has. A processor that supports one kind supports all the earlier kinds.
enum class kernel : std::uint8_t { scalar, vector128, avx2, avx512 };

constexpr kernel best_kernel() {
    if (std::is_constant_evaluated()) return kernel::scalar;
#ifdef FROND_DETAIL_WIDE_VECTORS
    __builtin_cpu_init();  // In case we are drawing before main.
    if (__builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512dq")) return kernel::avx512;
    if (__builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma")) return kernel::avx2;
#endif
#ifdef FROND_DETAIL_VECTORS
    return kernel::vector128;
#else
    return kernel::scalar;
#endif
}

}  // namespace frond::detail
