#pragma once

#include "app/cli/target.h"
#include "core/drivers/plan.h"

namespace panelside::cli {

/// Marks the writes on the project's trends, if it has recorded any. A failure is told, and stops nothing.
void markOnTrends(const Target& target, const ChangeReport& report);

}  // namespace panelside::cli
