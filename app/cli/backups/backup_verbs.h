#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb backupVerb();
Verb diffVerb();
Verb restoreVerb();

}  // namespace panelside::cli
