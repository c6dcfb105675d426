#include "core/clocks/clock_visit.h"

#include "core/base/civil_time.h"
#include "core/clocks/clock_check.h"

namespace panelside {

std::optional<ClockRound> lastClockRound(const std::vector<ChangeRecord>& newestFirst) {
    std::optional<ClockRound> round;
    for (const ChangeRecord& record : newestFirst) {
        const JournalEntry& entry = record.entry;
        if (entry.point != kClockPoint || record.isForeign) {
            continue;
        }
        round = round.value_or(ClockRound{entry.time});
        if (round->time - entry.time > std::chrono::hours(12)) {
            break;
        }
        const ClockVisit last{.after = record.readBackText, .outcome = record.outcome};
        ClockVisit& visit = round->visits.try_emplace(entry.deviceId, last).first->second;
        if (entry.oldRaw.empty()) {
            continue;
        }
        const auto shown = parseCivilTime(entry.oldText);
        const auto wanted = parseCivilTime(entry.newText);
        visit.before = entry.oldText;
        // The write waits for the next whole second after the old time is read.
        visit.offset =
            shown && wanted ? std::optional(*shown - *wanted + std::chrono::seconds(1)) : std::nullopt;
    }
    return round;
}

}  // namespace panelside
