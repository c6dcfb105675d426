#pragma once

#include <QWidget>

#include "core/points/reading.h"

class QComboBox;
class QPlainTextEdit;

namespace panelside {
class Banner;
class LiveDevice;
}  // namespace panelside

namespace panelside::dam {

/// One of the module's files in hex. It only reads.
class EepromPanel : public QWidget {
    Q_OBJECT

public:
    explicit EepromPanel(LiveDevice& device);

private:
    void readFile();
    void showFile(const Result<Reading>& reading);

    LiveDevice& device_;
    QComboBox* file_;
    Banner* note_;
    QPlainTextEdit* hex_;
};

}  // namespace panelside::dam
