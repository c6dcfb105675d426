#pragma once

#include <QObject>
#include <atomic>
#include <thread>

#include "ui/session/shifts/project_shifts.h"

namespace panelside {

class Plant;

/// Gathers a report's figures beside the window, since a month of counters takes a while.
class ShiftReportJob : public QObject {
    Q_OBJECT

public:
    explicit ShiftReportJob(Plant& plant) : plant_(plant) {}
    ~ShiftReportJob() override { stop(); }

    /// For all trend pages, or for the one of this index. One that is still under way never finishes.
    void start(const Period& period, std::optional<std::size_t> page);

signals:
    void finished(const panelside::ShiftReport& report);
    void failed(const panelside::Error& error);

private:
    void gather(ShiftReport report);
    void stop();

    Plant& plant_;
    int run_ = 0;
    std::atomic<bool> cancelled_ = false;
    std::thread worker_;
};

}  // namespace panelside
