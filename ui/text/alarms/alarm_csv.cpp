#include "ui/text/alarms/alarm_csv.h"

#include "core/base/civil_time.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {

std::string alarmLogCsv(const std::vector<AlarmEntry>& entries, CsvWriter csv) {
    for (const char* heading : {"time", "local time", "device", "point", "kind", "event", "priority", "limit",
                                "value", "unit", "alarm", "details"}) {
        csv.text(heading);
    }
    csv.endRow();
    for (const AlarmEntry& entry : entries) {
        const Alarm& alarm = entry.alarm;
        const AlarmKey& key = alarm.rule.key;
        csv.text(formatUtc(entry.time))
            .text(trendTimeText(entry.time).toStdString())
            .text(alarm.subject.deviceName)
            .text(key.isOfLink() ? "" : key.point)
            .text(nameOf(key.kind))
            .text(nameOf(entry.event))
            .text(nameOf(alarm.rule.priority))
            .numberOrText(hasLimit(key.kind) ? limitText(alarm.rule.limit) : "")
            .numberOrText(entry.hasValue() ? alarm.value : "")
            .text(alarm.subject.unit)
            .text(AlarmText::what(alarm.rule, alarm.subject).toStdString())
            .text(AlarmText::details(entry).toStdString())
            .endRow();
    }
    return csv.take();
}

}  // namespace panelside
