#include <frond/adapters/terminal.hpp>

#include <csignal>
#include <ios>

#include "read.hpp"
#include "system.hpp"

#ifdef _WIN32
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

namespace cli {

#ifdef _WIN32
void prepare_streams() {
    std::ios::sync_with_stdio(false);
    _setmode(0, _O_BINARY);
    _setmode(1, _O_BINARY);
    // That sets up the console, as messages are in UTF-8 too.
    frond::is_terminal(2);
}

std::vector<std::string> arguments_of(std::span<char* const> /*given*/) {
    int count = 0;
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> all;
    for (int i = 1; i < count; ++i) all.push_back(file_name_of(wide[i]));
    LocalFree(wide);
    return all;
}
#else
void prepare_streams() {
    std::ios::sync_with_stdio(false);
    // Then a closed pipe or a limit on file size is a failed write like any other.
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
}

std::vector<std::string> arguments_of(std::span<char* const> given) {
    return {given.begin() + (given.empty() ? 0 : 1), given.end()};
}
#endif

std::string extension_of(std::string_view name) { return lower_case(file_name_of(path_named(name).extension())); }

}  // namespace cli
