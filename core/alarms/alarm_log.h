#pragma once

#include "core/alarms/alarm.h"
#include "core/trends/history.h"

namespace panelside {

enum class AlarmEvent {
    Raised,
    Cleared,
    Acknowledged,
    Shelved,
    Unshelved,
    Changed,  ///< Its rule was set, edited or switched off.
    Removed,  ///< It was open when its rule or its device went.
};
inline constexpr std::string_view kAlarmEventNames[] = {"raised",    "cleared", "acknowledged", "shelved",
                                                        "unshelved", "changed", "removed"};
inline std::string_view nameOf(AlarmEvent event) {
    return kAlarmEventNames[static_cast<int>(event)];
}

/// A line of the log. It holds all that is needed to show it, so that no later change alters it.
struct AlarmEntry {
    UtcTime time;
    AlarmEvent event = AlarmEvent::Raised;
    /// As the event left it. For Changed, only the new rule and the subject count.
    Alarm alarm;
    /// For Changed: the rule until then, if there was one.
    std::optional<AlarmRule> before;
    /// For Cleared: the value furthest beyond a high or low limit, as valueText. May be empty.
    std::string extreme;
    /// Rises from entry to entry, even when the clock is set back.
    std::int64_t sequence = 0;

    /// Whether the alarm's value was read at this time.
    bool hasValue() const { return event <= AlarmEvent::Cleared && !alarm.value.empty(); }
    bool operator==(const AlarmEntry&) const = default;
};

/// The newest `most` entries in the range, oldest first.
Result<std::vector<AlarmEntry>> readAlarmLog(History& history, TimeRange range, int most);

/// From a raise to the return. Time in which nothing was read does not end it.
struct AlarmStretch {
    /// As it was raised: with the limit that applied, the value and the true start.
    Alarm alarm;
    /// Cut to the range that was asked for.
    TimeRange time;
    /// False if it goes on at the range's end.
    bool hasEnded = false;
    /// As AlarmEntry::extreme.
    std::string extreme;
    std::optional<UtcTime> acknowledged;
};

/// Every stretch that reaches into the range, in the order of their starts. One that is still open lasts to
/// the range's end, so end the range at the present.
Result<std::vector<AlarmStretch>> stretchesInAlarm(History& history, TimeRange range);

/// The alarms that were not normal at some moment.
struct OpenAlarms {
    std::vector<Alarm> alarms;
    /// Of the last entry before that moment.
    std::int64_t sequence = 0;
    UtcTime lastTime = kAllTime.from;
    /// How many entries had to be read, after the last checkpoint.
    int entriesRead = 0;
};
Result<OpenAlarms> openAlarmsAt(History& history, UtcTime time);

HistoryEvent storedForm(const AlarmEntry& entry);
/// A checkpoint, which spares openAlarmsAt the entries before it.
HistoryEvent storedForm(const OpenAlarms& open);

}  // namespace panelside
