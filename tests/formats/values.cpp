#include <frond/formats/values.hpp>

#include "support/drawing.hpp"

namespace test {
namespace {

TEST_CASE("numbers come back exactly, in every locale") {
    const comma_locale german;
    frond::dice luck(5);
    for (int round = 0; round < 1000; ++round) {
        const double number = std::ldexp(luck.uniform(-1, 1), luck.integer(-200, 200));
        CHECK(frond::parse_number(frond::format_number(number)) == number);
    }
    CHECK(frond::parse_number("1.2345678901234567e-290") == 1.2345678901234567e-290);
    CHECK(frond::parse_number("0.000000000000000000025e-287") == 2.5e-307);
    CHECK(collect(parsed("axiom: F(1.2345678901234567e-290 * 1e145 * 1e145)")).at(0).to.x ==
          Approx(1.2345678901234567));
    CHECK(frond::parse_number("1e-400") == 0.0);
    for (const char* bad : {"", "-", "1,5", "nan", "inf", "1e999", "1.2.3", "0x10", " 1"})
        CHECK_FALSE(frond::parse_number(bad));
}

TEST_CASE("colours are read in both lengths") {
    CHECK(frond::parse_color("1aF") == frond::rgb(0x11aaff));
    CHECK(frond::parse_color(frond::format_color(frond::rgb(0x0102fe))) == frond::rgb(0x0102fe));
    CHECK_FALSE(frond::parse_color("#12345g"));
}

}  // namespace
}  // namespace test
