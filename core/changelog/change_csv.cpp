#include "core/changelog/change_csv.h"

#include <algorithm>

#include "core/base/civil_time.h"

namespace panelside {

std::string changesCsv(const std::vector<ChangeRecord>& newestFirst, CsvWriter csv,
                       const std::function<std::string(const Error&)>& reason) {
    for (const char* header : {"time", "user", "program", "device", "link", "address", "point", "old", "new",
                               "unit", "outcome", "read-back", "reason"}) {
        csv.text(header);
    }
    csv.endRow();
    std::for_each(newestFirst.rbegin(), newestFirst.rend(), [&](const ChangeRecord& record) {
        const JournalEntry& entry = record.entry;
        csv.text(formatUtc(entry.time)).text(record.user).text(record.program);
        csv.text(entry.deviceName).text(entry.endpoint).number(entry.unit).text(entry.point);
        csv.numberOrText(entry.oldText).numberOrText(entry.newText).text(entry.valueUnit);
        csv.text(outcomeName(record.outcome)).numberOrText(record.readBackText);
        csv.text(record.error ? reason(*record.error) : std::string());
        csv.endRow();
    });
    return csv.take();
}

}  // namespace panelside
