#include "ui/panels/generic/range_bar.h"

#include <QComboBox>
#include <QHBoxLayout>
#include <QLineEdit>
#include <QSpinBox>

#include "core/base/strings.h"
#include "core/points/modicon.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside::generic {

RangeBar::RangeBar(const modbus::Range& range, Banner* problems)
    : range_(range),
      problems_(problems),
      table_(named(new QComboBox, "table", tr("Table"))),
      wire_(named(new QLineEdit, "wireAddress", tr("From wire address"))),
      reference_(named(new QLineEdit, "reference", tr("or reference"))) {
    // In the order of modbus::Table.
    table_->addItems({tr("Coils (0xxxx)"), tr("Discrete inputs (1xxxx)"), tr("Input registers (3xxxx)"),
                      tr("Holding registers (4xxxx)")});
    auto* count = named(new QSpinBox, "count", tr("Rows"));
    count->setRange(1, modbus::kMaxReadBits);
    count->setValue(range.count);
    count->setKeyboardTracking(false);
    setStart(range.table, range.address);

    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(table_);
    for (QWidget* field : std::initializer_list<QWidget*>{wire_, reference_, count}) {
        auto* label = new QLabel(field->accessibleName());
        label->setBuddy(field);
        field->setFixedWidth(fontMetrics().horizontalAdvance('0') * 9);
        row->addWidget(label);
        row->addWidget(field);
    }
    connect(table_, &QComboBox::currentIndexChanged, this,
            [this](int index) { setStart(static_cast<modbus::Table>(index), range_.address); });
    connect(wire_, &QLineEdit::editingFinished, this, &RangeBar::takeWireAddress);
    connect(reference_, &QLineEdit::editingFinished, this, &RangeBar::takeReference);
    connect(count, &QSpinBox::valueChanged, this, [this](int rows) {
        range_.count = rows;
        emit rangeChanged();
    });
}

void RangeBar::takeWireAddress() {
    if (const auto address = parseInteger(normalizeTyped(wire_->text().toStdString()), 0, 0xFFFF)) {
        setStart(range_.table, static_cast<int>(*address));
    } else {
        problems_->showMessage(Tone::Fault,
                               tr("A wire address is a number from 0 to 65535, or 0x0000 to 0xFFFF."));
    }
}

void RangeBar::takeReference() {
    if (const auto start = parseModiconReference(normalizeTyped(reference_->text().toStdString()))) {
        setStart(start->table, start->address);
    } else {
        problems_->showMessage(
            Tone::Fault,
            tr("A reference has five or six digits and counts from 1, such as 40001, 30005 or 00003."));
    }
}

void RangeBar::setStart(modbus::Table table, int address) {
    range_ = {table, address, range_.count};
    table_->setCurrentIndex(static_cast<int>(table));
    wire_->setText(QString::number(address));
    reference_->setText(qs(modiconReference(table, address)));
    problems_->clear();
    emit rangeChanged();
}

}  // namespace panelside::generic
