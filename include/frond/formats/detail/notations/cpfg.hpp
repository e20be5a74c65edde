#pragma once

#include <frond/formats/detail/notations/plain.hpp>

#include <algorithm>
#include <cstddef>
#include <string_view>
#include <vector>

// The models of cpfg, from Przemyslaw Prusinkiewicz's Virtual Laboratory.
namespace frond::detail {

/// Reads the statements and sections that L-Py took over from cpfg.
class section_reader {
public:
    explicit section_reader(draft& out) : out_(out) {}

    /// False if the line is none of them.
    bool read(const traced& line) {
        const std::size_t colon = find_outside(line.view(), ":");
        const traced key = line.part(0, colon).trimmed();
        const traced value = line.part(colon + 1).trimmed();
        const auto is = [&](std::string_view names) { return is_named(key.view(), names); };
        if (is("axiom derivation_length ignore")) {
            out_.add(name_at(key.view()).kind, value);
        } else if (is("production homomorphism interpretation decomposition")) {
            kind_ = is("production") ? keyword::rule : is("decomposition") ? keyword::unknown : keyword::final;
        } else if (is("consider") || match_name(key.view(), "group") > 0 ||
                   (is("maximum_depth") && value.view() != "1")) {
            out_.refuse(line.origin(), message("frond has nothing like ", quote{key.view()}),
                        is("consider") ? "list the other symbols under ignore:" : "write the rules without it");
        } else if (is("seed")) {
            note_unused(out_, key);
        } else if (!is("lsystem maximum_depth")) {
            return add_rule(line);
        }
        return true;
    }

    bool add_rule(const traced& line) {
        const std::size_t arrow = find_arrow(line.view());
        if (arrow == line.size()) return false;
        if (kind_ == keyword::unknown)
            out_.refuse(line.origin(), message("frond has no decomposition rules"), "make them ordinary rules");
        if (const std::size_t block = line.view().find('{'); block < arrow)
            out_.refuse(line.origin(block), message("frond cannot run a block of statements"),
                        "work the values out in the arguments");
        if (const std::size_t query = line.view().find('?'); query != nowhere && is_one_of(line[query + 1], "PHULRE("))
            out_.refuse(line.origin(query), message("frond has no queries of the turtle, or sub-L-systems"),
                        "write the rules without them");
        const traced right = line.part(arrow + arrow_at(line.view(arrow))).trimmed();
        out_.add(kind_, line.part(0, arrow).trimmed() + " -> " + right.part(right[0] == '*' ? 1 : 0));
        return true;
    }

private:
    draft& out_;
    keyword kind_ = keyword::rule;
};

inline bool has_line_named(const std::vector<traced>& lines, std::string_view names) {
    return std::ranges::any_of(lines, [&](const traced& each) {
        return is_named(each.part(0, find_outside(each.view(), ":#")).trimmed().view(), names);
    });
}

inline bool is_cpfg(const std::vector<traced>& lines) {
    return has_line_named(lines, "endlsystem") ||
           (has_line_named(lines, "derivation_length") &&
            std::ranges::any_of(lines, [](const traced& each) { return each.has("-->") || each.has("produce "); }));
}

/// Each statement with the indented lines that go on from it, up to `endlsystem`.
inline std::vector<traced> cpfg_statements(const traced& text) {
    std::vector<traced> all;
    for (const traced& each : without_block_comments(text).lines()) {
        const bool is_directive = each.trimmed()[0] == '#';
        const traced line =
            is_directive ? "#" + without_line_comment(each.trimmed().part(1)) : without_line_comment(each).trimmed();
        if (is_named(line.view(), "endlsystem")) break;
        const bool is_word =
            find_arrow(line.view()) == line.size() && !starts_with_prose(line.view(is_directive ? 1 : 0));
        if (each[0] == ' ' && !all.empty() && (is_word || arrow_at(line.view()) > 0)) {
            all.back() += " " + line;
        } else if (!line.empty()) {
            all.push_back(line);
        }
    }
    return all;
}

inline void read_cpfg(const traced& text, draft& out) {
    static constexpr foreign_symbol symbols[]{{"#", "", "!(?)"},
                                              {"!", "", "!(?)"},
                                              {"@v", "$"},
                                              {";", "", "", "colour map; give it a color: and use '"},
                                              {",", "", "", "colour map; give it a color: and use '"},
                                              {"_", "", "", "elasticity"},
                                              {"@O", "", "", "spheres"},
                                              {"@o", "", "", "circles"},
                                              {"@c", "", "", "circles"},
                                              {"@Gs", "", "", "generalized cylinders"},
                                              {"@Gc", "", "", "generalized cylinders"},
                                              {"@Ge", "", "", "generalized cylinders"},
                                              {"~", "", "", "surfaces"},
                                              {"@", "", "", "such command"}};
    section_reader sections(out);
    for (const traced& each : cpfg_statements(text)) {
        const traced line = each.rewritten([&](std::size_t at) {
            return traced::change{each.view(at).starts_with("ran(") && !is_in_name(each[at - 1]) ? 4U : 0U, "rand(0,"};
        });
        if (line.view().starts_with("#define")) {
            out.add(keyword::definition, line.part(7));
        } else if (!sections.read(line)) {
            out.refuse(line.origin(), message("frond cannot run C code, like ", quote{line.view()}),
                       "keep to #define and rules with -->");
        }
    }
    translate_symbols(out, symbols);
    measure_widths(out, "1");
    out.set_default(keyword::heading, "90");
    out.set_default(keyword::move, "f g");
}

}  // namespace frond::detail
