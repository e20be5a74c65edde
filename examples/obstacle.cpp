// A shrub that keeps clear of a boulder, and grows towards the light. A function answers each bud's query.
#include <frond/adapters/svg.hpp>
#include <frond/frond.hpp>

#include <cmath>
#include <span>

// A bud is E(free, turn): whether it has room to grow, and the degrees by which it should turn to the left.
using seedling = frond::lsystem<R"(
    heading: 90; depth: 30; color: #33691e
    query: E environment
    axiom: F E(1, 0)
    E(free, turn) : free -> +(turn + rand(-12, 12)) F E(1, 0) : 3
    E(free, turn) : free -> F [+(35) F E(1, 0)] [-(35) F E(1, 0)] : 1
)">;

constexpr frond::point boulder{3, 20};

int main() {
    const auto surroundings = [](const frond::symbol& bud, std::span<double> answer) {
        const double to_boulder = std::hypot(bud.position.x - boulder.x, bud.position.y - boulder.y);
        answer[0] = to_boulder > 7 ? 1 : 0;
        answer[1] = 8 * bud.left.y;  // The light is overhead.
    };
    frond::scene<> garden;
    garden.add(frond::lsystem<"color: #9e9e9e; shape: K disc; axiom: K(10)">{}, {boulder});
    garden.add(frond::answering(seedling{.seed = 2}, surroundings), {});
    frond::save_svg(garden, "obstacle.svg");
}
