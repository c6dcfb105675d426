#pragma once

#include "app/cli/target.h"

namespace panelside::cli {

/// --map, and the options that correct how it is read.
Options mapOptions();

/// For DeviceConfig::profile: from --map, or from the user's folder for a --device that is not built in.
/// Empty for a built-in type.
Result<std::string> ownProfileFrom(const Invocation& call);

}  // namespace panelside::cli
