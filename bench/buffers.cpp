// Filling a buffer of floats, beside copying as many bytes.

#include <frond/adapters/vertices.hpp>

#include <array>
#include <cstring>
#include <memory>
#include <string>
#include <vector>

#include "harness.hpp"

namespace bench {
namespace {

/// The buffers are made when first used, and are then kept, so that no page faults are timed.
template <std::size_t Coordinates>
void add_buffer(const std::string& name, const frond::fractal auto& source) {
    using buffer = std::vector<std::array<float, Coordinates>>;
    const std::uint64_t segments = frond::count(source);
    const auto filled = std::make_shared<buffer>();
    const auto copied = std::make_shared<buffer>();
    add_work("buffer/" + name + "/frond", segments, [=] {
        filled->resize(2 * segments);
        benchmark::DoNotOptimize(frond::write_vertices(source, *filled));
    });
    add_work("buffer/" + name + "/memcpy", segments, [=] {
        filled->resize(2 * segments);
        copied->resize(2 * segments);
        benchmark::DoNotOptimize(std::memcpy(copied->data(), filled->data(), filled->size() * sizeof filled->front()));
    });
}

const bool added = [] {
    add_buffer<2>("dragon 21", frond::presets::dragon{.depth = 21});
    add_buffer<2>("plant 10", frond::presets::plant{.depth = 10});
    add_buffer<3>("hilbert in space 7", frond::presets::hilbert_3d{.depth = 7});
    add_buffer<2>("dragon 18, in the cache", frond::presets::dragon{.depth = 18});
    return true;
}();

}  // namespace
}  // namespace bench
