#pragma once

#include <frond/formats/detail/notations/cpfg.hpp>

#include <cstddef>
#include <string_view>
#include <vector>

// The models of OpenAlea's L-Py, as far as they are rules and constants.
namespace frond::detail {

inline bool is_lpy(const std::vector<traced>& lines) {
    return has_line_named(lines, "production interpretation") &&
           (is_cpfg(lines) || has_line_named(lines, "derivation_length"));
}

/// Each statement with the indented lines under it, up to `endlsystem`.
inline std::vector<traced> python_statements(const std::vector<traced>& lines) {
    std::vector<traced> all;
    std::size_t margin = nowhere;
    for (const traced& each : lines) {
        const traced line = each.part(0, each.view().find('#')).trimmed().replaced("**", "^");
        if (is_named(line.view(), "endlsystem")) break;
        if (line.empty() || line.view().starts_with("```")) continue;
        const std::size_t indent = past(each.view(), 0);
        margin = smaller(margin, indent);
        if (indent > margin && (find_arrow(line.view()) == line.size() || !starts_rule(line.view()))) {
            all.back() += " " + line;
        } else {
            all.push_back(line);
        }
    }
    return all;
}

inline void read_lpy(const std::vector<traced>& lines, draft& out) {
    // Its rolls are the other way round. Its widths are radii.
    static constexpr foreign_symbol symbols[]{{"/", "\\", "\\(?)"},
                                              {"\\", "/", "/(?)"},
                                              {"RollL", "\\", "\\(?)"},
                                              {"RollR", "/", "/(?)"},
                                              {"Left", "+", "+(?)"},
                                              {"Right", "-", "-(?)"},
                                              {"Up", "^", "^(?)"},
                                              {"Down", "&", "&(?)"},
                                              {"@v", "$"},
                                              {"_", "", "!(2*(?))"},
                                              {"!", "", "!(2*(?))"},
                                              {"SetWidth", "", "!(2*(?))"},
                                              {";", "", "", "materials; give it a color: and use '"},
                                              {",", "", "", "materials; give it a color: and use '"},
                                              {"@O", "", "", "spheres"},
                                              {"@o", "", "", "circles"},
                                              {"@Gc", "", "", "generalized cylinders"},
                                              {"@Ge", "", "", "generalized cylinders"},
                                              {"~", "", "", "surfaces"},
                                              {"@", "", "", "such command"}};
    section_reader sections(out);
    for (const traced& line : python_statements(lines)) {
        const auto refuse = [&](std::size_t at) {
            out.refuse(line.origin(at), message("frond cannot run Python code, like ", quote{line.view(at)}),
                       "write rules with -->, and conditions like A(x) : x < 3 --> F");
        };
        // Python's are in radians.
        for (const std::string_view call : {"sin(", "cos(", "tan("}) {
            if (line.has(call)) refuse(line.view().find(call));
        }
        const std::size_t name = past_name(line.view(), 0);
        const std::size_t body = past(line.view(), find_outside(line.view(), ":") + 1);
        if (match_name(line.view(), "def") > 0) {
            out.note(line.origin(), "Python functions are passed over");
        } else if (line.view(body).starts_with("produce") && line.view(body + 1).find("produce") == nowhere) {
            sections.add_rule(line.part(0, body).trimmed(" ", " :") + " --> " + line.part(body + 7));
        } else if (name > 0 && line[past(line.view(), name)] == '=') {
            out.add(keyword::definition, line.part(0, name) + " " + line.part(past(line.view(), name) + 1).trimmed());
        } else if (match_name(line.view(), "import from module") == 0 && !sections.read(line)) {
            refuse(body < line.size() ? body : 0);
        }
    }
    for (const traced& line : lines) {
        const std::size_t call = line.view().find("setAngleIncrement(");
        if (call != nowhere) out.add(keyword::angle, line.part(line.view().find('(', call)));
    }
    translate_symbols(out, symbols);
    measure_widths(out, "0.2");
    out.set_default(keyword::heading, "90");
    out.set_default(keyword::angle, "60");
    out.set_default(keyword::draw, "F");
}

}  // namespace frond::detail
