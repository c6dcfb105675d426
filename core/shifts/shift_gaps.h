#pragma once

#include "core/base/progress.h"
#include "core/trends/recording_gaps.h"

namespace panelside {

/// The reason of a gap that some of a device's series have, and that no event explains.
inline constexpr const char* kValuesMissing = "values-missing";

/// Every gap in the range, in the order of their starts: those that the recorder logged, the time before its
/// first sample and after a crash (with no reason), and what else these series lack.
Result<std::vector<recording::Gap>> allGapsIn(History& history, TimeRange range,
                                              const std::map<SeriesKey, Summary>& series,
                                              const Progress& progress);

}  // namespace panelside
