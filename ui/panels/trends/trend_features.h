#pragma once

namespace panelside {

struct Features;

inline constexpr const char* kTrendsPageId = "trends";

void addTrendFeatures(Features& features);

}  // namespace panelside
