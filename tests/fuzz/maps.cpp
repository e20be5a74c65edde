#include <frond/formats/fractint_ifs.hpp>
#include <frond/formats/maps.hpp>

#include "harness.hpp"

void fuzz::read_and_draw(const std::string& text) {
    const auto draw_system = [&text](auto system) {
        system.points = 400;
        if (text.size() % 4 == 0) system.start_shape = {{0, 0}, {1, 0}, {0, 1}};
        system.filled = text.size() % 8 == 0;
        system.depth = 2;
        draw_some(system);
        if (text.size() % 4 == 1) frond::rasterize(system, {.width = 24, .height = 24});
    };
    for (const frond::fractint_entry& each : frond::parse_fractint_ifs(text))
        std::visit(draw_system, frond::to_ifs(each));
    if (frond::holds_maps(text)) std::visit(draw_system, frond::parse_maps(text).system);
}
