#pragma once

namespace panelside {

struct Features;

inline constexpr char kTuningPanelId[] = "tuning";

void addTuningFeatures(Features& features);

}  // namespace panelside
