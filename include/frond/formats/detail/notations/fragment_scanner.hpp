#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/formats/detail/notations/plain.hpp>
#include <frond/formats/detail/notations/strings.hpp>
#include <frond/formats/detail/source_code.hpp>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <string>
#include <string_view>
#include <utility>
#include <vector>

// Finds the strings and numbers in code or prose, whatever its language.
namespace frond::detail {

/// A string, a number or an unquoted word, and what stands before it.
struct fragment {
    traced text;
    bool is_number = false;
    /// The last name before it, and what the names in its statement call it.
    traced name{};
    keyword kind = keyword::unknown;
    /// All that lies between it and the fragment before, without blanks.
    std::string gap{};
    bool is_used = false;
};

/// True if it could be a word of an L-system. Unlike a title or a colour, it has no run of small letters.
inline bool is_turtle_word(std::string_view text) {
    return !is_prose(text) && find_outside(text, ",;:=#_<>") == text.size() &&
           std::ranges::all_of(text, [](char c) { return c >= ' ' && c <= '~'; }) &&
           !(starts_with_number(text) && text.find('.') != nowhere);
}

/// What a name in code calls its value, going by the words in it, as in `setAxiom` and `add_rule`.
[[FROND_DETAIL_COLD]] inline keyword kind_called(std::string_view name) {
    if (name_at(name).size == name.size()) return name_at(name).kind;
    keyword found = keyword::unknown;
    for (std::size_t first = 0; first < name.size();) {
        std::size_t stop = first + 1;
        while (stop < name.size() && is_letter(name[stop]) && (is_small(name[stop]) || !is_small(name[stop - 1])))
            ++stop;
        const std::string_view word = name.substr(first, stop - first);
        const known_name own = name_at(word);
        if (is_named(word, "seed sentence")) found = keyword::axiom;
        // A `startAngle` is no angle of turning, and an `angleJitter` neither.
        if (own.size == word.size())
            found = found == keyword::axiom && own.kind == keyword::angle ? keyword::heading : own.kind;
        if (own.size != word.size() && found == keyword::angle) found = keyword::unknown;
        first = past(name, stop, "_0123456789");
    }
    return found;
}

/// Cuts code or prose into fragments, without its comments. Borrows the text.
class fragment_scanner {
public:
    /// If the text is nothing but comments, they are what is read.
    [[FROND_DETAIL_COLD]] explicit fragment_scanner(const traced& text)
        : text_(text), reads_comments_(std::ranges::all_of(text.lines(), [](const traced& each) {
              return each.trimmed().empty() || each.trimmed().view().starts_with("//");
          })) {}

    [[FROND_DETAIL_COLD]] std::vector<fragment> scan() && {
        for (std::size_t line_stop = 0; at_ < text_.size();) {
            const std::string_view rest = text_.view(at_);
            const bool starts_token = !is_in_name(text_[at_ - 1]);
            if (at_ >= line_stop) line_stop = at_ + smaller(rest.find_first_of("\r\n"), rest.size());
            // No word is looked for further ahead, so that a long line does not take the square of its length.
            const std::string_view line = rest.substr(0, smaller<std::size_t>(line_stop - at_, 4096));
            if (rest.starts_with("//") && reads_comments_) {
                at_ = past(text_.view(), at_, "/");
            } else if (size_of_comment(line, "#/") > 0 || rest.starts_with("```")) {
                at_ = line_stop;
            } else if (is_one_of(rest[0], "\"'`") && (starts_token || rest[0] == '"') && take_string(line)) {
            } else if (!starts_token || !(take_unquoted(line) || take_number(rest))) {
                take_other(rest);
            }
        }
        return std::move(all_);
    }

private:
    void add(const traced& value, bool is_number = false) {
        all_.push_back({value, is_number, next_.name, next_.kind, next_.gap});
        next_ = {};
    }

    [[FROND_DETAIL_COLD]] bool take_string(std::string_view line) {
        if (end_of_string(line) == line.size()) return false;
        const bool is_value = next_.gap.ends_with('=') || next_.gap.ends_with(':');
        const code_string found = string_at(text_, at_, is_value);
        const traced& raw = found.value;
        at_ = found.stop;
        // A quoted key names the value after it. A short key before a string is a symbol.
        const std::size_t sign = past(text_.view(), at_, " ]");
        if (!raw.empty() && past_name(raw.view(), 0) == raw.size() && is_one_of(text_[sign], ":=") &&
            text_[sign + 1] != '=' &&
            ((raw.size() > 2 && is_prose(raw.view())) ||
             starts_with_number(text_.view(past(text_.view(), sign + 1))))) {
            name_next(raw);
        } else {
            add(raw.trimmed());
        }
        return true;
    }

    /// The size of the symbols that `line` starts with, up to a separator or a word of prose.
    static std::size_t size_of_word(std::string_view line) {
        std::size_t size = 0;
        while (size < line.size() && !is_one_of(line[size], ",;:=})\"'#") &&
               !(char_at(line, size - 1) == ' ' &&
                 (starts_with_prose(line.substr(size)) || starts_rule(line.substr(size)))))
            size = larger(size + 1, past_parentheses(line, size));
        return is_turtle_word(line.substr(0, size)) &&
                       line.substr(0, size).find_first_of("ABCDEFGHIJKLMNOPQRSTUVWXYZ") != nowhere
                   ? size
                   : 0;
    }

    /// A rule like `F -> FF`, or the word after a label like `axiom=`, outside any string.
    [[FROND_DETAIL_COLD]] bool take_unquoted(std::string_view line) {
        if (line.empty()) return false;
        const std::size_t sign = past(line, past_parentheses(line.substr(0, longest_head), 1));
        const std::size_t arrow = larger<std::size_t>(arrow_at(line.substr(sign)), char_at(line, sign) == '=' ? 1 : 0);
        const bool is_rule = is_letter(line[0]) && arrow > 0;
        const bool is_value =
            !next_.name.empty() && next_.name.size() > 1 &&
            (is_one_of(char_at(next_.gap, next_.gap.size() - 1), ":=") || next_.kind == keyword::axiom) &&
            ((is_letter(line[0]) && !is_small(line[0])) || (next_.kind == keyword::axiom && is_one_of(line[0], "[+-")));
        const std::size_t start = is_rule ? past(line, sign + arrow) : 0;
        const std::size_t size = is_rule || is_value ? size_of_word(line.substr(start)) : 0;
        const std::string_view word = line.substr(start, size);
        // Code has constants and sums in capitals too.
        if (size == 0 || word.find('.') < word.size() - 1 || (arrow == 1 && is_small(line[0])) ||
            (!is_rule && word.find_first_of("FXA") == nowhere && next_.kind != keyword::axiom))
            return false;
        add(text_.part(at_, at_ + start + size).trimmed(" ", " ."));
        at_ += start + size;
        return true;
    }

    /// The size of a number, or of an angle like `PI / 6` or `radians(20)`.
    [[FROND_DETAIL_COLD]] static std::size_t size_of_number(std::string_view rest) {
        std::size_t size = 0;
        for (int open = 0; size < 64;) {
            const std::size_t name =
                larger(match_name(rest.substr(size), names_of_pi), match_name(rest.substr(size), names_of_radians));
            const std::optional<number_read> number = read_number(rest.substr(size, 64));
            const char next = char_at(rest, size);
            if (name == 0 && !number && !(size > 0 && (is_one_of(next, " */(") || (next == ')' && open > 0))) &&
                !(size == 0 && next == '-' && read_number(rest.substr(1, 64))))
                break;
            if (next == '(') ++open;
            if (next == ')') --open;
            if (name > 0) {
                size += name;
            } else {
                size += number ? number->size : 1;
            }
        }
        return size;
    }

    [[FROND_DETAIL_COLD]] bool take_number(std::string_view rest) {
        const std::size_t size = size_of_number(rest);
        if (size == 0) return false;
        // As in `Mathf.radians(22.5f)`, which is an angle whatever its name.
        const std::string_view own = rest.substr(0, size);
        if (own.find("radians") != nowhere && next_.kind == keyword::unknown) next_.name = {};
        const auto unclosed = std::ranges::count(own, '(') - std::ranges::count(own, ')');
        traced number = text_.part(at_, at_ + size).trimmed(" ", " /*(.");
        if (unclosed > 0 && is_digit(own.back())) number += ")";
        // What runs on from the digits, as in `2x5`, is kept for the parser to refuse.
        const std::size_t stop = is_digit(own.back()) ? past_name(rest, size) : size;
        if (!is_suffix_of_number(rest.substr(size, stop - size))) number += text_.part(at_ + size, at_ + stop);
        // The number in `Rule 1:` is part of a label.
        if (next_.kind != keyword::rule || char_at(rest, size) != ':') add(number, true);
        at_ += stop;
        return true;
    }

    void name_next(const traced& name) {
        next_.name = name;
        if (const keyword kind = kind_called(name.view()); kind != keyword::unknown) next_.kind = kind;
    }

    void take_other(std::string_view rest) {
        std::size_t size = 0;
        while (size < rest.size() && (is_in_name(rest[size]) || number_of(rest[size]) > '~')) ++size;
        if (size > 0) name_next(text_.part(at_, at_ + smaller<std::size_t>(size, longest_head)));
        // A name does not outlast its statement, unless its value is on the next line.
        if (size == 0 && (is_one_of(rest[0], ";,)") ||
                          (is_line_end(rest[0]) && !is_one_of(char_at(next_.gap, next_.gap.size() - 1), ":=([")))) {
            next_.name = {};
            next_.kind = keyword::unknown;
        }
        size = larger<std::size_t>(size, 1);
        if (!is_blank(rest[0]) && !is_line_end(rest[0]) && next_.gap.size() < longest_head)
            next_.gap += rest.substr(0, size);
        at_ += size;
    }

    const traced& text_;
    bool reads_comments_;
    std::size_t at_ = 0;
    fragment next_;
    std::vector<fragment> all_;
};

}  // namespace frond::detail
