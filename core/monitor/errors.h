#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Advice on a whole link.
inline constexpr ErrorCode kAdviceLineSilent{"advice.line-silent", ErrorKind::Link};
inline constexpr ErrorCode kAdviceServerSilent{"advice.server-silent", ErrorKind::Link};
inline constexpr ErrorCode kAdviceGarbled{"advice.garbled", ErrorKind::Link};
inline constexpr ErrorCode kAdviceWrongFraming{"advice.wrong-framing", ErrorKind::Link};
inline constexpr ErrorCode kAdviceEcho{"advice.echo", ErrorKind::Notice};
inline constexpr ErrorCode kAdviceOtherMaster{"advice.other-master", ErrorKind::Link};
inline constexpr ErrorCode kAdviceDisconnects{"advice.disconnects", ErrorKind::Link};
// Facts: percent.
inline constexpr ErrorCode kAdviceNoisy{"advice.noisy", ErrorKind::Link};
inline constexpr ErrorCode kAdviceSaturated{"advice.saturated", ErrorKind::Notice};

// Advice on one unit. Facts: unit; percent, or timeout and suggested (ms), where the sentence needs them.
inline constexpr ErrorCode kAdviceUnitSilent{"advice.unit-silent", ErrorKind::Link};
inline constexpr ErrorCode kAdviceUnitGarbled{"advice.unit-garbled", ErrorKind::Link};
inline constexpr ErrorCode kAdviceSlow{"advice.slow", ErrorKind::Link};
inline constexpr ErrorCode kAdviceDropouts{"advice.dropouts", ErrorKind::Link};
inline constexpr ErrorCode kAdviceNeedsPause{"advice.needs-pause", ErrorKind::Link};
inline constexpr ErrorCode kAdviceGateway{"advice.gateway", ErrorKind::Link};
inline constexpr ErrorCode kAdviceBusy{"advice.busy", ErrorKind::Notice};
inline constexpr ErrorCode kAdviceRefusals{"advice.refusals", ErrorKind::Notice};

// A pasted frame.
inline constexpr ErrorCode kNotHex{"monitor.not-hex", ErrorKind::Input};
// Facts: found, expected (hex).
inline constexpr ErrorCode kWrongChecksum{"monitor.wrong-checksum", ErrorKind::Input};
inline constexpr ErrorCode kNoFrame{"monitor.no-frame", ErrorKind::Input};

}  // namespace panelside::errc
