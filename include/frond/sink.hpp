#pragma once

#include <frond/geometry.hpp>
#include <frond/pen.hpp>

#include <concepts>
#include <cstddef>
#include <span>
#include <type_traits>

namespace frond {
namespace detail {

/// What a sink may return: nothing, or a bool that is false to stop the drawing.
template <class T>
concept sink_result = std::same_as<T, void> || std::same_as<T, bool>;

}  // namespace detail

/// Anything that can be called with a segment. It returns nothing, or a bool that is false to stop the drawing.
///
/// A sink may also have any of these members, which return the same. Spans are valid only during the call.
///
///     polyline(std::span<const point>, const pen&)         a connected run
///     lines(std::span<const line>, const pen&)             segments that need not be connected
///     polygon(std::span<const point>, const pen&, color)   a filled shape; the first corner is not repeated
template <class Sink>
concept sink = requires(std::remove_reference_t<Sink>& target, const segment& one) {
    { target(one) } -> detail::sink_result;
};

namespace detail {

class itinerary;

/// A member function that takes arguments, unlike a getter or a container that has one of our names by chance.
template <class Member, class Sink>
concept method_of = std::is_member_function_pointer_v<Member> && !std::is_invocable_v<Member, Sink&>;

/// Sends a polygon's edges one by one, for as long as `target` returns true.
constexpr bool send_outline(auto& target, std::span<const point> corners, const pen& outline) {
    for (std::size_t i = 0; i < corners.size(); ++i) {
        if (!target(segment{corners[i], corners[i + 1 < corners.size() ? i + 1 : 0], outline})) return false;
    }
    return true;
}

/// Gives any sink all four members, so that a fractal need not care which it has. Once the sink has asked to stop,
/// nothing more reaches it and every call returns false. Borrows the sink.
template <class Sink>
class canvas {
public:
    static constexpr bool takes_polygons = requires(Sink& target, std::span<const point> corners, const pen& stroke,
                                                    color fill) { target.polygon(corners, stroke, fill); };

    constexpr explicit canvas(Sink& target) : sink_(target) {}

    constexpr bool operator()(const segment& one) { return open_ && send(one); }

    constexpr bool polyline(std::span<const point> points, const pen stroke) {
        if (!open_ || points.size() < 2) return open_;
        if constexpr (takes_polylines) {
            return heed([&] { return sink_.polyline(points, stroke); });
        } else {
            point from = points[0];
#pragma GCC unroll 4
            for (const point to : points.subspan(1)) {
                if (!send({from, to, stroke})) return false;
                from = to;
            }
            return true;
        }
    }

    constexpr bool lines(std::span<const line> batch, const pen stroke) {
        if (!open_ || batch.empty()) return open_;
        if constexpr (takes_lines) {
            return heed([&] { return sink_.lines(batch, stroke); });
        } else if constexpr (takes_polylines) {
            return send_as_runs(batch, stroke);
        } else {
#pragma GCC unroll 4
            for (const line& each : batch) {
                if (!send({each.from, each.to, stroke})) return false;
            }
            return true;
        }
    }

    /// Lines that have a pen each. Our own sinks may take them as they are.
    constexpr bool assorted(std::span<const line> batch, const pen* pens) {
        if (!open_) return false;
        if constexpr (requires { sink_.frond_assorted(batch, pens); }) {
            return heed([&] { return sink_.frond_assorted(batch, pens); });
        } else if constexpr (takes_lines || takes_polylines) {
            for (std::size_t first = 0, next = 0; first < batch.size() && open_; first = next) {
                while (next < batch.size() && (next == first || pens[next] == pens[first])) ++next;
                lines(batch.subspan(first, next - first), pens[first]);
            }
            return open_;
        } else {
            for (const line& each : batch) {
                if (!send({each.from, each.to, *pens++})) return false;
            }
            return true;
        }
    }

    constexpr bool polygon(std::span<const point> corners, const pen stroke, [[maybe_unused]] color fill) {
        if (!open_ || corners.empty()) return open_;
        if constexpr (takes_polygons) {
            return heed([&] { return sink_.polygon(corners, stroke, fill); });
        } else {
            const point closing[]{corners.back(), corners.front()};
            return polyline(corners, stroke) && polyline(closing, stroke);
        }
    }

    /// False once the sink has asked to stop.
    [[nodiscard]] constexpr bool open() const { return open_; }

    /// Null unless the sink wants only some legs of the drawing. A sink that passes on to a canvas may offer its.
    [[nodiscard]] constexpr itinerary* frond_itinerary() const {
        if constexpr (requires { sink_.frond_itinerary(); }) {
            return sink_.frond_itinerary();
        } else {
            return nullptr;
        }
    }

    [[nodiscard]] constexpr auto frond_shortcut() const
        requires requires(Sink& target) { target.frond_shortcut(); }
    {
        return sink_.frond_shortcut();
    }

private:
    static constexpr bool takes_polylines =
        requires(Sink& target, std::span<const point> points, const pen& stroke) { target.polyline(points, stroke); };

    static constexpr bool takes_lines =
        requires(Sink& target, std::span<const line> batch, const pen& stroke) { target.lines(batch, stroke); };

    // Otherwise a member with the wrong parameters would never be called, and nothing would say so.
    static_assert(
        takes_polylines || !requires { requires method_of<decltype(&Sink::polyline), Sink>; },
        "a sink's polyline must take (std::span<const frond::point>, const frond::pen&)");
    static_assert(
        takes_lines || !requires { requires method_of<decltype(&Sink::lines), Sink>; },
        "a sink's lines must take (std::span<const frond::line>, const frond::pen&)");
    static_assert(
        takes_polygons || !requires { requires method_of<decltype(&Sink::polygon), Sink>; },
        "a sink's polygon must take (std::span<const frond::point>, const frond::pen&, frond::color)");

    constexpr bool heed(const auto& call) {
        static_assert(sink_result<decltype(call())>, "a sink's members return void, or a bool that is false to stop");
        if constexpr (std::is_void_v<decltype(call())>) {
            call();
        } else if (!call()) {
            open_ = false;
            return false;
        }
        return true;
    }

    constexpr bool send(const segment& one) {
        return heed([&] { return sink_(one); });
    }

    constexpr bool send_as_runs(std::span<const line> batch, const pen& stroke) {
        constexpr std::size_t capacity = 32;
        point run[capacity];
        for (std::size_t next = 0; next < batch.size();) {
            run[0] = batch[next].from;
            std::size_t size = 1;
            do {
                run[size++] = batch[next++].to;
            } while (size < capacity && next < batch.size() && batch[next].from == run[size - 1]);
            if (!polyline({run, size}, stroke)) return false;
        }
        return true;
    }

    Sink& sink_;
    bool open_ = true;
};

}  // namespace detail
}  // namespace frond
