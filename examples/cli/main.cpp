// The frond command. It uses only the library's public names.

#include <csignal>
#include <cstddef>
#include <iomanip>
#include <iostream>
#include <new>

#include "attractors.hpp"
#include "catalog.hpp"
#include "delivery.hpp"
#include "depth.hpp"
#include "frames.hpp"
#include "load.hpp"
#include "options.hpp"
#include "output.hpp"
#include "parameters.hpp"
#include "progress.hpp"
#include "straight.hpp"
#include "system.hpp"

namespace cli {
namespace {

void write_presets(std::ostream& out) {
    for (const preset& each : catalog()) out << std::left << std::setw(23) << each.name << each.description << '\n';
}

void write_help(options& given) {
    deliver({}, [](std::ostream& out) { out << usage; });
    if (!given.source && !given.grammar) return;
    const std::string own = describe_parameters(load(given));
    deliver({}, [&](std::ostream& out) { out << "\nThis fractal, with its present values\n" << own << '\n'; });
}

void write_entries(const options& given) {
    const std::string lines = list_entries(given);
    deliver(given, [&](std::ostream& out) { out << lines; });
}

void run(options given) {
    for (const std::string& each : given.warnings) std::cerr << "frond: " << each << '\n';
    if (given.job == task::help) return write_help(given);
    if (given.job == task::list) return given.source ? write_entries(given) : deliver(given, write_presets);
    if (given.job == task::version)
        return deliver({}, [](std::ostream& out) { out << "frond " << frond::version << '\n'; });

    definition source = load(given);
    if (given.job == task::word && !std::holds_alternative<frond::runtime_lsystem>(source))
        throw usage_error("--word is for L-systems");
    if ((given.is_between_depths() || given.frames > 0) && !can_grow(source))
        throw usage_error(std::string(given.frames > 0 ? "--frames" : "a depth that is not whole") +
                          " is for L-systems and trees");
    if (given.job == task::draw && given.kind == format::lsys) return write_grammar(source, given);
    choose_depth(source, given);
    suit_attractor(source, given);
    save_tree(source, given);
    given.has.min_size = has_parameter(source, "min-size");
    if_ifs(source, [&](const auto& system) {
        given.has.depth = !system.start_shape.empty();
        given.has.min_size = !is_random(source);
    });
    if (given.job == task::info) return write_info(source, given);
    if (given.job == task::word) return write_word(std::get<frond::runtime_lsystem>(source), given);
    if (!is_preset(given)) warn_if_straight(source, given);
    if (given.kind == format::png && !given.output && frond::is_tty(1))
        throw usage_error("a PNG would garble the terminal; use -o FILE.png");
    given.frames > 0 ? write_frames(source, given) : write_drawing(source, given);
}

}  // namespace
}  // namespace cli

int main(int argc, char** argv) {
    try {
        cli::prepare_streams();
        const std::vector<std::string> arguments = cli::arguments_of({argv, static_cast<std::size_t>(argc)});
        cli::run(cli::parse_options(arguments));
        return 0;
    } catch (const cli::interrupted& stop) {
        // Dying of the signal tells the shell to stop its script too.
        return std::raise(stop.signal) == 0 ? 128 + stop.signal : 1;
    } catch (const cli::usage_error& fault) {
        std::cerr << "frond: " << fault.what() << "\nSee frond --help.\n";
        return 2;
    } catch (const std::bad_alloc&) {
        std::cerr << "frond: out of memory; use a smaller size or a lower depth\n";
    } catch (const std::exception& fault) {
        std::cerr << "frond: " << fault.what() << '\n';
    }
    return 1;
}
