#pragma once

namespace panelside {

struct Features;

void addShiftFeatures(Features& features);

}  // namespace panelside
