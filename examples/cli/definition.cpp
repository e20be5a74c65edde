#include "definition.hpp"

namespace cli {

// Not inline, as it compiles the whole engine for each kind.
frond::any_fractal as_fractal(const definition& source) {
    return std::visit([](const auto& each) { return frond::any_fractal(each); }, source);
}

}  // namespace cli
