// Fills a mesh of a program's own types with a plant: tubes from frond, and a leaf of our own at each L.

#include <frond/adapters/mesh.hpp>
#include <frond/frond.hpp>

#include <cstdint>
#include <cstdio>
#include <vector>

using shrub = frond::lsystem<R"(
    angle: 30; heading: 90; thickness: 0.2; color: saddlebrown
    axiom: A(1)
    A(s) -> F(s) ! [&L(s)] [&A(s*0.8)] /(120) [&A(s*0.8)] /(120) [&A(s*0.7)]
)">;

struct vec3 {
    float x, y, z;

    vec3 operator+(vec3 other) const { return {x + other.x, y + other.y, z + other.z}; }
    vec3 operator*(float factor) const { return {x * factor, y * factor, z * factor}; }
};

struct lit_vertex {
    vec3 position;
    vec3 normal;
    frond::color color;
};

int main() {
    std::vector<lit_vertex> vertices;
    std::vector<std::uint32_t> triangles;
    const auto make = [](vec3 at, vec3 normal, frond::color ink) { return lit_vertex{at, normal, ink}; };
    frond::mesh_sink branches(
        [&](const frond::mesh_part& part) { frond::append_mesh(part, vertices, triangles, make); }, {.sides = 6});

    int leaves = 0;
    const auto add_leaf = [&](const frond::symbol& at) {
        const auto size = static_cast<float>(at.arguments[0]);
        const auto stalk = frond::point_cast<vec3>(at.position);
        const vec3 end = stalk + frond::point_cast<vec3>(at.forward) * size;
        const vec3 aside = frond::point_cast<vec3>(at.left) * (size / 4);
        for (const vec3 corner : {stalk, end + aside * -1, end + aside}) {
            triangles.push_back(static_cast<std::uint32_t>(vertices.size()));
            vertices.push_back({corner, frond::point_cast<vec3>(at.up), frond::rgb(0x2e7d32)});
        }
        ++leaves;
    };

    frond::draw(shrub{.depth = 6}, frond::listening(branches, "L", add_leaf));
    branches.finish();
    std::printf("%zu triangles, %d of them leaves\n", triangles.size() / 3, leaves);
    return leaves == (729 - 1) / 2 ? 0 : 1;
}
