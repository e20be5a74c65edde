#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/error.hpp>
#include <frond/formats/detail/fractint_statements.hpp>
#include <frond/formats/detail/fractint_translator.hpp>
#include <frond/formats/fractint_entry.hpp>
#include <frond/lsystem/lsystem.hpp>

#include <string>
#include <string_view>
#include <vector>

// The L-system files of Fractint. docs/files.md says what is read, and how.
namespace frond {
namespace detail {

inline bool has_axiom(std::string_view body) { return lower_case(body).find("axiom") != std::string::npos; }

/// Puts a fault of `work` at the start of the entry.
auto blaming([[maybe_unused]] const fractint_entry& entry, const auto& work) {
#ifdef FROND_DETAIL_EXCEPTIONS
    try {
        return work();
    } catch (const error& fault) {
        reject(entry, fault.cause(), fault.remedy());
    }
#else
    return work();
#endif
}

}  // namespace detail

/// The entries in a file's text, which `decode_text` gives. A fault in one shows only when it is converted.
inline std::vector<fractint_entry> parse_fractint(std::string_view text) {
    return detail::entries_in(text, "lsys:", detail::has_axiom);
}

/// An entry as the text of an ordinary grammar, which draws what Fractint draws when its order is the depth.
/// Throws `error` with the line and column, in the Fractint file, of the first fault.
inline std::string to_lsys(const fractint_entry& entry) {
    detail::check_whole(entry);
    const detail::fractint_statements statements(entry.body, {entry.line, entry.column});
    return detail::blaming(entry, [&] { return detail::fractint_translator(statements).translate(); });
}

/// The same, parsed.
inline grammar to_grammar(const fractint_entry& entry) {
    const std::string text = to_lsys(entry);
    if (text.find_first_of("FD", text.find("axiom:")) == std::string::npos)
        detail::reject(entry, "nothing draws", "use F or D");
    return detail::blaming(entry, [&] { return grammar(text); });
}

}  // namespace frond
