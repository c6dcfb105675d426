#pragma once

#include <QWidget>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace panelside {
class Banner;
class LiveDevice;
class Workspace;
}  // namespace panelside

namespace panelside::dam {

/// The version, the watchdog, and the network settings, which have a review of their own.
class ModulePanel : public QWidget {
    Q_OBJECT

public:
    ModulePanel(Workspace& workspace, LiveDevice& device);

private:
    struct NetworkRow {
        std::string point;
        QLabel* present = nullptr;
        /// Null for the MAC address.
        QLineEdit* wanted = nullptr;
    };

    QWidget* buildWatchdog(Workspace& workspace);
    QWidget* buildNetwork();
    void chooseFeeding(bool feeds);
    void reviewNetwork();
    QString presentText(std::string_view point) const;
    void refresh();

    LiveDevice& device_;
    QLabel* version_;
    QCheckBox* feed_;
    Banner* watchdogNote_;
    Banner* problems_;
    std::vector<NetworkRow> network_;
};

}  // namespace panelside::dam
