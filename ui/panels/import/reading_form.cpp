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
      table_(named(new QComboBox, "assumedTable", tr("Table, unless listed"))) {
    encoding_->addItems({"UTF-8", "UTF-16LE", "UTF-16BE", "GB18030", "Big5", "Shift_JIS", "windows-949",
                         "KOI8-R", "IBM866", "windows-1250", "windows-1251", "windows-1252"});
    // In the orders of kSeparators, AddressStyle and AssumedTable.
    separator_->addItems({tr("Tab"), tr("Semicolon"), tr("Vertical bar"), tr("Comma"), tr("Spaces")});
    addresses_->addItems({tr("As on the wire, from 0"), tr("As on the wire, in hexadecimal"),
                          tr("Counted from 1"), tr("References: 40001 is register 0"),
                          tr("References: 40000 is register 0"), tr("40001 plus the wire address")});
    table_->addItems({tr("Holding registers"), tr("Input registers"), tr("Input registers, if read-only"),
                      tr("Coils"), tr("Inputs, if 3xxxx")});
    headerLine_->setRange(0, kMaxDelimitedRows);
    headerLine_->setSpecialValueText(tr("No header"));
    headerLine_->setKeyboardTracking(false);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    grid->setVerticalSpacing(2);
    int column = 0;
    for (QWidget* field :
         std::initializer_list<QWidget*>{encoding_, separator_, headerLine_, addresses_, table_}) {
        auto* label = new QLabel(field->accessibleName());
        label->setBuddy(field);
        grid->addWidget(label, 0, column);
        grid->addWidget(field, 1, column++);
    }
    connect(encoding_, &QComboBox::currentTextChanged, this,
            [this](const QString& name) { emit encodingChosen(name.toStdString()); });
    connect(separator_, &QComboBox::currentIndexChanged, this, [this](int index) {
        if (index >= 0) {
            emit separatorChosen(index < std::ssize(kSeparators) ? kSeparators[index] : ' ');
        }
    });
    connect(headerLine_, &QSpinBox::valueChanged, this, &ReadingForm::headerLineChosen);
    for (const QComboBox* box : {addresses_, table_}) {
        connect(box, &QComboBox::currentIndexChanged, this, [this] {
            emit addressesChosen({static_cast<AddressStyle>(addresses_->currentIndex()),
                                  static_cast<AssumedTable>(table_->currentIndex())});
        });
    }
}

void ReadingForm::showReading(const std::string& encoding, const RegisterList& list) {
    const QSignalBlocker quiet(this);
    encoding_->setEnabled(!encoding.empty());
    encoding_->setCurrentIndex(encoding_->findText(qs(encoding), Qt::MatchFixedString));
    separator_->setEnabled(list.separator != 0);
    separator_->setCurrentIndex(
        list.separator == 0
            ? -1
            : static_cast<int>(std::min(kSeparators.find(list.separator), kSeparators.size())));
    headerLine_->setValue(list.headerLine);
    addresses_->setCurrentIndex(static_cast<int>(list.addressing.style));
    table_->setCurrentIndex(static_cast<int>(list.addressing.table));
    table_->setEnabled(!list.addressing.isReference());
}

}  // namespace panelside::import
