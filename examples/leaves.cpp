// Fills a vertex buffer with a plant: tubes from frond, and a leaf of our own at each L.

#include <frond/adapters/mesh.hpp>
#include <frond/frond.hpp>

#include <array>
#include <cstdint>
#include <cstdio>
#include <vector>

using shrub = frond::lsystem<R"(
    angle: 30; heading: 90; thickness: 0.2; color: saddlebrown
    axiom: A(1)
    A(s) -> F(s) ! [&L(s)] [&A(s*0.8)] /(120) [&A(s*0.8)] /(120) [&A(s*0.7)]
)">;

int main() {
    std::vector<frond::vertex> triangles;
    frond::mesh_sink branches(
        [&](const frond::mesh_part& part) {
            for (const std::uint32_t index : part.triangles) triangles.push_back(part.vertices[index]);
        },
        {.sides = 6});

    int leaves = 0;
    const auto add_leaf = [&](const frond::symbol& at) {
        const auto mix = [&](double base, double ahead, double aside, double above) {
            const auto sum = [&](double frond::point3::* axis) {
                return static_cast<float>(base * at.position.*axis + ahead * at.forward.*axis + aside * at.left.*axis +
                                          above * at.up.*axis);
            };
            return std::array{sum(&frond::point3::x), sum(&frond::point3::y), sum(&frond::point3::z)};
        };
        const double size = at.arguments[0];
        for (const frond::point corner : {frond::point{0, 0}, {size, -size / 4}, {size, size / 4}})
            triangles.push_back({mix(1, corner.x, corner.y, 0), mix(0, 0, 0, 1), frond::rgb(0x2e7d32)});
        ++leaves;
    };

    frond::draw(shrub{.depth = 6}, frond::listening(branches, "L", add_leaf));
    branches.finish();
    std::printf("%zu triangles, %d of them leaves\n", triangles.size() / 3, leaves);
    return leaves == (729 - 1) / 2 ? 0 : 1;
}
