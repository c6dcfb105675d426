#include "ui/panels/apb/block_dialog.h"

#include <QComboBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QHeaderView>
#include <QLineEdit>
#include <QSpinBox>
#include <QTableWidget>

#include "core/devices/apb/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/undo/edit_step.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside::apb {
namespace {

constexpr auto kTermKeys = std::to_array({"label", "unit", "scale"});

std::string termPoint(int block, int row) {
    return row < kParameterCount ? parameterName(block, row) : runningValueName(block);
}

}  // namespace

void unstageBlock(LiveDevice& device, int block) {
    for (const Edit& edit : std::vector(device.staged())) {
        if (const auto name = parseBlockName(edit.point); name && name->block == block) {
            device.unstage(edit.point);
        }
    }
}

BlockDialog* BlockDialog::add(QWidget* parent, LiveDevice& device, BlockType type) {
    int firstFree = 0;
    while (firstFree < kBlockCount - 1 && blockOf(device.config(), firstFree).type) {
        ++firstFree;
    }
    return new BlockDialog(parent, device, {firstFree, type}, true);
}

BlockDialog* BlockDialog::edit(QWidget* parent, LiveDevice& device, const Block& block) {
    return new BlockDialog(parent, device, block, false);
}

BlockDialog::BlockDialog(QWidget* parent, LiveDevice& device, const Block& block, bool isNew)
    : QDialog(parent),
      device_(device),
      isNew_(isNew),
      form_(new QFormLayout(this)),
      numbers_(named(new QLineEdit(QString::number(block.number)), "blockNumbers", tr("Block numbers"))),
      type_(named(new QComboBox, "blockType", tr("Type"))),
      label_(named(new QLineEdit(qs(block.label)), "blockLabel", tr("Label"))),
      parameterCount_(named(new QSpinBox, "parameterCount", tr("Parameters"))),
      terms_(new QTableWidget(kParameterCount + 1, kTermKeys.size())),
      problem_(new Banner("blockProblem")) {
    setObjectName("blockDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(isNew ? tr("Add blocks") : tr("Edit %1").arg(qs(blockTitle(block.number))));
    for (const BlockType type : kBlockTypes) {
        type_->addItem(localized(blockTypeLabel(type)));
    }
    type_->setCurrentIndex(static_cast<int>(block.type.value_or(BlockType::Generic)));
    parameterCount_->setRange(0, kParameterCount);
    parameterCount_->setValue(block.genericParameters);
    numbers_->setEnabled(isNew);
    numbers_->selectAll();
    fillTerms(block.number);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->button(QDialogButtonBox::Ok)->setObjectName("ok");
    connect(buttons, &QDialogButtonBox::accepted, this, &BlockDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    QLabel* hint = makeHint(tr(
        "The PLC does not tell a block's type, so take number and type from its program. Only the project changes."));
    hint->setMinimumWidth(fontMetrics().horizontalAdvance('0') * 60);
    form_->addRow(hint);
    form_->addRow(isNew ? tr("&Numbers (5, or 0-9, 12):") : tr("Number:"), numbers_);
    form_->addRow(tr("&Type:"), type_);
    form_->addRow(tr("&Label:"), label_);
    form_->addRow(tr("&Parameters:"), parameterCount_);
    form_->addRow(terms_);
    form_->addRow(problem_);
    form_->addRow(buttons);
    form_->setSizeConstraint(QLayout::SetFixedSize);
    connect(type_, &QComboBox::currentIndexChanged, this, &BlockDialog::showGenericRows);
    connect(parameterCount_, &QSpinBox::valueChanged, this, &BlockDialog::showGenericRows);
    showGenericRows();
    open();
}

void BlockDialog::fillTerms(int block) {
    styleTable(terms_, "terms", tr("Names and scales"));
    terms_->setShowGrid(true);
    terms_->setSelectionBehavior(QAbstractItemView::SelectItems);
    terms_->setHorizontalHeaderLabels({tr("Name"), tr("Unit"), tr("Scale (0.1 shows 25 as 2.5)")});
    terms_->verticalHeader()->show();
    terms_->horizontalHeader()->setStretchLastSection(false);
    terms_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    terms_->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
    for (int row = 0; row < terms_->rowCount(); ++row) {
        terms_->setVerticalHeaderItem(
            row,
            new QTableWidgetItem(row < kParameterCount ? "P" + QString::number(row) : tr("Running value")));
        for (int column = 0; column < terms_->columnCount(); ++column) {
            terms_->setItem(
                row, column,
                new QTableWidgetItem(qs(device_.config().tag(termPoint(block, row), kTermKeys[column]))));
        }
    }
}

void BlockDialog::showGenericRows() {
    const bool isGeneric = kBlockTypes[type_->currentIndex()] == BlockType::Generic;
    form_->setRowVisible(parameterCount_, isGeneric);
    form_->setRowVisible(terms_, isGeneric);
    for (int row = 0; row < kParameterCount; ++row) {
        terms_->setRowHidden(row, row >= parameterCount_->value());
    }
    terms_->setFixedHeight(terms_->verticalHeader()->length() +
                           terms_->horizontalHeader()->sizeHint().height() + 4);
}

Status BlockDialog::putTerms(DeviceConfig& config, int block) const {
    for (int row = 0; row < terms_->rowCount(); ++row) {
        Tag tag;
        for (int column = 0; column < terms_->columnCount() && !terms_->isRowHidden(row); ++column) {
            if (const QString text = terms_->item(row, column)->text().trimmed(); !text.isEmpty()) {
                tag[kTermKeys[column]] = text.toStdString();
            }
        }
        if (tag.contains("scale") && !parseScale(tag["scale"])) {
            return fail(errc::kBadBlockScale, {{"value", tag["scale"]}});
        }
        config.tags.erase(termPoint(block, row));
        if (!tag.empty()) {
            config.tags.emplace(termPoint(block, row), std::move(tag));
        }
    }
    return {};
}

Result<int> BlockDialog::store() {
    const auto numbers = parseBlockRange(numbers_->text().toStdString());
    if (!numbers) {
        return fail(numbers.error());
    }
    DeviceConfig config = device_.config();
    const BlockType type = kBlockTypes[type_->currentIndex()];
    const bool keepsTerms = type != BlockType::Generic && blockOf(config, numbers->front()).type == type;
    for (const int number : *numbers) {
        if (isNew_ && blockOf(config, number).type) {
            return fail(errc::kBlockListed, {{"block", blockTitle(number)}});
        }
        if (type == BlockType::ClockSwitch && number >= kSwitchBlockCount) {
            return fail(errc::kSwitchOutOfReach, {{"block", blockTitle(number)}});
        }
        putBlock(config, {number, type, label_->text().trimmed().toStdString(), parameterCount_->value()});
        if (const Status put = type == BlockType::Generic ? putTerms(config, number) : Status(); !put) {
            return fail(put.error());
        }
    }
    const EditStep step(device_.plant(),
                        (isNew_ ? tr("add blocks to %1") : tr("edit a block of %1")).arg(device_.name()));
    if (!keepsTerms && config != device_.config()) {
        unstageBlock(device_, numbers->front());
    }
    return device_.setConfig(std::move(config)).map([&] { return numbers->front(); });
}

void BlockDialog::accept() {
    // Taking the focus commits a cell that is still being edited.
    type_->setFocus();
    if (const auto first = store()) {
        emit stored(*first);
        QDialog::accept();
    } else {
        problem_->showError(first.error());
    }
}

}  // namespace panelside::apb
