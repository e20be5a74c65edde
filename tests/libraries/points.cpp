// The point types of real libraries. tests/point_traits.cpp has stand-ins of the same shapes.

#include <frond/adapters/vertices.hpp>
#include <frond/frond.hpp>

#include <Eigen/Core>
#include <QtCore/QPointF>
#include <QtGui/QVector2D>
#include <QtGui/QVector3D>
#include <QtGui/QVector4D>
#include <cstdio>
#include <vector>

#include <SFML/System.hpp>
#include <glm/glm.hpp>
#include <imgui/imgui.h>

namespace {

/// Draws a segment that ends at (2, 1, 3), as a sink and into a buffer, and compares its end with `want`.
template <class Point>
bool draws(const Point& want, const auto& are_equal) {
    const frond::lsystem<"angle: 90; axiom: FF+F^F(3)"> path;
    Point last{};
    frond::draw(path, [&](const Point& /*from*/, const Point& to) { last = to; });
    const std::vector<Point> all = frond::vertices<Point>(path);
    return all.size() == 8 && are_equal(all.back(), want) && are_equal(last, want);
}

template <class Point>
bool draws(const Point& want) {
    return draws(want, [](const Point& a, const Point& b) { return a == b; });
}

static_assert(!frond::point_like<glm::vec4> && !frond::point_like<glm::ivec2> && !frond::point_like<glm::mat2>);
static_assert(!frond::point_like<Eigen::Vector4f> && !frond::point_like<Eigen::VectorXd> &&
              !frond::point_like<Eigen::Vector2i>);
static_assert(!frond::point_like<QPoint> && !frond::point_like<QVector4D> && !frond::point_like<sf::Vector2i> &&
              !frond::point_like<ImVec4>);

}  // namespace

int main() {
    const bool results[]{draws(glm::vec2(2, 1)),
                         draws(glm::vec3(2, 1, 3)),
                         draws(glm::dvec2(2, 1)),
                         draws(glm::dvec3(2, 1, 3)),
                         draws(Eigen::Vector2f(2, 1)),
                         draws(Eigen::Vector3f(2, 1, 3)),
                         draws(Eigen::Vector2d(2, 1)),
                         draws(Eigen::Vector3d(2, 1, 3)),
                         draws(Eigen::RowVector3d(2, 1, 3)),
                         draws(sf::Vector2f(2, 1)),
                         draws(sf::Vector3f(2, 1, 3)),
                         draws(QPointF(2, 1)),
                         draws(QVector2D(2, 1)),
                         draws(QVector3D(2, 1, 3)),
                         draws(ImVec2(2, 1), [](ImVec2 a, ImVec2 b) { return a.x == b.x && a.y == b.y; })};
    int wrong = 0;
    for (const bool& each : results) {
        if (!each) std::printf("type %td is drawn wrongly\n", &each - results), ++wrong;
    }
    return wrong;
}
