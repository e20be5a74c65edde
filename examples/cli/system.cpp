#include <frond/adapters/terminal.hpp>

#include <clocale>
#include <csignal>
#include <filesystem>
#include <ios>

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
    std::setlocale(LC_CTYPE, ".UTF8");
    int count = 0;
    wchar_t** const wide = CommandLineToArgvW(GetCommandLineW(), &count);
    std::vector<std::string> all;
    for (int i = 1; i < count; ++i) {
        const std::u8string text = std::filesystem::path(wide[i]).u8string();
        all.emplace_back(text.begin(), text.end());
    }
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

}  // namespace cli
