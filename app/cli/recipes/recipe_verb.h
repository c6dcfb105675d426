#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb recipeVerb();

}  // namespace panelside::cli
