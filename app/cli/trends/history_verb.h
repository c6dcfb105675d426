#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb historyVerb();

}  // namespace panelside::cli
