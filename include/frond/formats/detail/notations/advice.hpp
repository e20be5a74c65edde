#pragma once

#include <frond/formats/detail/notations/modules.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <string>
#include <string_view>

// What a grammar leaves unsaid, and what in it may not be what its author meant.
namespace frond::detail {

inline bool has_rule(const owned_rules& tables, char symbol) {
    for (const rule& each : tables.rules) {
        if (each.symbol == symbol) return true;
    }
    return false;
}

/// Many sources do not say which symbols draw.
inline void let_rewritten_symbols_draw(const owned_rules& tables, draft& out) {
    std::string symbols;
    for (std::size_t number = 0; number < 256; ++number) {
        const auto symbol = static_cast<char>(number);
        if (has_rule(tables, symbol) && command(symbol) == action::none)
            symbols.append(symbols.empty() ? "" : " ").append(spelling_of(symbol, view_of(tables).names));
    }
    if (symbols.empty()) return;
    out.set_default(keyword::draw, symbols);
    out.note(nowhere, message("no symbol draws, so those with rules do: ", quote{symbols},
                              "; to choose, add a line like draw: A B")
                          .view());
}

/// As in "use 90 degree turns". Only if the text names no other angle.
inline void take_angle_from_prose(draft& out) {
    const traced text = traced::whole(out.source());
    traced found;
    for (std::size_t at = 0; at < text.size(); ++at) {
        const std::size_t stop = past(text.view(), at, "0123456789.");
        const std::string_view unit = text.view(stop + (is_one_of(text[stop], " -") ? 1 : 0));
        if (is_digit(text[at]) && (unit.starts_with("\xc2\xb0") || match_name(unit, "deg degree degrees") > 0)) {
            if (!found.empty() && found.view() != text.part(at, stop).view()) return;
            found = text.part(at, stop);
        }
        at = stop;
    }
    if (found.empty()) return;
    out.add(keyword::angle, found);
    out.note(found.origin(), message("no angle is set, so it is taken to be this ", quote{found.view()}).view());
}

/// True if the symbol occurs, and has no meaning in this grammar.
inline bool is_idle(const owned_rules& tables, char symbol) {
    bool found = false;
    for (const letter& each : tables.letters) found = found || (each.symbol == symbol && each.act == action::none);
    return found && !has_rule(tables, symbol) && tables.names.empty();
}

inline void note_foreign_symbols(const owned_rules& tables, draft& out) {
    const bool has_idle_c = is_idle(tables, 'C');
    const bool has_idle_h = is_idle(tables, 'H') && !tables.settings.uses.contexts;
    const bool rewrites_quote = has_rule(tables, '"');
    for (const draft::statement& each : out.statements) {
        if (!draft::has_word(each.kind)) continue;
        const auto [first, stop] = word_in(each);
        const traced& text = each.value;
        for (std::size_t at = first; at < stop; at = larger(at + 1, past_parentheses(text.view(), at))) {
            if (text[at] == 'C' && is_digit(text[at + 1]) && has_idle_c)
                out.note(text.origin(at),
                         "C with a digit sets a colour in some programs, and does nothing here; write '(0), and add a "
                         "color:");
            if (text[at] == '@' && text[past(text.view(), at + 1)] != '(')
                out.note(text.origin(at),
                         "@ without an argument is a command in some programs, and does nothing here; write @(0.5) to "
                         "scale the step, or $ for @V");
            if (text[at] == '"' && text[past(text.view(), at + 1)] != '(' && !rewrites_quote)
                out.note(
                    text.origin(at),
                    "\" without an argument scales the step in some programs, and does nothing here; write @(0.5)");
            if (text[at] == 'H' && has_idle_h)
                out.note(text.origin(at), "H is half a step in Houdini, and does nothing here; write F(0.5)");
        }
    }
}

inline bool turns_full_circle(const draft& out, double angle) {
    const auto count = static_cast<std::size_t>(std::ceil(360 / angle));
    return count > 2 && std::ranges::any_of(out.statements, [count](const draft::statement& each) {
               return draft::has_word(each.kind) &&
                      (each.value.has(std::string(count, '+')) || each.value.has(std::string(count, '-')));
           });
}

inline void note_idle_queries(const owned_rules& tables, draft& out) {
    const auto asks = [](const letter& each) { return each.query != query_kind::none && each.arity > 0; };
    if (out.has(keyword::query) && std::ranges::none_of(tables.letters, asks))
        out.note(nowhere, "no symbol that query: names has arguments, so nothing is asked; write it like P(0,0)");
    if (std::ranges::count(tables.letters, query_kind::environment, &letter::query) > 0)
        out.note(nowhere,
                 "only a function in C++ can answer an environment query; without one, its arguments stay as they are");
}

inline void advise(const owned_rules& tables, draft& out) {
    const auto has = [&](auto is_wanted) {
        return std::ranges::any_of(tables.letters, [&](const letter& each) { return is_wanted(each.act); });
    };
    if (tables.settings.has_brackets && !out.has(keyword::heading))
        out.note(nowhere, "it branches but has no heading, so it grows to the right; for a plant, add heading: 90");
    if (!out.has(keyword::heading) &&
        (tables.settings.uses.bending || has([](action act) { return act == action::level; })))
        out.note(nowhere, "with $ or a tropism, a plant on its side is a different tree, and not only a turned one");
    const double angle = tables.settings.angle;
    if (angle != 0 && out.notation.empty() && !has(is_turn))
        out.note(nowhere, "it never turns, so the angle is not used; frond turns with + and -, and not at a bracket");
    if (angle >= 4 && angle == std::floor(angle) && out.notation.empty() && turns_full_circle(out, angle))
        out.note(nowhere, "a run of turns goes round a full circle, so the angle may be Fractint's, which divides 360");
    if (angle > 0 && angle < 1.6 && angle != 1)
        out.note(nowhere, "the angle is taken to be in degrees, though it is small enough to be in radians");
    note_foreign_symbols(tables, out);
    note_idle_queries(tables, out);
}

}  // namespace frond::detail
