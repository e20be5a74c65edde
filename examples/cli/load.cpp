#include <frond/adapters/file.hpp>
#include <frond/formats/definition.hpp>
#include <frond/formats/excerpt.hpp>
#include <frond/formats/file.hpp>
#include <frond/formats/fractint.hpp>
#include <frond/formats/notation.hpp>
#include <frond/formats/text.hpp>

#include <filesystem>
#include <iostream>
#include <random>

#include "catalog.hpp"
#include "load.hpp"
#include "parameters.hpp"
#include "values.hpp"

namespace cli {
namespace {

namespace fs = std::filesystem;
using frond::presets::gradient_tree;

/// Decodes the bytes for `reader`, and adds to an error the name of the input and the line that it is in.
auto parse(const std::string& name, std::string_view bytes, const auto& reader) {
    std::string text;
    try {
        text = frond::decode_text(bytes);
        return reader(text);
    } catch (const frond::error& fault) {
        std::string report =
            frond::printable(name) + ": " + fault.what() + '\n' + (text.empty() ? "" : frond::excerpt(fault, text));
        report.pop_back();
        throw std::runtime_error(report);
    }
}

auto parse_file(const std::string& name, const auto& reader) {
    return name == "-" ? parse("standard input", frond::read_bytes(std::cin), reader)
                       : parse(name, frond::read_file(name), reader);
}

bool has_changes(const options& given) {
    return given.changes.angle || given.changes.heading || !given.changes.constants.empty() || given.changes.view;
}

/// For what has no text to read them with.
definition adjusted(definition source, const options& given) {
    if (!has_changes(given)) return source;
    if (const auto* const system = std::get_if<frond::runtime_lsystem>(&source))
        return frond::adjust(*system, given.changes);
    if (!given.changes.angle || given.changes.heading || !given.changes.constants.empty() || given.changes.view)
        throw usage_error("--heading, --define and --turn are for L-systems");
    set_parameter(source, "angle", frond::format_number(*given.changes.angle));
    return source;
}

frond::grammar_reading read_with_changes(std::string_view text, const options& given) {
    try {
        return frond::read_grammar(text, given.changes);
    } catch (const frond::error&) {
        // A word needs no angle.
        if (given.job != task::word || given.changes.angle) throw;
        return frond::read_grammar(text, {90, given.changes.heading, given.changes.constants, given.changes.view});
    }
}

definition read_grammar(std::string_view text, const options& given) {
    frond::grammar_reading read = read_with_changes(text, given);
    for (const frond::note& each : read.notes) {
        if (each.line > 0) std::cerr << "frond: line " << each.line << ": " << each.text << '\n';
        if (each.line == 0 && given.job != task::word) std::cerr << "frond: " << each.text << '\n';
    }
    return frond::runtime_lsystem{std::move(read.rules)};
}

definition read_json(std::string_view text) {
    return std::visit([](const auto& each) { return definition(each); }, frond::parse_definition(text));
}

std::vector<frond::fractint_entry> read_entries(std::string_view text) {
    std::vector<frond::fractint_entry> entries = frond::parse_fractint(text);
    if (entries.empty()) throw frond::error("there are no Fractint entries in it", "an entry looks like: name { ... }");
    return entries;
}

definition read_entry(std::string_view text, const std::optional<std::string>& name) {
    const std::vector<frond::fractint_entry> entries = read_entries(text);
    if (!name && entries.size() > 1) {
        throw frond::error("it has " + std::to_string(entries.size()) + " entries",
                           "see them with --list, and pick one with --entry NAME");
    }
    return frond::runtime_lsystem{frond::to_grammar(name ? frond::find_entry(entries, *name) : entries.front())};
}

bool holds_entries(std::string_view text) {
    return std::ranges::any_of(frond::parse_fractint(text), [](const frond::fractint_entry& each) {
        // In an object, a colon or a quotation mark follows the word.
        const std::string body = lower_case(each.body);
        const std::size_t axiom = body.find("axiom");
        const std::size_t next = axiom == std::string::npos ? axiom : body.find_first_not_of(" \t", axiom + 5);
        return each.closed && next != std::string::npos &&
               std::string_view(":\"'").find(body[next]) == std::string_view::npos;
    });
}

bool mentions(std::string_view text, std::initializer_list<std::string_view> words) {
    const std::string lower = lower_case(std::string(text));
    return std::ranges::any_of(words, [&](std::string_view word) { return lower.find(word) != std::string::npos; });
}

bool is_in_own_notation(std::string_view text) {
    try {
        return frond::grammar(text), true;
    } catch (const frond::error&) {
        return false;
    }
}

/// A grammar's comments could hold anything, so what parses as a grammar is one. Patterns and trees have no rules.
definition read_any(std::string_view text, const std::string& extension, const options& given) {
    const bool is_fractint = extension == ".l"
                                 ? !mentions(text, {"derivation length", "endlsystem"}) || holds_entries(text)
                                 : extension != ".json" && !is_in_own_notation(text) && holds_entries(text);
    if (given.entry || is_fractint) return adjusted(read_entry(text, given.entry), given);
    const std::size_t first = text.find_first_not_of(" \t\r\n");
    const bool may_be_json =
        extension == ".json" || (first != std::string_view::npos && (text[first] == '{' || text[first] == '/'));
    if (!may_be_json) return read_grammar(text, given);
    try {
        return adjusted(read_json(text), given);
    } catch (const frond::error&) {
        if (!mentions(text, {"axiom", "rule", "production"}) && (extension == ".json" || text[first] == '{')) throw;
    }
    return read_grammar(text, given);
}

definition load_file(const std::string& name, const options& given) {
    const std::string extension = lower_case(fs::path(name).extension().string());
    return parse_file(name, [&](std::string_view text) { return read_any(text, extension, given); });
}

void protect(const fs::path& input, const options& given) {
    if (!given.output) return;
    std::error_code ignored;
    // The second test is for a tree that is yet to be saved.
    if (fs::equivalent(input, *given.output, ignored) || input == fs::path(*given.output).lexically_normal())
        throw usage_error("the output would replace the input");
}

const preset* preset_named(const std::string& source) {
    std::string name = lower_case(source);
    std::ranges::replace(name, '_', '-');
    const auto found = std::ranges::find(catalog(), name == "gradient-tree" ? "tree" : name, &preset::name);
    return found != catalog().end() ? &*found : nullptr;
}

/// The source as a file that may be read.
std::string input_file(const options& given) {
    const std::string source = given.source.value_or("");
    std::error_code ignored;
    if (source != "-" && source.find_first_of("./") == std::string::npos && !fs::exists(source, ignored)) {
        if (preset_named(source) != nullptr) throw usage_error("a preset has no entries, as a Fractint file has");
        throw std::runtime_error("there is no preset or file named " + in_quotes(source) + "; see frond --list");
    }
    protect(source, given);
    return source;
}

definition find(options& given) {
    if (given.grammar && given.entry) throw usage_error("--entry is for a Fractint file");
    if (given.grammar)
        return parse("-e", *given.grammar, [&](std::string_view text) { return read_grammar(text, given); });
    const preset* const known = given.entry ? nullptr : preset_named(given.source.value_or(""));
    if (known != nullptr) {
        if (!given.picture.start_dot && !given.no_start_dot) given.picture.start_dot = known->start_dot;
        return adjusted(known->make(), given);
    }
    const std::string file = input_file(given);
    if (given.random || given.load)
        throw usage_error("-r and -l are for frond tree, and would take the place of this file");
    return load_file(file, given);
}

fs::path tree_file(const std::string& name, const options& given) {
    if (name.empty() || name.find_first_of("/\\") != std::string::npos) {
        throw usage_error("a tree's name must be a plain file name, not " + in_quotes(name));
    }
    fs::path path = fs::path("trees") / (lower_case(name).ends_with(".json") ? name : name + ".json");
    protect(path, given);
    return path;
}

std::uint64_t seed_for(const options& given) {
    if (given.seed || given.job == task::help || (given.job == task::draw && given.kind == format::lsys))
        return given.seed.value_or(0);
    const std::uint64_t chosen = std::random_device{}();
    std::cerr << "frond: chose --seed " << chosen << '\n';
    return chosen;
}

void apply_tree_options(definition& chosen, const options& given) {
    if (!given.random && !given.load && !given.save) return;
    if (given.random && given.load) throw usage_error("choose one of -r and -l");
    if (!std::holds_alternative<gradient_tree>(chosen)) throw usage_error("-r, -l and -s are for frond tree");
    if (given.random) chosen = frond::presets::random_gradient_tree(seed_for(given));
    if (given.load) chosen = load_file(tree_file(*given.load, given).string(), {});
    if (!std::holds_alternative<gradient_tree>(chosen))
        throw std::runtime_error("the file given to -l holds a pattern, not a tree");
}

/// A damaged file holds none.
bool holds_tree(const fs::path& path, const gradient_tree& tree) {
    try {
        const definition there = load_file(path.string(), {});
        const auto* const found = std::get_if<gradient_tree>(&there);
        return found != nullptr && found->depth == tree.depth && found->policy == tree.policy;
    } catch (const std::runtime_error&) {
        return false;
    }
}

}  // namespace

definition load(options& given) {
    definition chosen = find(given);
    apply_tree_options(chosen, given);
    for (const auto& [name, text] : given.parameters) set_parameter(chosen, name, text);
    if (given.depth) depth_of(chosen) = *given.depth;
    if (auto* const tree = std::get_if<frond::presets::random_tree>(&chosen)) tree->seed = seed_for(given);
    if (auto* const forest = std::get_if<frond::presets::forest>(&chosen)) forest->seed = seed_for(given);
    auto* const system = std::get_if<frond::runtime_lsystem>(&chosen);
    if (system != nullptr && system->rules.is_random()) system->seed = seed_for(given);
    return chosen;
}

bool is_preset(const options& given) { return !given.entry && preset_named(given.source.value_or("")) != nullptr; }

std::string list_entries(const options& given) {
    std::string lines;
    for (const frond::fractint_entry& each : parse_file(input_file(given), read_entries)) {
        lines += frond::printable(each.name);
        try {
            frond::to_grammar(each);
        } catch (const frond::error& fault) {
            lines += std::string("\t") + fault.what();
        }
        lines += '\n';
    }
    return lines;
}

void save_tree(const definition& source, const options& given) {
    if (!given.save) return;
    const auto& tree = std::get<gradient_tree>(source);
    const fs::path path = tree_file(*given.save, given);
    std::error_code problem;
    if (fs::exists(path, problem) && !given.force) {
        if (holds_tree(path, tree)) return;
        throw std::runtime_error(frond::printable(path.string()) +
                                 " holds something else; choose another name, or add --force");
    }
    fs::create_directories(path.parent_path(), problem);
    if (problem) throw std::runtime_error("cannot make the folder trees: " + problem.message());
    frond::write_file(path, [&](std::ostream& out) { out << frond::to_json(tree); });
}

}  // namespace cli
