#pragma once

#include <frond/detail/base/limits.hpp>
#include <frond/detail/engine/placement.hpp>
#include <frond/detail/engine/recursion.hpp>
#include <frond/detail/fractal/facts.hpp>
#include <frond/dice.hpp>
#include <frond/pattern/shapes.hpp>
#include <frond/pattern/turtle.hpp>

#include <compare>
#include <concepts>
#include <cstdint>
#include <span>
#include <type_traits>
#include <vector>

namespace frond {

/// How a copy relates to its parent.
struct spec {
    /// A multiple of the parent's size. It may exceed 1.
    double size = 1;
    /// The move from the parent's centre in parent sizes: along the copy's heading, and to the left of it.
    double x = 0;
    double y = 0;
    /// Degrees to the left of the parent's heading.
    double angle = 0;

    friend constexpr bool operator==(const spec&, const spec&) = default;
};

/// What the members of a `pattern` start out as.
struct pattern_defaults {
    double size = 100;
    int depth = 8;
};

namespace detail {

/// A pattern as the recursion that detail/engine/recursion.hpp describes. Borrows the shape and the specs.
template <class Shape>
class pattern_recursion {
public:
    using placement_type = placement;
    static constexpr bool is_random = random_shape<Shape>;

    struct node {
        int depth = 0;
        double size = 0;
        /// True if `min_size` cuts off nothing below this node, so that one piece of size 1 serves for all sizes.
        bool any_size = false;

        friend constexpr auto operator<=>(const node&, const node&) = default;
    };

    constexpr pattern_recursion(const Shape& outline, std::span<const spec> specs, const auto& options)
        : shape_(outline), specs_(specs), size_(options.size), depth_(options.depth), min_size_(options.min_size) {
        check_depth(depth_);
        check_coordinate(size_);
        check_coordinate(min_size_);
        if (size_ <= 0 || min_size_ < 0) fail("a pattern's size is not above 0", "use a positive size and min_size");
        double least = 1;
        for (const spec& each : specs) {
            check_coordinate(absolute(each.size) + absolute(each.x) + absolute(each.y));
            if (each.size <= 0) fail("a spec's size is not above 0", "use a positive size");
            headings_.push_back(direction(each.angle));
            least = smaller(least, each.size);
        }
        if constexpr (std::same_as<Shape, builtin_shape>) {
            shrinkage_.push_back(1 - 1e-9);  // Sizes near the minimum are left to the exact test.
            while (shrinkage_.size() <= static_cast<std::size_t>(depth_))
                shrinkage_.push_back(shrinkage_.back() * least);
        }
    }

    [[nodiscard]] constexpr node root() const { return {0, size_}; }

    constexpr void expand(const node& at, [[maybe_unused]] dice& luck, auto& out) {
        if (!at.any_size && at.size < min_size_) return;
        turtle_.reset();
        if constexpr (is_random) {
            shape_(turtle_, at.size, at.depth, luck);
        } else {
            shape_(turtle_, at.size, at.depth);
        }
        turtle_.replay(out);
        if (at.depth == depth_) return;

        for (std::size_t i = 0; i < specs_.size(); ++i) {
            const double size = at.size * specs_[i].size;
            check_coordinate(size);
            const bool any_size = at.any_size || never_cut_off(size, at.depth + 1);
            if (!any_size && size < min_size_) continue;
            const point center = placement::facing({}, headings_[i])(scaled(point{specs_[i].x, specs_[i].y}, at.size));
            out.child(node{at.depth + 1, any_size ? 1 : size, any_size},
                      placement::facing(center, scaled(headings_[i], any_size ? size : 1)), luck.child(i));
        }
    }

private:
    [[nodiscard]] constexpr bool never_cut_off(double size, int depth) const {
        return !shrinkage_.empty() && size * shrinkage_[static_cast<std::size_t>(depth_ - depth)] >= min_size_;
    }

    const Shape& shape_;
    std::span<const spec> specs_;
    double size_;
    int depth_;
    double min_size_;
    list<point> headings_;
    /// Element n is the least factor by which a size can be multiplied in n generations. Empty for a user's shape.
    list<double> shrinkage_;
    turtle turtle_;
};

}  // namespace detail

/// A shape with copies of itself, and copies of those: `Specs` is a constant array of `spec`, one for each copy.
/// Drawn depth first, so later shapes paint over earlier ones.
template <frond::shape auto Shape, auto Specs, pattern_defaults Defaults = pattern_defaults{}>
    requires std::convertible_to<const decltype(Specs)&, std::span<const spec>>
struct pattern {
    /// The size of the root shape, which is centred on the origin.
    double size = Defaults.size;
    /// The deepest level that is drawn. The root is 0.
    int depth = Defaults.depth;
    /// A shape smaller than this is left out, with all its copies.
    double min_size = 1;
    /// Seeds the dice, for a shape that takes them.
    std::uint64_t seed = 0;

    /// The template's arguments.
    static constexpr auto shape = Shape;
    static constexpr auto specs = Specs;

    constexpr void generate(auto& out) const { detail::generate_recursion(recursion(), seed, out); }

private:
    [[nodiscard]] constexpr auto recursion() const {
        return detail::pattern_recursion<std::remove_const_t<decltype(shape)>>(shape, specs, *this);
    }

    friend constexpr detail::facts<> frond_facts(const pattern& /*self*/) { return {}; }
    friend constexpr auto frond_plan(const pattern& self, detail::request /*wanted*/) {
        return detail::plan_recursion(self.recursion());
    }
};

/// The twin of `pattern` for specs that arrive at run time: the same members, engine and output.
template <frond::shape Shape = detail::builtin_shape>
struct runtime_pattern {
    /// By default either `filled_square` or `triangle_outline`.
    Shape shape;
    std::vector<spec> specs{};
    double size = pattern_defaults{}.size;
    int depth = pattern_defaults{}.depth;
    double min_size = 1;
    std::uint64_t seed = 0;

    constexpr void generate(auto& out) const { detail::generate_recursion(recursion(), seed, out); }

private:
    [[nodiscard]] constexpr detail::pattern_recursion<Shape> recursion() const { return {shape, specs, *this}; }

    friend constexpr detail::facts<> frond_facts(const runtime_pattern& /*self*/) { return {}; }
    friend constexpr auto frond_plan(const runtime_pattern& self, detail::request /*wanted*/) {
        return detail::plan_recursion(self.recursion());
    }
};

}  // namespace frond
