#include "ui/session/prepared/prepared_edits.h"

#include <QCoreApplication>

#include "core/backups/restore_rules.h"
#include "core/devices/factory.h"
#include "ui/session/live_device.h"
#include "ui/session/undo/edit_step.h"

namespace panelside {

bool hasValuesFromDesk(const LiveDevice& device) {
    return std::ranges::any_of(device.staged(),
                               [&](const Edit& edit) { return device.isFromDesk(edit.point); });
}

Result<BackupValues> prepareFromBackup(LiveDevice& device, const DeviceBackup& saved) {
    const DeviceConfig tagged = withTagsOf(saved, device.config());
    // Staging nothing tells whether anything may be staged, before the project is touched.
    auto taken = checkSameKind(saved, device.catalog())
                     .and_then([&] { return device.prepare({}); })
                     .and_then([&] { return makeCatalog(tagged); })
                     .and_then([&](const CatalogPtr& catalog) { return preparedFrom(saved, *catalog); });
    if (!taken) {
        return taken;
    }
    const EditStep step(
        device.plant(),
        QCoreApplication::translate("PreparedEdits", "prepare %1 from a backup").arg(device.name()));
    return device.setConfig(tagged).and_then([&] { return device.prepare(taken->values); }).map([&] {
        return std::move(*taken);
    });
}

}  // namespace panelside
