#pragma once

#include <span>
#include <string>
#include <vector>

// What differs between Windows and the rest.
namespace cli {

void prepare_streams();

/// Those after the program's name. On Windows they are in UTF-8, and so are the names of files from then on.
std::vector<std::string> arguments_of(std::span<char* const> given);

}  // namespace cli
