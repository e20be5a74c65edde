// Fills buffers for GL_LINES, two vertices to a segment, in a program's own types.

#include <frond/adapters/vertices.hpp>
#include <frond/frond.hpp>

#include <cstdio>
#include <vector>

struct vec2 {
    float x, y;
};

struct colored_vertex {
    vec2 position;
    frond::color color;
};

int main() {
    const frond::presets::plant plant{.depth = 8};
    const std::vector<vec2> positions = frond::vertices<vec2>(plant);

    // This could as well be a span of memory that the graphics card has mapped.
    std::vector<colored_vertex> buffer(2 * frond::count(plant));
    frond::write_vertices(frond::colorize(plant, frond::rainbow), buffer,
                          [](vec2 at, const frond::pen& pen) { return colored_vertex{at, pen.color}; });

    std::printf("%zu vertices, the last at %g, %g\n", positions.size(), positions.back().x, positions.back().y);
    return buffer.back().position.x == positions.back().x ? 0 : 1;
}
