#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb diagnoseVerb();

}  // namespace panelside::cli
