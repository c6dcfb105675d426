#include "core/alarms/alarm_log.h"

#include <climits>
#include <nlohmann/json.hpp>

#include "core/alarms/rule_json.h"
#include "core/profiles/profile.h"

namespace panelside {
namespace {

// Stored. Retention spares whatever begins with "alarm".
constexpr std::string_view kEntryFamily = "alarm.";
constexpr std::string_view kCheckpointKind = "alarms.open";
/// After the clock was set back, the last checkpoint is not the newest.
constexpr int kCheckpointsCompared = 16;

std::string oneLine(const Json& json) {
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

Json storedAlarm(const Alarm& alarm) {
    Json json{{"rule", alarmRuleJson(alarm.rule)},
              {"name", alarm.subject.deviceName},
              {"label", alarmTextJson(alarm.subject.label)},
              {"unit", alarm.subject.unit},
              {"active", alarm.isActive},
              {"acknowledged", alarm.isAcknowledged},
              {"raised", alarm.raised.time_since_epoch().count()},
              {"value", alarm.value}};
    if (alarm.shelvedUntil) {
        json["shelvedUntil"] = alarm.shelvedUntil->time_since_epoch().count();
    }
    return json;
}

Alarm readStoredAlarm(const JsonView& view) {
    const auto timeIn = [](const JsonView& member) {
        return UtcTime(Millis(member.integer(kAllTime.from.time_since_epoch().count(),
                                             kAllTime.to.time_since_epoch().count())));
    };
    const auto shelved = view.find("shelvedUntil");
    return {readAlarmRule(view["rule"]),
            {view["name"].text(), readText(view["label"]), view["unit"].text()},
            view["active"].boolean(),
            view["acknowledged"].boolean(),
            shelved ? std::optional(timeIn(*shelved)) : std::nullopt,
            timeIn(view["raised"]),
            view["value"].text()};
}

std::int64_t sequenceOf(const HistoryEvent& event) {
    return parseInteger(event.fact("sequence"), 0, INT64_MAX / 2).value_or(0);
}

/// Nothing for what a later release has stored.
std::optional<AlarmEntry> entryIn(const HistoryEvent& event) {
    const auto name = std::ranges::find(kAlarmEventNames, event.kind.substr(kEntryFamily.size()));
    auto alarm = readJson(parseJson(event.fact("alarm")), readStoredAlarm);
    if (!alarm || name == std::end(kAlarmEventNames)) {
        return std::nullopt;
    }
    AlarmEntry entry{event.time,
                     static_cast<AlarmEvent>(name - std::begin(kAlarmEventNames)),
                     std::move(*alarm),
                     std::nullopt,
                     event.fact("extreme"),
                     sequenceOf(event)};
    if (const std::string before = event.fact("before"); !before.empty()) {
        if (auto rule = readJson(parseJson(before), readAlarmRule)) {
            entry.before = std::move(*rule);
        }
    }
    return entry;
}

OpenAlarms lastCheckpoint(const std::vector<HistoryEvent>& checkpoints) {
    const auto last = std::ranges::max_element(checkpoints, {}, sequenceOf);
    if (last == checkpoints.end()) {
        return {};
    }
    const auto read = [&](const JsonView& list) {
        OpenAlarms open{.sequence = sequenceOf(*last), .lastTime = last->time};
        std::ranges::transform(list.items(), std::back_inserter(open.alarms), readStoredAlarm);
        return open;
    };
    return readJson(parseJson(last->fact("alarms")), read).value_or(OpenAlarms());
}

OpenAlarms replayed(OpenAlarms open, std::vector<AlarmEntry> entries) {
    std::map<AlarmKey, Alarm> byKey;
    for (Alarm& alarm : std::exchange(open.alarms, {})) {
        byKey[alarm.rule.key] = alarm;
    }
    std::ranges::stable_sort(entries, {}, &AlarmEntry::sequence);
    for (const AlarmEntry& entry : entries) {
        if (entry.sequence > open.sequence) {
            open.sequence = entry.sequence;
            open.lastTime = entry.time;
            ++open.entriesRead;
            if (entry.event != AlarmEvent::Changed) {
                byKey[entry.alarm.rule.key] = entry.alarm;
            }
        }
    }
    for (auto& [key, alarm] : byKey) {
        if (alarm.state() != AlarmState::Normal) {
            open.alarms.push_back(std::move(alarm));
        }
    }
    return open;
}

std::vector<AlarmStretch> stretchesOf(const OpenAlarms& open, const std::vector<AlarmEntry>& entries,
                                      TimeRange range) {
    std::vector<AlarmStretch> stretches;
    std::map<AlarmKey, std::size_t> latest;
    const auto begin = [&](const Alarm& alarm, UtcTime time) {
        latest[alarm.rule.key] = stretches.size();
        stretches.push_back({alarm, {time, range.to}});
    };
    for (const Alarm& alarm : open.alarms) {
        if (alarm.isActive) {
            begin(alarm, range.from);
        }
    }
    for (const AlarmEntry& entry : entries) {
        if (const auto found = latest.find(entry.alarm.rule.key); found != latest.end()) {
            AlarmStretch& stretch = stretches[found->second];
            const bool ends = entry.event == AlarmEvent::Cleared || entry.event == AlarmEvent::Removed ||
                              entry.event == AlarmEvent::Raised;
            if (ends && !std::exchange(stretch.hasEnded, true)) {
                stretch.time.to = entry.time;
                stretch.extreme = entry.extreme;
            } else if (entry.event == AlarmEvent::Acknowledged && !stretch.acknowledged) {
                stretch.acknowledged = entry.time;
            }
        }
        if (entry.event == AlarmEvent::Raised) {
            begin(entry.alarm, entry.time);
        }
    }
    return stretches;
}

}  // namespace

Result<std::vector<AlarmEntry>> readAlarmLog(History& history, TimeRange range, int most) {
    return history.events(kEntryFamily, range, most).map([](const std::vector<HistoryEvent>& events) {
        std::vector<AlarmEntry> entries;
        for (const HistoryEvent& event : events) {
            if (auto entry = entryIn(event)) {
                entries.push_back(std::move(*entry));
            }
        }
        return entries;
    });
}

Result<OpenAlarms> openAlarmsAt(History& history, UtcTime time) {
    return history.events(kCheckpointKind, {kAllTime.from, time}, kCheckpointsCompared)
        .map(lastCheckpoint)
        .and_then([&](const OpenAlarms& checkpoint) {
            return readAlarmLog(history, {checkpoint.lastTime, time}, INT_MAX)
                .map([&](std::vector<AlarmEntry> entries) {
                    return replayed(checkpoint, std::move(entries));
                });
        });
}

Result<std::vector<AlarmStretch>> stretchesInAlarm(History& history, TimeRange range) {
    return openAlarmsAt(history, range.from).and_then([&](const OpenAlarms& open) {
        return readAlarmLog(history, range, INT_MAX).map([&](const std::vector<AlarmEntry>& entries) {
            return stretchesOf(open, entries, range);
        });
    });
}

HistoryEvent storedForm(const AlarmEntry& entry) {
    const AlarmKey& key = entry.alarm.rule.key;
    HistoryEvent event{entry.time,
                       std::string(kEntryFamily).append(nameOf(entry.event)),
                       key.device,
                       key.point,
                       {{"sequence", entry.sequence}, {"alarm", oneLine(storedAlarm(entry.alarm))}}};
    if (entry.before) {
        event.facts.emplace_back("before", oneLine(alarmRuleJson(*entry.before)));
    }
    if (!entry.extreme.empty()) {
        event.facts.emplace_back("extreme", entry.extreme);
    }
    return event;
}

HistoryEvent storedForm(const OpenAlarms& open) {
    Json alarms = Json::array();
    std::ranges::transform(open.alarms, std::back_inserter(alarms), storedAlarm);
    return {open.lastTime,
            std::string(kCheckpointKind),
            0,
            {},
            {{"sequence", open.sequence}, {"alarms", oneLine(alarms)}}};
}

}  // namespace panelside
