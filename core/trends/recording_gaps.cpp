#include "core/trends/recording_gaps.h"

#include <algorithm>

namespace panelside::recording {
namespace {

/// How far back to look for a gap that was open when a range begins.
constexpr int kEarlierEvents = 200;

}  // namespace

Result<std::vector<Gap>> gapsIn(History& history, TimeRange range, int mostEvents) {
    auto events = history.events(kFamily, range, mostEvents);
    if (events && std::ssize(*events) < mostEvents) {
        events = history.events(kFamily, {kAllTime.from, range.from}, kEarlierEvents)
                     .map([&](std::vector<HistoryEvent> all) {
                         all.insert(all.end(), events->begin(), events->end());
                         return all;
                     });
    }
    if (!events) {
        return fail(events.error());
    }
    std::vector<Gap> gaps;
    std::map<int, std::size_t> open;
    for (const HistoryEvent& event : *events) {
        const UtcTime time = std::max(event.time, range.from);
        // What happens to the plant ends its devices' own gaps too.
        for (auto entry = open.begin(); entry != open.end();) {
            if (event.device == 0 || event.device == entry->first) {
                gaps[entry->second].time.to = time;
                entry = open.erase(entry);
            } else {
                ++entry;
            }
        }
        if (event.kind == kStopped) {
            open[event.device] = gaps.size();
            gaps.push_back({{time, range.to}, event.device, event.fact("reason")});
        }
    }
    std::erase_if(gaps, [](const Gap& gap) { return gap.time.to <= gap.time.from; });
    return gaps;
}

Result<std::optional<UtcTime>> unexplainedEnd(History& history) {
    const auto events = history.events(kFamily, kAllTime, 1);
    const auto series = events.and_then([&](const auto&) { return history.series(); });
    if (!series) {
        return fail(series.error());
    }
    if (events->empty() || (events->back().device == 0 && events->back().kind == kStopped)) {
        return std::nullopt;
    }
    UtcTime end = events->back().time;
    for (const SeriesKey& key : *series) {
        const auto last = history.lastBefore(key, kAllTime.to);
        if (!last) {
            return fail(last.error());
        }
        end = std::max(end, last->value_or(Sample()).time);
    }
    return end;
}

}  // namespace panelside::recording
