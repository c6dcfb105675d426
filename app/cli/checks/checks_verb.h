#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb checksVerb();

}  // namespace panelside::cli
