#pragma once

#include <frond/adapters/picture.hpp>

#include <optional>
#include <span>
#include <string>
#include <string_view>

#include "../cli/definition.hpp"

// Fractals as text.
namespace playground {

/// `write(item)` for each item, with something between them.
std::string joined(const auto& items, std::string_view between, const auto& write) {
    std::string all;
    for (const auto& each : items) all.append(all.empty() ? "" : between).append(write(each));
    return all;
}

/// As a literal for JSON, or for C++.
std::string quoted_text(std::string_view text);

/// What the editor can read back. Empty for a kind that has no notation.
std::string text_of(const cli::definition& source);

/// A whole program that saves this picture. Without `colors`, it has the fractal's own.
std::string program_for(const cli::definition& source, std::optional<double> fractional_depth,
                        std::span<const frond::color> colors, const frond::picture& frame);

}  // namespace playground
