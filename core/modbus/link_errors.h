#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Settings that cannot work. Facts: format.
inline constexpr ErrorCode kRtuNeedsEightBits{"link.rtu-needs-eight-bits", ErrorKind::Input};
inline constexpr ErrorCode kNothingToOverhear{"link.nothing-to-overhear", ErrorKind::Input};
/// A saved link has such settings, which are the cause. Facts: link.
inline constexpr ErrorCode kUnusableLink{"link.unusable", ErrorKind::Link};

// Facts: adapter, port.
inline constexpr ErrorCode kAdapterNotFollowed{"link.adapter-not-followed", ErrorKind::Notice};

}  // namespace panelside::errc
