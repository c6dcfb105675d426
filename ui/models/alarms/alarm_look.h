#pragma once

#include <QCoreApplication>
#include <QIcon>

#include "core/alarms/alarm.h"
#include "ui/style/theme.h"

namespace panelside {

class LiveDevice;

/// How an alarm is marked. The icon's shape gives the priority, and it is solid until it is acknowledged.
struct AlarmLook {
    Q_DECLARE_TR_FUNCTIONS(AlarmLook)

public:
    static AlarmLook of(const Alarm& alarm);

    QIcon icon;
    Tone tone = Tone::Plain;
    /// "Too low". Empty once it has returned.
    QString word;
};

/// The point's worst alarm that is active and not shelved, or null.
const Alarm* activeAlarmOn(const LiveDevice& device, std::string_view point);

}  // namespace panelside
