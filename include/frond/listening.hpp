#pragma once

#include <frond/detail/sink/canvas.hpp>
#include <frond/error.hpp>
#include <frond/sink.hpp>
#include <frond/symbol.hpp>

#include <concepts>
#include <string_view>
#include <type_traits>
#include <utility>

namespace frond {

/// A sink that passes everything on to another, which it borrows, and calls `hear` with each of the chosen symbols, in
/// drawing order among the segments. `hear` returns nothing, or a bool that is false to stop the drawing.
///
/// Throws `error` if the other sink is listening too. `symbols` is borrowed, and is written like a grammar's `draw:`,
/// as in "L K" or "Leaf Bud". Only L-systems have symbols.
template <detail::any_sink Sink, std::invocable<const symbol&> Hear>
    requires detail::sink_result<std::invoke_result_t<Hear&, const symbol&>>
class listening : public detail::canvas<Sink> {
public:
    constexpr listening(Sink& target, std::string_view symbols, Hear hear)
        : detail::canvas<Sink>(target), symbols_(symbols), hear_(std::move(hear)) {
        if (!detail::canvas<Sink>::frond_wishes().symbols.empty())
            detail::fail("the sink is listening already", "name all the symbols in one listener");
    }

    [[nodiscard]] constexpr detail::wishes frond_wishes() const {
        detail::wishes wanted = detail::canvas<Sink>::frond_wishes();
        wanted.symbols = symbols_;
        // The plans that a shortcut takes have no marks.
        wanted.plans = nullptr;
        return wanted;
    }

    constexpr bool frond_mark(const detail::placed_mark& one) {
        if constexpr (detail::canvas<Sink>::may_listen) {
            if (one.shape.edges > 0) return detail::canvas<Sink>::frond_mark(one);
        }
        return this->heed([&] { return hear_(static_cast<const symbol&>(one)); });
    }

private:
    std::string_view symbols_;
    Hear hear_;
};

}  // namespace frond
