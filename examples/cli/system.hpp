#pragma once

#include <filesystem>
#include <span>
#include <string>
#include <string_view>
#include <vector>

// What differs between Windows and the rest.
namespace cli {

void prepare_streams();

/// Those after the program's name. On Windows they are in UTF-8.
std::vector<std::string> arguments_of(std::span<char* const> given);

/// Between an argument and a path. The path's own conversions would take Windows's code page for UTF-8.
inline std::filesystem::path path_named(std::string_view name) { return std::u8string(name.begin(), name.end()); }

inline std::string file_name_of(const std::filesystem::path& path) {
    const std::u8string name = path.u8string();
    return {name.begin(), name.end()};
}

/// In lower case, with its dot.
std::string extension_of(std::string_view name);

}  // namespace cli
