#pragma once

#include "core/base/error.h"

namespace panelside::errc {

inline constexpr ErrorCode kBadPin{"operator.bad-pin", ErrorKind::Input};
inline constexpr ErrorCode kWrongPin{"operator.wrong-pin", ErrorKind::Input};
inline constexpr ErrorCode kNoSound{"operator.no-sound", ErrorKind::Notice};

}  // namespace panelside::errc
