#pragma once

namespace panelside {

struct Features;

void addR6Features(Features& features);

}  // namespace panelside
