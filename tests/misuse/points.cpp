// Must say: frond::point_traits
#include <frond/draw.hpp>
#include <frond/presets/curves.hpp>

#ifdef MISUSE
using cell_index = int;
#else
using cell_index = float;
#endif

struct cell {
    cell_index x, y;
};

const bool plotted = frond::draw(frond::presets::koch{}, [](cell, cell) {});
