#pragma once

#include "core/trends/history.h"

/// The history's events of recording. All these ids are stored.
namespace panelside::recording {

inline constexpr const char* kFamily = "recording.";
/// Facts: program, for the whole plant's.
inline constexpr const char* kStarted = "recording.started";
/// Facts: reason.
inline constexpr const char* kStopped = "recording.stopped";

// Why the whole plant was not recorded.
inline constexpr const char* kClosed = "closed";
inline constexpr const char* kCrashed = "crashed";
inline constexpr const char* kAsleep = "asleep";
inline constexpr const char* kDiskFull = "disk-full";
inline constexpr const char* kNotStored = "not-stored";
inline constexpr const char* kHandedOver = "handed-over";
inline constexpr const char* kProjectChanged = "project-changed";
inline constexpr const char* kNoPens = "no-pens";
// Why one device was not.
inline constexpr const char* kLineLent = "line-lent";
inline constexpr const char* kOffline = "offline";

/// From a stop of recording to the next start.
struct Gap {
    TimeRange time;
    /// 0 for the whole plant.
    int device = 0;
    std::string reason;
};

/// The gaps that reach into the range, cut to it, in the order of their starts. Only the newest
/// `mostEvents` starts and stops are read.
Result<std::vector<Gap>> gapsIn(History& history, TimeRange range, int mostEvents = 2000);

/// When the last value or event was stored, if no stop of the whole plant follows the last start.
Result<std::optional<UtcTime>> unexplainedEnd(History& history);

}  // namespace panelside::recording
