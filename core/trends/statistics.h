#pragma once

#include "core/trends/history.h"

namespace panelside {

/// Exact, and quick for any range: only its two ends are read as samples.
Result<Summary> statisticsOf(History& history, const SeriesKey& key, TimeRange range);

/// The last value read at or before `time`. Nothing in a gap, or well past the end of the recording.
Result<std::optional<double>> valueAt(History& history, const SeriesKey& key, UtcTime time);

/// The start of the oldest day (UTC) to keep when `days` whole days are kept besides today; nothing if
/// there are fewer. Only days with samples count, so a laptop clock that jumps ahead deletes nothing more.
Result<std::optional<UtcTime>> retentionCut(History& history, UtcTime now, int days);

}  // namespace panelside
