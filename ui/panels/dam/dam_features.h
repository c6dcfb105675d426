#pragma once

namespace panelside {

struct Features;

void addDamFeatures(Features& features);

}  // namespace panelside
