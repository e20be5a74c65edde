#pragma once

#include <frond/adapters/detail/vertices/writer.hpp>
#include <frond/count.hpp>
#include <frond/detail/engine/walk.hpp>
#include <frond/draw.hpp>

#include <concepts>
#include <cstddef>
#include <span>
#include <vector>

// Buffers of vertices for drawing lines, two to a segment. Polygons come as their outlines.
//
// A vertex is any `point_like` type. For a vertex with more in it, such as a colour, pass `make(position, pen)`, which
// returns one. Its position is any `point_like` type. Three coordinates give what a `sink3` gets.
namespace frond {

/// The vertices of `source`. Throws `error` if there are more than a vector can hold.
template <std::default_initializable Vertex, fractal Fractal,
          detail::vertex_maker<Vertex> Make = detail::as_position<Vertex>>
std::vector<Vertex> vertices(const Fractal& source, const Make& make = {}) {
    std::vector<Vertex> all;
    const auto planned = detail::plan_of(source, detail::request_for<Make>);
    const std::size_t most = all.max_size() / 2;
    if (planned.segments().overflowed || planned.segments().value > most ||
        detail::is_past(detail::facts_of(source), most))
        detail::fail("the fractal has more vertices than a vector can hold", "use a lower depth, or simplify it");
    all.reserve(2 * static_cast<std::size_t>(planned.segments().value));
    detail::vertex_writer writer(make, [&all](std::size_t count) {
        all.resize(all.size() + count);
        return all.data() + all.size() - count;
    });
    if (detail::canvas out(writer); !detail::play(planned, out)) source.generate(out);
    return all;
}

/// Writes the vertices of `source` to the start of a span, array or vector, and returns how many there are.
///
/// If the buffer is too small, throws `error` before anything is written. So a fractal that is not self-similar is
/// drawn twice.
template <fractal Fractal, class Buffer, class Vertex = detail::element_of<Buffer>,
          detail::vertex_maker<Vertex> Make = detail::as_position<Vertex>>
std::size_t write_vertices(const Fractal& source, Buffer&& buffer, const Make& make = {}) {
    const std::span<Vertex> room(buffer);
    const auto planned = detail::plan_of(source, detail::request_for<Make>);
    detail::viewpoint_counter counted{{.limit = room.size() / 2}, detail::request_for<Make>.seen};
    if (!planned) draw(source, counted);
    const std::size_t count =
        detail::vertices_within(planned ? planned.segments() : detail::tally{counted.segments}, room.size());
    detail::vertex_writer writer(make, detail::room_in<Vertex>{room});
    if (detail::canvas out(writer); !detail::play(planned, out)) source.generate(out);
    return count;
}

}  // namespace frond
