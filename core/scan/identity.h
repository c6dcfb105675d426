#pragma once

#include <optional>

#include "core/base/error.h"

namespace panelside {

class Driver;

/// Reads the signature of the driver's type. Gives nothing if it fits or if the type has none, and else what
/// does not fit and what the device looks like instead. Fails if the device is unreachable or busy, which
/// proves neither.
Result<std::optional<Error>> checkIdentity(Driver& driver);

}  // namespace panelside
