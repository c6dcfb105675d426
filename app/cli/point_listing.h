#pragma once

#include "app/cli/json_output.h"

// Points as the verb `points` gives them.
namespace panelside::cli {

Json pointsJson(const Points& points);
void printPoints(const Points& points);

}  // namespace panelside::cli
