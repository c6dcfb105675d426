#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb alarmsVerb();

}  // namespace panelside::cli
