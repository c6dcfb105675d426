#pragma once

#include "core/base/error.h"

namespace panelside {

/// Whether the project's folder is to blame, so that saving the project in another one would help.
bool isCuredBySavingElsewhere(const Error& error);

}  // namespace panelside
