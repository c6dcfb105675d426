#pragma once

#include "core/base/error.h"

namespace panelside::errc {

/// The cause is how the present settings fail. Facts: count, of the setups tried.
inline constexpr ErrorCode kNothingWorked{"diagnose.nothing-worked", ErrorKind::Link};
/// With the same cause and facts.
inline constexpr ErrorCode kNeverSteady{"diagnose.never-steady", ErrorKind::Link};
inline constexpr ErrorCode kNothingToDiagnose{"diagnose.simulated", ErrorKind::Input};

// What to know before taking a proposal. Facts: unit.
inline constexpr ErrorCode kMayBeAnotherDevice{"diagnose.may-be-another-device", ErrorKind::Notice};
inline constexpr ErrorCode kIsAnotherType{"diagnose.another-type", ErrorKind::Notice};
// Facts: names.
inline constexpr ErrorCode kChangesSharedLine{"diagnose.changes-shared-line", ErrorKind::Notice};

}  // namespace panelside::errc
