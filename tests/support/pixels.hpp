#pragma once

#include <frond/adapters/raster.hpp>

#include "drawing.hpp"

namespace test {

/// Of the channels, from 0 to 255.
struct pixel_difference {
    int most = 0;
    double mean = 0;
};

/// Compares `part` with the pixels of `whole` from a corner on.
inline pixel_difference compared(const frond::image& part, const frond::image& whole, int left = 0, int top = 0) {
    pixel_difference found;
    for (int i = 0; i < part.width * part.height; ++i) {
        const frond::color a = part.at(i % part.width, i / part.width);
        const frond::color b = whole.at(left + i % part.width, top + i / part.width);
        for (const int each : {a.red - b.red, a.green - b.green, a.blue - b.blue}) {
            found.most = std::max(found.most, std::abs(each));
            found.mean += std::abs(each) / (3.0 * part.width * part.height);
        }
    }
    return found;
}

frond::image every_segment_of(const frond::fractal auto& source, const frond::viewport& view) {
    frond::raster_sink paper(view);
    frond::draw(source, paper);
    return paper.finish();
}

}  // namespace test
