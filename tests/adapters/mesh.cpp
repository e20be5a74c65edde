#include <frond/adapters/mesh.hpp>

#include <array>
#include <map>
#include <numbers>

#include "support/drawing.hpp"

namespace test {
namespace {

using frond::detail::cross;
using frond::detail::dot;
using frond::detail::minus;

frond::point3 widened(const std::array<float, 3>& p) { return {p[0], p[1], p[2]}; }

/// Adds up a mesh.
struct solid {
    double volume = 0;
    double area = 0;
    std::size_t triangles = 0;
    std::size_t lines = 0;
    std::size_t inward_normals = 0;
    /// How often each edge is gone along in each direction.
    std::map<std::array<std::array<float, 3>, 2>, int> edges;

    void operator()(const frond::mesh_part& part) {
        triangles += part.triangles.size() / 3;
        lines += part.lines.size() / 2;
        for (std::size_t i = 0; i < part.triangles.size(); i += 3) {
            const auto corner = [&](std::size_t k) { return part.vertices[part.triangles[i + k % 3]]; };
            const frond::point3 first = widened(corner(0).position);
            const frond::point3 face =
                cross(minus(widened(corner(1).position), first), minus(widened(corner(2).position), first));
            volume += dot(first, face) / 6;
            area += frond::detail::length(face) / 2;
            for (std::size_t k = 0; k < 3; ++k) {
                ++edges[{corner(k).position, corner(k + 1).position}];
                inward_normals += dot(face, widened(corner(k).normal)) < 0 ? 1U : 0U;
            }
        }
    }

    /// True if every edge has two faces, which go along it in opposite ways.
    [[nodiscard]] bool is_closed() const {
        return std::ranges::all_of(edges, [this](const auto& each) {
            return each.second == 1 && edges.contains({each.first[1], each.first[0]});
        });
    }
};

solid meshed(const frond::fractal auto& source, const frond::mesh_style& style) {
    solid made;
    frond::mesh_sink tubes(std::ref(made), style);
    frond::draw(source, tubes);
    tubes.finish();
    return made;
}

TEST_CASE("a tube has the volume of its prism, round mitres too, and a taper that of its frustum") {
    // Rings are moved by a few hundred of a float's last digits.
    const auto about = [](double volume) { return Approx(volume).epsilon(2e-4); };
    const double section = 3 * std::sin(std::acos(-1) / 3) * 0.01;
    const frond::mesh_style hexagonal{.sides = 6, .line_width = 0.2};
    CHECK(meshed(parsed("axiom: F(5)"), hexagonal).volume == about(5 * section));
    CHECK(meshed(frond::presets::hilbert_3d{.depth = 2}, hexagonal).volume == about(63 * 4 * section));
    CHECK(meshed(parsed("axiom: !(2)F!(1)F"), hexagonal).volume == about((4 + 2 + 1) * section / 3 + section));
    CHECK(meshed(parsed("thickness: 0.2; axiom: F"), {.sides = 6, .scale = 2}).volume == about(8 * section));
    // The trunk keeps its width for the shoot that goes on, whichever comes first.
    CHECK(meshed(parsed("angle: 90; axiom: F[+!(0.5)F]F"), hexagonal).volume == about(2.25 * section));
}

TEST_CASE("every shell is closed and faces outwards") {
    const std::vector<frond::any_fractal> all{
        frond::presets::leafy_bush{.depth = 4}, frond::presets::honda_tree{.depth = 6},
        frond::presets::dragon{.depth = 10}, frond::presets::koch_snowflake{.depth = 2},
        parsed("angle: 170; axiom: [F(0)]f[+F+F][-F|F]{f|f}")};
    for (const frond::any_fractal& each : all) {
        const solid made = meshed(each, {.sides = 5, .line_width = frond::bounds3(each).width() / 2000});
        CHECK(made.is_closed());
        CHECK(made.volume > 0);
        CHECK(made.inward_normals == 0);
    }
}

TEST_CASE("a concave polygon is covered exactly once on each side") {
    for (const int depth : {0, 1, 2, 5}) {
        const solid made = meshed(
            parsed("angle: 60; move: F; draw: G; axiom: &(40)!(0){F--F--F}; F -> F+F--F+F", depth), {.line_width = 4});
        const double side = std::pow(3, depth);
        const double area = std::numbers::sqrt3 / 20 * side * side * (8 - 3 * std::pow(4.0 / 9, depth));
        CHECK(made.volume == Approx(area).epsilon(3e-3));
        CHECK(made.area == Approx(2 * area + 3 * std::pow(4, depth)).epsilon(3e-3));
        CHECK(made.is_closed());
    }
}

TEST_CASE("a pentagram is filled as often as its outline winds, and faces the way that its normals do") {
    const solid star = meshed(parsed("angle: 144; axiom: !(0){f+f+f+f+f}"), {.line_width = 4});
    CHECK(star.is_closed());
    CHECK(star.inward_normals == 0);
    CHECK(star.volume == Approx(1.25 / std::tan(0.4 * std::numbers::pi)).epsilon(1e-3));
}

TEST_CASE("random models are manifold once welded, however they draw over themselves") {
    frond::dice luck(25);
    const char* const steps[]{"F", "+F", "-F",     "|F", "[F]",       "[+A]", "[&A]", "A", "!",
                              "K", "B",  "[L][L]", "D",  "{f+f+f+f}", "~",    "F(0)", "/"};
    for (int round = 0; round < 60; ++round) {
        std::string text = "shape: K sphere, B box, L leaf, D disc; axiom: A; angle: " +
                           std::to_string(std::array{90, 60, 144, 25}.at(static_cast<std::size_t>(round % 4))) +
                           "; A -> F";
        for (int left = 6; left > 0; --left) text += steps[luck.integer(0, 16)];
        INFO(text);
        const solid made = meshed(parsed(text + "A", 3), {.sides = luck.integer(3, 5)});
        CHECK(made.is_closed());
        CHECK(made.volume > 0);
    }
}

TEST_CASE("a straight run is one tube") {
    CHECK(meshed(parsed("axiom: F; F -> FF", 8), {}).triangles == 28);
    CHECK(meshed(parsed("angle: 90; axiom: FF[+F]FF"), {}).triangles == 56);
}

TEST_CASE("a mirrored shape still faces outwards") {
    const solid made = meshed(parsed("shape: K box; axiom: ~K(2)"), {});
    CHECK((made.volume == Approx(8) && made.inward_normals == 0));
}

TEST_CASE("a texture is not stretched on a tube, and spans a leaf") {
    frond::box leaf;
    std::size_t edges = 0;
    const auto look = [&](const frond::mesh_part& part) {
        for (std::size_t i = 0; i < part.triangles.size(); ++i) {
            const frond::vertex& a = part.vertices[part.triangles[i]];
            const frond::vertex& b = part.vertices[part.triangles[i / 3 * 3 + (i + 1) % 3]];
            if (part.material == "leaf_L") leaf.include({a.texture[0], a.texture[1]});
            if (part.material != "wood") continue;
            ++edges;
            const double in_texture = std::hypot(a.texture[0] - b.texture[0], a.texture[1] - b.texture[1]);
            CHECK(in_texture * std::numbers::pi * 0.25 ==
                  Approx(frond::detail::distance(widened(a.position), widened(b.position))).epsilon(0.02));
        }
    };
    frond::mesh_sink tubes(look, {.sides = 16});
    frond::draw(parsed("shape: L leaf; axiom: F(5)+(2)F(3)L"), tubes);
    tubes.finish();
    CHECK(edges > 100);
    CHECK(leaf == frond::box{{0, 0}, {1, 1}});
}

TEST_CASE("a mesh may be plain lines, may be stopped, and refuses a bad style") {
    CHECK(meshed(frond::presets::hilbert_3d{.depth = 2}, {.sides = 0}).lines == 63);
    CHECK_FALSE(frond::draw(frond::presets::hilbert_3d{.depth = 20},
                            frond::mesh_sink([](const frond::mesh_part&) { return false; }, {})));
    CHECK_THROWS_WITH(meshed(parsed("axiom: F"), {.sides = 2}), says("sides"));
    CHECK_THROWS_WITH(meshed(parsed("axiom: F(1e40)"), {}), says("single precision"));
}

TEST_CASE("parts join into one mesh of the user's own vertices") {
    using position = std::array<double, 3>;
    std::vector<position> own;
    std::vector<std::uint32_t> indexes;
    std::vector<position> corners;
    int parts = 0;
    frond::mesh_sink tubes(
        [&](const frond::mesh_part& part) {
            const std::size_t before = own.size();
            CHECK(frond::append_mesh(part, own, indexes,
                                     [](position at, position /*normal*/, frond::color) { return at; }) == before);
            for (const std::uint32_t index : part.triangles) {
                const auto [x, y, z] = part.vertices[index].position;
                corners.push_back({x, y, z});
            }
            ++parts;
        },
        {});
    frond::draw(frond::presets::hilbert_3d{.depth = 4}, tubes);
    tubes.finish();
    CHECK(parts > 1);
    CHECK(std::ranges::equal(indexes, corners, {}, [&](std::uint32_t index) { return own.at(index); }));
}

}  // namespace
}  // namespace test
