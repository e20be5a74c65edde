// Prints a digest of many drawings, queries and files. It is built with and without FROND_SEPARATE_COMPILATION, and
// same.py compares the two.

#include <cstddef>
#include <cstdio>
#include <functional>
#include <sstream>
#include <string>
#include <string_view>

#include "../strict/headers.hpp"

namespace {

using namespace frond::presets;

// Each way of drawing, in a constant expression.
static_assert(frond::count(koch{.depth = 30}) == 1ULL << 60);
static_assert(frond::count(h_tree{.depth = 8}) == 255);
static_assert(frond::count(hogeweg{.depth = 2}) >= 3);
static_assert(frond::count(gradient_tree{.depth = 3}) == 15);
static_assert(frond::count(frond::slice(four_corners{}, 2, 9)) == 7);
static_assert(frond::nearest(koch{.depth = 2}, {}) == 0U);
static_assert(frond::bounds(leafy_bush{.depth = 2}).width() > 0);

void print_digest(const char* name, std::string_view bytes) {
    std::printf("%s: %zu bytes, %zx\n", name, bytes.size(), std::hash<std::string_view>{}(bytes));
}

void print_segments(const char* name, const frond::fractal auto& source) {
    std::string bytes;
    frond::draw(source, [&bytes](const frond::segment3& one) {
        const double numbers[]{one.from.x, one.from.y, one.from.z, one.to.x, one.to.y, one.to.z, one.pen.width};
        bytes.append(reinterpret_cast<const char*>(numbers), sizeof numbers);
        bytes += frond::format_color(one.pen.color);
    });
    print_digest(name, bytes);
}

void print_files(const char* name, const frond::fractal auto& source) {
    std::ostringstream out;
    frond::write_svg(source, out);
    frond::write_png(frond::rasterize(source, {.width = 120}), out);
    frond::write_stl(source, out, {.sides = 3});
    out << frond::to_text(source);
    print_digest(name, out.str());
}

}  // namespace

int main() {
    print_segments("a recursion", plant{.depth = 3});
    print_segments("a plan", plant{.depth = 7});
    print_segments("a slider", frond::with<"angle">(plant{.depth = 7}, 31.7));
    print_segments("outcomes", random_plant{.depth = 9, .seed = 5});
    print_segments("columns", windswept_tree{.depth = 8});
    print_segments("contexts", hogeweg{});
    print_segments("growth", frond::at_depth(plant{}, 4.25));
    print_segments("queries", frond::colorize(frond::slice(frond::simplify(plant{.depth = 9}, 9), 5, 9000),
                                              {frond::rgb(0xff0000), frond::rgb(0x0000ff)}));
    print_files("a literal", plant{.depth = 4});
    print_files("a literal in space", windswept_tree{.depth = 4});
    print_files("a tree", gradient_tree{.depth = 6});
    print_files("a pattern", four_corners{});
    print_files("affine maps", fern{.min_size = 0.3});
}
