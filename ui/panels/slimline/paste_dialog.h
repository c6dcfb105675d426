#pragma once

#include <QDialog>
#include <QTimer>

#include "core/drivers/device_config.h"

class QPlainTextEdit;
class QPushButton;
class QTableWidget;

namespace panelside {
class Banner;
class LiveDevice;
}  // namespace panelside

namespace panelside::slimline {

/// Takes IEC declarations, starting with the clipboard's, and shows how each line is read before any is
/// added.
class PasteDialog : public QDialog {
    Q_OBJECT

public:
    PasteDialog(QWidget* parent, LiveDevice& device);

    void accept() override;

private:
    /// Gives the device's configuration with the variables in it.
    DeviceConfig preview();

    LiveDevice& device_;
    QPlainTextEdit* text_;
    QTableWidget* table_;
    Banner* summary_;
    QPushButton* add_;
    QTimer typing_;
};

}  // namespace panelside::slimline
