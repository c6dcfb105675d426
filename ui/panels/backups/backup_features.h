#pragma once

namespace panelside {

struct Features;

void addBackupFeatures(Features& features);

}  // namespace panelside
