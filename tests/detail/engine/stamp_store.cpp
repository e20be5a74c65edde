#include "support/drawing.hpp"

namespace test {
namespace {

TEST_CASE("a full store forgets its stamps, and makes them again with the same bits") {
    // Each of these 600 curves is a stamp of 256 segments in a colour of its own, and the plan draws them all twice.
    frond::detail::plan<frond::detail::placement> whole;
    std::vector<frond::detail::piece_id> curves;
    for (std::uint32_t curve = 0; curve < 600; ++curve) {
        for (double i = 0; i < 256; ++i)
            whole.add(whole.line_part({i, i * i}, {i + 1, 1.0 * curve}, {.color = frond::rgb(curve)}));
        curves.push_back(whole.close());
    }
    frond::detail::stamp_store store(whole, {});
    for (const frond::detail::piece_id each : curves) store.make(each);
    CHECK(store.find(curves.front()) == nullptr);
    CHECK(store.find(curves.back()) != nullptr);
    CHECK(store.lines().bytes() < 2200000);

    for (std::size_t i = 0; i < 2 * curves.size(); ++i)
        whole.add(curves[i % curves.size()], frond::detail::placement::facing({0.3, 0}, {0.6, 0.7}));
    whole.close();
    recorder seen;
    frond::detail::canvas out(seen);
    frond::detail::play(frond::detail::flat_plan(std::move(whole)), out);
    REQUIRE(seen.segments.size() == 2 * 600 * 256);
    const auto middle = seen.segments.begin() + std::ptrdiff_t{600} * 256;
    CHECK(std::equal(seen.segments.begin(), middle, middle));
    CHECK(seen.segments.back().pen.color == frond::rgb(599));
}

}  // namespace
}  // namespace test
