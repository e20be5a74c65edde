// Must say: this is not a sink
#include <frond/draw.hpp>
#include <frond/presets/curves.hpp>

#ifdef MISUSE
const bool sunk = frond::draw(frond::presets::koch{}, [](frond::point) {});
#else
const bool sunk = frond::draw(frond::presets::koch{}, [](frond::segment) {});
#endif
