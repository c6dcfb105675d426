#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb importVerb();

}  // namespace panelside::cli
