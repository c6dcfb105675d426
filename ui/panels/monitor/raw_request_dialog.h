#pragma once

#include <QDialog>

#include "core/modbus/pdu.h"

class QComboBox;
class QLabel;
class QLineEdit;

namespace panelside {

class Banner;
class LiveDevice;
class Plant;

/// Sends one PDU to a device of the project. Anything but a known read is reviewed first.
class RawRequestDialog : public QDialog {
    Q_OBJECT

public:
    RawRequestDialog(Plant& plant, QWidget* parent);

private:
    LiveDevice* device() const;
    std::optional<modbus::Pdu> typedPdu() const;
    void preview();
    void review();
    /// Adds what only the device can tell to the question.
    void ask(int deviceId, const modbus::Pdu& request, const QString& question);
    void send(int deviceId, const modbus::Pdu& request, bool isReviewed);
    void showFailure(const Error& error, bool isWrite);

    Plant& plant_;
    QComboBox* devices_;
    QLineEdit* pdu_;
    QLabel* meaning_;
    Banner* result_;
    QPushButton* send_;
    bool isSending_ = false;
};

}  // namespace panelside
