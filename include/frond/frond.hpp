#pragma once

// The four families, the presets and the queries. No input, output or threads.

#include <frond/any_fractal.hpp>
#include <frond/bounds.hpp>
#include <frond/colorize.hpp>
#include <frond/count.hpp>
#include <frond/draw.hpp>
#include <frond/ifs/ifs.hpp>
#include <frond/listening.hpp>
#include <frond/lsystem/answering.hpp>
#include <frond/lsystem/lsystem.hpp>
#include <frond/lsystem/word.hpp>
#include <frond/metered.hpp>
#include <frond/nearest.hpp>
#include <frond/pattern/pattern.hpp>
#include <frond/point_traits.hpp>
#include <frond/prepare.hpp>
#include <frond/presets/attractors.hpp>
#include <frond/presets/botany.hpp>
#include <frond/presets/curves.hpp>
#include <frond/presets/forest.hpp>
#include <frond/presets/garden.hpp>
#include <frond/presets/gradient_tree.hpp>
#include <frond/presets/oak.hpp>
#include <frond/presets/patterns.hpp>
#include <frond/presets/plants.hpp>
#include <frond/restyle.hpp>
#include <frond/scene.hpp>
#include <frond/segments.hpp>
#include <frond/shape.hpp>
#include <frond/simplify.hpp>
#include <frond/slice.hpp>
#include <frond/surface.hpp>
#include <frond/tree/tree.hpp>
#include <frond/version.hpp>
#include <frond/window.hpp>
