#pragma once

#include "core/base/error.h"

namespace panelside::errc {

/// By the user. Facts: link.
inline constexpr ErrorCode kDisconnected{"link.disconnected", ErrorKind::Link};

}  // namespace panelside::errc
