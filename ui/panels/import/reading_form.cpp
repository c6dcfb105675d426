#include "ui/panels/import/reading_form.h"

#include <QComboBox>
#include <QGridLayout>
#include <QSpinBox>

#include "ui/text/language.h"
#include "ui/widgets/controls.h"

namespace panelside::import {

ReadingForm::ReadingForm()
    : encoding_(named(new QComboBox, "encoding", tr("Encoding"))),
      separator_(named(new QComboBox, "separator", tr("Separator"))),
      headerLine_(named(new QSpinBox, "headerLine", tr("Header on line"))),
      addresses_(named(new QComboBox, "addresses", tr("Addresses are"))),
      order_(named(new QComboBox, "wordOrder", tr("Word order, unless listed"))) {
    encoding_->addItems({"UTF-8", "UTF-16LE", "UTF-16BE", "GB18030", "Big5", "Shift_JIS", "windows-1250",
                         "windows-1251", "windows-1252"});
    // In the orders of kSeparators, AddressStyle and WordOrder.
    separator_->addItems({tr("Tab"), tr("Semicolon"), tr("Vertical bar"), tr("Comma")});
    addresses_->addItems({tr("As on the wire, from 0"), tr("As on the wire, in hexadecimal"),
                          tr("Counted from 1"), tr("References: 40001 is register 0")});
    order_->addItems({tr("ABCD: high word first"), tr("CDAB: low word first"), "BADC", "DCBA"});
    headerLine_->setRange(0, kMaxDelimitedRows);
    headerLine_->setSpecialValueText(tr("No header"));
    headerLine_->setKeyboardTracking(false);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    int column = 0;
    for (QWidget* field :
         std::initializer_list<QWidget*>{encoding_, separator_, headerLine_, addresses_, order_}) {
        auto* label = new QLabel(field->accessibleName());
        label->setBuddy(field);
        grid->addWidget(label, 0, column);
        grid->addWidget(field, 1, column++);
    }
    connect(encoding_, &QComboBox::currentTextChanged, this,
            [this](const QString& name) { emit encodingChosen(name.toStdString()); });
    connect(separator_, &QComboBox::currentIndexChanged, this, [this](int index) {
        if (index >= 0) {
            emit separatorChosen(kSeparators[index]);
        }
    });
    connect(headerLine_, &QSpinBox::valueChanged, this, &ReadingForm::headerLineChosen);
    connect(addresses_, &QComboBox::currentIndexChanged, this,
            [this](int index) { emit addressesChosen(static_cast<AddressStyle>(index)); });
}

void ReadingForm::showReading(const std::string& encoding, const ListOptions& reading) {
    const QSignalBlocker quiet(this);
    encoding_->setEnabled(!encoding.empty());
    encoding_->setCurrentIndex(encoding_->findText(qs(encoding), Qt::MatchFixedString));
    separator_->setCurrentIndex(static_cast<int>(kSeparators.find(reading.separator)));
    headerLine_->setValue(reading.headerLine.value_or(0));
    addresses_->setCurrentIndex(static_cast<int>(reading.addresses.value_or(AddressStyle::Wire)));
}

WordOrder ReadingForm::wordOrder() const {
    return static_cast<WordOrder>(order_->currentIndex());
}

}  // namespace panelside::import
