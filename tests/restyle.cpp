#include <frond/restyle.hpp>

#include "support/oracle.hpp"

namespace test {
namespace {

TEST_CASE("a function chooses each pen, and polygons stay whole") {
    const auto by_length = [](const frond::segment& one) { return frond::pen{gap(one.from, one.to), one.pen.color}; };
    const frond::presets::gradient_tree tree{.depth = 5};
    drawing want = collect(tree);
    for (frond::segment& one : want) one.pen = by_length(one);
    CHECK(identical(collect(frond::restyle(tree, by_length)), want));
    CHECK(frond::background(frond::restyle(tree, by_length)) == frond::background(tree));

    const frond::presets::spiral_squares squares{.depth = 3};
    CHECK(record(frond::restyle(squares, by_length)).fills == record(squares).fills);
}

}  // namespace
}  // namespace test
