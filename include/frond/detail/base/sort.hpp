#pragma once

#include <frond/detail/base/compiler.hpp>

#include <cstddef>
#include <cstdint>

// As much of <algorithm> as the library needs. That header would add a tenth to the time to compile a small program.
namespace frond::detail {

template <class T>
constexpr void swap_values(T& a, T& b) {
    const T kept = a;
    a = b;
    b = kept;
}

template <class T>
constexpr void reverse_range(T* first, T* last) {
    for (; last - first > 1; ++first) {
        --last;
        swap_values(*first, *last);
    }
}

struct by_less {
    constexpr bool operator()(const auto& a, const auto& b) const { return a < b; }
};

/// The index at which `wanted` is, or would be, among elements that are in descending order by `less`.
template <class T, class Less = by_less>
constexpr std::size_t place_among(const T* falling, std::size_t size, const T& wanted, const Less& less = {}) {
    std::size_t low = 0;
    for (std::size_t high = size; low < high;) {
        const std::size_t middle = (low + high) / 2;
        if (less(wanted, falling[middle])) {
            low = middle + 1;
        } else {
            high = middle;
        }
    }
    return low;
}

/// Hoare's partition of two elements or more. Returns a place strictly inside the range: no element before that place
/// is greater than any element from there on.
template <class T>
constexpr T* partition_range(T* first, T* last, const auto& less) {
    // A scrambled pivot keeps the regular orders of fractals from taking quadratic time.
    const auto size = static_cast<std::uint64_t>(last - first);
    const T pivot = first[(size * 0x9e3779b97f4a7c15 >> 32) % (size - 1)];
    for (;; ++first) {
        while (less(*first, pivot)) ++first;
        do {
            --last;
        } while (less(pivot, *last));
        if (first >= last) return last + 1;
        swap_values(*first, *last);
    }
}

/// As `std::nth_element`.
template <class T, class Less = by_less>
constexpr void select_nth(T* first, const T* nth, T* last, const Less& less = {}) {
    while (last - first > 1) {
        T* const middle = partition_range(first, last, less);
        if (nth < middle) {
            last = middle;
        } else {
            first = middle;
        }
    }
}

/// As `std::sort`.
template <class T, class Less = by_less>
// NOLINTNEXTLINE(misc-no-recursion): it recurses only into the smaller half.
constexpr void sort_range(T* first, T* last, const Less& less = {}) {
    while (last - first > 16) {
        T* const middle = partition_range(first, last, less);
        if (middle - first < last - middle) {
            sort_range(first, middle, less);
            first = middle;
        } else {
            sort_range(middle, last, less);
            last = middle;
        }
    }
    for (T* next = first; next != last; ++next) {
        const T moving = *next;
        T* at = next;
        for (; at != first && less(moving, at[-1]); --at) *at = at[-1];
        *at = moving;
    }
}

}  // namespace frond::detail
