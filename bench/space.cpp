// Segments in space beside flat ones, and models.

#include <frond/adapters/gltf.hpp>
#include <frond/adapters/obj.hpp>
#include <frond/adapters/stl.hpp>

#include "harness.hpp"

namespace bench {
namespace {

void add_both(const std::string& name, const frond::fractal auto& source) {
    add("solid/" + name + "/flat", source);
    add_work("solid/" + name + "/deep", frond::count(source), [source] {
        double sum = 0;
        frond::draw(*hidden(&source), [&sum](const frond::segment3& s) {
            sum += s.from.x * s.to.y - s.to.x * s.from.y + s.from.z * s.to.z;
        });
        const double result = sum;
        benchmark::DoNotOptimize(result);
    });
}

const bool added = [] {
    add_both("hilbert", frond::presets::hilbert_3d{.depth = 8});
    add_both("bush", frond::presets::leafy_bush{.depth = 13});

    static constexpr frond::presets::honda_tree tree{.depth = 18};
    std::uint64_t triangles = 0;
    frond::mesh_sink counter([&](const frond::mesh_part& part) { triangles += part.triangles.size() / 3; },
                             {.line_width = 0.01});
    frond::draw(tree, counter);
    add_work("model/glTF", triangles,
             into_nothing([](std::ostream& out) { frond::write_glb(tree, out, {.line_width = 0.01}); }));
    add_work("model/STL", triangles,
             into_nothing([](std::ostream& out) { frond::write_stl(tree, out, {.line_width = 0.01}); }));
    return add_work("model/OBJ", triangles,
                    into_nothing([](std::ostream& out) { frond::write_obj(tree, out, {.line_width = 0.01}); }));
}();

}  // namespace
}  // namespace bench
