#pragma once

#include <frond/detail/base/assert.hpp>
#include <frond/detail/base/compiler.hpp>
#include <frond/detail/base/limits.hpp>
#include <frond/detail/base/list.hpp>
#include <frond/detail/base/math.hpp>
#include <frond/dice.hpp>
#include <frond/error.hpp>
#include <frond/lsystem/detail/rules.hpp>

#include <cmath>
#include <cstddef>
#include <type_traits>

namespace frond::detail {

constexpr double truth(bool holds) { return holds ? 1 : 0; }

/// What each operation means, with angles in degrees.
[[FROND_DETAIL_INLINE]] constexpr double apply(operation what, double a, double b) {
    // An angle that is not finite is handed on, to be reported with its rule.
    const auto way = [a] { return in_range(a) ? direction(a) : point{a, a}; };
    switch (what) {
        case operation::load: return b;
        case operation::add: return a + b;
        case operation::subtract:
            return a - b;
            // A product that cannot be fused with a sum has the same bits wherever it is inlined.
        case operation::multiply: return multiply_add(a, b, -0.0);
        case operation::divide: return a / b;
        case operation::remainder: return std::fmod(a, b);
        case operation::power: return std::pow(a, b);
        case operation::less: return truth(a < b);
        case operation::at_most: return truth(a <= b);
        case operation::greater: return truth(a > b);
        case operation::at_least: return truth(a >= b);
        case operation::equal: return truth(a == b);
        case operation::unequal: return truth(a != b);
        case operation::both: return truth(a != 0 && b != 0);
        case operation::either: return truth(a != 0 || b != 0);
        case operation::minimum: return a < b ? a : b;
        case operation::maximum: return a > b ? a : b;
        case operation::atan2: return std::atan2(a, b) * degrees_per_radian;
        case operation::negate: return -a;
        case operation::is_zero: return truth(a == 0);
        case operation::sqrt: return a >= 0 ? square_root(a) : std::sqrt(a);
        case operation::sin: return way().y;
        case operation::cos: return way().x;
        case operation::tan: return way().y / way().x;
        case operation::asin: return std::asin(a) * degrees_per_radian;
        case operation::acos: return std::acos(a) * degrees_per_radian;
        case operation::atan: return std::atan(a) * degrees_per_radian;
        case operation::exp: return std::exp(a);
        case operation::log: return std::log(a);
        case operation::abs: return absolute(a);
        case operation::floor: return std::floor(a);
        case operation::ceil: return std::ceil(a);
        case operation::round: return (std::round)(a);
        case operation::trunc: return std::trunc(a);
        default: return a == 0 ? 0 : a / absolute(a);
    }
}

/// What `rand` gives.
constexpr double roll_between(double low, double high, lineage luck, std::uint8_t roll) {
    return multiply_add(high - low, fraction_of(luck.bits(roll)), low);
}

/// What an instruction makes of the value so far and its operand.
[[FROND_DETAIL_INLINE]] constexpr double result_of(const instruction& step, double value, double operand,
                                                   lineage luck) {
    return step.what == operation::random ? roll_between(value, operand, luck, step.roll)
                                          : apply(step.what, value, operand);
}

/// Throws for a value that is out of range. `culprit` names the code that gave it, which is at `at`.
[[noreturn, FROND_DETAIL_COLD, FROND_DETAIL_NOINLINE]] inline void refuse_value(std::string_view culprit,
                                                                                text_position at) {
    fail(message(culprit, " gives a value that is not finite, or is past ", max_coordinate).view(),
         "look for a division by zero, or use a lower depth", at.line, at.column);
}

[[noreturn, FROND_DETAIL_COLD, FROND_DETAIL_NOINLINE]] inline void refuse_rule_value(std::string_view name,
                                                                                     text_position at) {
    refuse_value(message("the rule for ", quote{name}).view(), at);
}

/// The value whose code starts at `step`.
[[FROND_DETAIL_NOINLINE]] constexpr double evaluate(const instruction* step, const double* constants,
                                                    const double* parameters, lineage luck) {
    using source = instruction::source;
    double stack[max_expression_nesting + 2];
    std::size_t size = 0;
    for (double value = 0;; ++step) {
        double operand = value;
        if (step->from == source::stack) {
            FROND_DETAIL_ASSERT(size > 0);
            value = stack[--size];
        } else if (step->from != source::none) {
            operand = (step->from == source::parameter ? parameters : constants)[step->index];
        }
        if (step->what == operation::load) {
            FROND_DETAIL_ASSERT(size < max_expression_nesting + 2);
            stack[size++] = value;
        }
        value = result_of(*step, value, operand, luck);
        if (step->last) return value;
    }
}

/// Evaluates a setting. Only the constants that it needs are worked out, as a compiler may be unable to do the others.
constexpr double value_while_parsing(const rules_view& grammar, stretch code) {
    list<double> values(grammar.constants.size());
    list<bool> needed(grammar.constants.size());
    const auto note_needs = [&](stretch some) {
        for (const instruction& step : grammar.code[some]) {
            if (step.from == instruction::source::constant) needed[step.index] = true;
        }
    };
    note_needs(code);
    for (std::size_t i = values.size(); i-- > 0;) {
        if (needed[i]) note_needs(grammar.constants[i].code);
    }
    for (std::size_t i = 0; i < values.size(); ++i) {
        const constant& each = grammar.constants[i];
        values[i] = needed[i] && each.code.size > 0
                        ? evaluate(&grammar.code[each.code.first], values.data(), nullptr, {})
                        : each.value;
    }
    return evaluate(&grammar.code[code.first], values.data(), nullptr, {});
}

/// Runs a grammar's code. Borrows the grammar.
///
/// Constants are worked out here and not by the parser, so that a literal and its run-time twin get the same bits.
class evaluator {
public:
    constexpr explicit evaluator(const rules_view& grammar) : grammar_(grammar), terms_(grammar.code.size()) {
        constants_.reserve(grammar.constants.size());
        for (const constant& each : grammar.constants)
            constants_.push_back(each.code.size > 0 ? value_of(each.code, nullptr) : each.value);
        for (const letter& each : grammar.letters) {
            if (each.code.size == 0) continue;
            for (std::uint32_t i = 0, next = each.code.first; i < each.arity; ++i)
                terms_[each.code.first + i] = take_term(next);
        }
    }

    [[nodiscard]] constexpr const double* constants() const { return constants_.data(); }

    /// The value whose code starts at the instruction `first`. The value might not be finite.
    [[nodiscard]] constexpr double unchecked_value(std::uint32_t first, const double* parameters,
                                                   lineage luck = {}) const {
        return evaluate(grammar_.code.data() + first, constants_.data(), parameters, luck);
    }

    /// The value of `code`. Throws if the value is not finite.
    [[nodiscard]] constexpr double value_of(stretch code, const double* parameters, lineage luck = {}) const {
        const double value = unchecked_value(code.first, parameters, luck);
        if (!in_range(value)) blame(code.first);
        return value;
    }

    /// Writes a letter's arguments to `out`. False if any is not finite. `parent` is the dice of the letter's word.
    [[FROND_DETAIL_INLINE]] constexpr bool try_run(const letter& order, const double* parameters, double* out,
                                                   lineage parent = {}) const {
        for (const term& each : terms_[stretch{order.code.first, order.arity}]) {
            double value = each.number;
            if (each.what == operation::multiply) [[likely]] {
                value *= parameters[each.index];
            } else if (each.what == operation::divide) {
                value = parameters[each.index] / value;
            } else if (each.what == operation::add) {
                value += parameters[each.index];
            } else if (each.what != operation::load) {
                value = unchecked_value(each.index, parameters, parent.child(order.place));
            }
            if (!in_range(value)) return false;
            *out++ = value;
        }
        return true;
    }

    /// Like `try_run`, but throws if an argument is not finite.
    [[FROND_DETAIL_INLINE]] constexpr void run(const letter& order, const double* parameters, double* out,
                                               lineage parent = {}) const {
        if (!try_run(order, parameters, out, parent)) blame(order.code.first);
    }

    /// Throws for the code that starts at this instruction.
    [[noreturn, FROND_DETAIL_COLD, FROND_DETAIL_NOINLINE]] void blame(std::uint32_t code) const {
        for (const constant& each : grammar_.constants) {
            if (each.code.size > 0 && each.code.first == code) refuse_value("this #define", each.at);
        }
        for (const rule& each : grammar_.rules) {
            if (owns(each, code)) refuse_rule_value(spelling_of(each.symbol, grammar_.names), each.at);
        }
        refuse_value("the axiom", grammar_.settings.axiom.at);
    }

private:
    using source = instruction::source;

    /// Nearly every argument is a number, or a parameter times, over or plus a number, which needs no loop.
    /// With any other operation, `index` is the first instruction of the argument's code.
    struct term {
        operation what = operation::load;
        std::uint32_t index = 0;
        double number = 0;
    };

    /// Moves `next` past the code of one value.
    constexpr term take_term(std::uint32_t& next) const {
        const std::uint32_t first = next;
        while (!grammar_.code[next].last) ++next;
        ++next;
        const instruction& a = grammar_.code[first];
        const instruction& b = grammar_.code[next - 1];
        if (next == first + 1)
            return a.from == source::constant ? term{operation::load, 0, constants_[a.index]}
                                              : term{operation::multiply, a.index, 1};
        if (next == first + 2 && a.from == source::parameter && b.from == source::constant &&
            b.what <= operation::divide) {
            if (b.what == operation::subtract) return {operation::add, a.index, -constants_[b.index]};
            return {b.what, a.index, constants_[b.index]};
        }
        if (next == first + 2 && a.from == source::constant && b.from == source::parameter &&
            b.what == operation::multiply)
            return {b.what, b.index, constants_[a.index]};
        return {operation::power, first};
    }

    [[nodiscard]] constexpr bool owns(const rule& owner, std::uint32_t code) const {
        const auto starts_there = [code](stretch own) { return own.size > 0 && own.first == code; };
        bool found = starts_there(owner.condition) || starts_there(owner.weight);
        for (const letter& each : grammar_.letters[owner.successor]) found = found || starts_there(each.code);
        return found;
    }

    const rules_view& grammar_;
    list<double> constants_;
    /// The terms of a letter's arguments start at the index of the letter's code.
    list<term> terms_;
};

/// Stands in for `evaluator` in a grammar that has no expressions, which then does not pay for compiling it.
struct no_evaluator {
    constexpr explicit no_evaluator(const rules_view& /*grammar*/) {}

    static constexpr const double* constants() { return nullptr; }
    static constexpr bool try_run(const letter& /*order*/, const double* /*parameters*/, double* /*out*/) {
        return true;
    }
    static constexpr void run(const letter& /*order*/, const double* /*parameters*/, double* /*out*/,
                              lineage /*parent*/) {}
};

template <features Uses>
using evaluator_for = std::conditional_t<Uses.expressions, evaluator, no_evaluator>;

}  // namespace frond::detail
