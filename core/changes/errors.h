#pragma once

#include "core/drivers/errors.h"

namespace panelside::errc {

// Facts: point, other.
inline constexpr ErrorCode kChangedTwice{"change.twice", ErrorKind::Input};
// Facts: point, setting, choices.
inline constexpr ErrorCode kOpenQuestion{"safety.open-question", ErrorKind::Safety};
// The cause says to what.
inline constexpr ErrorCode kNeedsConsent{"safety.needs-consent", ErrorKind::Safety};
inline constexpr ErrorCode kPlanOutdated{"safety.plan-outdated", ErrorKind::Safety};
inline constexpr ErrorCode kNotLogged{"safety.not-logged", ErrorKind::Safety};
// Facts: function (hex).
inline constexpr ErrorCode kMalformedWrite{"safety.malformed-write", ErrorKind::Safety};
// The cause says why.
inline constexpr ErrorCode kRawCheckFailed{"change.raw-check-failed", ErrorKind::Link};

// Facts: point; for kReadBackDiffers also written, read.
inline constexpr ErrorCode kReadBackDiffers{"change.read-back-differs", ErrorKind::Device};
inline constexpr ErrorCode kNotVerified{"change.not-verified", ErrorKind::Link};
inline constexpr ErrorCode kFateUnknown{"change.fate-unknown", ErrorKind::Link};
inline constexpr ErrorCode kDidNotArrive{"change.did-not-arrive", ErrorKind::Link};
inline constexpr ErrorCode kUnchangedIsNoProof{"change.unchanged-is-no-proof", ErrorKind::Link};

// Why the log has a step as skipped. The cause of kSkipped is what stopped the plan.
inline constexpr ErrorCode kSkipped{"change.skipped", ErrorKind::Notice};
inline constexpr ErrorCode kNotReached{"change.not-reached", ErrorKind::Notice};

// Reasons for consent. Facts: point, and for a prerequisite required, value.
inline constexpr ErrorCode kPrerequisite{"consent.prerequisite", ErrorKind::Notice};
inline constexpr ErrorCode kLinkSetting{"consent.link-setting", ErrorKind::Notice};
inline constexpr ErrorCode kRawRequest{"consent.raw-request", ErrorKind::Notice};

// Warnings. Facts: point.
inline constexpr ErrorCode kNoReadBack{"change.no-read-back", ErrorKind::Notice};
inline constexpr ErrorCode kOldValueUnknown{"change.old-value-unknown", ErrorKind::Notice};
// Facts: point, caution.
inline constexpr ErrorCode kCautionUnder{"change.caution-under", ErrorKind::Notice};
inline constexpr ErrorCode kWriteToUnitZero{"change.write-to-unit-zero", ErrorKind::Notice};

}  // namespace panelside::errc
