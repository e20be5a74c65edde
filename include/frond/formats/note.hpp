#pragma once

#include <string>

namespace frond {

/// Something that a reader passed over or assumed, or that looks like a mistake.
struct note {
    /// Safe to show in a terminal.
    std::string text;
    /// Counted from 1. 0 if it is about the whole text.
    int line = 0;
};

}  // namespace frond
