#pragma once

namespace panelside {

struct Features;

void addApbFeatures(Features& features);

}  // namespace panelside
