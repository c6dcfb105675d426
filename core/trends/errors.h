#pragma once

#include "core/base/error.h"

namespace panelside::errc {

inline constexpr ErrorCode kNoSetpointStep{"trend.no-step", ErrorKind::Notice};
inline constexpr ErrorCode kGapInResponse{"trend.gap-in-response", ErrorKind::Notice};
inline constexpr ErrorCode kExportCancelled{"trend.export-cancelled", ErrorKind::Notice};

}  // namespace panelside::errc
