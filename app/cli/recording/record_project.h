#pragma once

#include "app/cli/invocation.h"

namespace panelside::cli {

/// `record --project FILE`: runs the plant with no window, read-only, until it is stopped.
int recordProject(const Invocation& call);

}  // namespace panelside::cli
