#pragma once

#include <atomic>
#include <condition_variable>
#include <mutex>

#include "core/links/line_listener.h"

namespace panelside {

enum class JobKind {
    /// Goes before polls, and may come in between the requests of a reading job.
    Write,
    /// Only reads, perhaps for long. It lends the line to polls and writes whenever it reports progress.
    Read,
};

struct Job {
    JobKind kind = JobKind::Read;
    /// `yield` lends the line, and returns false if the runner is stopping.
    std::function<void(Link& link, const std::function<bool()>& yield)> run;
};

/// The loop of a link's worker thread: jobs first, polls in between. All but run() is for other threads.
class LinkRunner {
public:
    /// Returns after stop(). Jobs that have not started by then are dropped.
    void run(Link& link, PollListener listener, Overheard overheard = {});
    void stop();

    void post(Job job);
    /// Takes effect before any job that is posted later, and never in the middle of one.
    void setDevices(std::vector<CatalogPtr> catalogs);
    void setSubscriptions(std::vector<Subscription> subscriptions);
    void retryNow();

private:
    /// A job, or else a change of devices.
    struct Task {
        Job job;
        std::optional<std::vector<CatalogPtr>> devices;
    };

    std::optional<Task> takeTask(bool writesOnly);
    /// For a Poller or a LineListener.
    template <typename Source>
    void applyWishes(Source& source, bool devicesChanged);
    void keepListening(Link& link, LineListener& listener);
    void execute(Task& task, Link& link, Poller& poller);
    void waitForWork(const Poller& poller, const Clock& clock);

    std::mutex mutex_;
    std::condition_variable wake_;
    std::deque<Task> tasks_;
    std::vector<Subscription> subscriptions_;
    bool subscriptionsChanged_ = false;
    bool retryWanted_ = false;
    std::atomic<bool> stopping_ = false;
};

}  // namespace panelside
