#pragma once

#include "core/alarms/alarm_log.h"

namespace panelside {

/// The alarms that are not normal, and every way from one state to another. Each step makes an entry of the
/// log.
class AlarmList {
public:
    static constexpr int kEntriesPerCheckpoint = 500;

    /// Goes on where the log ended.
    AlarmList(const Clock& clock, const OpenAlarms& open);

    const std::map<AlarmKey, Alarm>& open() const { return open_; }
    /// Null unless it is active.
    const Alarm* active(const AlarmKey& key) const;

    void raise(const AlarmRule& rule, const AlarmSubject& subject, const std::string& value);
    // Each does nothing to an alarm that is in no state for it.
    void clear(const AlarmKey& key, const std::string& value, const std::string& extreme = {});
    void acknowledge(const AlarmKey& key);
    /// It is still raised, cleared and logged, but calls nobody.
    void shelve(const AlarmKey& key, Millis span);
    /// An active one must be acknowledged anew.
    void unshelve(const AlarmKey& key);
    void remove(const AlarmKey& key);
    void unshelveExpired();
    /// An active alarm goes on under its present rule and names.
    void follow(const AlarmRule& rule, const AlarmSubject& subject);
    void logChange(const std::optional<AlarmRule>& before, const AlarmRule& after,
                   const AlarmSubject& subject);

    /// What is to be stored since the last call.
    std::vector<HistoryEvent> takeEvents();
    /// Whether an alarm has begun to call for attention since the last call.
    bool takeCall();

private:
    void step(AlarmEvent event, const Alarm& after, const std::string& extreme = {});
    void log(AlarmEntry entry);

    const Clock& clock_;
    std::map<AlarmKey, Alarm> open_;
    std::vector<HistoryEvent> events_;
    std::int64_t sequence_;
    UtcTime lastTime_;
    int sinceCheckpoint_;
    bool calls_ = false;
};

}  // namespace panelside
