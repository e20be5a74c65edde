#pragma once

#include <frond/detail/base/limits.hpp>
#include <frond/detail/base/math.hpp>
#include <frond/lsystem/detail/parse/expression_parser.hpp>
#include <frond/lsystem/detail/parse/scanner.hpp>
#include <frond/lsystem/detail/parse/symbols.hpp>
#include <frond/lsystem/detail/rules.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string_view>

namespace frond::detail {

/// Reads rules, and the words in them.
class rule_parser {
public:
    constexpr rule_parser(scanner& in, owned_rules& out, symbol_table& symbols, expression_parser& expressions)
        : in_(in), out_(out), symbols_(symbols), expressions_(expressions) {}

    constexpr void read_axiom() {
        rule& axiom = out_.settings.axiom;
        axiom.at = in_.position(in_.offset());
        axiom.successor = read_word();
    }

    /// `left < symbol > right : condition -> successor : weight`
    constexpr void read_rule(rule_kind kind) {
        const std::size_t start = in_.offset();
        const std::uint32_t first_instruction = size_of(out_.code);
        rule made{.kind = kind, .at = in_.position(start)};
        if (!has_arrow()) {
            if (in_.peek() == scanner::foreign) in_.unexpected("");
            in_.reject(start, message(quote{in_.take_token()}, " starts neither a setting nor a rule"),
                       "write a setting like axiom: F or angle: 60, and a rule like F -> F+F");
        }
        read_left_side(made);
        expressions_.begin_rolls(128);
        if (in_.take(':') && !in_.take('*')) made.condition = expressions_.value();
        if (!in_.take_arrow() && !in_.take('=')) in_.unexpected("write -> between the two sides of a rule");
        made.successor = read_word();
        expressions_.begin_rolls(192);
        if (in_.take(':')) made.weight = expressions_.value();
        expressions_.forget_parameters();
        made.cost = 1 + made.successor.size + size_of(out_.code) - first_instruction;
        out_.rules.push_back(made);
    }

    /// Looks ahead for an arrow. The scanner is left at any foreign character, which is a fault in any case.
    constexpr bool has_arrow() {
        const std::size_t start = in_.offset();
        char c = in_.peek();
        for (; c != scanner::end && c != scanner::arrow && c != scanner::foreign && c != '>' && c != '=';
             c = in_.peek())
            in_.skip();
        if (c != scanner::foreign) in_.go_to(start);
        return c != scanner::end && c != scanner::foreign;
    }

    /// Where the first turn without an argument stood.
    [[nodiscard]] constexpr std::optional<std::size_t> first_turn() const { return first_turn_; }

private:
    /// Checks that one kind of bracket pairs up.
    struct pairing {
        char opener;
        char closer;
        std::size_t open = 0;
        std::size_t outermost = 0;

        constexpr void note(char symbol, std::size_t at, scanner& in) {
            if (symbol == opener) {
                if (open == 0) outermost = at;
                ++open;
            } else if (symbol == closer && open > 0) {
                --open;
            } else if (symbol == closer) {
                in.reject(at, message("unbalanced bracket: this ", closer, " closes nothing"),
                          message("remove it, or add a ", opener, " before it").view());
            }
        }

        constexpr void finish(scanner& in) const {
            if (open == 0) return;
            in.reject(outermost, message("unbalanced bracket: this ", opener, " is never closed"),
                      message("add a ", closer, " in the same word").view());
        }
    };

    template <class ReadOne>
    constexpr std::uint8_t arguments(char symbol, const ReadOne& read_one) {
        if (in_.peek() != '(') return 0;
        if (!takes_arguments(symbol))
            in_.reject(in_.offset(), message(quote{{&symbol, 1}}, " takes no arguments"), "remove them");
        in_.take('(');
        std::uint8_t count = 0;
        do {
            if (count == max_parameters) in_.reject(in_.offset(), past_parameters, "use fewer");
            read_one();
            ++count;
        } while (in_.take(','));
        if (!in_.take(')')) in_.unexpected("put a comma between arguments, and a ) after the last");
        return count;
    }

    /// True if a blank is followed by `#`, by the start of a C comment, or by two slashes and something like a word.
    [[nodiscard]] constexpr bool at_comment() const {
        std::string_view rest = in_.rest();
        if (!in_.follows_blank() || !rest.starts_with("//"))
            return in_.follows_blank() && (rest[0] == '#' || rest.starts_with("/*"));
        rest.remove_prefix(rest.starts_with("// ") ? 3 : 2);
        const auto is_prose = [](char c) { return is_small(c) && c != 'f'; };
        return rest.size() > 1 && symbols_.symbol_at(rest) == rest[0] &&
               (is_prose(rest[0]) || (is_letter(rest[0]) && is_prose(rest[1])));
    }

    constexpr void declare(std::string_view name) {
        if (!symbols_.declare(name)) in_.reject(in_.offset(), past_names, "use fewer");
    }

    /// Declares the name on a rule's left side, as having a rule is what makes several letters one symbol.
    constexpr void declare_predecessor() {
        const std::size_t start = in_.offset();
        const std::string_view name = in_.run();
        if (!can_be_name(name) || !is_letter(name[0])) return;
        in_.go_to(start + name.size());
        if (in_.take('(')) {
            while (!is_one_of(in_.peek(), ");")) in_.skip();
            in_.take(')');
        }
        const bool is_alone = in_.at_arrow() || is_one_of(in_.peek(), ":>=");
        in_.go_to(start);
        if (is_alone) declare(name);
    }

    /// `first` is the character that was last looked at.
    constexpr char take_symbol(char first) {
        if (out_.names.empty() || !is_letter(first)) {
            in_.skip();
            return first;
        }
        const std::string_view run = in_.run();
        // If a `leaf` that has no rule were read letter by letter, its f would be a step.
        const bool is_word = run.size() > 2 && is_small(run[1]) && is_small(run[2]) && run.substr(1, 2) != "ff";
        if (is_word && symbols_.symbol_at(run) == first && can_be_name(run) && symbols_.has_words()) declare(run);
        const char symbol = symbols_.symbol_at(run);
        in_.go_to(in_.offset() + symbols_.spelling(symbol).size());
        return symbol;
    }

    constexpr void refuse_structural(std::size_t where) {
        in_.reject(where, message("a bracket, brace or cut cannot have a rule"), "use a letter");
    }

    constexpr void read_left_side(rule& made) {
        std::size_t start = in_.offset();
        declare_predecessor();
        stretch middle = pattern();
        if (in_.take('<')) {
            made.left = context(middle);
            for (std::uint32_t i = 0; i < made.left.size; ++i) {
                const letter& each = out_.letters[made.left.first + i];
                made.left_arity = static_cast<std::uint8_t>(made.left_arity + each.arity);
                if (each.symbol == '[')
                    in_.reject(start, message("a bracket in a left context"),
                               "leave it out: the left context is the path towards the root");
            }
            start = in_.offset();
            declare_predecessor();
            middle = pattern();
        }
        if (middle.size != 1) {
            in_.reject(start, message("a rule replaces one symbol, not ", static_cast<int>(middle.size)),
                       "write it like F -> FF, with a context like A < B > C -> X, or with a name like Fl");
            return;
        }
        made.symbol = out_.letters.back().symbol;
        made.arity = out_.letters.back().arity;
        out_.letters.pop_back();
        if (is_structural(made.symbol)) refuse_structural(start);
        if (in_.take('>')) made.right = context(pattern());
    }

    /// Reads symbols and their parameters' names. The first is a symbol even if it looks like the start of an arrow.
    constexpr stretch pattern() {
        const std::uint32_t first = size_of(out_.letters);
        pairing brackets{'[', ']'};
        do {
            const std::size_t start = in_.offset();
            letter next{in_.peek()};
            if (!is_symbol(next.symbol)) in_.unexpected("write a rule like F -> F+F");
            if (size_of(out_.letters) == first + max_context)
                in_.reject(start, message("a context is past the limit of ", max_context, " symbols"), "shorten it");
            if (!in_.fault().found) next.symbol = take_symbol(in_.peek());
            if (size_of(out_.letters) == first && is_structural(next.symbol) && in_.at_arrow())
                refuse_structural(start);
            brackets.note(next.symbol, start, in_);
            next.arity = arguments(next.symbol, [this] { expressions_.declare_parameter(); });
            next.is_constant = next.arity == 0;
            out_.letters.push_back(next);
        } while (is_symbol(in_.peek()) && !in_.at_arrow());
        brackets.finish(in_);
        return {first, size_of(out_.letters) - first};
    }

    /// `*` is any context, which is to say none. `symbols` must be the last letters.
    constexpr stretch context(stretch symbols) {
        if (symbols.size != 1 || out_.letters.back().symbol != '*' || out_.letters.back().arity > 0) return symbols;
        out_.letters.pop_back();
        return {};
    }

    /// True if the letters from `first` on stand between two quotation marks, which are also commands.
    [[nodiscard]] constexpr bool is_quoted(std::uint32_t first) const {
        if (out_.letters.size() < first + 2) return false;
        const letter& front = out_.letters[first];
        const letter& back = out_.letters.back();
        return is_one_of(front.symbol, "'\"") && back.symbol == front.symbol && front.arity + back.arity == 0;
    }

    constexpr stretch read_word() {
        const std::uint32_t first = size_of(out_.letters);
        const std::size_t opening = in_.offset();
        pairing brackets{'[', ']'};
        pairing braces{'{', '}'};
        for (char symbol = in_.peek(); is_symbol(symbol); symbol = in_.peek()) {
            const std::size_t start = in_.offset();
            if ((symbol == '#' || symbol == '/') && at_comment()) {
                in_.reject(start, message("this ", symbol, " could be a symbol or a comment"),
                           "start a comment with # on a line of its own, or take out the space before the symbol");
                break;
            }
            symbol = take_symbol(symbol);
            letter next{symbol, command(symbol)};
            if (in_.peek() == '(') {
                next.code.first = size_of(out_.code);
                expressions_.begin_rolls(2);
                next.arity = arguments(symbol, [&] { next.code.size += expressions_.value().size; });
            } else if (next.act != action::none) {
                brackets.note(symbol, start, in_);
                braces.note(symbol, start, in_);
                if (is_turn(next.act) && !first_turn_) first_turn_ = start;
            }
            out_.letters.push_back(next);
        }
        if (in_.peek() == '(')
            in_.unexpected("put arguments after a symbol, and a weight at the end, like F -> FF : 0.33");
        if (!is_one_of(in_.peek(), ";,:)")) in_.unexpected("put each statement on a line of its own");
        if (is_quoted(first)) {
            in_.reject(opening, message("these could be quotation marks or colour commands"),
                       "take them out, or write \"(1) for the next colour");
        }
        brackets.finish(in_);
        braces.finish(in_);
        return {first, size_of(out_.letters) - first};
    }

    scanner& in_;
    owned_rules& out_;
    symbol_table& symbols_;
    expression_parser& expressions_;
    std::optional<std::size_t> first_turn_;
};

}  // namespace frond::detail
