// Must warn in 6 ways: has the wrong parameters
#include <frond/draw.hpp>
#include <frond/presets/patterns.hpp>

#include <functional>
#include <tuple>
#include <vector>

using run = std::span<const frond::point>;

struct plain {
    void operator()(const frond::segment& /*one*/) const {}
};

// These have our names by chance.
struct with_data : plain {
    int& lines;
    static constexpr int polygon = 0;
    using polyline = int;
};

class with_secrets : public plain {
public:
    [[nodiscard]] int polygon() const { return lines; }
    int& polygon() { return lines; }

private:
    int lines = 0;
};

struct with_inherited_secrets : with_secrets {
    int more = 0;
};

const bool inherited = frond::draw(frond::presets::horn{}, with_inherited_secrets{});
namespace {
int number = 0;
}  // namespace
const bool drawn =
    frond::draw(frond::presets::horn{}, with_data{{}, number}) && frond::draw(frond::presets::horn{}, with_secrets{});

#ifdef MISUSE
struct with_template {
    int seen = 0;

    void operator()(const frond::segment& /*one*/) { ++seen; }
    template <class T>
    void polyline(std::vector<T> /*points*/, const frond::pen& /*stroke*/) {}
};

struct with_overloads : plain {
    void lines(int /*count*/) {}
    void lines(double /*length*/) {}
};

struct with_static : plain {
    static void polygon(run /*corners*/, const frond::pen& /*outline*/) {}
};

class with_secret_and_template : public plain {
public:
    void polygon(auto /*corners*/, const frond::pen& /*outline*/) { ++seen_; }

private:
    int seen_ = 0;
};

struct with_method : plain {
    void polyline(run /*points*/) {}
};

struct with_number : plain {
    int polyline(run /*points*/, const frond::pen& /*stroke*/) { return 0; }
};

with_method wrapped;
with_number counting;
std::tuple sinks{with_template{},   with_overloads{},  with_static{}, with_secret_and_template{},
                 std::ref(wrapped), std::ref(counting)};
const bool misused = frond::draw(frond::presets::horn{}, std::get<MISUSE>(sinks));
#endif
