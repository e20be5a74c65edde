#pragma once

#include <frond/error.hpp>
#include <frond/lsystem/detail/systems.hpp>
#include <frond/lsystem/lsystem.hpp>
#include <frond/symbol.hpp>

#include <concepts>
#include <span>
#include <utility>

namespace frond {

/// An L-system whose queries a function answers. It has the members of that L-system, such as `depth`.
template <detail::any_lsystem System, std::invocable<const symbol&, std::span<double>> Answer>
class answered : public System {
public:
    answered(System source, Answer answer) : System(std::move(source)), answer_(std::move(answer)) {
        if (!rules_in(*this).settings.uses.queries)
            detail::fail("the grammar has no query to answer", "name a symbol in it, like query: E environment");
    }

    template <class Canvas>
    void generate(Canvas& out) const {
        const auto wanted = detail::request_of(out);
        const auto own = detail::grammar_for(rules_in(*this), wanted);
        detail::output_to<Canvas> target(out);
        detail::with_features(*this, [&]<detail::features Uses>(detail::features_tag<Uses>) {
            constexpr detail::features uses = detail::with_marks_for<decltype(detail::request_of(out))>(Uses);
            detail::interpret<uses>(own.view(), detail::options_of(*this), target);
        });
    }

private:
    static void call(const void* answer, const symbol& asked, double* arguments) {
        (*static_cast<const Answer*>(answer))(asked, std::span<double>(arguments, asked.arguments.size()));
    }

    friend detail::rules_view rules_in(const answered& self) {
        detail::rules_view tables = detail::rules_in(static_cast<const System&>(self));
        tables.answers = {&self.answer_, call};
        return tables;
    }

    Answer answer_;
};

/// `source`, with `answer(symbol, arguments)` called in each generation for each symbol that `query:` names, in the
/// order of the word. The function may change the arguments, and rules then see the new values. The symbol is in the
/// grammar's own coordinates, with no `view:`.
///
/// Each drawing and query derives the word again, so the function must give the same answers each time. The result
/// holds copies of both. Throws `error` if the grammar has no query.
template <detail::any_lsystem System, std::invocable<const symbol&, std::span<double>> Answer>
answered<System, Answer> answering(System source, Answer answer) {
    return {std::move(source), std::move(answer)};
}

}  // namespace frond
