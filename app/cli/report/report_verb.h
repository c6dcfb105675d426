#pragma once

#include <memory>

#include "app/cli/verbs.h"

namespace panelside::cli {

Verb reportVerb();

/// Only the report needs fonts and widgets. It gets them without a display.
std::unique_ptr<QCoreApplication> makeApplication(int& argc, char** argv);

}  // namespace panelside::cli
