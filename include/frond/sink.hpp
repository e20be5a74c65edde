#pragma once

#include <frond/geometry.hpp>
#include <frond/pen.hpp>

#include <concepts>
#include <type_traits>

namespace frond {
namespace detail {

/// What a sink may return: nothing, or a bool that is false to stop the drawing.
template <class T>
concept sink_result = std::same_as<T, void> || std::same_as<T, bool>;

/// A canvas in space takes flat segments too, and so has to say what it is.
template <class Sink>
concept marked_in_space = requires { requires Sink::in_space && Sink::is_canvas; };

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

/// The same in space: it takes a `segment3`, and its members take spans of `point3` and `line3`. One that could take
/// either kind, like a generic lambda, is a flat `sink`.
template <class Sink>
concept sink3 = (detail::marked_in_space<std::remove_cvref_t<Sink>> || !sink<Sink>) &&
                requires(std::remove_reference_t<Sink>& target, const segment3& one) {
                    { target(one) } -> detail::sink_result;
                };

namespace detail {

template <class Sink>
concept any_sink = sink<Sink> || sink3<Sink>;

}  // namespace detail
}  // namespace frond
