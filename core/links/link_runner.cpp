#include "core/links/link_runner.h"

namespace panelside {

void LinkRunner::stop() {
    const std::lock_guard lock(mutex_);
    stopping_ = true;
    wake_.notify_one();
}

void LinkRunner::post(Job job) {
    const std::lock_guard lock(mutex_);
    tasks_.push_back({.job = std::move(job)});
    wake_.notify_one();
}

void LinkRunner::setDevices(std::vector<CatalogPtr> catalogs) {
    const std::lock_guard lock(mutex_);
    tasks_.push_back({.devices = std::move(catalogs)});
    wake_.notify_one();
}

void LinkRunner::setSubscriptions(std::vector<Subscription> subscriptions) {
    const std::lock_guard lock(mutex_);
    subscriptions_ = std::move(subscriptions);
    subscriptionsChanged_ = true;
    wake_.notify_one();
}

void LinkRunner::retryNow() {
    const std::lock_guard lock(mutex_);
    retryWanted_ = true;
    wake_.notify_one();
}

std::optional<LinkRunner::Task> LinkRunner::takeTask(bool writesOnly) {
    const std::lock_guard lock(mutex_);
    // A write may pass reading jobs, but never a change of devices, which it may rely on.
    auto next = std::find_if(tasks_.begin(), tasks_.end(), [](const Task& task) {
        return task.devices || task.job.kind == JobKind::Write;
    });
    if (next == tasks_.end() || next->devices) {
        next = writesOnly ? tasks_.end() : tasks_.begin();
    }
    if (next == tasks_.end()) {
        return std::nullopt;
    }
    Task task = std::move(*next);
    tasks_.erase(next);
    return task;
}

template <typename Source>
void LinkRunner::applyWishes(Source& source, bool devicesChanged) {
    const std::lock_guard lock(mutex_);
    // New subscriptions may name points of a catalog that is still in the queue.
    const bool isSettled =
        std::none_of(tasks_.begin(), tasks_.end(), [](const Task& task) { return task.devices.has_value(); });
    if (devicesChanged && !isSettled) {
        source.setSubscriptions({});
    } else if (devicesChanged || (subscriptionsChanged_ && isSettled)) {
        source.setSubscriptions(subscriptions_);
        subscriptionsChanged_ = false;
    }
    if (std::exchange(retryWanted_, false) || devicesChanged) {
        source.retryNow();
    }
}

void LinkRunner::execute(Task& task, Link& link, Poller& poller) {
    if (task.devices) {
        link.setDevices(*task.devices);
        applyWishes(poller, true);
        return;
    }
    const bool isReading = task.job.kind == JobKind::Read;
    // Polls get one request in four or so while a job runs, so trends go on and the job still ends soon.
    Clock& clock = link.client().clock();
    Instant nextPoll = clock.now() + std::chrono::milliseconds(200);
    task.job.run(link, [&] {
        while (auto write = isReading && !stopping_ ? takeTask(true) : std::nullopt) {
            execute(*write, link, poller);
        }
        if (const Instant start = clock.now(); start >= nextPoll && !stopping_) {
            applyWishes(poller, false);
            poller.pollOnce();
            nextPoll = clock.now() + 3 * (clock.now() - start);
        }
        return !stopping_;
    });
}

void LinkRunner::waitForWork(const Poller& poller, const Clock& clock) {
    std::unique_lock lock(mutex_);
    const auto hasWork = [this] {
        return stopping_ || !tasks_.empty() || subscriptionsChanged_ || retryWanted_;
    };
    if (const auto due = poller.nextDue()) {
        wake_.wait_for(lock, *due - clock.now(), hasWork);
    } else {
        wake_.wait(lock, hasWork);
    }
}

void LinkRunner::keepListening(Link& link, LineListener& listener) {
    while (!stopping_) {
        const auto task = takeTask(false);
        if (task && task->devices) {
            link.setDevices(*task->devices);
        } else if (task) {
            // It runs, so that its first request tells it why it cannot.
            task->job.run(link, [this] { return !stopping_; });
        }
        applyWishes(listener, task && task->devices);
        listener.listenOnce();
    }
}

void LinkRunner::run(Link& link, PollListener listener, Overheard overheard) {
    if (link.config().listenOnly) {
        LineListener lineListener(link, std::move(listener), std::move(overheard));
        keepListening(link, lineListener);
        return;
    }
    Poller poller(link, std::move(listener));
    while (!stopping_) {
        if (auto task = takeTask(false)) {
            execute(*task, link, poller);
            continue;
        }
        applyWishes(poller, false);
        if (!poller.pollOnce()) {
            waitForWork(poller, link.client().clock());
        }
    }
}

}  // namespace panelside
