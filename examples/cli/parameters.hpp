#pragma once

#include <string>
#include <string_view>

#include "definition.hpp"

// The options that belong to one kind of fractal.
namespace cli {

/// True if any kind has it.
bool is_parameter(std::string_view name);

bool has_parameter(definition source, std::string_view name);

/// Throws `usage_error` if this kind has no such parameter, or the value will not do.
void set_parameter(definition& target, std::string_view name, std::string_view text);

/// A line for each parameter, with its present value.
std::string describe_parameters(definition source);

}  // namespace cli
