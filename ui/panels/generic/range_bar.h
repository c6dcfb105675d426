#pragma once

#include <QWidget>

#include "core/modbus/pdu.h"

class QComboBox;
class QLineEdit;

namespace panelside {
class Banner;
}

namespace panelside::generic {

/// Chooses a table, a first address in either spelling, and a count.
class RangeBar : public QWidget {
    Q_OBJECT

public:
    RangeBar(const modbus::Range& range, Banner* problems);

    const modbus::Range& range() const { return range_; }

signals:
    void rangeChanged();

private:
    void takeWireAddress();
    void takeReference();
    void setStart(modbus::Table table, int address);

    modbus::Range range_;
    Banner* problems_;
    QComboBox* table_;
    QLineEdit* wire_;
    QLineEdit* reference_;
};

}  // namespace panelside::generic
