#include "ui/shell/undo/step_name.h"

#include "core/alarms/alarm_settings.h"
#include "core/clocks/clock_section.h"
#include "core/overview/main_values.h"
#include "core/shifts/shift_settings.h"
#include "core/trends/trend_settings.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/undo/plant_edits.h"
#include "ui/text/display.h"

namespace panelside {

StepName::StepName(const PlantChange& change, const Plant& plant) : given_(change.name) {
    if (!nameDevices(change) && !nameSettings(change)) {
        nameStaged(change, plant);
    }
}

QString StepName::text() const {
    if (!given_.isEmpty()) {
        return given_;
    }
    const QString pattern = tr(source_);
    return pattern.contains("%2")   ? pattern.arg(first_, second_)
           : pattern.contains("%1") ? pattern.arg(first_)
                                    : pattern;
}

bool StepName::use(const char* source, QString first, QString second) {
    source_ = source;
    first_ = std::move(first);
    second_ = std::move(second);
    return true;
}

bool StepName::nameDevices(const PlantChange& change) {
    const Project& before = change.project.before;
    const Project& after = change.project.after;
    QStringList added;
    QStringList edited;
    QStringList removed;
    for (const DeviceConfig& device : after.devices) {
        if (const DeviceConfig* old = before.device(device.id); old == nullptr || *old != device) {
            (old == nullptr ? added : edited) += qs(device.name);
        }
    }
    for (const DeviceConfig& device : before.devices) {
        if (after.device(device.id) == nullptr) {
            removed += qs(device.name);
        }
    }
    isLoss_ = !removed.isEmpty();
    const auto name = [this](const QStringList& names, const char* one, const char* several) {
        return !names.isEmpty() &&
               (names.size() == 1 ? use(one, names.first()) : use(several, QString::number(names.size())));
    };
    return name(removed, QT_TR_NOOP("remove %1"), QT_TR_NOOP("remove %1 devices")) ||
           name(added, QT_TR_NOOP("add %1"), QT_TR_NOOP("add %1 devices")) ||
           name(edited, QT_TR_NOOP("edit %1"), QT_TR_NOOP("edit %1 devices"));
}

bool StepName::nameSettings(const PlantChange& change) {
    const Project& before = change.project.before;
    const Project& after = change.project.after;
    for (const LinkConfig& link : after.links) {
        if (const LinkConfig* old = before.link(link.id); old == nullptr || *old != link) {
            return use(QT_TR_NOOP("edit link %1"), qs(link.endpoint()));
        }
    }
    const std::map<std::string, const char*> sections = {
        {std::string(kAlarmsSection), QT_TR_NOOP("edit the alarms")},
        {std::string(kClocksSection), QT_TR_NOOP("change the time zone")},
        {std::string(kOverviewSection), QT_TR_NOOP("edit the overview")},
        {std::string(kShiftsSection), QT_TR_NOOP("edit the shifts")},
        {std::string(kTrendsSection), QT_TR_NOOP("edit the trends")},
        {"operator", QT_TR_NOOP("change the PIN")}};
    for (const auto& [section, source] : sections) {
        if (before.sections.contains(section) || after.sections.contains(section)) {
            return use(source);
        }
    }
    if (before.site != after.site || before.engineer != after.engineer) {
        return use(QT_TR_NOOP("change the site or engineer"));
    }
    return !change.project.isEmpty() && use(QT_TR_NOOP("edit the project"));
}

void StepName::nameStaged(const PlantChange& change, const Plant& plant) {
    const LiveDevice* device =
        change.staged.size() == 1 ? plant.device(change.staged.begin()->first) : nullptr;
    isLoss_ = std::ranges::all_of(change.staged, [](const auto& entry) {
        return entry.second.after.empty() && entry.second.before.size() > 1;
    });
    if (device == nullptr) {
        use(isLoss_ ? QT_TR_NOOP("discard the changes to %1 devices")
                    : QT_TR_NOOP("change values of %1 devices"),
            QString::number(change.staged.size()));
        return;
    }
    const auto& [before, after] = change.staged.begin()->second;
    if (after.empty()) {
        use(QT_TR_NOOP("discard changes to %1"), device->name());
    } else if (const auto point = device->catalog().find(after.front().point); point && after.size() == 1) {
        use(QT_TR_NOOP("change %1 of %2"), Display::name(**point), device->name());
    } else {
        use(QT_TR_NOOP("change %1 values of %2"), QString::number(after.size()), device->name());
    }
}

}  // namespace panelside
