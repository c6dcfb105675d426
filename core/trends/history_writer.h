#pragma once

#include <condition_variable>
#include <deque>
#include <mutex>
#include <set>
#include <thread>

#include "core/trends/history.h"

namespace panelside {

/// Stores samples from a thread of its own, so that a slow or full disk holds up nobody. It puts a gap
/// wherever readings stopped. The file is created with the first sample.
class HistoryWriter {
public:
    /// A sample is on the disk this long after it was added, plus the time that the disk takes.
    static constexpr Millis kCommitEvery{900};
    /// So many samples wait in memory while the disk refuses them. Later ones become a gap.
    static constexpr std::size_t kMostWaiting = 1'000'000;

    /// Called on the writer's thread.
    using Report = std::function<void(const Status&)>;
    /// The share of an older file that is converted, or nothing when that has ended.
    using MigrationReport = std::function<void(std::optional<double>)>;

    /// `onStored` hears of every commit, and of every attempt that failed.
    HistoryWriter(HistoryOpener open, std::string path, Report onStored, MigrationReport onMigrated = {});
    /// Stores what is waiting, and finishes what was posted.
    ~HistoryWriter();

    /// `period` is how often the point is read. A much longer silence is a gap.
    void add(const SeriesKey& key, Sample sample, Millis period);
    void add(Mark mark);
    void add(HistoryEvent event);
    /// The series' next sample does not continue its line.
    void interrupt(const SeriesKey& key);

    /// Whether kMostWaiting is reached, so that samples are being dropped.
    bool isFull();

    /// Runs `task` after storing what is waiting.
    void post(std::function<Status(History&)> task, Report done);
    /// Copies the history to a new file and goes on there; or, if that fails, where it was. If the old
    /// file is out of reach, it goes on in the new one all the same, and tells of kHistoryLeftBehind.
    void continueIn(std::string path, Report done);

private:
    struct Waiting {
        HistoryBatch batch;
        /// Series whose stored line ends before the first sample in the batch.
        std::set<SeriesKey> resumed;
    };

    void run();
    void enqueue(std::function<void()> task);
    void migrateUntil(std::chrono::steady_clock::time_point end, std::unique_lock<std::mutex>& lock);
    Status storeWaiting();
    Status ensureOpen();
    Status endStoredLines();

    HistoryOpener open_;
    Report onStored_;
    MigrationReport onMigrated_;

    // The writer's thread alone.
    std::string path_;
    std::unique_ptr<History> history_;
    Waiting taken_;
    /// A migration begins with the first commit. One that fails goes on when the file is next opened.
    enum class Migration { NotBegun, Running, Ended } migration_ = Migration::NotBegun;

    std::mutex mutex_;
    std::condition_variable wake_;
    Waiting added_;
    std::size_t unstored_ = 0;
    std::map<SeriesKey, Sample> last_;
    std::deque<std::function<void()>> tasks_;
    bool stopping_ = false;
    std::thread thread_;
};

}  // namespace panelside
