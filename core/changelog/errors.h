#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Why an entry cannot be reverted. Facts: point, device.
inline constexpr ErrorCode kRevertNoSetting{"revert.no-setting", ErrorKind::Safety};
inline constexpr ErrorCode kRevertNotWritten{"revert.not-written", ErrorKind::Input};
inline constexpr ErrorCode kRevertNoOldValue{"revert.no-old-value", ErrorKind::Input};
inline constexpr ErrorCode kRevertOtherDevice{"revert.other-device", ErrorKind::Input};

}  // namespace panelside::errc
