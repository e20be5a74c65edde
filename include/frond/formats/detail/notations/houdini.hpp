#pragma once

#include <frond/formats/detail/notations/plain.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <vector>

// The L-System node of SideFX's Houdini, as its parameters are copied out.
namespace frond::detail {

inline bool is_houdini(const std::vector<traced>& lines) {
    return std::ranges::any_of(lines, [](const traced& each) {
        const traced line = without_bullet(unquoted(each.replaced("**", ""), "`").trimmed());
        return (match_name(line.view(), "premise") > 0 && heading_at(line.view()).size > 0) ||
               (line.has("=") && line.has("~("));
    });
}

/// Houdini's `!(s)` narrows by a factor, of which frond has one for the whole grammar.
inline void share_width_factor(draft& out) {
    std::optional<double> shared;
    for (const auto& [kind, value] : out.statements) {
        for (std::size_t at = value.view().find("!("); at != nowhere; at = value.view().find("!(", at + 1)) {
            const std::optional<double> factor =
                parse_number(value.part(at + 2, past_parentheses(value.view(), at + 1) - 1).view());
            if (!shared && factor > 0) shared = factor;
            if (!factor || factor != shared)
                out.note(value.origin(at), "this factor of '!' is left out: frond has only one, which narrow: sets");
        }
    }
    if (shared) out.set_default(keyword::narrow, format_number(*shared));
}

inline void read_houdini(const traced& text, draft& out) {
    static constexpr foreign_symbol symbols[]{
        {"H", "F(0.5)", "F((?)/2)"},
        {"h", "f(0.5)", "f((?)/2)"},
        {"\"", "@(0.5)", "@(?)"},
        {"_", "@(2)", "@(1/(?))"},
        {"*", "/(180)"},
        {"~", "+(rand(-180,180))&(rand(-180,180))/(rand(-180,180))", "+(rand(-(?),?))&(rand(-(?),?))/(rand(-(?),?))"},
        {"!", "!", "!"},
        {"?", "", "", "command that widens by a factor"},
        {"T", "", "", "gravity for one step; try tropism: 0 -1 0"},
        {"J", "", "", "leaves to copy"},
        {"K", "", "", "leaves to copy"},
        {"M", "", "", "leaves to copy"},
        {"@", "", "", "command that scales the angle"},
        {"'", "", "", "colour map"},
        {"#", "", "", "colour map"}};
    // A semicolon would be taken for the end of a statement.
    for (const traced& line : text.lines()) {
        if (const std::size_t at = line.view().find(';'); at != nowhere && line.has("=") && !is_prose(line.view(at)))
            out.refuse(line.origin(at), message("Houdini's ; scales the angle, which frond cannot"),
                       "give each turn its degrees, like +(20)");
    }
    plain_reader(out).read(bare_lines(text, "`"));
    share_width_factor(out);
    translate_symbols(out, symbols);
    // Its + turns right.
    for (auto& [kind, value] : out.statements) {
        if (kind == keyword::axiom) value = "~" + value;
    }
    out.set_default(keyword::heading, "90");
    out.set_default(keyword::angle, "28");
}

}  // namespace frond::detail
