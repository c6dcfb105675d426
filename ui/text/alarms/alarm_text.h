#pragma once

#include <QCoreApplication>

#include "core/alarms/alarm_log.h"

namespace panelside {

/// Alarms in the user's language. All of it is plain text.
class AlarmText {
    Q_DECLARE_TR_FUNCTIONS(AlarmText)

public:
    /// "Curing oven: Process value below 90 °C"
    static QString headline(const Alarm& alarm);
    /// The device, the link or the plant.
    static QString source(const Alarm& alarm);
    /// "Process value below 90 °C", "Offline", or the rule's own message.
    static QString what(const AlarmRule& rule, const AlarmSubject& subject);
    /// Likewise, but never the message.
    static QString condition(const AlarmRule& rule, const AlarmSubject& subject);
    /// "3, 7"
    static QString codes(const AlarmRule& rule);
    /// "78.0 °C"; empty if it has none.
    static QString value(const Alarm& alarm);
    /// The value, the end of a shelving, or what was changed.
    static QString details(const AlarmEntry& entry);

    static QString kind(AlarmKind kind);
    static QString priority(AlarmPriority priority);
    static QString state(AlarmState state);
    static QString event(AlarmEvent event);
};

}  // namespace panelside
