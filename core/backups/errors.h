#pragma once

#include "core/base/error.h"

namespace panelside::errc {

inline constexpr ErrorCode kNoDevices{"backup.no-devices", ErrorKind::Input};
// Facts: device.
inline constexpr ErrorCode kNothingToBackUp{"backup.nothing", ErrorKind::Input};
inline constexpr ErrorCode kBackupAltered{"backup.altered", ErrorKind::Input};
inline constexpr ErrorCode kBackupIncomplete{"backup.incomplete", ErrorKind::Device};
// Facts: point. The cause of kBackupAltered, where it can be told.
inline constexpr ErrorCode kValueAgainstRaw{"backup.value-against-raw", ErrorKind::Input};
// Facts: file.
inline constexpr ErrorCode kWouldOverwrite{"backup.would-overwrite", ErrorKind::Input};
// Facts: saved, target (types).
inline constexpr ErrorCode kOtherDeviceType{"backup.other-type", ErrorKind::Input};
// Facts: point.
inline constexpr ErrorCode kOtherRegisterList{"backup.other-list", ErrorKind::Input};
// Facts: device, known.
inline constexpr ErrorCode kWhichSavedDevice{"backup.which-device", ErrorKind::Input};
// Facts: point, saved, found.
inline constexpr ErrorCode kOtherIdentity{"backup.other-identity", ErrorKind::Notice};
// Facts: point, device.
inline constexpr ErrorCode kMomentaryValue{"backup.momentary", ErrorKind::Notice};
inline constexpr ErrorCode kTargetIsDriven{"backup.target-driven", ErrorKind::Notice};
// Facts: point (the first), count.
inline constexpr ErrorCode kScaledOtherwise{"backup.scaled-otherwise", ErrorKind::Notice};

// Why a point is not restored. Facts: point.
inline constexpr ErrorCode kNotInBackup{"restore.not-in-backup", ErrorKind::Input};
inline constexpr ErrorCode kNeverRestored{"restore.never", ErrorKind::Safety};
inline constexpr ErrorCode kNotOnTarget{"restore.not-on-target", ErrorKind::Device};
inline constexpr ErrorCode kOtherLayout{"restore.other-layout", ErrorKind::Safety};
// Facts: point, setting, assumed, answer.
inline constexpr ErrorCode kWrongAssumption{"restore.wrong-assumption", ErrorKind::Safety};

// Facts: point, saved, value.
inline constexpr ErrorCode kMeaningChanges{"restore.meaning-changes", ErrorKind::Notice};
// Facts: point, question, help.
inline constexpr ErrorCode kCopyUnconfirmed{"restore.copy-unconfirmed", ErrorKind::Notice};
// The cause says why.
inline constexpr ErrorCode kOldValuesNotSaved{"restore.old-values-not-saved", ErrorKind::Safety};
// Facts: folder.
inline constexpr ErrorCode kNoFolderForOldValues{"backup.no-folder", ErrorKind::Input};

}  // namespace panelside::errc
