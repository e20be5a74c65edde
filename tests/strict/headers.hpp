#pragma once

// Every public header.

#include <frond/adapters/animation.hpp>
#include <frond/adapters/apng.hpp>
#include <frond/adapters/console.hpp>
#include <frond/adapters/csv.hpp>
#include <frond/adapters/gltf.hpp>
#include <frond/adapters/obj.hpp>
#include <frond/adapters/parallel_raster.hpp>
#include <frond/adapters/parallel_vertices.hpp>
#include <frond/adapters/png.hpp>
#include <frond/adapters/stl.hpp>
#include <frond/adapters/svg.hpp>
#include <frond/adapters/vertices.hpp>
#include <frond/formats/definition.hpp>
#include <frond/formats/excerpt.hpp>
#include <frond/formats/file.hpp>
#include <frond/formats/fractint.hpp>
#include <frond/formats/fractint_ifs.hpp>
#include <frond/formats/lsys.hpp>
#include <frond/formats/maps.hpp>
#include <frond/formats/notation.hpp>
#include <frond/formats/obj.hpp>
#include <frond/formats/text_format.hpp>
#include <frond/frond.hpp>
#include <frond/growth.hpp>
#include <frond/measure.hpp>
#include <frond/parallel.hpp>

bool draws_under_macros();
bool draws_without_exceptions();
