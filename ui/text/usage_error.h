#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// A mistake on the command line. Facts: detail, a sentence in the user's language.
inline constexpr ErrorCode kUsage{"cli.usage", ErrorKind::Input};

}  // namespace panelside::errc
