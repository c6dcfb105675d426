#pragma once

#include <QObject>
#include <QPointer>
#include <QThread>
#include <atomic>
#include <set>

#include "core/scan/scan.h"

namespace panelside {

class Plant;

/// Runs one search at a time off the window's thread. As a Plant::part it outlives the dialog, so that
/// closing that never waits. The project's own link on the port being searched rests meanwhile.
class Scanner : public QObject {
    Q_OBJECT

public:
    explicit Scanner(Plant& plant) : plant_(plant) {}
    ~Scanner() override;

    bool isRunning() const { return isRunning_; }
    void start(std::vector<ScanTask> tasks);
    void cancel() { isCancelled_ = true; }

    /// The id of the project's device at that place, or 0.
    int deviceAt(const FoundDevice& found) const;
    /// Puts it into the project under a free name.
    Result<int> add(const FoundDevice& found);

signals:
    void found(const panelside::FoundDevice& device);
    void garbled(const panelside::Error& notice);
    void trying(const panelside::ScanStep& step);
    void progressed(int done, int total);
    void finished(const std::optional<panelside::Error>& failure, bool wasCancelled);

private:
    void run(std::vector<ScanTask> tasks);
    void finish(const Status& outcome);

    Plant& plant_;
    QPointer<QThread> thread_;
    std::atomic<bool> isCancelled_ = false;
    bool isRunning_ = false;
    std::set<int> restingLinks_;
};

}  // namespace panelside
