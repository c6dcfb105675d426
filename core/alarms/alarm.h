#pragma once

#include "core/points/point.h"
#include "core/trends/samples.h"

namespace panelside {

enum class AlarmKind {
    High,
    Low,
    Deviation,
    Code,
    NearTarget,
    NoValue,
    Offline,
    RecordingFailed,
    LeftInManual
};
/// A greater one is more urgent.
enum class AlarmPriority { Low, Medium, High };

inline constexpr Millis kUsualAlarmDelay = std::chrono::seconds(2);
inline constexpr Millis kLongestAlarmDelay = std::chrono::hours(24);
inline constexpr Millis kLongestShelving = std::chrono::hours(24);
inline constexpr int kMostAlarmLevels = 200;

/// Which alarm. The point's letter case does not count.
struct AlarmKey {
    /// 0 for the whole plant's and for a link's.
    int device = 0;
    /// Empty for a whole device's. A link's alarm has the link's port or address here.
    std::string point;
    AlarmKind kind = AlarmKind::High;
    /// Tells several of one kind on one point apart, such as high and high-high.
    int level = 1;

    bool isOfLink() const { return device == 0 && kind == AlarmKind::Offline; }
    bool operator<(const AlarmKey& other) const;
    bool operator==(const AlarmKey& other) const;
};

/// When an alarm is raised.
struct AlarmRule {
    AlarmKey key;
    AlarmPriority priority = AlarmPriority::Medium;
    /// For Deviation and NearTarget, the distance from `reference`. A value on a high or low limit is within
    /// it.
    double limit = 0;
    /// The point that holds the setpoint or the target.
    std::string reference;
    /// For Code: raised at any of these, or with `isInverted` at any other. A bit is 0 or 1.
    std::vector<std::int64_t> codes;
    bool isInverted = false;
    /// How far inside the limit the value must be to clear the alarm.
    double deadband = 0;
    /// How long the condition must last.
    Millis delay = kUsualAlarmDelay;
    bool isEnabled = true;
    /// Shown in place of the condition, if not empty.
    Text message;

    bool operator==(const AlarmRule&) const = default;
};

/// What an alarm is about, as it was called at the time.
struct AlarmSubject {
    std::string deviceName;
    Text label;
    std::string unit;

    bool operator==(const AlarmSubject&) const = default;
};

/// The states of ISA-18.2.
enum class AlarmState { Normal, Unacknowledged, Acknowledged, Returned, Shelved };

struct Alarm {
    /// The one that applied.
    AlarmRule rule;
    AlarmSubject subject;
    /// Its condition holds, as far as is known.
    bool isActive = false;
    bool isAcknowledged = true;
    std::optional<UtcTime> shelvedUntil;
    UtcTime raised;
    /// As valueText when it was raised; in the log's entry of a return, the value then. May be empty.
    std::string value;

    AlarmState state() const;
    /// Unacknowledged, or returned but unacknowledged.
    bool needsAcknowledging() const { return !isAcknowledged && !shelvedUntil; }
    bool operator==(const Alarm&) const = default;
};

/// Active before returned before shelved; then the unacknowledged, the higher priority, the newer.
bool isMoreUrgent(const Alarm& a, const Alarm& b);

struct AlarmLimits {
    std::optional<double> low;
    std::optional<double> high;

    bool operator==(const AlarmLimits&) const = default;
};

/// Whether it judges a point's value.
bool judgesValue(AlarmKind kind);
bool hasLimit(AlarmKind kind);
bool hasReference(AlarmKind kind);
/// The shortest text that gives the number back: "90", "0.1".
std::string limitText(double limit);

// The names in files and on the command line, in the order of the enumerations.
inline constexpr std::string_view kAlarmKindNames[] = {
    "high",     "low",     "deviation",        "code",          "near-target",
    "no-value", "offline", "recording-failed", "left-in-manual"};
inline constexpr std::string_view kAlarmPriorityNames[] = {"low", "medium", "high"};
inline std::string_view nameOf(AlarmKind kind) {
    return kAlarmKindNames[static_cast<int>(kind)];
}
inline std::string_view nameOf(AlarmPriority priority) {
    return kAlarmPriorityNames[static_cast<int>(priority)];
}

}  // namespace panelside
