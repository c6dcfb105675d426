#pragma once

#include <QDialog>

#include "ui/session/fleet/fleet_write.h"

class QCheckBox;
class QProgressBar;
class QTreeWidget;

namespace panelside {

class Banner;

/// ReviewDialog for several devices: one look at old and new, one consent, one Write, and an outcome for
/// each.
class FleetReview : public QDialog {
    Q_OBJECT

public:
    /// Opens it over the window without waiting. It deletes itself when closed.
    static FleetReview* review(QWidget* parent, Plant& plant, const QString& heading,
                               std::vector<DeviceJob> jobs);

    const FleetWrite& fleet() const { return *fleet_; }
    /// While it is writing, this cancels after the present step and stays open to show what was done.
    void reject() override;

private:
    FleetReview(QWidget* parent, Plant& plant, const QString& heading, std::vector<DeviceJob> jobs);
    void listDevices();
    void showEntry(int index);
    void showState();
    void showOutcome();
    QString notes() const;
    const FleetWrite::Entry* firstWithQuestion() const;
    void askQuestion();

    Plant& plant_;
    FleetWrite* fleet_;
    bool hasWritten_ = false;

    QTreeWidget* tree_;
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
