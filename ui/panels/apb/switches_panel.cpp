#include "ui/panels/apb/switches_panel.h"

#include <QComboBox>
#include <QHeaderView>
#include <QMenu>
#include <QVBoxLayout>

#include "core/devices/apb/blocks.h"
#include "ui/dialogs/question_dialog.h"
#include "ui/models/apb/switch_model.h"
#include "ui/panels/apb/block_dialog.h"
#include "ui/panels/apb/moment_delegate.h"
#include "ui/panels/apb/shift_dialog.h"
#include "ui/panels/apb/switch_outlook.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/point_view.h"

namespace panelside::apb {
namespace {

constexpr auto kGroupPeriod = std::chrono::seconds(5);

}  // namespace

SwitchesPanel::SwitchesPanel(Workspace& workspace, LiveDevice& device)
    : device_(device),
      model_(new SwitchModel(device, this)),
      blocks_(named(new QComboBox, "switchBlock", tr("Clock switch"))),
      problems_(new Banner("editProblem")),
      listProblem_(new Banner("listProblem")),
      question_(new Banner("modeQuestion")),
      view_(new PointView(device, kGroupPeriod, problems_)),
      allGroups_(new PointWatch(device, kGroupPeriod, this)) {
    setUpView(workspace);
    auto* warnings = new Banner("switchWarnings");
    question_->addButton("settleCoding", tr("Compare the readings…"),
                         [this] { QuestionDialog::ask(this, device_, std::string(kModeCoding)); });
    auto* middle = new QHBoxLayout;
    middle->addWidget(view_);
    middle->addWidget(new SwitchOutlook(device, *model_, *warnings), 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildButtons());
    layout->addLayout(middle, 1);
    if (!device.plant().isReadOnly()) {
        layout->addWidget(
            makeHint(tr("To add or remove a group, use the APB's own software, and then press Read again.")));
    }
    for (Banner* banner : {listProblem_, question_, warnings, problems_}) {
        layout->addWidget(banner);
    }

    auto* clock = new PointWatch(device, std::chrono::seconds(1), this);
    clock->setPoints({"clock", "clock.weekday"});
    onVisibilityChange(this, [this, clock](bool visible) {
        clock->setActive(visible);
        allGroups_->setActive(visible);
        if (visible) {
            listBlocks();
        }
    });
    connect(model_, &SwitchModel::tableChanged, this, &SwitchesPanel::showState);
    connect(blocks_, &QComboBox::activated, this, &SwitchesPanel::loadChosen);
    connect(&device.plant(), &Plant::readOnlyChanged, this, &SwitchesPanel::showState);
    connect(&device, &LiveDevice::catalogChanged, this, [this] {
        if (isVisible()) {
            listBlocks();
        }
    });
    connect(&device, &LiveDevice::statusChanged, this, [this] {
        if (isVisible() && model_->listError() && device_.status().state == DeviceStatus::State::Online) {
            loadChosen();
        }
        showState();
    });
}

QLayout* SwitchesPanel::buildButtons() {
    blocks_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    blocks_->setMaximumWidth(fontMetrics().horizontalAdvance('0') * 36);
    addSwitch_ = makeButton(
        "addSwitch", tr("&Add clock switch…"), this,
        [this] {
            connect(BlockDialog::add(this, device_, BlockType::ClockSwitch), &BlockDialog::stored, this,
                    [this](int block) {
                        blocks_->setCurrentIndex(std::max(blocks_->findData(block), 0));
                        loadChosen();
                    });
        },
        themedIcon("add"));
    shift_ = makeButton(
        "shiftGroups", tr("&Shift times…"), this, [this] { shiftSelected(); }, themedIcon("clock"));
    shift_->setToolTip(tr("Moves the selected groups, or all if none is selected, by one time span."));
    auto* row = new QHBoxLayout;
    row->addWidget(blocks_);
    row->addWidget(shift_);
    row->addWidget(addGroup_ = makeButton(
                       "addGroup", tr("Prepare a &group"), this, [this] { addGroup(); }, themedIcon("add")));
    row->addWidget(makeButton("readGroups", tr("Read again"), this, [this] { loadChosen(); }));
    row->addStretch();
    row->addWidget(addSwitch_);
    return row;
}

void SwitchesPanel::setUpView(Workspace& workspace) {
    view_->setModel(model_);
    named(view_, "groups", tr("Groups"));
    auto* moments = new MomentDelegate(this);
    view_->setItemDelegateForColumn(SwitchModel::DateColumn, moments);
    view_->setItemDelegateForColumn(SwitchModel::TimeColumn, moments);
    constexpr auto widths = std::to_array({7, 8, 15, 17, 14});
    int total = 0;
    for (int column = 0; column < std::ssize(widths); ++column) {
        view_->setColumnWidth(column, widths[column] * fontMetrics().horizontalAdvance('0'));
        total += widths[column] * fontMetrics().horizontalAdvance('0');
    }
    view_->setFixedWidth(total + style()->pixelMetric(QStyle::PM_ScrollBarExtent) + 4);
    connect(view_, &PointView::menuOpening, this, [this, &workspace](QMenu* menu, const Points& points) {
        workspace.addPointActions(*menu, device_, points);
    });
}

void SwitchesPanel::listBlocks() {
    blocks_->clear();
    for (const Block& block : blocksOf(device_.config())) {
        if (block.type == BlockType::ClockSwitch) {
            blocks_->addItem(qs(block.title()), block.number);
        }
    }
    blocks_->setCurrentIndex(std::max(blocks_->findData(model_->block().value_or(-1)), 0));
    blocks_->setVisible(blocks_->count() > 0);
    loadChosen();
}

void SwitchesPanel::loadChosen() {
    problems_->clear();
    model_->load(blocks_->count() > 0 ? std::optional(blocks_->currentData().toInt()) : std::nullopt);
}

void SwitchesPanel::showState() {
    allGroups_->setPoints(model_->pointNames());
    const bool isAtDesk = model_->isAtDesk() && !device_.plant().isReadOnly();
    view_->setEmptyText(
        !model_->block() ? tr("No clock switch yet. Add one by its block number in the PLC's program.")
        : isAtDesk
            ? tr("The PLC is not connected. Prepare its groups here, or take them from a backup with Device > Prepared values.")
        : model_->isLoading() ? tr("Reading the groups…")
        : model_->listError()
            ? QString()
            : tr("The PLC has no groups in this block. Check that its number is a clock switch's."));
    view_->viewport()->update();
    listProblem_->showMessage(Tone::Fault,
                              model_->listError() && !isAtDesk ? describe(*model_->listError()) : QString());
    const bool mayChange = !device_.plant().isReadOnly();
    question_->showMessage(
        Tone::Warning,
        model_->hasUnconfirmedMode() && mayChange
            ? tr("The modes in italics may mean Saturday or Sat–Sun: the manual leaves their coding open.")
            : QString());
    shift_->setEnabled(mayChange && model_->rowCount() > 0);
    addSwitch_->setEnabled(mayChange);
    addGroup_->setVisible(isAtDesk && mayChange);
    addGroup_->setEnabled(model_->block() && model_->rowCount() < kGroupCount);
}

void SwitchesPanel::addGroup() {
    if (const Status staged = model_->prepareGroup(); !staged) {
        problems_->showError(staged.error());
    } else {
        view_->setCurrentIndex(model_->index(model_->rowCount() - 1, SwitchModel::TimeColumn));
        view_->setFocus();
        problems_->showMessage(
            Tone::Muted,
            tr("The PLC's program must have these groups already. Any further groups that it has stay as they are."));
    }
}

void SwitchesPanel::shiftSelected() {
    const QItemSelectionModel& selection = *view_->selectionModel();
    std::vector<int> rows;
    for (int row = 0; row < model_->rowCount(); ++row) {
        if (!selection.hasSelection() || selection.rowIntersectsSelection(row)) {
            rows.push_back(row);
        }
    }
    (new ShiftDialog(this, *model_, rows))->open();
}

}  // namespace panelside::apb
