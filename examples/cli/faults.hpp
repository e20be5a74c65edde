#pragma once

#include <functional>
#include <string_view>

// For the code that the playground shares, which is built without exceptions and has its own way to do these.
namespace cli {

/// False if `work` met a `frond::error`.
bool succeeds(const std::function<void()>& work);

/// Raises one.
[[noreturn]] void fail(std::string_view cause, std::string_view remedy);

}  // namespace cli
