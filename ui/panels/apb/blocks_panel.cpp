#include "ui/panels/apb/blocks_panel.h"

#include <QMenu>
#include <QVBoxLayout>
#include <set>

#include "ui/models/apb/block_model.h"
#include "ui/panels/apb/block_dialog.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/undo/edit_step.h"
#include "ui/style/icons.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/bar_delegate.h"
#include "ui/widgets/column_widths.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/point_view.h"
#include "ui/widgets/prompts.h"

namespace panelside::apb {

BlocksPanel::BlocksPanel(Workspace& workspace, LiveDevice& device)
    : device_(device),
      model_(new BlockModel(device, this)),
      problems_(new Banner("editProblem")),
      // Parameters seldom change, and each costs a request. The line's time goes to the running values.
      view_(new PointView(device, std::chrono::seconds(5), problems_)),
      add_(makeButton(
          "addBlocks", tr("&Add blocks…"), this, [this] { follow(BlockDialog::add(this, device_)); },
          themedIcon("add"))),
      edit_(makeButton(
          "editBlock", tr("Ed&it block…"), this, [this] { editCurrent(); }, themedIcon("edit"))),
      remove_(makeButton(
          "removeBlocks", tr("Re&move…"), this, [this] { removeSelected(); }, themedIcon("remove"))) {
    setUpView(workspace);
    auto* running = new PointWatch(device, std::chrono::milliseconds(500), this);
    connect(view_, &PointView::watchChanged, running, [this, running] {
        std::vector<std::string> names = view_->watch().names();
        std::erase_if(names, [](const std::string& name) { return !name.ends_with(".value"); });
        running->setPoints(std::move(names));
    });
    onVisibilityChange(this, [running](bool visible) { running->setActive(visible); });

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(add_);
    buttons->addWidget(edit_);
    buttons->addWidget(remove_);
    buttons->addSpacing(12);
    buttons->addWidget(makeHint(tr("Type a delay as 3 min 20 s or 00:03:20.000.")), 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buttons);
    layout->addWidget(view_, 1);
    layout->addWidget(problems_);

    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &BlocksPanel::enableButtons);
    connect(model_, &QAbstractItemModel::modelReset, this, &BlocksPanel::enableButtons);
    connect(&device.plant(), &Plant::readOnlyChanged, this, &BlocksPanel::enableButtons);
    enableButtons();
}

void BlocksPanel::setUpView(Workspace& workspace) {
    view_->setModel(model_);
    named(view_, "blocks", tr("Blocks"));
    view_->setEmptyText(
        tr("No blocks yet. The PLC does not list its blocks: add them by their numbers in its program."));
    view_->setItemDelegateForColumn(BlockModel::RunningColumn,
                                    new BarDelegate(BlockModel::kProgressRole, 1, "00 min 00.000 s", this));
    shareWidth(view_, {8, 21, 17, 15, 17, 25});
    connect(view_, &PointView::menuOpening, this, [this, &workspace](QMenu* menu, const Points& points) {
        workspace.addPointActions(*menu, device_, points);
    });
    connect(view_, &PointView::doubleClicked, this, [this](const QModelIndex& index) {
        if (edit_->isEnabled() &&
            (index.column() == BlockModel::BlockColumn || index.column() == BlockModel::TypeColumn)) {
            editCurrent();
        }
    });
}

void BlocksPanel::enableButtons() {
    const bool mayChange = !device_.plant().isReadOnly();
    add_->setEnabled(mayChange);
    edit_->setEnabled(mayChange && view_->selectionModel()->hasSelection());
    remove_->setEnabled(edit_->isEnabled());
}

void BlocksPanel::follow(BlockDialog* dialog) {
    connect(dialog, &BlockDialog::stored, this, [this](int block) {
        view_->setCurrentIndex(model_->index(model_->rowOf(block), BlockModel::ValueColumn));
        view_->setFocus();
    });
}

void BlocksPanel::editCurrent() {
    if (const QModelIndex current = view_->currentIndex(); current.isValid()) {
        follow(BlockDialog::edit(this, device_, model_->blockAt(current.row())));
    }
}

void BlocksPanel::removeSelected() {
    std::set<int> numbers;
    for (const QModelIndex& index : view_->selectionModel()->selectedRows()) {
        numbers.insert(model_->blockAt(index.row()).number);
    }
    const QString question =
        numbers.size() == 1
            ? tr("Remove %1 from the project? The PLC's program does not change.")
                  .arg(qs(blockTitle(*numbers.begin())))
            : tr("Remove %1 blocks from the project? The PLC's program does not change.").arg(numbers.size());
    askToConfirm(this, question, tr("Remove"), [this, numbers] {
        const EditStep step(device_.plant(), tr("remove blocks of %1").arg(device_.name()));
        DeviceConfig config = device_.config();
        for (const int number : numbers) {
            unstageBlock(device_, number);
            removeBlock(config, number);
        }
        if (const auto stored = device_.setConfig(std::move(config)); !stored) {
            problems_->showError(stored.error());
        }
    });
}

}  // namespace panelside::apb
