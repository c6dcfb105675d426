#pragma once

#include "core/alarms/alarm_list.h"
#include "core/alarms/alarm_settings.h"
#include "core/points/reading.h"

namespace panelside {

/// Whether a device answers. Waiting is before the first answer or failure. Lent is while another program has
/// the line, so that the device is not asked.
enum class Presence { Waiting, Online, Offline, Lent };

/// The level of a link's offline alarm that tells of a line that stays lent.
inline constexpr int kLentLineLevel = 2;

struct AlarmedDevice {
    const Catalog* catalog = nullptr;
    /// The port or address. Devices that share one go offline as one alarm.
    std::string link;
};

/// `device` is null for the plant's own alarms.
AlarmSubject subjectOf(const AlarmKey& key, const Catalog* device);

/// Judges readings and states by the rules. Only a good reading changes an alarm on a value. For one thread.
class AlarmEngine {
public:
    /// How long devices that share a link are waited for, to tell a dead device from a dead link.
    static constexpr Duration kLinkPatience = std::chrono::seconds(15);
    /// How long a line may be lent with no alarm.
    static constexpr Millis kLoanPatience = std::chrono::seconds(60);
    /// A point that is not read for this long, while its device answers, has no value.
    static constexpr Duration kLongestSilence = std::chrono::seconds(60);

    AlarmEngine(const Clock& clock, const OpenAlarms& open) : clock_(clock), list_(clock, open) {}

    /// Open alarms that have no enabled rule any more are removed.
    void configure(const std::vector<AlarmedDevice>& devices, const AlarmRules& rules);
    /// What must be polled.
    std::vector<std::string> pointsOf(int device) const;

    void takeReadings(int device, const Readings& readings);
    void takeState(int device, Presence state);
    /// To be called at least once a second.
    void tick(bool isRecordingFailing);

    AlarmList& list() { return list_; }

private:
    struct Judged {
        AlarmRule rule;
        AlarmSubject subject;
        /// Since when its condition holds, while the delay runs.
        std::optional<Instant> since;
        double worstExcess = 0;
        std::string extreme;
    };
    struct Input {
        std::optional<double> value;
        std::string text;
        Instant heard;
        /// The first of the failed reads in a row.
        std::optional<Instant> failingSince;
        std::vector<Judged*> alarms;
    };
    struct Device {
        Presence state = Presence::Waiting;
        Instant stateSince;
        std::optional<Instant> lastAnswer;
        /// The first of the unanswered requests in a row.
        std::optional<Instant> unansweredSince;
        /// When the last such row began, and when an answer ended it.
        std::optional<std::pair<Instant, Instant>> lastSilence;
        std::map<std::string, Input, NameLess> inputs;
        Judged* offline = nullptr;
    };
    struct SharedLink {
        std::vector<Device*> devices;
        Judged* offline = nullptr;
        Judged* lent = nullptr;
        /// When it last was dead.
        std::optional<Instant> dead;
    };

    Judged& adopt(const AlarmRule& rule, const AlarmSubject& subject, std::map<AlarmKey, Judged>& before);
    void configureLinks(const std::vector<AlarmedDevice>& devices, std::map<AlarmKey, Judged>& before);
    void judgeValue(Judged& judged, const Input& input, const Device& device);
    void judgeSilence(const Device& device, const Input& input);
    static void takeAnswer(Device& device, Instant now);
    void judgeLink(SharedLink& link);
    void judgeLoan(const SharedLink& link);
    /// Nothing means that it cannot be told now: the alarm stays as it is, and a delay starts afresh.
    void settle(Judged* judged, std::optional<bool> holds, const std::string& value = {});

    const Clock& clock_;
    AlarmList list_;
    std::map<AlarmKey, Judged> judged_;
    std::map<int, Device> devices_;
    std::map<std::string, SharedLink> links_;
    Judged* recording_ = nullptr;
};

}  // namespace panelside
