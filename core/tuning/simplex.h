#pragma once

#include <algorithm>
#include <array>
#include <cmath>

namespace panelside::tuning {

struct Vertex {
    double x = 0;
    double y = 0;
    double cost = 0;
};

/// Nelder and Mead's search in two variables. It needs no slope, which a dead time breaks at every sample.
template <typename Cost>
Vertex descend(const Cost& cost, double x, double y, double stepX, double stepY) {
    constexpr int mostRounds = 200;
    constexpr double closeEnough = 1e-5;
    const auto at = [&](double atX, double atY) { return Vertex{atX, atY, cost(atX, atY)}; };
    std::array corners{at(x, y), at(x + stepX, y), at(x, y + stepY)};
    Vertex& best = corners[0];
    Vertex& middle = corners[1];
    Vertex& worst = corners[2];
    for (int round = 0;; ++round) {
        std::ranges::sort(corners, {}, &Vertex::cost);
        const double size = (std::abs(worst.x - best.x) + std::abs(middle.x - best.x)) / stepX +
                            (std::abs(worst.y - best.y) + std::abs(middle.y - best.y)) / stepY;
        if (size < closeEnough || round == mostRounds) {
            return best;
        }
        const double centreX = (best.x + middle.x) / 2;
        const double centreY = (best.y + middle.y) / 2;
        const auto beyondCentre = [&, from = worst](double share) {
            return at(centreX + share * (centreX - from.x), centreY + share * (centreY - from.y));
        };
        if (const Vertex mirrored = beyondCentre(1); mirrored.cost < best.cost) {
            worst = std::ranges::min(mirrored, beyondCentre(2), {}, &Vertex::cost);
        } else if (mirrored.cost < middle.cost) {
            worst = mirrored;
        } else if (const Vertex inner = beyondCentre(-0.5); inner.cost < worst.cost) {
            worst = inner;
        } else {
            middle = at((best.x + middle.x) / 2, (best.y + middle.y) / 2);
            worst = at((best.x + worst.x) / 2, (best.y + worst.y) / 2);
        }
    }
}

}  // namespace panelside::tuning
