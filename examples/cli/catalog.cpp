#include "catalog.hpp"

namespace cli {
namespace {

using namespace frond::presets;

template <class Preset>
definition from_grammar() {
    return frond::runtime_lsystem{frond::grammar(Preset::text)};
}

template <class Preset>
definition from_specs() {
    return frond::runtime_pattern<>{
        Preset::shape, {Preset::specs.begin(), Preset::specs.end()}, Preset{}.size, Preset{}.depth};
}

template <class Preset>
definition from_maps() {
    return frond::runtime_ifs<>{{Preset::maps.begin(), Preset::maps.end()}};
}

template <class Preset>
definition as_it_is() {
    return Preset{};
}

constexpr preset presets[]{
    {"koch", "Koch's curve", from_grammar<koch>},
    {"koch-snowflake", "Three Koch curves", from_grammar<koch_snowflake>},
    {"koch-island", "The quadratic Koch island", from_grammar<koch_island>},
    {"cesaro", "Cesaro's torn line", from_grammar<cesaro>},
    {"dragon", "Heighway's dragon", from_grammar<dragon>},
    {"terdragon", "Davis and Knuth's terdragon", from_grammar<terdragon>},
    {"levy", "Levy's C curve", from_grammar<levy>},
    {"hilbert", "Hilbert's space-filling curve", from_grammar<hilbert>},
    {"moore", "Moore's loop of four Hilbert curves", from_grammar<moore>},
    {"peano", "Peano's space-filling curve", from_grammar<peano>},
    {"gosper", "Gosper's flowsnake", from_grammar<gosper>},
    {"arrowhead", "Sierpinski's triangle as one curve", from_grammar<arrowhead>},
    {"sierpinski-curve", "Sierpinski's closed curve", from_grammar<sierpinski_curve>},
    {"islands", "Islands and lakes", from_grammar<islands>},
    {"pentaflake", "Pentagons of pentagons", from_grammar<pentaflake>},
    {"penrose", "Penrose's tiling by two rhombs", from_grammar<penrose>},
    {"fibonacci", "The Fibonacci word fractal", from_grammar<fibonacci>, frond::rgb(0xff0000)},
    {"weed", "A slender plant", from_grammar<weed>},
    {"reed", "A plant with forked tips", from_grammar<reed>},
    {"bush", "A leaning bush", from_grammar<bush>},
    {"sticks", "Bare sticks", from_grammar<sticks>},
    {"sprig", "A symmetric sprig", from_grammar<sprig>},
    {"plant", "The usual fractal plant", from_grammar<plant>},
    {"random-plant", "A plant with rules picked by chance", from_grammar<random_plant>},
    {"row-of-trees", "A parametric curve", from_grammar<row_of_trees>},
    {"h-tree", "A parametric tree that fills the plane", from_grammar<h_tree>},
    {"sunflower", "Seeds at the golden angle", from_grammar<sunflower>},
    {"hogeweg", "A plant whose parts signal to each other", from_grammar<hogeweg>},
    {"rising-signal", "A signal that climbs from the root", from_grammar<rising_signal>},
    {"leaf", "A heart-shaped leaf of polygons", from_grammar<leaf>},
    {"palm", "A palm that sheds its old fronds", from_grammar<palm>},
    {"leafy-bush", "A bush in space, with leaves", from_grammar<leafy_bush>},
    {"honda-tree", "A tree in space with one main axis", from_grammar<honda_tree>},
    {"windswept-tree", "A tree in space, bent by a tropism", from_grammar<windswept_tree>},
    {"hilbert-3d", "Hilbert's curve in a cube", from_grammar<hilbert_3d>},
    {"four-corners", "Squares on the corners of squares", from_specs<four_corners>},
    {"spiral-squares", "Squares that shrink and turn", from_specs<spiral_squares>},
    {"double-spiral-squares", "Squares that turn both ways", from_specs<double_spiral_squares>},
    {"triangle-spiral", "Triangles that grow and turn", from_specs<triangle_spiral>},
    {"glider", "The Game of Life's glider, made of gliders", from_specs<glider>},
    {"sierpinski-triangle", "Sierpinski's triangle", from_specs<sierpinski_triangle>},
    {"wave", "A wave of triangles", from_specs<wave>},
    {"horn", "A horn of squares", from_specs<horn>},
    {"snowflake", "Squares in fives", from_specs<snowflake>},
    {"fern", "Barnsley's fern", from_maps<fern>},
    {"carpet", "Sierpinski's carpet", from_maps<carpet>},
    {"maple-leaf", "A leaf that is made of four of itself", from_maps<maple_leaf>},
    {"spiral", "A spiral of spirals", from_maps<spiral>},
    {"tree", "A tree that fades from trunk to twig", as_it_is<gradient_tree>},
    {"y-tree", "A tree of nested Y shapes", as_it_is<y_tree>},
    {"random-tree", "One tree of the forest", as_it_is<random_tree>},
    {"forest", "A forest of random trees", as_it_is<forest>},
    {"linden", "A tree in full leaf", from_grammar<linden>},
    {"apple-tree", "A tree with fruit", from_grammar<apple_tree>},
    {"lilac", "A spray of lilac in flower", from_grammar<lilac>},
    {"topiary", "A bush that is clipped to two balls", from_grammar<topiary>},
    {"oak", "A random tree in space, with curved limbs", as_it_is<oak>},
};

}  // namespace

std::span<const preset> catalog() { return presets; }

}  // namespace cli
