#pragma once

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb changesVerb();

/// --since
QCommandLineOption sinceOption();
/// The start of that day on this computer's clock; nothing without the option.
Result<std::optional<UtcTime>> sinceFrom(const Invocation& call);

}  // namespace panelside::cli
