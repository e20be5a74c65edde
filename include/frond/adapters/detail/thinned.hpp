#pragma once

#include <frond/adapters/detail/scratch.hpp>
#include <frond/adapters/picture.hpp>
#include <frond/detail/queries/sift.hpp>

#include <cmath>

namespace frond::detail {

/// Of a plan, only the marks that reach a pixel which no later one does. Borrows the plan and the viewport.
template <class MaybePlan>
struct thinned {
    const MaybePlan& source;
    const viewport& view;
    haze air;

    void generate(auto& out) const {
        viewport grid = view;
        grid.line_width = 1;
        scratch paper(grid, medium::text);
        const pixel_area all{0, 0, static_cast<int>(std::ceil(view.width)), static_cast<int>(std::ceil(view.height))};
        with_sifter(source, paper, air, out, [&](const auto& draw_square) {
            for (const pixel_area& square : paper.squares_over(all)) {
                paper.move_to(square);
                if (out.open()) draw_square(true);
            }
        });
    }
};

}  // namespace frond::detail
