#pragma once

namespace panelside {

struct Features;

void addGenericFeatures(Features& features);

}  // namespace panelside
