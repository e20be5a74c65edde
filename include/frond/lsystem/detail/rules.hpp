#pragma once

#include <frond/detail/base/compiler.hpp>
#include <frond/detail/base/limits.hpp>
#include <frond/detail/base/list.hpp>
#include <frond/detail/base/vectors.hpp>
#include <frond/detail/sink/wishes.hpp>
#include <frond/detail/text/message.hpp>
#include <frond/error.hpp>
#include <frond/lsystem/detail/compass.hpp>
#include <frond/pen.hpp>
#include <frond/shape.hpp>
#include <frond/surface.hpp>
#include <frond/symbol.hpp>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>

// A parsed grammar. It is all flat tables, so that a literal's can be kept as constants.
namespace frond::detail {

/// What the turtle does for a symbol.
/// A command that stays in the plane goes before `pitch_down`. Tables are sized by `level`, which must stay last.
// clang-format off
enum class action : std::uint8_t {
    none, draw, move, save, restore, left, right, reverse, mirror, scale, next_color, shift_color, narrow,
    open_polygon, mark_corner, close_polygon, cut, swap_heading,
    // The actions from here on leave the plane.
    pitch_down, pitch_up, roll_left, roll_right, level
};

enum class operation : std::uint8_t {
    load, add, subtract, multiply, divide, remainder, power,
    less, at_most, greater, at_least, equal, unequal, both, either, minimum, maximum, atan2, random,
    // The operations from here on have one operand.
    negate, is_zero, sqrt, sin, cos, tan, asin, acos, atan, exp, log, abs, floor, ceil, round, trunc, sign
};
// clang-format on

/// True for the actions that, without an argument, turn by the grammar's angle.
constexpr bool is_turn(action act) {
    return act == action::left || act == action::right || (act >= action::pitch_down && act <= action::roll_right);
}

/// One step of an expression. It combines the value so far with an operand.
struct instruction {
    enum class source : std::uint8_t { none, parameter, constant, stack };

    operation what = operation::load;
    source from = source::none;
    /// True if this instruction completes a value, so that the next instruction begins another.
    bool last = false;
    /// For `rand`, which roll of its letter's dice it takes.
    std::uint8_t roll = 0;
    std::uint32_t index = 0;
};

/// The numbers among a grammar's settings.
// clang-format off
enum class setting : std::uint8_t {
    none, angle, heading, bend, shrink, width, narrow, depth, decompose_depth, final_depth,
    tropism_x, tropism_y, tropism_z, view_x, view_y
};
// clang-format on

/// A number in an expression, or a `#define` if it has code. The last three members are set only for `with`.
struct constant {
    double value = 0;
    stretch code{};
    text_position at{};
    /// Which of the values that are given at run time this one is, counted from 1.
    std::uint16_t given = 0;
    /// True if the constant is given, or is made from one that is.
    bool varies = false;
    /// The setting that takes this value.
    setting sets = setting::none;

    [[nodiscard]] constexpr bool is_number() const { return code.size == 0 && !varies; }
};

inline constexpr std::uint32_t no_rule = ~std::uint32_t{0};

/// What the turtle tells a symbol that is named by `query:`. Of `environment` only a user's function knows.
enum class query_kind : std::uint8_t { none, position, heading, environment };

/// A symbol in a word or a context.
struct letter {
    char symbol = 0;
    action act = action::none;
    std::uint8_t arity = 0;
    /// True if the search for a context passes over this letter.
    bool ignored = false;
    /// The first rule of each kind that may replace this letter: ordinary, decomposition and final.
    std::uint32_t rewrite = no_rule;
    std::uint32_t decompose = no_rule;
    std::uint32_t redraw = no_rule;
    /// The code that gives the letter's arguments. A letter in a context has parameters, and so no code.
    stretch code{};
    /// How many letters follow this one in its word as written. That number tells its dice from theirs.
    std::uint32_t place = 0;
    /// The letter's index in the table of letters. A pruned copy keeps the index of its original.
    std::uint32_t id = 0;
    /// For a turn, how many times it is made.
    std::uint16_t repeats = 1;
    /// True if the letter's arguments use no parameter and no dice.
    bool is_constant = true;
    /// True if the letter leaves a mark when it is obeyed: because a sink listens for it, or as a shape, or both.
    bool is_marked = false;
    bool is_heard = false;
    bool is_shape = false;
    shape_kind shape = shape_kind::sphere;
    query_kind query = query_kind::none;

    [[nodiscard]] constexpr bool has_rules() const { return (rewrite & decompose & redraw) != no_rule; }
};

/// An ordinary rule makes the next generation, a decomposition rule applies within a generation, and a final rule only
/// when the word is drawn.
enum class rule_kind : std::uint8_t { ordinary, decomposition, final };

/// A rule's parameters are numbered from left to right, through both contexts.
struct rule {
    char symbol = 0;
    std::uint8_t arity = 0;
    /// The number of parameters in the left context.
    std::uint8_t left_arity = 0;
    rule_kind kind = rule_kind::ordinary;
    /// True for the first of a chain of rules that differ only by constant weights.
    bool begins_lottery = false;
    stretch left{};
    stretch right{};
    stretch condition{};
    stretch weight{};
    stretch successor{};
    /// The successor, pruned to what can change the drawing: `working` while generations are left, `last` when none is.
    stretch working{};
    stretch last{};
    /// The rule to try next for the same symbol and arity. Rules with a context come first.
    std::uint32_t next = no_rule;
    /// The work of applying the rule, counted in letters and instructions.
    std::uint32_t cost = 0;
    text_position at{};

    [[nodiscard]] constexpr bool is_final() const { return kind == rule_kind::final; }
    [[nodiscard]] constexpr bool has_context() const { return left.size + right.size > 0; }
    [[nodiscard]] constexpr stretch drawn(int depth) const { return depth > 0 ? working : last; }
};

/// The parts of the language that a grammar uses. A literal compiles the code for no others.
struct features {
    bool space = false;
    bool expressions = false;
    /// The grammar has weights or `rand`.
    bool weights = false;
    /// The grammar has contexts or queries, and so is derived a whole generation at a time.
    bool contexts = false;
    bool pens = false;
    bool polygons = false;
    bool bending = false;
    bool leveling = false;
    /// Some letters may be marked: as shapes, or by `marks.hpp`.
    bool marks = false;
    /// The grammar would repeat if its choices of rule were known, and those choices depend only on the dice.
    bool outcomes = false;
    /// The grammar may lack a plan, and has side branches that can be drawn together.
    bool columns = false;
    /// The grammar may lack a plan, but it branches, and a subtree leaves nothing behind but the turtle's state.
    bool subtrees = false;
    bool shapes = false;
    /// The grammar has decomposition rules, or final rules that recur.
    bool recursion = false;
    bool queries = false;
    /// The last generation is only partly grown: see `growth/`.
    bool growth = false;
    /// Only the recursion ever clears these, for a grammar without a `~` or an `@`. Its turtle then has no such member.
    bool mirrors = true;
    bool scales = true;
};

/// The `decompose_depth` of a grammar that sets none. To reach it is an error.
inline constexpr int unlimited_levels = max_depth + 1;

struct grammar_settings {
    /// The axiom is kept as a rule that has only a successor.
    rule axiom{};
    double angle = 0;
    compass headings{0};
    double heading = 0;
    double shrink = 1;
    double width = 1;
    /// Widths are in steps, and not multiples of a picture's line width.
    bool is_to_scale = false;
    double narrow = 0.7;
    point3 tropism{0, -1, 0};
    double bend = 0;
    /// Degrees about the y axis, and then about the x axis.
    point view{};
    /// How many times in a row the decomposition rules, and the final rules, may apply.
    int decompose_depth = unlimited_levels;
    int final_depth = 1;
    /// With `features::growth`, how far the last generation has grown, between 0 and 1.
    double grown = 1;
    std::optional<int> depth{};
    std::optional<color> background{};

    features uses{};
    /// What a letter draws depends only on its arguments, its depth and the pen, so that a piece can stand for it.
    bool may_repeat = false;
    /// The grammar is sure to repeat, as it has no parameters, and a pen that can only change its colour.
    bool is_plain = false;
    bool is_parametric = false;
    bool can_draw = true;
    bool has_cut = false;
    bool has_brackets = false;
    bool has_mirror = false;
    bool has_scale = false;
    bool swaps_headings = false;
    /// Up to this depth, planning run-time text would take several times as long as interpreting it.
    int deepest_tiny = -1;
    /// The grammar has a turn that goes the same way in a mirror, so a mirrored piece is not just the mirror image.
    bool ignores_mirror = false;
};

/// What a `shrink`, a `width` or a `narrow` must be.
constexpr bool is_positive_setting(double value) { return value >= 1 / max_coordinate; }

/// What a `depth` and its like must be.
constexpr bool is_depth_setting(double value, int least) {
    return value >= least && value <= max_depth && value == static_cast<int>(value);
}

/// The user's own surface for a symbol.
struct named_surface {
    std::string name;
    surface own;
};

/// The user's function that answers queries, which is borrowed.
struct answer_function {
    const void* function = nullptr;
    void (*call)(const void* function, const symbol& asked, double* arguments) = nullptr;
};

template <template <class> class Table>
struct basic_rules {
    grammar_settings settings{};
    Table<letter> letters{};
    Table<rule> rules{};
    Table<instruction> code{};
    Table<constant> constants{};
    /// The palette is never empty.
    Table<color> palette{};
    /// The symbols that have several letters, each followed by a space.
    Table<char> names{};
    /// Only a `grammar` has surfaces, and lends them to the view of its rules.
    borrowed<named_surface> surfaces{};
    answer_function answers{};
};

template <class T>
using owned_table = list<T>;

using owned_rules = basic_rules<owned_table>;
using rules_view = basic_rules<borrowed>;

constexpr rules_view view_of(const auto& owner) {
    return {owner.settings,
            {owner.letters.data(), owner.letters.size()},
            {owner.rules.data(), owner.rules.size()},
            {owner.code.data(), owner.code.size()},
            {owner.constants.data(), owner.constants.size()},
            {owner.palette.data(), owner.palette.size()},
            {owner.names.data(), owner.names.size()}};
}

constexpr rules_view seen_from(rules_view grammar, viewpoint seen) {
    if (seen == viewpoint::straight) grammar.settings.view = {};
    return grammar;
}

/// A symbol is stored as its character, or if it has several letters, as `first_name` plus its index among the names.
inline constexpr std::size_t first_name = 128;

constexpr std::size_t number_of(char symbol) { return static_cast<unsigned char>(symbol); }

/// Each character at its own index.
inline constexpr struct character_table {
    char each[first_name]{};

    constexpr character_table() {
        for (std::size_t i = 0; i < first_name; ++i) each[i] = static_cast<char>(i);
    }
} all_characters;

/// The result is valid as long as `names` is.
[[FROND_DETAIL_NOINLINE]] constexpr std::string_view spelling_of(char symbol, borrowed<char> names) {
    if (number_of(symbol) < first_name) return {all_characters.each + number_of(symbol), 1};
    const char* start = names.begin();
    for (std::size_t passed = first_name; passed < number_of(symbol); ++start) {
        if (*start == ' ') ++passed;
    }
    std::size_t size = 0;
    while (start[size] != ' ') ++size;
    return {start, size};
}

/// The first `]` from `next` on that ends the present branch, or `stop` if the word has none.
constexpr const letter* end_of_branch(const letter* next, const letter* stop) {
    for (int open = 0; next != stop; ++next) {
        if (next->act == action::save) ++open;
        if (next->act != action::restore) continue;
        if (open == 0) break;
        --open;
    }
    return next;
}

/// What is wrong with a grammar, if `found`.
struct grammar_fault {
    bool found = false;
    text_position at{};
    message cause{};
    message remedy{};
    error_kind kind = error_kind::other;
};

}  // namespace frond::detail
