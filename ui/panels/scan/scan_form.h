#pragma once

#include <QWidget>

#include "core/scan/scan.h"

class QCheckBox;
class QComboBox;
class QLineEdit;
class QSpinBox;
class QTabWidget;

namespace panelside {

class PortBox;
struct Services;

/// Where to search: a serial port, or a range of network addresses.
class ScanForm : public QWidget {
    Q_OBJECT

public:
    explicit ScanForm(const Services& services);

    Result<std::vector<ScanTask>> tasks() const;
    void setListenOnly();

private:
    /// What both kinds of search ask for.
    struct Common {
        QLineEdit* units = nullptr;
        QComboBox* framing = nullptr;
        QSpinBox* timeout = nullptr;
    };

    QWidget* buildSerial();
    QWidget* buildNetwork();
    Common makeCommon(const QString& units, int timeoutMs, const QList<modbus::Framing>& framings);
    Result<std::vector<ScanTask>> serialTasks(ScanTask task) const;

    const Services& services_;
    QTabWidget* medium_;
    PortBox* port_;
    QComboBox* baud_;
    QComboBox* format_;
    QCheckBox* listenOnly_;
    QLineEdit* hosts_;
    QSpinBox* tcpPort_;
    QCheckBox* everyUnit_;
    QCheckBox* overUdp_;
    Common serial_;
    Common network_;
};

}  // namespace panelside
