#pragma once

#include <QThread>
#include <future>

#include "core/links/link_runner.h"

namespace panelside {

class SimulatedLink;

/// A link's thread. It alone touches the port.
class LinkWorker : public QThread {
public:
    struct Setup {
        LinkConfig config;
        StreamFactory makeStream;
        std::shared_ptr<SimulatedLink> simulated;
        const WritePolicy* policy = nullptr;
        /// With the catalog under which they were read.
        std::function<void(const CatalogPtr&, Readings)> readings;
        std::function<void(int deviceId, const DeviceStatus&)> status;
        std::function<void(const modbus::Traffic&)> observer;
        /// Another master has written to a device.
        std::function<void(int deviceId, const listening::HeardWrite&)> heardWrite;
        /// The ends of stopped workers that may still hold the same port.
        std::vector<std::shared_future<void>> predecessors;
    };

    explicit LinkWorker(Setup setup);
    ~LinkWorker() override;

    const LinkConfig& config() const { return setup_.config; }
    SimulatedLink* simulated() const { return setup_.simulated.get(); }
    LinkRunner& runner() { return runner_; }
    /// Ready once the port is closed.
    std::shared_future<void> ended() const { return ended_; }

protected:
    void run() override;

private:
    Setup setup_;
    LinkRunner runner_;
    std::promise<void> ending_;
    std::shared_future<void> ended_ = ending_.get_future();
};

}  // namespace panelside
