#pragma once

#include "core/base/error.h"

namespace panelside::errc {

inline constexpr ErrorCode kNoSetpointStep{"trend.no-step", ErrorKind::Notice};
inline constexpr ErrorCode kGapInResponse{"trend.gap-in-response", ErrorKind::Notice};
inline constexpr ErrorCode kBadAxisRange{"trend.bad-axis-range", ErrorKind::Input};
inline constexpr ErrorCode kEmptyNote{"trend.empty-note", ErrorKind::Input};
inline constexpr ErrorCode kBadPageName{"trend.bad-page-name", ErrorKind::Input};
inline constexpr ErrorCode kNotRecording{"trend.not-recording", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kTooManyPens{"trend.too-many-pens", ErrorKind::Input};
inline constexpr ErrorCode kTooManyTrendPages{"trend.too-many-pages", ErrorKind::Input};
// Facts: point.
inline constexpr ErrorCode kNotTrendable{"trend.not-a-number", ErrorKind::Input};
// Facts: file, where the history still is.
inline constexpr ErrorCode kHistoryNotMoved{"trend.history-not-moved", ErrorKind::Input};
inline constexpr ErrorCode kHistoryLeftBehind{"trend.history-left-behind", ErrorKind::Input};
inline constexpr ErrorCode kExportCancelled{"trend.export-cancelled", ErrorKind::Notice};

}  // namespace panelside::errc
