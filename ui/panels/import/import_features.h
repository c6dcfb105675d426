#pragma once

namespace panelside {

struct Features;

void addImportFeatures(Features& features);

}  // namespace panelside
