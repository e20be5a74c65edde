#pragma once

#include <frond/detail/sink/batch.hpp>
#include <frond/geometry.hpp>
#include <frond/lsystem/detail/rules.hpp>
#include <frond/lsystem/detail/run/columns/column.hpp>
#include <frond/lsystem/detail/run/columns/order.hpp>
#include <frond/pen.hpp>

#include <cstddef>

namespace frond::detail {

/// All the memory that columns work in. Most grammars touch a twentieth of it. It is one block, which an allocator
/// keeps for the next drawing, where several would go back to the system and cost page faults each time.
struct column_memory {
    static constexpr std::size_t most_columns = 2048;

    column columns[most_columns];
    drawing_order order;

    // These tables have an element for each item of the order, and only those that the drawing needs are written.
    line lines[drawing_order::capacity];
    /// The z of each line's two ends.
    point depths[drawing_order::capacity];
    pen pens[drawing_order::capacity];
    /// The command that made the item: `draw` for a line, `move` for a step within a polygon, `none` for a mark, or a
    /// polygon's own commands. But for a line, only the item's end counts.
    action commands[drawing_order::capacity];

    struct placed_mark {
        const letter* order;
        std::size_t first_argument;
        orientation turtle;
    };
    placed_mark marks[drawing_order::capacity];
};

}  // namespace frond::detail
