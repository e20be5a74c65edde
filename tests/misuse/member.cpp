// Must say: a sink's polygon must take
#include <frond/draw.hpp>
#include <frond/presets/patterns.hpp>

struct painter {
    int lines = 0;

    void operator()(const frond::segment& /*one*/) { ++lines; }
#ifdef MISUSE
    void polygon(std::span<const frond::point> /*corners*/, const frond::pen& /*outline*/) {}
#else
    void polygon(std::span<const frond::point> /*corners*/, const frond::pen& /*outline*/, frond::color /*fill*/) {}
#endif
};

const bool painted = frond::draw(frond::presets::horn{}, painter{});
