#pragma once

#include <frond/detail/canvas.hpp>
#include <frond/sink.hpp>

#include <concepts>
#include <cstdint>
#include <span>
#include <type_traits>
#include <utility>

namespace frond {

/// A sink that passes everything on to another, which it borrows, and first calls `report` with the number of
/// segments in each batch. For progress bars; `report` returns nothing, but may throw to give up.
template <detail::any_sink Sink, std::invocable<std::uint64_t> Report>
    requires std::is_void_v<std::invoke_result_t<Report&, std::uint64_t>>
class metered {
    using point_type = typename detail::canvas<Sink>::point_type;
    using line_type = typename detail::canvas<Sink>::line_type;
    using segment_type = typename detail::canvas<Sink>::segment_type;

public:
    constexpr metered(Sink& target, Report report) : out_(target), report_(std::move(report)) {}

    constexpr bool operator()(const segment_type& one) {
        report_(1);
        return out_(one);
    }

    constexpr bool polyline(std::span<const point_type> points, const pen& stroke) {
        report_(points.size() - 1);
        return out_.polyline(points, stroke);
    }

    constexpr bool lines(std::span<const line_type> batch, const pen& stroke) {
        report_(batch.size());
        return out_.lines(batch, stroke);
    }

    constexpr bool polygon(std::span<const point_type> corners, const pen& outline, color fill) {
        report_(corners.size());
        return out_.polygon(corners, outline, fill);
    }

    [[nodiscard]] constexpr detail::wishes frond_wishes() const { return out_.frond_wishes(); }

    constexpr bool frond_symbol(const symbol& one)
        requires detail::canvas<Sink>::may_listen
    {
        return out_.frond_symbol(one);
    }

private:
    detail::canvas<Sink> out_;
    Report report_;
};

}  // namespace frond
