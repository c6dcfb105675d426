#pragma once

#include "tests/ui/support/tour.h"

namespace panelside::test {

/// Saves the demo plant, and shows what only a saved one has: the offer at closing, and Save elsewhere.
void tourSavedProject(Desk& desk, int settleMs, const Visitor& visit);

}  // namespace panelside::test
