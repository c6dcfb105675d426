#pragma once

#include <QWidget>

#include "ui/panels/features.h"

class QLabel;
class QPushButton;
class QTabWidget;

namespace panelside {

class Banner;
struct ChangeReport;

/// A device: its state, its panels as tabs, and the bar of staged edits.
class DevicePage : public QWidget {
    Q_OBJECT

public:
    DevicePage(Workspace& workspace, LiveDevice& device, const std::vector<PanelEntry>& panels,
               QWidget* parent = nullptr);

    QString panelId() const;
    /// An unknown id leaves the tab as it is.
    void showPanel(const QString& id);

signals:
    void panelChanged();

protected:
    void showEvent(QShowEvent* event) override;

private:
    QLayout* buildHeader();
    void buildCurrentPanel();
    void reviewStaged();
    void showStatus();
    void noteOutcomes(const LiveDevice* device, const ChangeReport& report);
    void showStaged();

    Workspace& workspace_;
    LiveDevice& device_;
    std::vector<PanelEntry> panels_;
    QLabel* name_;
    QLabel* summary_;
    QLabel* stateIcon_;
    QLabel* state_;
    Banner* fault_;
    QTabWidget* tabs_;
    Banner* staged_;
    QPushButton* comparePrepared_;
    /// Staged points that the device may hold already.
    QStringList unconfirmed_;
};

}  // namespace panelside
