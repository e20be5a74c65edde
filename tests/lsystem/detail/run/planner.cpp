#include "support/dialects.hpp"

namespace test {
namespace {

/// A rule that is never used is enough to take a grammar off the plan.
constexpr const char* never_planned = "\nq -> q : 1";

void check_queries(const frond::runtime_lsystem& source, frond::dice& luck) {
    const drawing all = collect(source);
    CHECK(identical(record(source).segments, all));
    CHECK(frond::count(source) == all.size());

    frond::box want;
    for (const frond::segment& one : all) {
        want.include(one.from);
        want.include(one.to);
    }
    const frond::box got = frond::bounds(source);
    CHECK(gap(got.low, want.low) + gap(got.high, want.high) < 1e-10 * reach(all));

    const std::size_t at = luck.bits() % all.size();
    CHECK(frond::segment_at(source, at) == all[at]);
    drawing joined = collect(frond::slice(source, 0, at));
    for (const frond::segment& one : frond::segments(frond::slice(source, at))) joined.push_back(one);
    CHECK(identical(joined, all));

    const frond::box area = frond::box{all[at].to, all[at].to}.grown(reach(all) / 17);
    CHECK(identical(collect(frond::window(source, area)), collect(frond::window(opaque{source}, area))));
}

/// True if the marks were in a plan, and its segments were compared bit for bit with those of a plan without marks.
bool check_marks(const random_system& system, frond::dice& luck) {
    const std::string symbols = some_symbols(luck);
    INFO("symbols: " << symbols);
    const frond::runtime_lsystem source = twin_of(system);
    const story whole = tell(source, symbols);
    CHECK(difference_from(system, symbols, whole).empty());
    const bool is_planned =
        static_cast<bool>(frond::detail::plan_of(source, frond::detail::marked_request{{}, symbols}));
    // Marks can take a grammar off its plan, and then the two drawings agree only to rounding.
    const bool is_same_way = is_planned == frond::is_self_similar(source);
    const drawing unmarked = collect(source);
    CHECK(difference(whole.drawn.segments, unmarked).empty());
    CHECK((!is_same_way || identical(whole.drawn.segments, unmarked)));

    const std::size_t at = luck.bits() % system.expected.size();
    story joined = tell(frond::slice(source, 0, at), symbols);
    joined.append(tell(frond::slice(source, at), symbols));
    CHECK(is_same_story(joined, whole));
    return is_planned && is_same_way;
}

TEST_CASE("planned or interpreted, a grammar that may repeat draws what the oracle draws") {
    frond::dice luck(10);
    int planned = 0;
    int marked = 0;
    for (int round = 0; round < 90; ++round) {
        const random_system system = random_system_in(repeating_dialect(luck), luck, round % 8 == 0 ? 60 : 2000);
        INFO(system.text << "\ndepth: " << system.depth);
        CHECK(difference_from(system, twin_of(system)).empty());
        CHECK(difference_from(system, twin_of(system, never_planned)).empty());
        check_queries(twin_of(system), luck);
        marked += check_marks(system, luck) ? 1 : 0;
        planned += frond::is_self_similar(twin_of(system)) ? 1 : 0;
    }
    CHECK(planned > 60);
    CHECK(marked > 55);
}

TEST_CASE("what repeats is known at depths that could never be drawn") {
    const frond::runtime_lsystem halves = parsed("axiom: A(1); A(s) -> F(s)[+(90)A(s/2)][-(90)A(s/2)]", 60);
    CHECK(frond::count(halves) == (std::uint64_t{1} << 60) - 1);
    CHECK(frond::bounds(halves).high.x == Approx(4.0 / 3).epsilon(1e-14));
    CHECK(frond::count(frond::presets::hilbert_3d{.depth = 20}) == (std::uint64_t{1} << 60) - 1);
    CHECK(frond::count(parsed("angle: 30; axiom: A; A -> !F[+A][-A]", 50)) == (std::uint64_t{1} << 50) - 1);
    CHECK(frond::count(parsed("angle: 90; axiom: A; A -> {f+f+f+f+}f[+A][-A]", 40)) == (std::uint64_t{4} << 40) - 4);
    CHECK(frond::count(parsed("angle: 9; axiom: A; A -> F[+AB]A; B -> %F", 40)) == (std::uint64_t{1} << 40) - 1);
}

TEST_CASE("the planner's patience follows the size of the drawing") {
    const char* const three_ways =
        "axiom: A(1); A(s) : s > 1e-9 -> !(s)F(s)[-(20)A(s*0.7)][+(19)A(s*0.75)][&(10)A(s*0.8)]";
    CHECK(frond::is_self_similar(parsed(three_ways, 25)));
    CHECK(frond::is_self_similar(parsed("axiom: A(0); A(k) -> F[+(9)A((k*7+1)%997)][-(9)A((k*3+2)%997)]", 31)));
    CHECK(frond::is_self_similar(parsed("angle: 9; axiom: A(1); A(s) -> F(s)[+A(s*0.999)][-A(s*0.999)]", 2000)));
    // Only the conditions tell that this one is small.
    CHECK_FALSE(frond::is_self_similar(parsed("axiom: A(1); A(n) : n < 9000 -> F[+(9)A(2*n)][A(2*n+1)]", 1000)));
}

TEST_CASE("products that differ only by rounding share a piece") {
    const frond::runtime_lsystem tree =
        parsed("angle: 30; axiom: A(1, 9); A(s, w) -> !(w)F(s)[+A(s*0.8, w*0.77)][-A(s*0.6, w*0.53)]", 50);
    // One for each number of left turns in each generation, and of the pen that comes in. Then a line for each.
    CHECK(frond::detail::plan_of(tree).as<frond::detail::placement>().size() < 3 * 50 * 50);
    CHECK(frond::count(tree) == (std::uint64_t{1} << 50) - 1);
}

TEST_CASE("where rounding decides, the plan decides as the walk does") {
    for (const char* const rules :
         {"A(s) : s >= 0.8*0.7*0.3*0.7*0.8*0.7 -> F[+A(s*0.8)][A(s*0.7)][-A(s*0.3)]",
          "A(s) -> F(floor(s/(0.8*0.7*0.3*0.7*0.8)))[+A(s*0.8)][A(s*0.7)][-A(s*0.3)]",
          "A(s) -> B(s - 0.8*0.7*0.3*0.7*0.8)[+A(s*0.8)][A(s*0.7)][-A(s*0.3)]; B(d) : d > 0 -> F"}) {
        const std::string text = std::string("angle: 30; axiom: A(1); ") + rules;
        INFO(text);
        CHECK(frond::is_self_similar(parsed(text, 8)));
        CHECK(difference(collect(parsed(text, 8)), collect(parsed(text + never_planned, 8))).empty());
    }
}

TEST_CASE("in space too, a curve is connected bit for bit and its error follows the depth") {
    CHECK(is_connected(collect(frond::presets::hilbert_3d{.depth = 4})));
    CHECK(is_connected(collect(parsed("angle: 37; view: 10 20; axiom: F; F -> F&F/~+F-F", 6))));
    const frond::box koch = frond::bounds(parsed("angle: 60; shrink: 3; axiom: /(90)F; F -> F&F^^F&F", 60));
    CHECK(koch.width() == Approx(1).epsilon(1e-13));
    CHECK(koch.height() == Approx(std::sqrt(3) / 6).epsilon(1e-13));
    // Each X ends turned by 120 degrees, and four times that is the same again.
    const auto last_step = [](int depth) {
        return collect(parsed("angle: 120; axiom: XF; X -> XXXX; final: X -> /(35)&\\(35)", depth)).at(0).to;
    };
    CHECK(gap(last_step(60), last_step(0)) < 1e-14);
}

TEST_CASE("a scene takes plans in space beside flat ones") {
    frond::scene<> both;
    both.add(frond::presets::koch{.depth = 4}, {.angle = 30, .scale = 5});
    both.add(frond::presets::leafy_bush{.depth = 4}, {.origin = {3, 1}, .angle = 70, .scale = 2, .mirrored = true});
    frond::scene<> walked;
    walked.add(opaque{frond::presets::koch{.depth = 4}}, {.angle = 30, .scale = 5});
    walked.add(opaque{frond::presets::leafy_bush{.depth = 4}},
               {.origin = {3, 1}, .angle = 70, .scale = 2, .mirrored = true});
    CHECK(frond::is_self_similar(both));
    CHECK(difference(collect(both), collect(walked)).empty());
    CHECK(gap(frond::bounds(both).high, frond::bounds(walked).high) < 1e-12);
}

TEST_CASE("what does not repeat is drawn without a plan") {
    const frond::runtime_lsystem never = parsed("angle: 30; axiom: A(1); A(n) -> F[+A(2*n)][-A(2*n+1)]", 14);
    CHECK_FALSE(frond::is_self_similar(never));
    CHECK(frond::count(never) == 16383);
}

TEST_CASE("what only a piece's own coordinates cannot hold is still drawn") {
    CHECK(identical(collect(parsed("axiom: @(0)XF; X -> X@(1.3)X", 11)), {frond::segment{}}));
    CHECK(identical(collect(frond::lsystem<"axiom: @(0)XF; X -> X@(1.3)X">{.depth = 11}), {frond::segment{}}));
    CHECK(collect(parsed("axiom: @(1e-140)XF; X -> X@(1.3)X", 11)).at(0).to.x == Approx(std::pow(1.3, 2047) * 1e-140));
    CHECK_THROWS_WITH(collect(parsed("axiom: XF; X -> X@(1.3)X", 11)), says("1e150"));
}

TEST_CASE("a huge plain grammar whose marks cannot be planned is refused for that reason") {
    CHECK_THROWS_WITH(tell(parsed("axiom: @(-1)A; A -> FKAA", 40), "K"), says("the step is not above 0"));
}

TEST_CASE("a fault late in a drawing does not refuse its beginning") {
    const frond::runtime_lsystem late = parsed("axiom: BA(2); B -> BB; final: B -> F; A(s) -> FA(s*s)", 20);
    CHECK(collect(frond::slice(late, 0, 5)).size() == 5);
    CHECK_THROWS_WITH(frond::count(late), says("the rule for \"A\""));
}

}  // namespace
}  // namespace test
