#pragma once

#include <frond/detail/sink/filter.hpp>
#include <frond/sink.hpp>

#include <concepts>
#include <cstdint>
#include <span>
#include <type_traits>
#include <utility>

namespace frond {
namespace detail {

/// Calls `report` with the number of segments in whatever it passes on. Borrows the sink.
template <class Sink, class Report>
class meter : public primitives<canvas<Sink>::in_space> {
    using canvas_type = canvas<Sink>;

public:
    constexpr meter(Sink& target, Report report) : out_(target), report_(std::move(report)) {}

    constexpr bool operator()(const segment_for<canvas_type>& one) { return report_(1), out_(one); }
    constexpr bool frond_batch(const span_for<canvas_type>& some) { return report_(some.size), out_.frond_batch(some); }
    constexpr bool polygon(std::span<const point_for<canvas_type>> corners, const pen& outline, color fill) {
        return report_(corners.size()), out_.polygon(corners, outline, fill);
    }

    [[nodiscard]] constexpr wishes frond_wishes() const {
        wishes wanted = out_.frond_wishes();
        // The segments of a plan that went straight to the sink would not be counted.
        wanted.plans = nullptr;
        return wanted;
    }

    constexpr bool frond_mark(const detail::placed_mark& one)
        requires canvas_type::may_listen
    {
        if (one.shape.edges > 0) report_(one.shape.edges);
        return out_.frond_mark(one);
    }

private:
    canvas_type out_;
    Report report_;
};

/// A canvas that owns its sink.
template <class Sink>
using canvas_around = canvas<Sink, Sink>;

}  // namespace detail

/// A sink that passes everything on to another, which it borrows, and first calls `report` with the number of
/// segments in each batch. For progress bars; `report` returns nothing, but may throw to give up.
template <detail::any_sink Sink, std::invocable<std::uint64_t> Report>
    requires std::is_void_v<std::invoke_result_t<Report&, std::uint64_t>>
class metered : public detail::canvas_around<detail::meter<Sink, Report>> {
public:
    constexpr metered(Sink& target, Report report)
        : detail::canvas_around<detail::meter<Sink, Report>>(detail::meter<Sink, Report>(target, std::move(report))) {}
};

}  // namespace frond
