#pragma once

#include <frond/detail/base/parameter.hpp>
#include <frond/geometry.hpp>
#include <frond/pen.hpp>
#include <frond/point_traits.hpp>

#include <concepts>
#include <type_traits>

namespace frond {
namespace detail {

/// What a sink may return: nothing, or a bool that is false to stop the drawing.
template <class T>
concept sink_result = std::same_as<T, void> || std::same_as<T, bool>;

template <class Sink, class Segment>
concept called_with = requires(Sink& target, const Segment& one) {
    { target(one) } -> sink_result;
};

/// An output iterator, without the cost of <iterator>.
template <class Sink, class Segment>
concept iterator_of = requires(Sink& target, const Segment& one) {
    *target = one;
    ++target;
};

template <class Sink, class Segment>
concept takes =
    called_with<std::remove_reference_t<Sink>, Segment> || iterator_of<std::remove_reference_t<Sink>, Segment>;

/// The type that a `std::reference_wrapper` refers to. Any other type is left as it is.
template <class Sink>
using unwrapped = std::conditional_t<std::is_reference_v<std::unwrap_reference_t<std::remove_const_t<Sink>>>,
                                     std::remove_reference_t<std::unwrap_reference_t<std::remove_const_t<Sink>>>, Sink>;

template <class Sink, class Point>
concept called_with_ends_and_pen = requires(Sink& target, const Point& end, const pen& stroke) {
    { target(end, end, stroke) } -> sink_result;
};

template <class Sink, class Point>
concept called_with_ends = called_with_ends_and_pen<Sink, Point> || requires(Sink& target, const Point& end) {
    { target(end, end) } -> sink_result;
};

/// The type of point that a sink of two points takes. If its parameters do not say, it is one of frond's own.
template <class Sink, class Own>
using end_for = first_parameter<unwrapped<std::remove_reference_t<Sink>>, Own>;

/// A sink of two points, with as many coordinates as `Own`.
template <class Sink, class Own>
concept takes_ends = coordinate_count<end_for<Sink, Own>> == coordinate_count<Own> &&
                     called_with_ends<unwrapped<std::remove_reference_t<Sink>>, end_for<Sink, Own>>;

/// The types that are drawn with, in the plane or in space. A canvas in space takes flat segments too, so it derives
/// from `primitives<true>` to show that it is a `sink3`.
template <bool InSpace>
struct primitives {
    static constexpr bool in_space = InSpace;
    using point_type = std::conditional_t<InSpace, point3, point>;
    using line_type = std::conditional_t<InSpace, line3, line>;
    using segment_type = std::conditional_t<InSpace, segment3, segment>;
};

}  // namespace detail

/// Anything that can be called with a segment. It returns nothing, or a bool that is false to stop the drawing.
/// In place of a segment it may take two points of any `point_like` type, and then perhaps a `pen`.
/// An output iterator of segments is a sink too, and `std::ref(sink)` acts as the sink that it refers to.
///
/// A sink may also have any of these members, which also return nothing or a bool. Spans last only for the call.
///
///     polyline(std::span<const point>, const pen&)         a connected run
///     lines(std::span<const line>, const pen&)             segments that need not be connected
///     polygon(std::span<const point>, const pen&, color)   a filled shape; the first corner is not repeated
///     shape(const placed_shape&)                           a grammar's shape, in place of its faces
template <class Sink>
concept sink = detail::takes<Sink, segment> || (!detail::takes<Sink, segment3> && detail::takes_ends<Sink, point>);

/// A sink in space takes a `segment3` or two points with three coordinates, and its members take spans of `point3` and
/// `line3`. A sink that could take either kind of segment, like a generic lambda, is a flat `sink`.
template <class Sink>
concept sink3 =
    (std::is_base_of_v<detail::primitives<true>, detail::unwrapped<std::remove_cvref_t<Sink>>> || !sink<Sink>) &&
    (detail::takes<Sink, segment3> || detail::takes_ends<Sink, point3>);

namespace detail {

template <class Sink>
concept any_sink = sink<Sink> || sink3<Sink>;

}  // namespace detail
}  // namespace frond
