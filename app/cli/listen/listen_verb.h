#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb listenVerb();

}  // namespace panelside::cli
