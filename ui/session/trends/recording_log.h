#pragma once

#include "core/trends/recording_gaps.h"
#include "ui/session/services.h"
#include "ui/session/trends/history_file.h"

namespace panelside {

/// Keeps each start and stop of recording in a history, with its reason.
class RecordingLog {
public:
    /// A program that does nothing for longer than this was asleep.
    static constexpr Millis kLongestStall = std::chrono::seconds(10);

    RecordingLog(HistoryFile& file, const Services& services) : file_(file), services_(services) {}

    /// Before the reading is stored. The first starts the recording.
    void noteReading(int device, UtcTime time, bool isGood);
    void noteOutage(int device, const char* reason);
    /// To be called every second.
    void noteTime(UtcTime now);
    void stop(UtcTime time, const char* reason);
    /// To be called whenever the file's problem() may have changed.
    void noteStoring();

    /// Called when nothing was recorded for a while, so that the lines can be broken.
    std::function<void()> onStall;

private:
    struct DeviceState {
        UtcTime lastGood;
        /// Empty while it is being recorded.
        std::string outage;
    };

    void start(UtcTime time);
    void explainLastEnd(UtcTime now);
    void checkForSleep(UtcTime time);
    void addStop(UtcTime time, int device, const std::string& reason);
    QString fullDiskNote() const;

    HistoryFile& file_;
    const Services& services_;
    bool hasEverStarted_ = false;
    bool isDiskFull_ = false;
    bool isOverflowing_ = false;
    std::optional<UtcTime> started_;
    UtcTime stopped_;
    UtcTime awake_;
    std::map<int, DeviceState> devices_;
};

}  // namespace panelside
