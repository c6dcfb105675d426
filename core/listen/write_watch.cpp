#include "core/listen/write_watch.h"

#include <utility>

namespace panelside::listening {

void WriteWatch::noteRead(const Readings& readings) {
    for (const Reading& reading : readings) {
        if (Entry& entry = entries_[reading.point->name]; reading.good() && !entry.unmarked) {
            entry.held = reading.text();
        }
    }
}

void WriteWatch::noteWritten(const Readings& readings, bool isAcknowledged) {
    for (const Reading& reading : readings) {
        Entry& entry = entries_[reading.point->name];
        const bool isRepeat = !entry.unmarked && reading.text() == entry.marked &&
                              entry.held == entry.marked && (entry.wasAcknowledged || !isAcknowledged);
        if (reading.good() && !isRepeat) {
            entry.unmarked = reading;
            entry.isAcknowledged = isAcknowledged;
            hasUnmarked_ = true;
        }
    }
}

std::vector<HeardWrite> WriteWatch::takeDue(Instant now) {
    constexpr Duration betweenMarks = std::chrono::seconds(5);
    if (!std::exchange(hasUnmarked_, false)) {
        return {};
    }
    std::map<UtcTime, std::string> byTime;
    for (auto& [name, entry] : entries_) {
        if (!entry.unmarked) {
            continue;
        }
        if (now < entry.nextMark) {
            hasUnmarked_ = true;
            continue;
        }
        const std::string value = entry.unmarked->text();
        const std::string& unit = entry.unmarked->point->unit;
        std::string& text = byTime[entry.unmarked->time];
        text.append(text.empty() ? "" : ", ").append(name).append(": ");
        text.append(entry.held.empty() || entry.held == value ? "" : entry.held + " ")
            .append("→ ")
            .append(value);
        text.append(unit.empty() ? "" : " " + unit).append(entry.isAcknowledged ? "" : " (?)");
        entry = {.held = value,
                 .marked = value,
                 .wasAcknowledged = entry.isAcknowledged,
                 .nextMark = now + betweenMarks};
    }
    std::vector<HeardWrite> due;
    due.reserve(byTime.size());
    for (auto& [time, text] : byTime) {
        due.push_back({time, std::move(text)});
    }
    return due;
}

}  // namespace panelside::listening
