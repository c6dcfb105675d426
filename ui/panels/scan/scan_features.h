#pragma once

namespace panelside {

struct Features;

void addScanFeatures(Features& features);

}  // namespace panelside
