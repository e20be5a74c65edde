#include <frond/growth.hpp>

#include "definition.hpp"

namespace cli {
namespace {

template <class Fractal>
concept has_growth = requires(const Fractal& source) { frond::at_depth(source, 0.5); };

}  // namespace

bool can_grow(const definition& source) {
    return std::visit([]<class Fractal>(const Fractal& /*each*/) { return has_growth<Fractal>; }, source);
}

frond::any_fractal at_depth(const definition& source, double depth) {
    const auto grow = [&]<class Fractal>(const Fractal& each) -> frond::any_fractal {
        if constexpr (has_growth<Fractal>) {
            return frond::at_depth(each, depth);
        } else {
            return as_fractal(source);
        }
    };
    return std::visit(grow, source);
}

}  // namespace cli
