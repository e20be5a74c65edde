#pragma once

#include <frond/adapters/detail/plotter/point_tree.hpp>
#include <frond/adapters/detail/plotter/trails.hpp>
#include <frond/detail/base/list.hpp>
#include <frond/detail/base/sort.hpp>
#include <frond/detail/queries/clip.hpp>

#include <cstddef>
#include <cstdint>
#include <utility>

namespace frond::detail {

/// Finds the smallest loop around each trail. A cutter must cut the trail first, or the part drops out uncut.
///
/// Each loop in turn, from the smallest, claims the trails inside it that no loop has yet. Very many loops over one
/// another would take too long. Each of the rest then claims all that is smaller, which is as safe and travels farther.
class nesting {
public:
    static constexpr std::uint32_t none = ~std::uint32_t{0};

    explicit nesting(const list<const trail*>& trails)
        : extents_(trails.size()), loops_(trails.size()), heights_(trails.size()) {
        list<point_tree::entry> starts;
        list<std::uint32_t> by_size;
        for (std::uint32_t i = 0; i < size_of(trails); ++i) {
            for (const point corner : trails[i]->corners) extents_[i].include(corner);
            starts.push_back({trails[i]->corners[0], i});
            by_size.push_back(i);
            loops_[i] = none;
        }
        sort_range(by_size.begin(), by_size.end(),
                   [this](std::uint32_t a, std::uint32_t b) { return rank_of(a) < rank_of(b); });
        point_tree tree(std::move(starts));
        const std::uint32_t* unclaimed = by_size.begin();
        for (const std::uint32_t& each : by_size) {
            if (!trails[each]->is_loop) continue;
            if (work_ < most_work) {
                claim_inside(each, trails[each]->corners, tree);
            } else {
                for (; unclaimed != &each; ++unclaimed) claim(each, *unclaimed);
            }
        }
    }

    /// The smallest loop around a trail, or `none`.
    [[nodiscard]] std::uint32_t loop_around(std::size_t which) const { return loops_[which]; }

    /// The most trails that lie one inside another within this one.
    [[nodiscard]] std::uint32_t height_of(std::size_t which) const { return heights_[which]; }

private:
    static constexpr std::size_t most_work = std::size_t{1} << 27;

    [[nodiscard]] std::pair<double, std::uint32_t> rank_of(std::uint32_t which) const {
        return {extents_[which].width() + extents_[which].height(), which};
    }

    void claim(std::uint32_t loop, std::uint32_t inner) {
        if (loops_[inner] != none) return;
        loops_[inner] = loop;
        heights_[loop] = larger(heights_[loop], heights_[inner] + 1);
    }

    /// A point is inside if a ray from it crosses the loop an odd number of times. The points are sorted by height, so
    /// that each edge meets only those beside it.
    void claim_inside(std::uint32_t loop, const list<point>& corners, point_tree& tree) {
        const box& around = extents_[loop];
        near_.clear();
        tree.search(
            around.center(), [&](const box& area) { return meet(area, around); },
            [&](const point_tree::entry& start) {
                ++work_;
                if (loops_[start.number] != none) return false;
                const box& own = extents_[start.number];
                if (contains(around, own.low) && contains(around, own.high) && rank_of(start.number) < rank_of(loop))
                    near_.push_back({start.at, start.number});
                return true;
            });
        sort_range(near_.begin(), near_.end(), [](const candidate& a, const candidate& b) { return a.at.y < b.at.y; });
        const auto is_past = [](const candidate& a, const candidate& b) { return a.at.y > b.at.y; };
        point from = corners.back();
        for (const point to : corners) {
            std::size_t i = place_among(near_.data(), near_.size(), {{0, smaller(from.y, to.y)}}, is_past);
            for (; i < near_.size() && near_[i].at.y < larger(from.y, to.y); ++i, ++work_) {
                if (near_[i].at.x < from.x + (to.x - from.x) * (near_[i].at.y - from.y) / (to.y - from.y))
                    near_[i].is_inside = !near_[i].is_inside;
            }
            from = to;
        }
        for (const candidate& each : near_) {
            if (each.is_inside) claim(loop, each.trail);
        }
    }

    struct candidate {
        point at;
        std::uint32_t trail = 0;
        bool is_inside = false;
    };

    list<box> extents_;
    list<std::uint32_t> loops_;
    list<std::uint32_t> heights_;
    list<candidate> near_;
    std::size_t work_ = 0;
};

}  // namespace frond::detail
