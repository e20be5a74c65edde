// Shows an oak that turns in a window, with SFML 2. Any key grows another.

#include <frond/adapters/vertices.hpp>
#include <frond/frond.hpp>

#include <vector>

#include <SFML/Graphics.hpp>

int main() {
    sf::RenderWindow window(sf::VideoMode(800, 800), "frond");
    window.setFramerateLimit(60);
    // A view with a negative height has y pointing up.
    window.setView(sf::View({0, 10}, {24, -24}));

    const auto colored = [](sf::Vector2f at, const frond::pen& pen) {
        return sf::Vertex(at, sf::Color(pen.color.red, pen.color.green, pen.color.blue));
    };
    for (frond::presets::oak tree{.seed = 2}; window.isOpen(); tree.policy.view.x += 0.5) {
        for (sf::Event event{}; window.pollEvent(event);) {
            if (event.type == sf::Event::Closed) window.close();
            if (event.type == sf::Event::KeyPressed) ++tree.seed;
        }
        const std::vector<sf::Vertex> lines = frond::vertices<sf::Vertex>(tree, colored);
        window.clear(sf::Color(0xfdf6e3ff));
        window.draw(lines.data(), lines.size(), sf::Lines);
        window.display();
    }
}
