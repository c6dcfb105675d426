#include "ui/session/trends/recording_log.h"

#include <QCryptographicHash>
#include <QDir>

#include "core/files/database_errors.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {

void RecordingLog::noteReading(int device, UtcTime time, bool isGood) {
    checkForSleep(time);
    if (!started_ && !isOverflowing_) {
        start(time);
    }
    if (DeviceState& state = devices_[device]; isGood && started_) {
        state.lastGood = std::max(time, *started_);
        if (!std::exchange(state.outage, {}).empty()) {
            file_.writer().add(HistoryEvent{state.lastGood, recording::kStarted, device});
        }
    }
}

void RecordingLog::noteOutage(int device, const char* reason) {
    if (DeviceState& state = devices_[device]; started_ && state.outage != reason) {
        addStop(state.outage.empty() ? std::max(state.lastGood, *started_) : systemClock().utcNow(), device,
                reason);
        state.outage = reason;
    }
}

void RecordingLog::noteTime(UtcTime now) {
    checkForSleep(now);
    awake_ = now;
    // Until then, what the disk refuses waits in memory, and there is no gap.
    isOverflowing_ = hasEverStarted_ && file_.writer().isFull();
    if (isOverflowing_) {
        stop(now, isDiskFull_ ? recording::kDiskFull : recording::kNotStored);
    }
}

void RecordingLog::checkForSleep(UtcTime time) {
    if (started_ && time - awake_ > kLongestStall) {
        stop(awake_, recording::kAsleep);
        if (onStall) {
            onStall();
        }
    }
    awake_ = std::max(awake_, time);
}

void RecordingLog::start(UtcTime time) {
    if (!std::exchange(hasEverStarted_, true)) {
        explainLastEnd(time);
    }
    // A reading that was under way may be a little older than the stop.
    started_ = stopped_ - time < kLongestStall ? std::max(time, stopped_) : time;
    awake_ = std::max(time, systemClock().utcNow());
    devices_.clear();
    file_.writer().add(HistoryEvent{*started_, recording::kStarted, 0, {}, {{"program", services_.program}}});
}

void RecordingLog::stop(UtcTime time, const char* reason) {
    if (std::exchange(started_, std::nullopt)) {
        stopped_ = time;
        addStop(time, 0, reason);
    }
}

void RecordingLog::addStop(UtcTime time, int device, const std::string& reason) {
    file_.writer().add(HistoryEvent{time, recording::kStopped, device, {}, {{"reason", reason}}});
}

/// A program that crashed, or that had no room, could not say so itself.
void RecordingLog::explainLastEnd(UtcTime now) {
    History* history = file_.reader();
    const auto end =
        history != nullptr ? recording::unexplainedEnd(*history).value_or(std::nullopt) : std::nullopt;
    if (const QFileInfo note(fullDiskNote()); note.exists()) {
        isDiskFull_ = true;
        addStop(std::min(now, end.value_or(utcTimeOf(note.lastModified()))), 0, recording::kDiskFull);
    } else if (end) {
        addStop(std::min(now, *end), 0, recording::kCrashed);
    }
}

void RecordingLog::noteStoring() {
    const std::optional<Error> problem = file_.problem();
    const bool isFull = problem && problem->cause && problem->cause->is(errc::kDiskFull);
    if (std::exchange(isDiskFull_, isFull) == isFull) {
        return;
    }
    if (isFull) {
        QDir().mkpath(services_.dataFolder);
        QFile(fullDiskNote()).open(QIODevice::WriteOnly);
    } else {
        QFile::remove(fullDiskNote());
    }
}

/// An empty file, which even a full disk takes.
QString RecordingLog::fullDiskNote() const {
    return services_.dataFolder + '/' +
           QCryptographicHash::hash(file_.path().toUtf8(), QCryptographicHash::Sha1).toHex() + ".disk-full";
}

}  // namespace panelside
