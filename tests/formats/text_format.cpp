#include <frond/formats/text_format.hpp>

#include "support/drawing.hpp"

namespace test {
namespace {

TEST_CASE("a text's format is told by what it holds, even with a fault") {
    using enum frond::text_format;
    const auto [text, format] = GENERATE(table<std::string, frond::text_format>({
        {"axiom: F; F -> F+[F", grammar},
        {"sizes 1 2 3 4 5 6\naxiom: F\nF -> FF", grammar},
        {"plant {\n axiom = \"F\"\n rule = \"F -> F+F\"\n}", grammar},
        {"Koch {\n Angle 6\n Axiom F\n F=F+F--F+F\n}", fractint},
        {"Half {\n .5 0 0 .5 0 0 1\n}", fractint_ifs},
        {".5 0 0 .5 0 0\n.5 0 0 .5 1 0", maps},
        {"[{a: .5, b: 0, c: 0, d: .5, e: 0, f: 0},\n {a: .5, b: 0, c: 0, d: .5, e: 1, f: 0}]", maps},
        {R"({"specs": [})", definition},
    }));
    INFO(text);
    CHECK(frond::text_format_of(text) == format);
}

TEST_CASE("an extension decides where the contents do not") {
    CHECK(frond::text_format_of("", ".l") == frond::text_format::fractint);
    CHECK(frond::text_format_of("Lsystem: 1\nAxiom: F\nendlsystem", ".l") == frond::text_format::grammar);
    CHECK(frond::text_format_of("", ".ifs", true) == frond::text_format::fractint_ifs);
    CHECK(frond::name_of(frond::text_format::maps) == "affine maps");
}

}  // namespace
}  // namespace test
