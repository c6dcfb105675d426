#pragma once

#include <QObject>
#include <QTimer>
#include <mutex>
#include <set>

#include "core/links/device_status.h"
#include "core/points/reading.h"

namespace panelside {

class LinkWorker;
class Plant;
class SimulatedLink;
struct Job;

/// Keeps one worker running for each link of the project. It never waits for one, except when destroyed.
class PlantLinks : public QObject {
    Q_OBJECT

public:
    /// Called on the link's thread.
    using TrafficObserver = std::function<void(const LinkConfig&, const modbus::Traffic&)>;

    explicit PlantLinks(Plant& plant);
    ~PlantLinks() override;

    /// Starts, restarts and stops workers to match the project, and hands them their devices.
    void follow();
    void stopAll();
    /// Closes the link's port until resume(), so that a scan can use it. `closed` is called once it is free.
    void suspend(int linkId, QObject* context, const std::function<void()>& closed);
    void resume(int linkId);
    /// Closes the link's port and starts afresh, so that another program can take the line. Refused while the
    /// link has a job.
    bool reopen(int linkId);

    /// A job for a link that is not running is dropped.
    void post(int linkId, Job job);
    bool hasJobs() const;
    /// Some device's watches have changed.
    void resubscribeSoon() { resubscribe_.start(); }
    void retryNow();
    /// Null unless the link is simulated.
    SimulatedLink* simulated(int linkId) const;
    void setTrafficObserver(TrafficObserver observer);

signals:
    /// On a link that only listens, the other master has written to a device. As listening::HeardWrite.
    void writeHeard(int deviceId, panelside::UtcTime time, const std::string& text);

private:
    void start(const LinkConfig& link);
    void retire(int linkId);
    void resubscribe();

    Plant& plant_;
    QTimer resubscribe_;
    std::set<int> suspended_;
    /// Each job holds a copy of its link's.
    std::map<int, std::shared_ptr<int>> jobTokens_;
    std::map<int, std::shared_ptr<SimulatedLink>> simulations_;
    std::mutex observerMutex_;
    TrafficObserver observer_;
    // Last, so that the threads end before what they use.
    std::map<int, std::unique_ptr<LinkWorker>> workers_;
    std::vector<std::unique_ptr<LinkWorker>> retired_;
};

}  // namespace panelside
