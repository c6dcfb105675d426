#include "ui/panels/slimline/variables_panel.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QShortcut>
#include <QVBoxLayout>

#include "core/devices/slimline/declarations.h"
#include "ui/models/slimline/variable_model.h"
#include "ui/panels/features.h"
#include "ui/panels/slimline/paste_dialog.h"
#include "ui/panels/slimline/variable_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/style/icons.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/column_widths.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/point_field.h"
#include "ui/widgets/point_view.h"
#include "ui/widgets/prompts.h"

namespace panelside::slimline {

VariablesPanel::VariablesPanel(Workspace& workspace, LiveDevice& device)
    : device_(device),
      model_(new VariableModel(device, this)),
      problems_(new Banner("editProblem")),
      view_(new PointView(device, std::chrono::milliseconds(500), problems_)) {
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildButtons());
    layout->addWidget(view_, 1);
    layout->addLayout(buildClockRow());
    layout->addWidget(problems_);
    setUpView(workspace);
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &VariablesPanel::enableButtons);
    connect(model_, &QAbstractItemModel::modelReset, this, &VariablesPanel::enableButtons);
    connect(&device, &LiveDevice::catalogChanged, this, &VariablesPanel::dropOrphanedEdits);
    connect(&device.plant(), &Plant::readOnlyChanged, this, &VariablesPanel::enableButtons);
    dropOrphanedEdits();
    enableButtons();
}

QLayout* VariablesPanel::buildClockRow() {
    auto* row = new QHBoxLayout;
    for (const auto& [point, title] : {std::pair{"clock", tr("&Clock:")}, {"epoch", tr("Ep&och:")}}) {
        auto* field = new PointField(device_, point, problems_);
        field->setFixedWidth(fontMetrics().horizontalAdvance('0') * 21);
        auto* label = new QLabel(title);
        label->setBuddy(field);
        row->addWidget(label);
        row->addWidget(field);
    }
    QLabel* meaning = named(makeHint({}), "epochAsDate", tr("The epoch as a date"));
    row->addWidget(meaning, 1);
    connect(&device_, &LiveDevice::readingsArrived, meaning, [this, meaning] {
        const Reading* epoch = device_.liveReading("epoch");
        const auto seconds = epoch != nullptr ? epoch->number() : std::nullopt;
        const CivilTime time(std::chrono::seconds(static_cast<std::int64_t>(seconds.value_or(0))));
        meaning->setText(
            seconds ? tr("seconds since 1970, which is %1").arg(qs(formatCivilTime(time)).replace('T', ' '))
                    : QString());
    });
    auto* watch = new PointWatch(device_, std::chrono::milliseconds(500), this);
    watch->setPoints({"clock", "epoch"});
    onVisibilityChange(this, [watch](bool visible) { watch->setActive(visible); });
    return row;
}

QLayout* VariablesPanel::buildButtons() {
    add_ = makeButton(
        "addVariable", tr("&Add variable…"), this,
        [this] { (new VariableDialog(this, device_, std::nullopt))->open(); }, themedIcon("add"));
    paste_ = makeButton(
        "pasteDeclarations", tr("&Paste declarations…"), this,
        [this] { (new PasteDialog(this, device_))->open(); }, themedIcon("import"));
    edit_ = makeButton(
        "editVariable", tr("Ed&it…"), this,
        [this] { (new VariableDialog(this, device_, selected().front()))->open(); }, themedIcon("edit"));
    remove_ = makeButton(
        "removeVariables", tr("Re&move…"), this, [this] { removeSelected(); }, themedIcon("remove"));
    auto* row = new QHBoxLayout;
    for (QPushButton* button : {add_, paste_, edit_, remove_}) {
        row->addWidget(button);
    }
    row->addStretch();
    return row;
}

void VariablesPanel::setUpView(Workspace& workspace) {
    view_->setModel(model_);
    named(view_, "variables", tr("Variables"));
    view_->setEmptyText(tr(
        "No variables yet. Paste their declarations from the PLC's program, such as Speed AT %MD100.64 : REAL;"));
    shareWidth(view_, {22, 13, 13, 24, 9, 9});
    for (const int column :
         {VariableModel::AddressColumn, VariableModel::TypeColumn, VariableModel::RestoreColumn}) {
        view_->setColumnHidden(column, device_.plant().isReadOnly());
    }
    connect(view_, &PointView::menuOpening, this, [this, &workspace](QMenu* menu, const Points& points) {
        workspace.addPointActions(*menu, device_, points);
    });
    connect(view_, &PointView::doubleClicked, this, [this](const QModelIndex& index) {
        if (index.column() != VariableModel::ValueColumn && index.column() != VariableModel::RestoreColumn) {
            edit_->click();
        }
    });
    new QShortcut(QKeySequence::Paste, view_, paste_, &QPushButton::click, Qt::WidgetShortcut);
    new QShortcut(
        QKeySequence::Copy, view_, this,
        [this] {
            std::string text;
            for (const Variable& variable : selected()) {
                text += declarationOf(variable) + "\n";
            }
            QGuiApplication::clipboard()->setText(qs(text));
        },
        Qt::WidgetShortcut);
}

std::vector<Variable> VariablesPanel::selected() const {
    std::vector<Variable> variables;
    for (int row = 0; row < model_->rowCount(); ++row) {
        if (view_->selectionModel()->rowIntersectsSelection(row)) {
            variables.push_back(model_->variables()[row]);
        }
    }
    return variables;
}

void VariablesPanel::enableButtons() {
    const bool mayChange = !device_.plant().isReadOnly();
    const auto count = selected().size();
    add_->setEnabled(mayChange);
    paste_->setEnabled(mayChange);
    edit_->setEnabled(mayChange && count == 1);
    remove_->setEnabled(mayChange && count > 0);
}

/// An edit goes by address. If its variable has moved or gone, it would write to whatever lies there now.
void VariablesPanel::dropOrphanedEdits() {
    for (const Edit& edit : std::vector(device_.staged())) {
        const auto old = names_.find(edit.point);
        if (old != names_.end() && old->second != device_.config().tag(edit.point, "label")) {
            device_.unstage(edit.point);
        }
    }
    names_.clear();
    for (const Variable& variable : model_->variables()) {
        names_[variable.location.name()] = variable.name;
    }
}

void VariablesPanel::removeSelected() {
    const std::vector<Variable> variables = selected();
    const QString question =
        variables.size() == 1 ? tr("Remove %1 from the project? The PLC's memory does not change.")
                                    .arg(qs(variables.front().name))
                              : tr("Remove %1 variables from the project? The PLC's memory does not change.")
                                    .arg(variables.size());
    askToConfirm(this, question, tr("Remove"), [this, variables] {
        DeviceConfig config = device_.config();
        for (const Variable& variable : variables) {
            removeVariable(config, variable.location);
        }
        if (const auto stored = device_.setConfig(std::move(config)); !stored) {
            problems_->showError(stored.error());
        }
    });
}

}  // namespace panelside::slimline

namespace panelside {

void addSlimLineFeatures(Features& features) {
    features.panels.push_back({"slimline-variables", slimline::VariablesPanel::tr("Variables"),
                               [](Workspace& workspace, LiveDevice& device) {
                                   return new slimline::VariablesPanel(workspace, device);
                               }});
}

}  // namespace panelside
