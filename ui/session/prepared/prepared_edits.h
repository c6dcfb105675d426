#pragma once

#include "core/prepared/from_backup.h"

namespace panelside {

class LiveDevice;

/// Whether any of its staged edits was given with no sight of the device.
bool hasValuesFromDesk(const LiveDevice& device);

/// Stages the backup's settings, and takes over the labels and block types that the project lacks, as one
/// step of Undo. It asks nothing of the device.
Result<BackupValues> prepareFromBackup(LiveDevice& device, const DeviceBackup& saved);

}  // namespace panelside
