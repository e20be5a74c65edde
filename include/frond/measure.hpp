#pragma once

#include <frond/count.hpp>
#include <frond/detail/base/threads.hpp>
#include <frond/detail/fractal/wrapper.hpp>
#include <frond/detail/queries/measure.hpp>
#include <frond/detail/queries/subtrees.hpp>
#include <frond/draw.hpp>

#include <atomic>
#include <cstddef>
#include <cstdint>
#include <memory>
#include <optional>
#include <utility>
#include <vector>

namespace frond {
namespace detail {

/// Measures a fractal that has no plan, with the work shared among threads if it has subtrees. Returns null if there
/// are more than `limit` segments.
template <class Fractal>
std::shared_ptr<const drawing_stats> stats_on_threads(const Fractal& source, std::uint64_t limit, std::size_t threads) {
    if (is_past(facts_of(source), limit)) return nullptr;
    stats_sink all;
    all.found().subtrees = subtrees_of(source);
    const list<subtree>& subtrees = all.found().subtrees;
    all.found().findings.resize(subtrees.size());
    std::vector<drawing_stats> shares(subtrees.empty() ? 1 : threads);
    std::atomic<std::uint64_t> total = 0;
    run_on_threads(shares.size(), [&](std::size_t i, const std::atomic<bool>& failed) {
        subtree_selection selection = share_of(subtrees, i, shares.size());
        stats_sink look(selection, subtrees.size());
        canvas<stats_sink> out(look);
        std::uint64_t told = 0;
        const auto go_on = [&] {
            // Telling the other threads of every batch would have them fight over the total.
            if (look.found().segments - told > smaller<std::uint64_t>(limit / 64, 1 << 16))
                total += look.found().segments - std::exchange(told, look.found().segments);
            return !failed.load(std::memory_order_relaxed) && total.load(std::memory_order_relaxed) <= limit;
        };
        with_plan_shortcut<Fractal>(
            look.wanted, 0, [&](const auto& member) { look.look_at(member); },
            [&] { draw_subtrees(source, selection, out, go_on); });
        shares[i] = std::move(look.found());
    });
    for (const drawing_stats& each : shares) all.append(each);
    if (all.found().segments > smaller(limit, largest_count - 1)) return nullptr;
    return std::make_shared<const drawing_stats>(std::move(all.found()));
}

}  // namespace detail

/// A fractal with the stats of one drawing of it. Made by `measure`. Copies share the stats.
template <fractal Fractal>
class measured : public detail::wrapper<Fractal> {
public:
    measured(Fractal source, std::shared_ptr<const detail::drawing_stats> found)
        : detail::wrapper<Fractal>(std::move(source)), found_(std::move(found)) {}

    void generate(auto& out) const { source_.generate(out); }

private:
    using detail::wrapper<Fractal>::source_;

    friend detail::plan_type<Fractal> frond_plan(const measured& self, detail::any_request auto wanted) {
        return self.found_ ? detail::plan_type<Fractal>{} : detail::plan_of(self.source_, wanted);
    }

    static constexpr detail::possibilities may = [] {
        detail::possibilities all = detail::may_have<Fractal>;
        all.stats = true;
        return all;
    }();

    friend detail::facts<may> frond_facts(const measured& self) {
        detail::facts<may> known{detail::facts_of(self.source_)};
        if (self.found_) known.stats = self.found_.get();
        return known;
    }

    /// The stats, or null if the source did not need to be drawn.
    std::shared_ptr<const detail::drawing_stats> found_;
};

/// Draws `source` once, if it is not self-similar, so that `count`, `bounds` and `fit` need not draw it again, and a
/// window draws only the branches that come near. Returns nothing if that drawing has more than `limit` segments.
///
/// `threads` is as for `draw_parallel`. The result holds a copy of `source`.
template <fractal Fractal>
std::optional<measured<Fractal>> measure(Fractal source, std::uint64_t limit = detail::largest_count,
                                         unsigned threads = 0) {
    const std::size_t workers = detail::thread_count(threads);
    const bool is_planned = is_self_similar(source);
    const detail::drawing_stats* const known = is_planned ? nullptr : detail::stats_kept_by(source);
    if (is_planned || (known != nullptr && known->segments <= limit))
        return measured<Fractal>(std::move(source), nullptr);
    std::shared_ptr<const detail::drawing_stats> found = detail::stats_on_threads(source, limit, workers);
    if (!found) return std::nullopt;
    return measured<Fractal>(std::move(source), std::move(found));
}

}  // namespace frond
