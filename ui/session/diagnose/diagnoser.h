#pragma once

#include <QObject>
#include <QThread>
#include <atomic>

#include "core/diagnose/diagnose.h"

namespace panelside {

class LiveDevice;
class Plant;

/// Runs one diagnosis at a time off the window's thread, while the device's link rests. As a Plant::part it
/// outlives the dialog, so that closing that never waits.
class Diagnoser : public QObject {
    Q_OBJECT

public:
    explicit Diagnoser(Plant& plant) : plant_(plant) {}
    ~Diagnoser() override;

    bool isRunning() const { return thread_ != nullptr; }
    void start(const LiveDevice& device, bool listensFirst);
    void cancel() { isCancelled_ = true; }

signals:
    void trying(const std::vector<panelside::diagnose::Change>& changes);
    void finished(const std::vector<panelside::diagnose::Proposal>& proposals,
                  const std::optional<panelside::Error>& failure);

private:
    void run(const diagnose::Task& task, const StreamFactory& makeStream);

    Plant& plant_;
    std::unique_ptr<QThread> thread_;
    std::atomic<bool> isCancelled_ = false;
};

}  // namespace panelside
