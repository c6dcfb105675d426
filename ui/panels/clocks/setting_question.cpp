#include "ui/panels/clocks/setting_question.h"

#include "core/changes/errors.h"
#include "core/changes/write_rules.h"
#include "core/clocks/zone_offset.h"
#include "ui/session/clocks/plant_clocks.h"
#include "ui/session/clocks/zones.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/clocks/clock_text.h"
#include "ui/text/error_text.h"

namespace panelside {
namespace {

struct SettingQuestion {
    Q_DECLARE_TR_FUNCTIONS(SettingQuestion)
};

QString targetText(const PlantClocks& clocks, const TimeZone& zone) {
    const QString now =
        ClockText::time(std::chrono::floor<std::chrono::seconds>(civilTimeIn(zone, systemClock().utcNow())));
    if (clocks.usesTypedTime()) {
        return SettingQuestion::tr("Set these clocks to the typed time, now %1?").arg(now);
    }
    const QString name = zoneText(findZone(clocks.zoneName()).value_or(QTimeZone::systemTimeZone()));
    return (clocks.zoneName().empty()
                ? SettingQuestion::tr("Set these clocks to this computer's time in %1, now %2?")
                : SettingQuestion::tr("Set these clocks to the site's time in %1, now %2?"))
        .arg(name, now);
}

}  // namespace

QString settingQuestion(const PlantClocks& clocks, const std::vector<int>& deviceIds, const TimeZone& zone) {
    // The largest first, so that a list that must be cut short hides only the smallest.
    std::multimap<std::chrono::milliseconds, QString, std::greater<>> jumps;
    bool suggestsOtherZone = false;
    QStringList broadcasts;
    for (const PlantClocks::Entry& entry : clocks.entries()) {
        if (std::ranges::count(deviceIds, entry.deviceId) == 0) {
            continue;
        }
        const ClockCheck check = entry.check.value_or(ClockCheck());
        const auto size =
            check.hasTime() ? std::chrono::abs(check.offsetFrom(zone)) : std::chrono::milliseconds(0);
        const LiveDevice& device = *clocks.plant().device(entry.deviceId);
        suggestsOtherZone = suggestsOtherZone || zoneHoursIn(size);
        if (isTakenForBroadcast(device.catalog(), device.config().unit)) {
            broadcasts += SettingQuestion::tr("%1: %2").arg(device.name(), describe(errc::kWriteToUnitZero));
        }
        jumps.emplace(size,
                      SettingQuestion::tr("%1: %2").arg(
                          device.name(), device.isTypeInDoubt()
                                             ? SettingQuestion::tr("is left out, as its type is in doubt")
                                             : ClockText::jump(check, zone)));
    }
    constexpr int mostNamed = 16;
    QStringList lines;
    for (const auto& jump : jumps) {
        lines += jump.second;
    }
    if (lines.size() > mostNamed) {
        lines = lines.mid(0, mostNamed)
                << SettingQuestion::tr("… and %1 more, which the table shows").arg(lines.size() - mostNamed);
    }
    QStringList parts = {targetText(clocks, zone), lines.join('\n')};
    parts += broadcasts;
    if (suggestsOtherZone) {
        parts +=
            hasDaylightSaving(zone, systemClock().utcNow())
                ? SettingQuestion::tr(
                      "A jump of hours is no drift. Unless daylight saving has just changed, the time zone is probably wrong: cancel, and choose the site's zone.")
                : SettingQuestion::tr(
                      "A jump of hours is no drift. The time zone is probably wrong: cancel, and choose the site's zone.");
    }
    if (!clocks.zoneToKeep().empty()) {
        parts += SettingQuestion::tr("The project will keep this as the site's time zone.");
    }
    parts += SettingQuestion::tr("Outputs that follow a clock may switch.");
    return parts.join("\n\n");
}

}  // namespace panelside
