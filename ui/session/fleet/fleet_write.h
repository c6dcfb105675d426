#pragma once

#include "core/drivers/plan.h"
#include "ui/session/job_ticket.h"

namespace panelside {

class Plant;
enum class Consent;

/// One device's part of a write to many.
struct DeviceJob {
    int deviceId = 0;
    /// Only reads, on the link's thread.
    std::function<Result<Plan>(Driver&, const Progress&)> planner;
};

/// Plans for several devices, and then writes: one after another on a link, and the links side by side.
/// A device that fails holds no other back.
class FleetWrite : public QObject {
    Q_OBJECT

public:
    enum class Stage { Planning, Unplanned, NothingToDo, Ready, Waiting, Writing, Finished, NotTried };

    struct Entry {
        DeviceJob job;
        QString name;
        int linkId = 0;
        Stage stage = Stage::Planning;
        bool isIncluded = true;
        /// Without results until it is written.
        ChangeReport report;
        std::size_t stepsDone = 0;
        JobTicket ticket;

        bool isDue() const { return isIncluded && stage == Stage::Ready; }
        bool succeeded() const {
            return stage == Stage::NothingToDo || (stage == Stage::Finished && !report.error);
        }
    };

    FleetWrite(Plant& plant, std::vector<DeviceJob> jobs, QObject* parent);

    const std::vector<Entry>& entries() const { return entries_; }
    /// Of the included devices.
    int count(Stage stage) const;
    bool isWriting() const { return count(Stage::Waiting) + count(Stage::Writing) > 0; }
    bool needsConsent() const;

    /// For every device that has no plan. One that was written to is never planned again.
    void plan();
    void setIncluded(int index, bool included);
    void write(Consent consent);
    /// Stops after the present step.
    void cancel();

signals:
    void entryChanged(int index);
    /// The device holds all that was meant for it.
    void deviceSettled(int deviceId);

private:
    void takePlan(int index, const Result<Plan>& plan);
    void writeNext();
    void takeReport(int index, const Result<ChangeReport>& report);
    void enter(int index, Stage stage);

    Plant& plant_;
    std::vector<Entry> entries_;
    Consent consent_{};
};

}  // namespace panelside
