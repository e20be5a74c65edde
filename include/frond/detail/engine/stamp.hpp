#pragma once

#include <frond/detail/base/list.hpp>
#include <frond/detail/engine/batch.hpp>
#include <frond/detail/engine/descent.hpp>
#include <frond/detail/engine/plan.hpp>
#include <frond/detail/engine/table.hpp>

#include <concepts>
#include <cstddef>
#include <cstdint>

namespace frond::detail {

/// Small pieces, each expanded once into tables in its own coordinates, and then placed as often as it occurs.
/// Borrows the plan.
template <class Placement>
class stamp_set {
public:
    constexpr stamp_set(const plan<Placement>& source, needs wanted, kernel way)
        : plan_(&source), inside_(source), wanted_(wanted), kernel_(way), stamp_of_(source.size()) {}

    /// Sets `ready` to the batch that draws a piece at this place. It is valid until the next one.
    constexpr void press(const part<Placement>& at, batch& ready) {
        if (stamp_of_[at.piece] == 0) make(at.piece);
        const stamp& own = stamps_[stamp_of_[at.piece] - 1];
        points_.place(kernel_, own.points, at.place, at.end, placed_points_.data());
        lines_.place(kernel_, own.lines, at.place, at.end, placed_lines_.data());
        ready = {strokes_[own.strokes], placed_points_.data(), placed_lines_.data(), pens_.data() + own.first_pen};
        if (at.tint.is_set) apply(at.tint, ready);
        if constexpr (in_space) {
            if (wanted_.depths) add_depths(own, at, ready);
        }
    }

    /// The same for a single line, which needs no table.
    constexpr void press_line(const part<Placement>& at, const pen& with, batch& ready) {
        single_ends_[0] = flat(at.place.origin);
        single_ends_[1] = flat(at.end);
        single_.pen = at.tint.on(with);
        ready = {{&single_, 1}, single_ends_};
        if constexpr (in_space) {
            single_ends_[2] = flat(depthwise(at.place.origin));
            single_ends_[3] = flat(depthwise(at.end));
            ready.point_depths = single_ends_ + 2;
        }
    }

private:
    using vector = typename Placement::vector;

    static constexpr bool in_space = std::same_as<vector, point3>;

    /// A plan with thousands of distinct stamps must not keep them all. Making one again gives the same bits.
    static constexpr std::size_t budget_bytes = std::size_t{in_space ? 4 : 2} << 20;
    /// Fewer lines of one pen do not repay a call of their own.
    static constexpr std::size_t shortest_run = 16;

    /// Its strokes count from its own first point or line.
    struct stamp {
        table_entry points{};
        table_entry lines{};
        stretch strokes{};
        std::uint32_t first_pen = 0;
    };

    [[gnu::noinline]] constexpr void make(piece_id id) {
        if (points_.bytes() + lines_.bytes() + pens_.size() * sizeof(pen) + strokes_.size() * sizeof(stroke) >
            budget_bytes)
            forget();
        made_ = {.strokes = {size_of(strokes_)}, .first_pen = size_of(pens_)};
        end_ = (*plan_)[id].end;
        for (inside_.start(id); inside_.next();) {
            const piece<vector>& current = (*plan_)[inside_.current().piece];
            if (current.is_line) {
                const pen with = inside_.current().tint.on(current.pen);
                if (with != run_pen_) end_run();
                run_pen_ = with;
                run_.push_back({inside_.current().place.origin, inside_.current().end});
            } else if (current.is_filled && wanted_.polygons) {
                end_run();
                add_polygon(current);
            } else {
                inside_.enter();
            }
        }
        end_run();
        placed_points_.reserve(points_.size() + points_.spare);
        placed_lines_.reserve(lines_.size() + lines_.spare);
        made_.points = points_.finish();
        made_.lines = lines_.finish();
        made_.strokes.size = size_of(strokes_) - made_.strokes.first;
        stamps_.push_back(made_);
        stamp_of_[id] = size_of(stamps_);
    }

    constexpr void add_depths(const stamp& own, const part<Placement>& at, batch& ready) {
        point_depths_.reserve(own.points.elements.size + points_.spare);
        line_depths_.reserve(own.lines.elements.size + lines_.spare);
        points_.place(kernel_, own.points, depthwise(at.place), depthwise(at.end), point_depths_.data());
        lines_.place(kernel_, own.lines, depthwise(at.place), depthwise(at.end), line_depths_.data());
        ready.point_depths = point_depths_.data();
        ready.line_depths = line_depths_.data();
    }

    /// One stamp serves every colour, as only its pens are copied.
    [[gnu::noinline]] constexpr void apply(const tint over, batch& ready) {
        tinted_strokes_.clear();
        for (const stroke& each : ready.strokes) {
            tinted_strokes_.push_back(
                {each.first, each.size, over.on(each.pen), over.on(each.fill, each.pen), each.kind});
            if (each.kind != stroke::form::assorted) continue;
            tinted_pens_.resize(larger<std::size_t>(tinted_pens_.size(), each.first + each.size));
            for (std::size_t i = each.first; i < each.first + each.size; ++i) tinted_pens_[i] = over.on(ready.pens[i]);
        }
        ready.strokes = tinted_strokes_.from(0);
        ready.pens = tinted_pens_.data();
    }

    [[gnu::cold]] constexpr void forget() {
        for (std::uint32_t& index : stamp_of_) index = 0;
        stamps_.clear();
        points_.clear();
        lines_.clear();
        pens_.clear();
        strokes_.clear();
    }

    /// Stores the lines that have one pen. If they are connected, that is a polyline, with half as many points to
    /// place.
    [[gnu::noinline]] constexpr void end_run() {
        if (run_.empty()) return;
        bool is_polyline = run_.size() >= shortest_run;
        for (std::size_t i = 1; i < run_.size() && is_polyline; ++i) is_polyline = run_[i].from == run_[i - 1].to;
        if (is_polyline) {
            strokes_.push_back({points_.size(), size_of(run_) + 1, run_pen_});
            points_.add(end_, run_[0].from);
            for (const own_line<vector>& each : run_) points_.add(end_, each.to);
        } else {
            add_lines(run_.size() >= shortest_run ? stroke::form::lines : stroke::form::assorted);
        }
        run_.clear();
    }

    constexpr void add_lines(stroke::form kind) {
        if (kind == stroke::form::lines || strokes_.size() == made_.strokes.first || strokes_.back().kind != kind)
            strokes_.push_back({lines_.size(), 0, run_pen_, {}, kind});
        strokes_.back().size += size_of(run_);
        for (const own_line<vector>& each : run_) lines_.add(end_, each.from, each.to);
        while (kind == stroke::form::assorted && pens_.size() < made_.first_pen + lines_.size())
            pens_.push_back(run_pen_);
    }

    constexpr void add_polygon(const piece<vector>& shape) {
        const tint over = inside_.current().tint;
        strokes_.push_back({points_.size(), shape.parts.size, over.on(shape.pen), over.on(shape.fill, shape.pen),
                            stroke::form::polygon});
        inside_.enter();
        for (std::uint32_t edge = 0; edge < shape.parts.size && inside_.next(); ++edge)
            points_.add(end_, inside_.current().place.origin);
    }

    const plan<Placement>* plan_;
    descent<Placement> inside_;
    needs wanted_;
    kernel kernel_;

    /// For each piece, its place in `stamps_` counted from 1, or 0.
    list<std::uint32_t> stamp_of_;
    list<stamp> stamps_;
    stamp_table<point, Placement> points_;
    line_table<Placement> lines_;
    list<pen> pens_;
    list<stroke> strokes_;

    // The stamp that is being made.
    stamp made_{};
    vector end_{};
    list<own_line<vector>> run_;
    pen run_pen_{};

    /// Only the room of these four is used, so that it need not be cleared.
    list<point, cache_line> placed_points_;
    list<line, cache_line> placed_lines_;
    list<point, cache_line> point_depths_;
    list<line, cache_line> line_depths_;
    list<stroke> tinted_strokes_;
    list<pen> tinted_pens_;
    stroke single_{.size = 2};
    point single_ends_[4]{};
};

}  // namespace frond::detail
