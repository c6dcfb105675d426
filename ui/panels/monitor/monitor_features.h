#pragma once

namespace panelside {

struct Features;

void addMonitorFeatures(Features& features);

}  // namespace panelside
