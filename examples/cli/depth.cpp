#include <frond/adapters/console.hpp>

#include "depth.hpp"
#include "grammar_depth.hpp"
#include "output.hpp"

namespace cli {
namespace {

/// A terminal has so few dots that the depth for a picture would fill them all.
void lower_for_text(definition& source, const frond::terminal& screen) {
    if (!frond::is_self_similar(as_fractal(source))) return;
    // Shapes need room inside them, and ASCII shows about half the detail of Braille.
    const double least_step =
        (std::holds_alternative<frond::runtime_pattern<>>(source) ? 4 : 1.9) * (screen.ascii ? 2 : 1);
    const int lowest = std::max(depth_of(source) - 30, 1);
    for (definition trial = source; depth_of(trial) >= lowest; --depth_of(trial)) {
        if (frond::try_count(as_fractal(trial)) == 0U) return;
        if (frond::fit_text(as_fractal(trial), screen).step >= least_step) {
            source = trial;
            return;
        }
    }
}

}  // namespace

void choose_depth(definition& source, const options& given) {
    if (given.depth) return;
    auto* const system = std::get_if<frond::runtime_lsystem>(&source);
    // Ranges and tiles of one fractal must agree on its depth, whatever their own size.
    const bool is_whole = !given.range && !given.picture.window;
    const bool is_picture = given.kind == format::svg || given.kind == format::png;
    if (system != nullptr && !system->rules.depth())
        system->depth = depth_for_grammar(*system, is_whole && is_picture ? given.picture : frond::picture{});
    const bool whole_as_text = given.kind == format::text && is_whole;
    if (whole_as_text && (system != nullptr || std::holds_alternative<frond::runtime_pattern<>>(source))) {
        lower_for_text(source, screen_for(given));
    }
}

}  // namespace cli
