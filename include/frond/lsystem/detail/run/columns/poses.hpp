#pragma once

#include <frond/detail/base/bulk.hpp>
#include <frond/detail/base/lanes.hpp>
#include <frond/detail/engine/placement.hpp>
#include <frond/lsystem/detail/rules.hpp>
#include <frond/lsystem/detail/run/columns/column.hpp>
#include <frond/lsystem/detail/run/plane.hpp>
#include <frond/lsystem/detail/run/space.hpp>

#include <cstddef>
#include <cstdint>

// What each world does to one pose, for a table of poses. A table starts with the members of the world's `pose`, in
// their order.
namespace frond::detail {

/// The angle of a turn: a column of degrees, which may be overwritten along with the next column, or else one amount.
template <class World>
struct turn_of_rows {
    column* degrees = nullptr;
    typename World::amount uniform{};
    /// The turn is to the left, or up, in rows where the product of these two is 1, and the other way where it is -1.
    operand handedness{};
    double sense = 1;
};

template <class World>
struct pose_columns;

template <>
struct pose_columns<space_world> {
    static constexpr std::size_t count = 12;
    static constexpr std::size_t axes = 3;
    static constexpr std::size_t forward = 3;

    static void turn(const space_world& /*world*/, action act, const turn_of_rows<space_world>& by, column* poses,
                     std::size_t size) {
        const bool is_roll = act == action::roll_left || act == action::roll_right;
        const bool is_pitch = act == action::pitch_up || act == action::pitch_down;
        if (by.degrees != nullptr) turn_in_lanes(by.degrees, by.degrees, by.degrees + 1, size);
        rotate_rows(poses + (is_roll ? left : forward), poses + (is_roll || is_pitch ? up : left), by, size);
    }

    /// The forward axis is always up to date.
    static void aim(const space_world& /*world*/, column* /*poses*/, std::size_t /*size*/) {}

    [[FROND_DETAIL_LANES]] static void level(const space_world& world, column* poses, std::size_t size) {
        for (std::size_t row = 0; row < size; row += lane_count) {
            frame now = frame_at(poses, row);
            world.level(now);
            put(now.left, poses + left, row);
            put(now.up, poses + up, row);
        }
    }

    [[FROND_DETAIL_LANES]] static void bend(const space_world& world, column* poses, std::size_t size) {
        for (std::size_t row = 0; row < size; row += lane_count) {
            frame now = frame_at(poses, row);
            world.bend(now);
            put(now.forward, poses + forward, row);
            put(now.left, poses + left, row);
            put(now.up, poses + up, row);
        }
    }

private:
    static constexpr std::size_t left = 6;
    static constexpr std::size_t up = 9;

    struct frame {
        lanes3 forward;
        lanes3 left;
        lanes3 up;
    };

    [[FROND_DETAIL_INLINE]] static lanes3 vector_at(const column* three, std::size_t row) {
        return {three[0].at(row), three[1].at(row), three[2].at(row)};
    }

    [[FROND_DETAIL_INLINE]] static frame frame_at(const column* poses, std::size_t row) {
        return {vector_at(poses + forward, row), vector_at(poses + left, row), vector_at(poses + up, row)};
    }

    [[FROND_DETAIL_INLINE]] static void put(const lanes3& v, column* three, std::size_t row) {
        three[0].put(row, v.x);
        three[1].put(row, v.y);
        three[2].put(row, v.z);
    }

    [[FROND_DETAIL_LANES]] static void rotate_rows(column* from, column* towards, const turn_of_rows<space_world>& by,
                                                   std::size_t size) {
        const operand cosine{by.degrees, by.uniform.x};
        const operand sine{by.degrees != nullptr ? by.degrees + 1 : nullptr, by.uniform.y};
        const operand handedness = by.handedness;
        const lanes sense = by.sense;
        for (std::size_t row = 0; row < size; row += lane_count) {
            lanes3 a = vector_at(from, row);
            lanes3 b = vector_at(towards, row);
            rotate(a, b, cosine.at(row), sine.at(row) * (handedness.at(row) * sense));
            put(a, from, row);
            put(b, towards, row);
        }
    }
};

/// A flat pose is followed by the direction of its heading, which `aim` brings up to date.
template <>
struct pose_columns<plane_world> {
    static constexpr std::size_t count = 6;
    static constexpr std::size_t axes = 2;
    static constexpr std::size_t forward = 4;

    [[FROND_DETAIL_LANES]] static void turn(const plane_world& world, action act, const turn_of_rows<plane_world> by,
                                            column* poses, std::size_t size) {
        const compass headings = world.headings();
        std::uint64_t* const own = poses[heading].cells;
        for (std::size_t row = 0; row < padded(size); ++row) {
            if (act == action::swap_heading) {
                own[row] = exchanged(poses[heading + 1].cells[row], own[row]);
                continue;
            }
            const compass::ticks amount =
                by.degrees != nullptr ? headings.from_degrees(by.degrees->number(row)) : by.uniform;
            own[row] = static_cast<std::uint64_t>(
                headings.add(ticks_in(poses[heading], row), by.handedness.number(row) == by.sense ? amount : -amount));
        }
    }

    [[FROND_DETAIL_NOINLINE]] static void aim(const plane_world& world, column* poses, std::size_t size) {
        const compass headings = world.headings();
        for (std::size_t row = 0; row < padded(size); ++row)
            poses[forward].set(row, headings.degrees_of(ticks_in(poses[heading], row)));
        turn_in_lanes(poses + forward, poses + forward, poses + forward + 1, size);
    }

private:
    static constexpr std::size_t heading = 2;

    static compass::ticks ticks_in(const column& headings, std::size_t row) {
        return static_cast<compass::ticks>(headings.cells[row]);
    }
};

/// Moves `axes` columns of positions along as many of directions, and keeps the old positions in `before`. False if a
/// position is out of range.
template <std::size_t Axes>
[[FROND_DETAIL_LANES]] bool advance_rows(column* positions, const column* ways, const operand steps,
                                         const operand factors, column* before, std::size_t size) {
    truths fault{};
    for (std::size_t row = 0; row < size; row += lane_count) {
        const lanes length = steps.at(row) * factors.at(row);
        lanes reach = 0;
        FROND_DETAIL_UNROLL
        for (std::size_t axis = 0; axis < Axes; ++axis) {
            const lanes from = positions[axis].at(row);
            const lanes to = multiply_add(ways[axis].at(row), length, from);
            before[axis].put(row, from);
            positions[axis].put(row, to);
            reach = reach + absolute(to);
        }
        fault = fault | past_range(reach);
    }
    return !any(fault);
}

}  // namespace frond::detail
