#pragma once

#include <frond/detail/base/limits.hpp>
#include <frond/formats/detail/notations/advice.hpp>
#include <frond/formats/detail/notations/book.hpp>
#include <frond/formats/detail/notations/cpfg.hpp>
#include <frond/formats/detail/notations/fragments.hpp>
#include <frond/formats/detail/notations/houdini.hpp>
#include <frond/formats/detail/notations/lpy.hpp>
#include <frond/formats/detail/notations/objects.hpp>
#include <frond/formats/detail/notations/plain.hpp>
#include <frond/formats/detail/notations/playground.hpp>
#include <frond/formats/lsys.hpp>
#include <frond/formats/note.hpp>

#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Grammars as other people and programs write them. docs/notations.md says what is read, and how.
namespace frond {

/// What `parse_notation` made of a text.
struct grammar_reading {
    grammar rules;
    std::vector<note> notes;
};

namespace detail {

/// With `by_fragments`, text that is not one of the other programs' is searched for strings and numbers.
inline draft translate(std::string_view source, const surface_list& surfaces, bool by_fragments) {
    draft out(source);
    for (const auto& [name, own] : surfaces) out.given_surfaces.push_back(name);
    const traced text = untypeset(traced::whole(source));
    const std::vector<traced> lines = text.lines();
    const auto read_statements = [&](const std::vector<traced>& bare) {
        by_fragments ? fragment_reader(joined(bare, "\n"), out).read() : plain_reader(out).read(bare);
    };
    datum data = literal_reader(text, out).read();
    drop_affix(data);
    if (is_lpy(lines)) {
        read_lpy(lines, out);
    } else if (is_cpfg(lines)) {
        read_cpfg(text, out);
    } else if (!by_fragments && object_reader::recognises(data)) {
        object_reader objects(out);
        objects.read(data);
        objects.finish();
    } else if (is_houdini(lines)) {
        read_houdini(text, out, read_statements);
    } else if (playground_reader::recognises(lines)) {
        playground_reader(out).read(lines);
    } else {
        read_statements(by_fragments ? lines : bare_lines(text, "\"'`", out));
    }
    return out;
}

/// Adds what is given from outside or goes without saying. True if the grammar then has no fault.
inline bool complete(draft& out, const adjustments& changes, const surface_list& surfaces) {
    if (out.has_fault()) return false;
    read_book_surfaces(out);
    apply(changes, surfaces, out);
    if (!out.has(keyword::angle) && parse_grammar(out.text().view()).fault.found) take_angle_from_prose(out);
    const parsed_grammar trial = parse_grammar(out.text().view());
    if (trial.rules.settings.can_draw || out.has(keyword::draw)) return !trial.fault.found;
    let_rewritten_symbols_draw(trial.rules, out);
    return !parse_grammar(out.text().view()).fault.found;
}

/// The reading by the text's own notation. If that fails or finds no rules, the reading by fragments may be better.
inline draft best_reading(std::string_view text, const adjustments& changes, const surface_list& surfaces) {
    draft first = translate(text, surfaces, false);
    const bool is_sound = complete(first, changes, surfaces);
    if (is_sound && first.has(keyword::rule)) return first;
    draft second = translate(text, surfaces, true);
    if (complete(second, changes, surfaces)) return second;
    // Of two faults, the more useful is that of the reader which got further.
    const auto progress = [](const draft& each) {
        return (each.has(keyword::axiom) ? 1 : 0) + (each.has(keyword::rule) ? 1 : 0);
    };
    const bool is_better =
        !is_sound && (progress(second) > progress(first) || (!second.has_fault() && first.has_fault()));
    return is_better || (is_sound && second.has(keyword::rule)) ? second : first;
}

}  // namespace detail

/// Reads UTF-8 text in frond's own notation, or as a book, an encyclopedia or another program has it. Text that
/// `grammar` accepts means the same here, but for the book's `~L`. Throws `error` with the line and column, in `text`,
/// of the first fault.
inline grammar_reading parse_notation(std::string_view text, const adjustments& changes = {},
                                      const surface_list& surfaces = {}) {
    if (text.size() > detail::max_text_bytes) detail::fail("the grammar is past the limit of 1 MiB", "shorten it");
    const detail::parsed_grammar own = detail::parse_grammar(text);
    detail::draft read(text, own.clauses);
    if (!own.is_all_read || !detail::complete(read, changes, surfaces))
        read = detail::best_reading(text, changes, surfaces);
    grammar_reading result{read.build(), {}};
    for (const auto& [name, given] : surfaces) detail::give_surface(name, given, read, result.rules);
    detail::note_missing_surfaces(result.rules, read);
    detail::advise(detail::grammar_access::tables(result.rules), read);
    for (auto& [origin, remark] : read.remarks)
        result.notes.push_back(
            {std::move(remark), origin == detail::nowhere ? 0 : detail::position_in(text, origin).line});
    return result;
}

}  // namespace frond
