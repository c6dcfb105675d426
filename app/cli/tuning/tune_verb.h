#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb tuneVerb();

}  // namespace panelside::cli
