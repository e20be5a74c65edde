// Must say: frond::point_traits
#include <frond/draw.hpp>
#include <frond/presets/curves.hpp>

#ifdef MISUSE
using number = int;
#else
using number = float;
#endif

struct cell {
    number x, y;
};

const bool plotted = frond::draw(frond::presets::koch{}, [](cell, cell) {});
