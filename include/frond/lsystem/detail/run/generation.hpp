#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/detail/base/limits.hpp>
#include <frond/detail/base/list.hpp>
#include <frond/detail/base/math.hpp>
#include <frond/dice.hpp>
#include <frond/lsystem/detail/rules.hpp>
#include <frond/lsystem/detail/run/choice.hpp>
#include <frond/lsystem/detail/run/contexts.hpp>

#include <cstddef>
#include <cstdint>

namespace frond::detail {

/// Rewrites a whole generation at a time, which only rules with a context need. Borrows the grammar and its kinds.
class generation_rewriter {
public:
    constexpr generation_rewriter(const rules_view& grammar, const kind_table& kinds)
        : grammar_(grammar), kinds_(kinds), machine_(grammar), chooser_(grammar, machine_), decisions_(256) {
        for (const letter& each : kinds.letters) dependences_.push_back(dependence_of(each.rewrite));
    }

    /// The result ends with a symbol of the kind `end`.
    [[FROND_DETAIL_NOINLINE]] constexpr generation derive(int depth, std::uint64_t seed) && {
        append(grammar_.settings.axiom, nullptr, lineage::from(seed).child(max_depth));
        young_.symbols.push_back(kind_table::end);
        for (int age = 0; age < depth; ++age) {
            old_.symbols.swap(young_.symbols);
            old_.arguments.swap(young_.arguments);
            young_.symbols.clear();
            young_.arguments.clear();
            rewrite(lineage::from(seed).child(static_cast<std::uint64_t>(age)));
            young_.symbols.push_back(kind_table::end);
        }
        return static_cast<generation&&>(young_);
    }

private:
    /// What the choice of a symbol's rule depends on.
    enum class dependence : std::uint8_t { symbol_behind, neighbours, more };

    /// The rule for a symbol between two neighbours. The key has the three kinds.
    struct decision {
        std::uint64_t key = 0;
        std::uint32_t chosen = no_rule;
    };

    [[nodiscard]] constexpr dependence dependence_of(std::uint32_t which) const {
        dependence most = dependence::symbol_behind;
        for (; which != no_rule; which = grammar_.rules[which].next) {
            const rule& each = grammar_.rules[which];
            const bool has_parameters = each.left_arity + each.arity > 0 ||
                                        (each.right.size > 0 && grammar_.letters[each.right.first].arity > 0);
            if (has_parameters || each.left.size > 1 || each.right.size > 1 ||
                each.condition.size + each.weight.size > 0)
                return dependence::more;
            if (each.right.size > 0) most = dependence::neighbours;
        }
        return most;
    }

    /// Most choices depend only on a symbol's neighbours, and the latest of those are remembered.
    [[FROND_DETAIL_INLINE]] constexpr std::uint32_t choose(letter_kind kind, lineage luck) {
        if (dependences_[kind] == dependence::more) return choose_afresh(kind, luck);
        const std::uint64_t ahead = dependences_[kind] == dependence::neighbours ? matcher_.ahead() : kind_table::none;
        const std::uint64_t key = ahead << 32 | std::uint64_t{matcher_.behind()} << 16 | kind;
        decision& known = decisions_[key * lineage::golden_gamma >> 56];
        if (known.key != key) [[unlikely]]
            known = {key, choose_afresh(kind, luck)};
        return known.chosen;
    }

    [[FROND_DETAIL_NOINLINE]] constexpr std::uint32_t choose_afresh(letter_kind kind, lineage luck) {
        const auto bind = [this](const rule& candidate) { return matcher_.bind(candidate); };
        const std::uint32_t chosen = chooser_.choose(kinds_.letters[kind].rewrite, luck, matcher_.parameters(), bind);
        // Weighing binds each rule in turn, and a lottery binds none.
        if (chosen != no_rule && grammar_.settings.uses.weights) bind(grammar_.rules[chosen]);
        return chosen;
    }

    constexpr void rewrite(lineage luck) {
        matcher_.start();
        cut_depth_ = 0;
        work_ += old_.symbols.size() + old_.arguments.size();
        const bool rolls = grammar_.settings.uses.weights;
        for (std::uint32_t at = 0, size = size_of(old_.symbols) - 1; at < size; ++at) {
            const letter_kind kind = old_.symbols[at];
            const letter& own = kinds_.letters[kind];
            std::uint32_t chosen = own.rewrite;
            if (chosen != no_rule) {
                const lineage own_luck = rolls ? luck.child(at) : luck;
                chosen = choose(kind, own_luck);
                if (chosen != no_rule) append(grammar_.rules[chosen], matcher_.parameters(), own_luck);
                check_limits();
            }
            if (chosen == no_rule) append(kind, own, matcher_.arguments());
            matcher_.pass(kind, own);
        }
        check_limits();
    }

    [[FROND_DETAIL_INLINE]] constexpr void check_limits() const {
        if (young_.symbols.size() + 4 * young_.arguments.size() > max_generation_size) [[unlikely]]
            fail("a generation is past the limit of 134217728 symbols for rules with a context", "use a lower depth");
        if (work_ + chooser_.work() + matcher_.work() > most_context_work(old_.symbols.size())) [[unlikely]]
            fail("the rules with a context are past the limit of 134217728 steps, and 64 more for each symbol",
                 "use a lower depth");
    }

    [[FROND_DETAIL_INLINE]] constexpr void append(const rule& chosen, const double* parameters, lineage luck) {
        for (std::uint32_t i = chosen.successor.first, stop = i + chosen.successor.size; i < stop; ++i) {
            const letter& next = grammar_.letters[i];
            double values[max_parameters];
            if (next.arity > 0) machine_.run(next, parameters, values, luck);
            append(kinds_.of_letter[i], next, values);
        }
    }

    /// What a cut drops is never stored.
    [[FROND_DETAIL_INLINE]] constexpr void append(letter_kind kind, const letter& next, const double* arguments) {
        if (grammar_.settings.has_cut && is_cut_off(next)) return;
        young_.symbols.push_back(kind);
        for (std::size_t i = 0; i < next.arity; ++i) young_.arguments.push_back(arguments[i]);
    }

    constexpr bool is_cut_off(const letter& next) {
        if (cut_depth_ == 0) return (cut_depth_ = next.act == action::cut ? 1 : 0) > 0;
        ++work_;
        cut_depth_ += next.act == action::save ? 1 : next.act == action::restore ? -1 : 0;
        return cut_depth_ > 0;
    }

    const rules_view& grammar_;
    const kind_table& kinds_;
    evaluator machine_;
    rule_chooser chooser_;
    /// By kind.
    list<dependence> dependences_;
    list<decision> decisions_;
    generation old_;
    generation young_;
    context_matcher matcher_{grammar_, kinds_, old_};
    /// While cutting, the brackets that have yet to close.
    int cut_depth_ = 0;
    std::uint64_t work_ = 0;
};

}  // namespace frond::detail
