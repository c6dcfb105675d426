#pragma once

namespace panelside {

struct Features;

void addOperatorFeatures(Features& features);

}  // namespace panelside
