#include "core/changelog/change_log.h"

#include "core/changelog/errors.h"

namespace panelside {

Result<Edit> revertingEdit(const ChangeRecord& record, const Catalog* device) {
    const JournalEntry& entry = record.entry;
    const std::vector<Fact> facts = {{"point", entry.point}, {"device", entry.deviceName}};
    if (record.isForeign || device == nullptr || device->config().id != entry.deviceId ||
        device->config().type != entry.deviceType) {
        return fail(errc::kRevertOtherDevice, facts);
    }
    const auto point = device->find(entry.point);
    if (!point || ((*point)->kind != PointKind::Setting && (*point)->kind != PointKind::Link)) {
        return fail(errc::kRevertNoSetting, facts);
    }
    if (record.outcome == Outcome::NotWritten || record.outcome == Outcome::Skipped) {
        return fail(errc::kRevertNotWritten, facts);
    }
    if (entry.oldRaw.empty()) {
        return fail(errc::kRevertNoOldValue, facts);
    }
    return Edit{.point = entry.point, .raw = entry.oldRaw};
}

}  // namespace panelside
