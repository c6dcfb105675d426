#pragma once

#include "core/runs/run.h"

namespace panelside {

/// Decides from readings of "the program is running" when one device's runs start and end.
class ProgramFollower {
public:
    /// A change between two readings that are no further apart than this counts as seen.
    static constexpr Millis kLongestGlance = std::chrono::seconds(10);
    /// After a longer silence, the program that runs may be another.
    static constexpr Millis kLongestSilence = std::chrono::minutes(30);

    struct Outcome {
        /// The run that was given, if it has changed.
        std::optional<Run> changed;
        bool startsRun = false;
        /// Of the new run.
        std::optional<UtcTime> earliestStart;
    };

    /// `lastRecorded` is when an earlier program last heard the device, as the history tells.
    explicit ProgramFollower(std::optional<UtcTime> lastRecorded = std::nullopt) : heard_(lastRecorded) {}

    /// `current` is the device's run that is under way, or that is still tied to the program; or null.
    Outcome note(const Run* current, UtcTime time, bool isRunning);
    /// True before the first reading.
    bool mayBeRunning() const { return wasRunning_.value_or(true); }

private:
    std::optional<UtcTime> heard_;
    std::optional<bool> wasRunning_;
};

}  // namespace panelside
