#pragma once

#include <QDialog>

#include "core/drivers/plan.h"
#include "ui/session/job_ticket.h"

class QCheckBox;
class QProgressBar;
class QTableView;

namespace panelside {

class Banner;
class LiveDevice;
class PlanModel;

/// Shows old and new, asks for any consent, writes, and shows what was read back. Every write from the
/// window is confirmed here.
class ReviewDialog : public QDialog {
    Q_OBJECT

public:
    /// Opens it over the window without waiting. It deletes itself when closed.
    static ReviewDialog* review(QWidget* parent, LiveDevice& device, std::vector<Edit> edits);
    /// Only reads, on the link's thread, and again after each "Try again".
    using Planner = std::function<Result<Plan>(Driver&, const Progress&)>;
    static ReviewDialog* review(QWidget* parent, LiveDevice& device, Planner planner, std::size_t stepCount);

    /// While it is writing, this cancels after the present step and stays open to show what was done.
    void reject() override;

signals:
    void applied(const panelside::ChangeReport& report);

private:
    ReviewDialog(QWidget* parent, LiveDevice& device, Planner planner, std::size_t stepCount);
    void startPlanning();
    void showPlan(const Result<Plan>& plan);
    void startWriting();
    void showReport(const Result<ChangeReport>& report);
    void follow(const JobTicket& ticket);
    void fitColumns();

    LiveDevice& device_;
    Planner planner_;
    std::optional<Plan> plan_;
    std::optional<Error> question_;
    JobTicket job_;
    bool isWriting_ = false;

    PlanModel* steps_;
    QTableView* table_;
    Banner* notes_;
    Banner* status_;
    QCheckBox* consent_;
    QProgressBar* progress_;
    QPushButton* answer_;
    QPushButton* retry_;
    QPushButton* write_;
    QPushButton* close_;
};

}  // namespace panelside
