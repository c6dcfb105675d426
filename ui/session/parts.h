#pragma once

namespace panelside {

class Plant;

/// Starts what runs in every plant, with or without a window.
void startParts(Plant& plant);

}  // namespace panelside
