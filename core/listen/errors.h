#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: link.
inline constexpr ErrorCode kListenOnly{"listen.listen-only", ErrorKind::Safety};
/// Nothing was sent, since another master's requests were heard.
inline constexpr ErrorCode kLineHasMaster{"listen.line-in-use", ErrorKind::Link};
/// Likewise, for bytes that are no frames at these settings.
inline constexpr ErrorCode kLineNotQuiet{"listen.line-not-quiet", ErrorKind::Link};
inline constexpr ErrorCode kNothingHeard{"listen.nothing-heard", ErrorKind::Link};
inline constexpr ErrorCode kOnlyNoise{"listen.only-noise", ErrorKind::Link};
inline constexpr ErrorCode kNoSettingsFit{"listen.no-settings-fit", ErrorKind::Link};

// Facts: unit.
inline constexpr ErrorCode kUnitNotPolled{"listen.unit-not-polled", ErrorKind::Notice};
inline constexpr ErrorCode kUnitNotAnswering{"listen.unit-not-answering", ErrorKind::Link};

// Why a point has no value.
inline constexpr ErrorCode kNotPolled{"listen.not-polled", ErrorKind::Notice};
inline constexpr ErrorCode kUnclearValue{"listen.unclear-value", ErrorKind::Notice};

}  // namespace panelside::errc
