#pragma once

#include "core/backups/backup.h"
#include "core/prepared/prepared_values.h"

namespace panelside {

struct BackupValues {
    PreparedValues values;
    /// Which settings are not among them, and why.
    std::vector<Error> notices;
};

/// The settings that a restore would copy unasked, as values in their units that can be edited further.
/// One whose meaning is not sure is left out. Refuses a backup of another kind of device.
Result<BackupValues> preparedFrom(const DeviceBackup& saved, const Catalog& target);

}  // namespace panelside
