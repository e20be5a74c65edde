#pragma once

#include <frond/formats/detail/notations/fields.hpp>

#include <algorithm>
#include <cstddef>
#include <span>
#include <string_view>

// Puts another program's turtle commands into frond's.
namespace frond::detail {

struct foreign_symbol {
    std::string_view symbol;
    /// What it becomes without and with arguments. A `?` stands for them.
    std::string_view alone{};
    std::string_view with_arguments{};
    /// What of it frond cannot draw, if anything.
    std::string_view lost{};
};

/// Where the word of an axiom or a rule stands in its statement.
struct word_place {
    std::size_t first;
    std::size_t stop;
};

inline word_place word_in(const draft::statement& each) {
    const std::string_view text = each.value.view();
    const std::size_t first = each.kind == keyword::axiom ? 0 : smaller(find_arrow(text) + 2, text.size());
    return {first, first + find_outside(text.substr(first), ":")};
}

inline traced translated(const traced& word, std::span<const foreign_symbol> table, draft& out) {
    traced made = word.part(0, 0);
    for (std::size_t at = 0, stop = 0; at < word.size(); at = stop) {
        const auto found = std::ranges::find_if(
            table, [&](const foreign_symbol& each) { return word.view(at).starts_with(each.symbol); });
        const std::size_t open = at + (found == table.end() ? 1 : found->symbol.size());
        const bool has_arguments = word[open + (word[open] == ' ' ? 1 : 0)] == '(';
        stop = has_arguments ? past_parentheses(word.view(), past(word.view(), open)) : open;
        if (found == table.end()) {
            made += word.part(at, stop);
            continue;
        }
        if (!found->lost.empty())
            out.note(word.origin(at), message(quote{found->symbol}, " is left out: frond has no ", found->lost).view());
        for (const char& c : has_arguments ? found->with_arguments : found->alone)
            made += c == '?' ? word.part(past(word.view(), open) + 1, stop - 1) : traced({&c, 1}, word.origin(at));
    }
    return made;
}

/// For a program whose widths are in the model's units. A model that sets none keeps the picture's thin lines.
inline void measure_widths(draft& out, std::string_view first_width) {
    const auto sets_width = [](const draft::statement& each) {
        return draft::has_word(each.kind) && each.value.has("!(");
    };
    if (!out.has(keyword::width) && std::ranges::any_of(out.statements, sets_width))
        out.set_default(keyword::thickness, first_width);
}

/// The first entry that fits is taken. A letter that has a rule is the grammar's own, and is left as it is.
inline void translate_symbols(draft& out, std::span<const foreign_symbol> table) {
    std::vector<foreign_symbol> wanted(table.begin(), table.end());
    for (const auto& [kind, value] : out.statements) {
        if (kind == keyword::axiom || !draft::has_word(kind) || !is_letter(value[0])) continue;
        const std::string_view name = value.view().substr(0, past_name(value.view(), 0));
        if (std::erase_if(wanted, [&](const foreign_symbol& each) { return each.symbol == name; }) > 0)
            out.note(value.origin(), message(quote{name}, " has a rule, so it is not taken as a command").view());
    }
    for (draft::statement& each : out.statements) {
        if (!draft::has_word(each.kind)) continue;
        const auto [first, stop] = word_in(each);
        each.value =
            each.value.part(0, first) + translated(each.value.part(first, stop), wanted, out) + each.value.part(stop);
    }
}

}  // namespace frond::detail
