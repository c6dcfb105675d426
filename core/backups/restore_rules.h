#pragma once

#include "core/backups/backup.h"

namespace panelside {

enum class RestoreRule {
    ByDefault,
    /// Link settings, a unit's own calibration, and whatever only the site understands.
    OnRequest,
    /// Measurements, live state, outputs, actions and clocks.
    Never,
};

/// A raw point follows the strictest rule of the points under it.
RestoreRule restoreRule(const Catalog& catalog, const Point& point);

/// Refuses a backup of another type of device, or of another register list.
Status checkSameKind(const DeviceBackup& saved, const Catalog& target);

/// The device called `name` if that is given; else the only one, the target's namesake, or the only one of
/// the target's kind.
Result<DeviceBackup> savedDeviceFor(const Backup& backup, const Catalog& target, std::string_view name = {});

/// The target with the backup's labels, block types and marks, wherever it has none of its own.
DeviceConfig withTagsOf(const DeviceBackup& saved, DeviceConfig target);

/// Why the saved registers must not be copied to the target's point, if so. `answers` are the target's.
std::optional<Error> obstacleToCopy(const DeviceBackup& saved, const Reading& reading, const Catalog& target,
                                    const Settings& answers);

}  // namespace panelside
