#pragma once

#include "core/base/error.h"

namespace panelside::errc {

inline constexpr ErrorCode kNoStepTable{"tuning.no-table", ErrorKind::Input};
// Facts: column, columns.
inline constexpr ErrorCode kNoSuchStepColumn{"tuning.no-such-column", ErrorKind::Input};
// Facts: column.
inline constexpr ErrorCode kAmbiguousStepColumn{"tuning.ambiguous-column", ErrorKind::Input};
inline constexpr ErrorCode kStepColumnTwice{"tuning.column-twice", ErrorKind::Input};
// Facts: line, text.
inline constexpr ErrorCode kBadStepNumber{"tuning.bad-number", ErrorKind::Input};
inline constexpr ErrorCode kBadStepTime{"tuning.bad-time", ErrorKind::Input};
inline constexpr ErrorCode kTimeRunsBack{"tuning.time-runs-back", ErrorKind::Input};
inline constexpr ErrorCode kTimesTooCoarse{"tuning.times-too-coarse", ErrorKind::Input};
inline constexpr ErrorCode kTimesAreDays{"tuning.times-are-days", ErrorKind::Notice};
inline constexpr ErrorCode kTimesAreHours{"tuning.times-are-hours", ErrorKind::Notice};
inline constexpr ErrorCode kTimesAreMinutes{"tuning.times-are-minutes", ErrorKind::Notice};
// Facts: count, line (the first).
inline constexpr ErrorCode kStepRowsLeftOut{"tuning.rows-left-out", ErrorKind::Notice};

// Facts: count, limit.
inline constexpr ErrorCode kTooFewToFit{"tuning.too-few-samples", ErrorKind::Input};
// Facts: limit.
inline constexpr ErrorCode kTooManyToFit{"tuning.too-many-samples", ErrorKind::Input};
inline constexpr ErrorCode kLoopNotRecorded{"tuning.not-recorded", ErrorKind::Input};
inline constexpr ErrorCode kNoOutputStep{"tuning.no-step", ErrorKind::Input};
// Facts: from, to (since the start).
inline constexpr ErrorCode kGapInStepData{"tuning.gap", ErrorKind::Input};
inline constexpr ErrorCode kNoResponse{"tuning.no-response", ErrorKind::Input};
// Facts: percent, limit.
inline constexpr ErrorCode kPoorFit{"tuning.poor-fit", ErrorKind::Input};
// Facts: observed.
inline constexpr ErrorCode kTestTooShort{"tuning.too-short", ErrorKind::Notice};
// Facts: assumed.
inline constexpr ErrorCode kDeadTimeUnseen{"tuning.dead-time-unseen", ErrorKind::Notice};
// Facts: count, value (the first).
inline constexpr ErrorCode kStraysLeftOut{"tuning.strays-left-out", ErrorKind::Notice};
// Facts: value.
inline constexpr ErrorCode kResponseCutOff{"tuning.cut-off", ErrorKind::Notice};
inline constexpr ErrorCode kUnsteadyStart{"tuning.unsteady-start", ErrorKind::Notice};
inline constexpr ErrorCode kLagUnseen{"tuning.lag-unseen", ErrorKind::Notice};

// Facts: point.
inline constexpr ErrorCode kLoopPointUnfit{"tuning.point-unfit", ErrorKind::Input};
inline constexpr ErrorCode kLoopPointTwice{"tuning.point-twice", ErrorKind::Input};
inline constexpr ErrorCode kLoopUnnamed{"tuning.loop-unnamed", ErrorKind::Input};
inline constexpr ErrorCode kTermsUnnamed{"tuning.terms-unnamed", ErrorKind::Input};
inline constexpr ErrorCode kNoDerivativePoint{"tuning.no-derivative-point", ErrorKind::Input};
inline constexpr ErrorCode kTermUnitsOpen{"tuning.units-open", ErrorKind::Safety};
// Facts: point, value.
inline constexpr ErrorCode kTermTooFine{"tuning.term-too-fine", ErrorKind::Input};

inline constexpr ErrorCode kModeUnnamed{"step-test.mode-unnamed", ErrorKind::Input};
// Facts: point.
inline constexpr ErrorCode kLoopBusy{"step-test.busy", ErrorKind::Safety};
// Facts: output, low, high.
inline constexpr ErrorCode kStepBeyondLimits{"step-test.beyond-output-limits", ErrorKind::Input};
inline constexpr ErrorCode kStepOfNothing{"step-test.no-step", ErrorKind::Input};
// Facts: value, low, high.
inline constexpr ErrorCode kOutsideTestLimits{"step-test.outside-limits", ErrorKind::Input};
// Facts: point.
inline constexpr ErrorCode kLoopUnread{"step-test.unread", ErrorKind::Link};
inline constexpr ErrorCode kNotSteady{"step-test.not-steady", ErrorKind::Safety};
// Facts: low, high.
inline constexpr ErrorCode kStepTestConsent{"step-test.consent", ErrorKind::Safety};
inline constexpr ErrorCode kStepTestUnderWay{"step-test.under-way", ErrorKind::Safety};
inline constexpr ErrorCode kLoopMovedOn{"step-test.moved-on", ErrorKind::Safety};
inline constexpr ErrorCode kOutputTurnedDown{"step-test.turned-down", ErrorKind::Safety};
inline constexpr ErrorCode kStepTestNeedsFile{"step-test.needs-file", ErrorKind::Safety};
inline constexpr ErrorCode kStepTestUnfinished{"step-test.unfinished", ErrorKind::Safety};

}  // namespace panelside::errc
