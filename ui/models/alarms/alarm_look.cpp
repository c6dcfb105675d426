#include "ui/models/alarms/alarm_look.h"

#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"

namespace panelside {

AlarmLook AlarmLook::of(const Alarm& alarm) {
    if (!alarm.isActive) {
        return {themedIcon("bell", Tone::Pending), Tone::Pending, {}};
    }
    const Tone tone = alarm.rule.priority == AlarmPriority::Low ? Tone::Warning : Tone::Fault;
    const QString shape = "alarm-" + QString::fromStdString(std::string(nameOf(alarm.rule.priority)));
    const AlarmKind kind = alarm.rule.key.kind;
    return {themedIcon(alarm.isAcknowledged ? shape : shape + "-new", tone), tone,
            kind == AlarmKind::High  ? tr("Too high")
            : kind == AlarmKind::Low ? tr("Too low")
                                     : tr("Alarm")};
}

const Alarm* activeAlarmOn(const LiveDevice& device, std::string_view point) {
    const Alarm* alarm = device.plant().part<PlantAlarms>().worstOf(device.id(), point);
    return alarm != nullptr && alarm->isActive ? alarm : nullptr;
}

}  // namespace panelside
