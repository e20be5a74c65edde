#include <frond/formats/definition.hpp>
#include <frond/formats/fractint.hpp>
#include <frond/formats/fractint_ifs.hpp>
#include <frond/formats/maps.hpp>
#include <frond/formats/notation.hpp>

#include <algorithm>

#include "faults.hpp"
#include "read.hpp"

namespace cli {
namespace {

constexpr std::size_t nowhere = std::string_view::npos;

definition either(auto one) {
    return std::visit([](auto& each) { return definition(std::move(each)); }, one);
}

bool mentions(std::string_view text, std::initializer_list<std::string_view> words) {
    const std::string lower = lower_case(std::string(text));
    return std::ranges::any_of(words, [&](std::string_view word) { return lower.find(word) != nowhere; });
}

bool holds_lsystems(std::string_view text) {
    return std::ranges::any_of(frond::parse_fractint(text), [](const frond::fractint_entry& each) {
        // In an object, a colon or a quotation mark follows the word.
        const std::string body = lower_case(each.body);
        const std::size_t axiom = body.find("axiom");
        const std::size_t next = axiom == nowhere ? axiom : body.find_first_not_of(" \t", axiom + 5);
        return each.closed && next != nowhere && std::string_view(":\"'").find(body[next]) == nowhere;
    });
}

/// The rows of a table may be in braces too, but then each is on one line.
bool holds_ifs_entries(std::string_view text) {
    return std::ranges::any_of(frond::parse_fractint_ifs(text), [](const frond::fractint_entry& each) {
        const std::size_t first = each.body.find_first_not_of(" \n+-.");
        return each.closed && first != nowhere && each.body[first] >= '0' && each.body[first] <= '9' &&
               each.body.find('\n') != nowhere;
    });
}

/// A grammar may have rows of numbers too. A comment on maps may well have an arrow.
bool holds_only_maps(std::string_view text) {
    std::string bare;
    for (std::size_t start = 0; start < text.size();) {
        const std::string_view line = text.substr(start, text.find_first_of("\r\n", start) - start);
        bare += line.substr(0, std::min(line.find('#'), line.find("//")));
        start += line.size() + 1;
    }
    return !mentions(bare, {"axiom", "->", "\xe2\x86\x92"}) && frond::holds_maps(text);
}

/// Patterns and trees have no rules.
bool is_json(std::string_view text, std::string_view extension) {
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    const char opening = first == nowhere ? ' ' : text[first];
    if (extension != ".json" && opening != '{' && opening != '/') return false;
    if (succeeds([text] { frond::parse_definition(text); })) return true;
    return !mentions(text, {"axiom", "rule", "production"}) && !frond::holds_maps(text) &&
           (extension == ".json" || opening == '{');
}

}  // namespace

std::string lower_case(std::string text) {
    std::ranges::transform(text, text.begin(),
                           [](char c) { return c >= 'A' && c <= 'Z' ? static_cast<char>(c + ('a' - 'A')) : c; });
    return text;
}

notation notation_of(std::string_view text, std::string_view extension, bool wants_entry) {
    if (extension == ".ifs") {
        const bool has_key = text.find(R"("maps")") != nowhere && !holds_ifs_entries(text);
        return wants_entry || (text.find('{') != nowhere && !has_key) ? notation::fractint_ifs : notation::maps;
    }
    if (extension == ".l" && !mentions(text, {"derivation length", "endlsystem"})) return notation::fractint;
    if (extension == ".l" && holds_lsystems(text)) return notation::fractint;
    if (wants_entry)
        return !holds_lsystems(text) && holds_ifs_entries(text) ? notation::fractint_ifs : notation::fractint;
    if (extension != ".json") {
        // A grammar's comments could hold anything, so what parses as a grammar is one.
        if (succeeds([text] { frond::grammar{text}; })) return notation::grammar;
        if (holds_lsystems(text)) return notation::fractint;
        if (holds_ifs_entries(text)) return notation::fractint_ifs;
    }
    if (is_json(text, extension)) return notation::json;
    return holds_only_maps(text) ? notation::maps : notation::grammar;
}

std::vector<frond::fractint_entry> read_entries(std::string_view text, notation kind) {
    auto entries = kind == notation::fractint_ifs ? frond::parse_fractint_ifs(text) : frond::parse_fractint(text);
    if (entries.empty()) fail("there are no Fractint entries in it", "an entry looks like: name { ... }");
    return entries;
}

definition read_entry(const frond::fractint_entry& entry, notation kind) {
    if (kind == notation::fractint_ifs) return either(frond::to_ifs(entry));
    return frond::runtime_lsystem{frond::to_grammar(entry)};
}

reading read_any(std::string_view text, notation kind, const std::optional<std::string>& entry,
                 const frond::adjustments& changes) {
    if (kind == notation::json) return {either(frond::parse_definition(text))};
    if (kind == notation::maps) {
        frond::maps_reading read = frond::parse_maps(text);
        return {either(std::move(read.system)), std::move(read.notes)};
    }
    if (kind == notation::grammar) {
        frond::grammar_reading read = frond::parse_notation(text, changes);
        return {frond::runtime_lsystem{std::move(read.rules)}, std::move(read.notes)};
    }
    const std::vector<frond::fractint_entry> entries = read_entries(text, kind);
    if (!entry && entries.size() > 1)
        fail("it has " + std::to_string(entries.size()) + " entries",
             "see them with --list, and pick one with --entry NAME");
    return {read_entry(entry ? frond::find_entry(entries, *entry) : entries.front(), kind)};
}

}  // namespace cli
