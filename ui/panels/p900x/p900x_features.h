#pragma once

namespace panelside {

struct Features;

void addP900xFeatures(Features& features);

}  // namespace panelside
