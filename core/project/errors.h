#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: name.
inline constexpr ErrorCode kNameTaken{"project.name-taken", ErrorKind::Input};
inline constexpr ErrorCode kNameMissing{"project.name-missing", ErrorKind::Input};
inline constexpr ErrorCode kEndpointMissing{"project.endpoint-missing", ErrorKind::Input};
// Facts: unit, name.
inline constexpr ErrorCode kUnitTaken{"project.unit-taken", ErrorKind::Input};
// Facts: link, name (a device on it).
inline constexpr ErrorCode kEndpointTaken{"project.endpoint-taken", ErrorKind::Input};
inline constexpr ErrorCode kNoFreeUnit{"project.no-free-unit", ErrorKind::Input};
// Facts: name, known.
inline constexpr ErrorCode kNoSuchDevice{"project.no-such-device", ErrorKind::Input};
// Facts: file.
inline constexpr ErrorCode kOpenElsewhere{"project.open-elsewhere", ErrorKind::Input};
inline constexpr ErrorCode kChangedElsewhere{"project.changed-elsewhere", ErrorKind::Input};

}  // namespace panelside::errc
