// The library as a compiler that is neither g++ nor clang sees it. The standard headers come first, as they need
// their own compiler's extensions.

#include "standard.hpp"

// NOLINTBEGIN(clang-diagnostic-builtin-macro-redefined)
#undef __GNUC__
#undef __clang__
// NOLINTEND(clang-diagnostic-builtin-macro-redefined)
#pragma GCC poison gnu unroll __attribute__ __builtin_memcpy __builtin_cpu_supports __builtin_assoc_barrier __int128

#include "headers.hpp"

int main() {
    return frond::count(frond::window(frond::presets::koch{.depth = 5}, {{-1, -1}, {999, 999}})) == 1024 ? 0 : 1;
}
