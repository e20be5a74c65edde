#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/detail/base/limits.hpp>
#include <frond/detail/base/list.hpp>
#include <frond/dice.hpp>
#include <frond/lsystem/detail/rules.hpp>
#include <frond/lsystem/detail/run/choice.hpp>
#include <frond/lsystem/detail/run/generation.hpp>

#include <cstddef>
#include <cstdint>

namespace frond::detail {

/// The word as it is spelt, or as it is drawn: pruned, and with the final rules applied.
enum class reading : bool { spelt, drawn };

/// What a derivation does after a letter.
enum class next_action : std::uint8_t {
    go_on,
    /// The letter is yet to be dealt with.
    as_usual,
    /// Go to the `]` of the present branch.
    cut,
    pause
};

/// Goes through an L-system's word depth first, holding one rule's successor for each generation. If the grammar has
/// contexts, it first makes the whole last generation, and goes through that. Borrows the grammar.
///
/// A letter's dice come from its parent's and from its place in the rule, so no choice depends on the depth.
template <features Uses, reading Kind>
class derivation {
public:
    constexpr explicit derivation(const rules_view& grammar)
        : machine(grammar), chooser(grammar, machine), grammar_(grammar) {
        if constexpr (Uses.expressions) values_.resize(2 * max_parameters);
    }

    /// Begins with the axiom.
    constexpr void start(int depth, std::uint64_t seed) {
        if constexpr (Uses.contexts) {
            if (grammar_.settings.uses.contexts) {
                kinds_ = kind_table(grammar_);
                held_ = generation_rewriter(grammar_, kinds_).derive(depth, seed);
                held_luck_ = lineage::from(~seed);
                return;
            }
        }
        start(grammar_.settings.axiom, depth, lineage::from(seed));
    }

    /// Begins with the successor of a rule that has no parameters. `depth` generations are left for it.
    constexpr void start(const rule& first, int depth, lineage luck) {
        stack_.clear();
        work_ = checked_at_ = 0;
        top_ = frame_for(first, 0, depth, luck);
    }

    /// Hands letters to `reader` until the reader pauses. Another call goes on from there. False at the word's end.
    ///
    /// A letter that may be rewritten goes to `reader.grow(letter, arguments, depth, luck, is_watched)`, which may
    /// expand it itself. A letter that stays goes to `reader.read(letter, arguments, depth)`. Both return what to do
    /// next. `reader.results()` counts what the reader has produced, and each result raises the limit on work.
    [[FROND_DETAIL_INLINE]] constexpr bool run(auto& reader) {
        frame top;
        copy(top_, top);
        while (top.next != top.stop || leave(top)) {
            const letter& current = *top.next++;
            double* const arguments = values_.data() + top.free;
            if (current.arity > 0 && !(Uses.contexts && top.is_held))
                machine.run(current, values_.data() + top.parameters, arguments, top.luck);
            next_action then = (current.rewrite & current.redraw) == no_rule ? next_action::as_usual
                                                                             : replace(current, arguments, top, reader);
            if (then == next_action::as_usual) then = reader.read(current, arguments, top.depth);
            if (then == next_action::go_on) continue;
            if (then == next_action::pause) return copy(top, top_), true;
            cut(top);
        }
        copy(top, top_);
        return false;
    }

    /// Counts the work of applying a rule, and throws if too little has come of it.
    [[FROND_DETAIL_INLINE]] constexpr void spend(std::uint64_t cost, const auto& reader) {
        work_ += cost;
        if (work_ > checked_at_) [[unlikely]]
            check_work(reader.results());
    }

    evaluator_for<Uses> machine;
    chooser_for<Uses> chooser;

private:
    /// A successor that is being read. `depth` generations are left for its letters, or -1 if they are final.
    struct frame {
        const letter* next = nullptr;
        const letter* stop = nullptr;
        lineage luck{};
        /// Where in `values_` the rule's parameters are, and where the arguments of its letters go.
        std::uint32_t parameters = 0;
        std::uint32_t free = 0;
        int depth = 0;
        /// True if the frame is one letter of a held generation, whose arguments are in `values_` already.
        bool is_held = false;
    };

    /// Copies a member at a time, as for a turtle, and only the members that the grammar uses.
    static constexpr void copy(const frame& from, frame& to) {
        to.next = from.next;
        to.stop = from.stop;
        to.depth = from.depth;
        if constexpr (Uses.weights) to.luck = from.luck;
        if constexpr (Uses.expressions) to.parameters = from.parameters, to.free = from.free;
        if constexpr (Uses.contexts) to.is_held = from.is_held;
    }

    [[nodiscard]] constexpr frame frame_for(const rule& chosen, std::uint32_t parameters, int depth,
                                            lineage luck) const {
        const borrowed<letter> word = grammar_.letters[Kind == reading::drawn ? chosen.drawn(depth) : chosen.successor];
        return {word.begin(), word.end(), luck, parameters, Uses.expressions ? parameters + chosen.arity : 0, depth};
    }

    [[FROND_DETAIL_NOINLINE]] constexpr void check_work(std::uint64_t results) {
        checked_at_ = work_ + 1024;
        const std::uint64_t each = max_work_per_segment + 4 * chooser.work_of_trying_all();
        if ((work_ + chooser.work()) / each <= max_idle_work / each + results) return;
        fail("the grammar grows past the limit of 67108864 steps, with next to nothing to show for it",
             "use a lower depth, or check which symbols draw");
    }

    /// A letter that no rule rewrites now stays as it is for good, since nothing about it will change.
    /// For a letter that stays, this returns `as_usual`.
    [[FROND_DETAIL_INLINE]] constexpr next_action replace(const letter& current, const double* arguments, frame& top,
                                                          auto& reader) {
        const bool rolls = Uses.weights && grammar_.settings.uses.weights;
        const lineage luck = rolls ? top.luck.child(Uses.contexts && top.is_held ? 0 : current.place) : top.luck;
        std::uint32_t chosen = no_rule;
        int depth = top.depth - 1;
        if (top.depth > 0 && current.rewrite != no_rule) {
            if (const next_action then = reader.grow(current, arguments, top.depth, luck, is_watched(top));
                then != next_action::as_usual)
                return then;
            chosen = chooser.choose(current.rewrite, luck, arguments);
        }
        if (chosen == no_rule && current.redraw != no_rule && Kind == reading::drawn) {
            chosen = chooser.choose(current.redraw, luck, arguments);
            depth = -1;
        }
        if (chosen == no_rule) return next_action::as_usual;

        spend(grammar_.rules[chosen].cost, reader);
        if (top.next != top.stop) copy(top, stack_.extend());
        copy(frame_for(grammar_.rules[chosen], top.free, depth, luck), top);
        if constexpr (Uses.expressions) {
            if (values_.size() < top.free + max_parameters) values_.resize(2 * values_.size());
        }
        return next_action::go_on;
    }

    /// False if nothing looks at the turtle after the letter that was just taken.
    [[nodiscard]] constexpr bool is_watched(const frame& top) const {
        if (top.next == top.stop && stack_.empty()) return false;
        const letter& after = *(top.next != top.stop ? top.next : stack_.back().next);
        return after.act != action::restore || after.is_marked;
    }

    /// Goes back to a word that has letters left. False if there is none.
    [[FROND_DETAIL_INLINE]] constexpr bool leave(frame& top) {
        if (!stack_.empty()) {
            copy(stack_.back(), top);
            stack_.pop_back();
            return true;
        }
        if constexpr (Uses.contexts) return take_held(top);
        return false;
    }

    [[FROND_DETAIL_INLINE]] constexpr bool take_held(frame& top) {
        while (next_held_ + 1 < held_.symbols.size()) {
            const letter& only = kinds_.letters[held_.symbols[next_held_++]];
            for (std::size_t i = 0; i < only.arity; ++i) values_[i] = held_.arguments[next_held_argument_++];
            if (Kind == reading::drawn && only.act == action::none && only.redraw == no_rule && !only.is_marked)
                continue;
            const lineage luck = only.redraw != no_rule ? held_luck_.child(next_held_) : lineage{};
            copy({.next = &only, .stop = &only + 1, .luck = luck, .is_held = true}, top);
            return true;
        }
        return false;
    }

    /// Skips to the `]` of the present branch, which may be in the word of any earlier generation.
    [[FROND_DETAIL_INLINE]] constexpr void cut(frame& top) {
        do {
            top.next = end_of_branch(top.next, top.stop);
        } while (top.next == top.stop && leave(top));
    }

    const rules_view& grammar_;
    std::uint64_t work_ = 0;
    std::uint64_t checked_at_ = 0;

    kind_table kinds_;
    generation held_;
    std::size_t next_held_ = 0;
    std::size_t next_held_argument_ = 0;
    lineage held_luck_{};

    frame top_;
    list<frame> stack_;
    list<double> values_;
};

}  // namespace frond::detail
