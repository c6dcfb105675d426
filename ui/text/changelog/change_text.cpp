#include "ui/text/changelog/change_text.h"

#include <QDateTime>

#include "core/backups/restore.h"
#include "ui/text/display.h"
#include "ui/text/point_names.h"

namespace panelside {
namespace {

/// The logged text and unit count, since the point may have been given another scale since.
QString loggedValue(const JournalEntry& entry, const std::string& text, const Catalog* catalog,
                    const Point* known) {
    if (text.empty()) {
        return "—";
    }
    Point point = known != nullptr ? *known : Point();
    point.isDuration = point.isDuration && point.unit == entry.valueUnit;
    point.unit = entry.valueUnit;
    const auto value = known != nullptr ? catalog->parse(point, text) : Result<Value>(text);
    return Display::valueWithUnit(point, value && valueText(*value) == text
                                             ? *value
                                             : Value(PointNames::choice(entry.point, text).toStdString()));
}

}  // namespace

ChangeText::ChangeText(const ChangeRecord& record, const Catalog* catalog)
    : outcome(Display::outcome(record.outcome)),
      isProblem(record.outcome != Outcome::Verified && record.outcome != Outcome::Sent) {
    const JournalEntry& entry = record.entry;
    const bool isKnown =
        catalog != nullptr && !record.isForeign && catalog->config().type == entry.deviceType;
    const PointPtr known = isKnown ? catalog->find(entry.point).value_or(nullptr) : nullptr;
    device = qs(entry.deviceName.empty() ? entry.deviceType + " " + entry.endpoint : entry.deviceName);
    point = known                          ? Display::title(*known)
            : entry.point == "raw"         ? tr("Raw request")
            : entry.point == kRestoreEntry ? tr("Restore from a backup")
                                           : PointNames::fromName(entry.point);
    oldValue = loggedValue(entry, entry.oldText, catalog, known.get());
    newValue = loggedValue(entry, entry.newText, catalog, known.get());
    if (record.program == kSeenAfterTuning) {
        outcome = entry.oldRaw == entry.newRaw ? tr("Kept by auto-tune") : tr("Set by auto-tune");
        reason = tr("Read before and after the controller's auto-tune.");
    } else if (record.program == kSeenAtDevice) {
        outcome = tr("Changed at the device");
        reason = tr(
            "Panelside did not write this. It was changed at the device's keys or by another program, and noticed at this time.");
    } else if (record.error) {
        reason = describe(*record.error);
    } else if (!record.isFinished) {
        reason = tr(
            "The write is under way, or the program ended before it was confirmed. Read the point to be sure.");
    }
}

std::vector<ChangePeriod> changePeriods() {
    return {{ChangeText::tr("Any time"), 0},
            {ChangeText::tr("Today"), 1},
            {ChangeText::tr("Last 7 days"), 7},
            {ChangeText::tr("Last 30 days"), 30}};
}

std::optional<UtcTime> startOfLastDays(int days) {
    const QDateTime start = QDate::currentDate().addDays(1 - days).startOfDay();
    return days == 0 ? std::nullopt
                     : std::optional(UtcTime(std::chrono::milliseconds(start.toMSecsSinceEpoch())));
}

QString localStamp(UtcTime time) {
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count()).toString("yyyy-MM-dd HH:mm:ss");
}

}  // namespace panelside
