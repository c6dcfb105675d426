#pragma once

#include <QDialog>
#include <QPointer>

#include "ui/session/diagnose/diagnoser.h"

class QProgressBar;
class QVBoxLayout;

namespace panelside {

class Banner;

/// Tries other settings on a device that does not answer, and applies what worked with a click.
class DiagnoseDialog : public QDialog {
    Q_OBJECT

public:
    /// It deletes itself when closed, and the diagnosis ends with it.
    DiagnoseDialog(QWidget* parent, LiveDevice& device);

private:
    void start(bool listensFirst);
    void showRunning();
    void showOutcome(const std::vector<diagnose::Proposal>& proposals, const std::optional<Error>& failure);
    void apply(const diagnose::Proposal& proposal);

    QPointer<LiveDevice> device_;
    Diagnoser& diagnoser_;
    /// The diagnosis under way is not one that an earlier dialog has left to end.
    bool isOwnRun_ = false;
    QPushButton* start_;
    QProgressBar* progress_;
    Banner* status_;
    QPushButton* sendAnyway_;
    QVBoxLayout* proposals_;
};

}  // namespace panelside
