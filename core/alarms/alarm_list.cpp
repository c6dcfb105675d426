#include "core/alarms/alarm_list.h"

#include <utility>

namespace panelside {

AlarmList::AlarmList(const Clock& clock, const OpenAlarms& open)
    : clock_(clock), sequence_(open.sequence), lastTime_(open.lastTime), sinceCheckpoint_(open.entriesRead) {
    for (const Alarm& alarm : open.alarms) {
        open_[alarm.rule.key] = alarm;
        calls_ = calls_ || alarm.state() == AlarmState::Unacknowledged;
    }
}

const Alarm* AlarmList::active(const AlarmKey& key) const {
    const auto found = open_.find(key);
    return found != open_.end() && found->second.isActive ? &found->second : nullptr;
}

void AlarmList::raise(const AlarmRule& rule, const AlarmSubject& subject, const std::string& value) {
    const auto found = open_.find(rule.key);
    const auto shelved = found == open_.end() ? std::nullopt : found->second.shelvedUntil;
    calls_ = calls_ || !shelved;
    step(AlarmEvent::Raised, {rule, subject, true, false, shelved, clock_.utcNow(), value});
}

void AlarmList::clear(const AlarmKey& key, const std::string& value, const std::string& extreme) {
    if (const Alarm* found = active(key)) {
        Alarm alarm = *found;
        alarm.isActive = false;
        alarm.value = value;
        step(AlarmEvent::Cleared, alarm, extreme);
    }
}

void AlarmList::acknowledge(const AlarmKey& key) {
    if (const auto found = open_.find(key); found != open_.end() && found->second.needsAcknowledging()) {
        Alarm alarm = found->second;
        alarm.isAcknowledged = true;
        step(AlarmEvent::Acknowledged, alarm);
    }
}

void AlarmList::shelve(const AlarmKey& key, Millis span) {
    if (const auto found = open_.find(key); found != open_.end() && span > Millis(0)) {
        Alarm alarm = found->second;
        alarm.shelvedUntil = clock_.utcNow() + std::min(span, kLongestShelving);
        step(AlarmEvent::Shelved, alarm);
    }
}

void AlarmList::unshelve(const AlarmKey& key) {
    if (const auto found = open_.find(key); found != open_.end() && found->second.shelvedUntil) {
        Alarm alarm = found->second;
        alarm.shelvedUntil.reset();
        alarm.isAcknowledged = !alarm.isActive;
        calls_ = calls_ || alarm.isActive;
        step(AlarmEvent::Unshelved, alarm);
    }
}

void AlarmList::remove(const AlarmKey& key) {
    if (const auto found = open_.find(key); found != open_.end()) {
        step(AlarmEvent::Removed, {.rule = found->second.rule, .subject = found->second.subject});
    }
}

void AlarmList::unshelveExpired() {
    const UtcTime now = clock_.utcNow();
    std::vector<AlarmKey> expired;
    for (const auto& [key, alarm] : open_) {
        // A clock that was set far back must not keep it on the shelf.
        if (alarm.shelvedUntil &&
            (*alarm.shelvedUntil <= now || *alarm.shelvedUntil > now + 2 * kLongestShelving)) {
            expired.push_back(key);
        }
    }
    std::ranges::for_each(expired, [this](const AlarmKey& key) { unshelve(key); });
}

void AlarmList::follow(const AlarmRule& rule, const AlarmSubject& subject) {
    if (const auto found = open_.find(rule.key); found != open_.end() && found->second.isActive) {
        found->second.rule = rule;
        found->second.subject = subject;
    }
}

void AlarmList::logChange(const std::optional<AlarmRule>& before, const AlarmRule& after,
                          const AlarmSubject& subject) {
    log({.event = AlarmEvent::Changed, .alarm = {.rule = after, .subject = subject}, .before = before});
}

std::vector<HistoryEvent> AlarmList::takeEvents() {
    return std::exchange(events_, {});
}

bool AlarmList::takeCall() {
    return std::exchange(calls_, false);
}

void AlarmList::step(AlarmEvent event, const Alarm& after, const std::string& extreme) {
    if (after.state() == AlarmState::Normal) {
        open_.erase(after.rule.key);
    } else {
        open_[after.rule.key] = after;
    }
    log({.event = event, .alarm = after, .extreme = extreme});
}

void AlarmList::log(AlarmEntry entry) {
    entry.time = entry.event == AlarmEvent::Raised ? entry.alarm.raised : clock_.utcNow();
    // From the time, so that it rises even over a log that could not be read at the start.
    entry.sequence = sequence_ = std::max<std::int64_t>(sequence_ + 1, entry.time.time_since_epoch().count());
    events_.push_back(storedForm(entry));
    const bool wasClockSetBack = std::exchange(lastTime_, entry.time) > entry.time;
    if (++sinceCheckpoint_ >= kEntriesPerCheckpoint || wasClockSetBack) {
        OpenAlarms checkpoint{.sequence = sequence_, .lastTime = lastTime_};
        for (const auto& [key, alarm] : open_) {
            checkpoint.alarms.push_back(alarm);
        }
        events_.push_back(storedForm(checkpoint));
        sinceCheckpoint_ = 0;
    }
}

}  // namespace panelside
