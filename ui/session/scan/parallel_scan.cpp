#include "ui/session/scan/parallel_scan.h"

#include <QThreadPool>
#include <mutex>

#include "ui/session/import/profile_folder.h"

namespace panelside {

Status scanLines(const std::vector<ScanTask>& tasks, const StreamFactory& makeStream,
                 const ScanListener& listener) {
    // The threads mostly wait for hosts that are not there.
    constexpr int mostAtOnce = 16;
    int total = 0;
    for (const ScanTask& task : tasks) {
        total += task.probeCount();
    }
    std::mutex mutex;
    int done = 0;
    bool goesOn = true;
    Status outcome;
    const Instant start = systemClock().now();
    const auto trying = [&](ScanStep step) {
        const std::lock_guard lock(mutex);
        // Among many hosts, only the pace so far tells how long the rest will take.
        if (tasks.size() > 1) {
            step.timeLeft = done > 0 ? std::optional((systemClock().now() - start) * (total - done) / done)
                                     : std::nullopt;
        }
        if (listener.trying) {
            listener.trying(step);
        }
    };
    const auto scanOne = [&](const ScanTask& task) {
        int own = 0;
        const Progress advance = [&](int ownDone, int /*ownTotal*/) {
            const std::lock_guard lock(mutex);
            done += ownDone - std::exchange(own, ownDone);
            return goesOn = goesOn && proceed(listener.progress, done, total);
        };
        const auto locked = [&mutex](const auto& callback) {
            return [&mutex, &callback](const auto& news) {
                const std::lock_guard lock(mutex);
                callback(news);
            };
        };
        if (!advance(0, 0)) {
            return;
        }
        // A host that takes no connection gets no probe, but it is tried all the same.
        if (tasks.size() > 1) {
            trying({task.links.front(), task.units.front()});
        }
        const Status status = scanLine(task, makeStream, systemClock(),
                                       {locked(listener.found), locked(listener.garbled), advance, trying});
        advance(task.probeCount(), 0);
        if (tasks.size() == 1) {
            outcome = status;
        }
    };
    QThreadPool pool;
    pool.setMaxThreadCount(mostAtOnce);
    for (const ScanTask& task : tasks) {
        pool.start([&] { scanOne(task); });
    }
    pool.waitForDone();
    return outcome;
}

std::vector<ScanTask> tasksForHosts(const ScanTask& model, const std::vector<std::string>& hosts) {
    std::vector<ScanTask> tasks(hosts.size(), model);
    for (std::size_t i = 0; i < hosts.size(); ++i) {
        tasks[i].links.front().host = hosts[i];
    }
    return tasks;
}

std::vector<DeviceConfig> ownDeviceTypes(const FileStore& files, const QString& dataFolder) {
    std::vector<DeviceConfig> types;
    for (const import::UserProfile& own : import::profilesInFolder(files, dataFolder).profiles) {
        types.push_back({.type = own.profile->id, .profile = own.json});
    }
    return types;
}

}  // namespace panelside
