#pragma once

#include <frond/detail/base/compiler.hpp>

#include <type_traits>

namespace frond::detail {

/// Stands in for a member that a grammar or a sink has no use for.

struct absent {
    absent() = default;
    constexpr explicit absent(const auto&... /*ignored*/) {}
};

template <bool IsNeeded, class T>
using only_if = std::conditional_t<IsNeeded, T, absent>;

}  // namespace frond::detail
