#include "ui/panels/checks/check_panel.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QVBoxLayout>

#include "ui/dialogs/review_dialog.h"
#include "ui/models/checks/check_model.h"
#include "ui/panels/checks/set_outputs_banner.h"
#include "ui/panels/features.h"
#include "ui/session/checks/check_sheets.h"
#include "ui/session/checks/output_marks.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/checks/check_text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/point_view.h"

namespace panelside {

CheckPanel::CheckPanel(LiveDevice& device)
    : device_(device),
      sheets_(device.plant().part<CheckSheets>()),
      model_(new CheckModel(device, this)),
      tally_(makeHeading({})),
      hint_(makeHint({})) {
    auto* problems = new Banner("editProblem");
    table_ =
        named(new PointView(device, std::chrono::milliseconds(500), problems), "checkSheet", tr("I/O check"));
    table_->setModel(model_);
    fitColumns();
    tally_->setObjectName("tally");
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(buildHead());
    layout->addWidget(hint_);
    layout->addWidget(table_, 1);
    if (!device.plant().isReadOnly()) {
        layout->addLayout(buildButtons());
    }
    // Below, so that the rows do not move under the pointer when it appears.
    layout->addWidget(new SetOutputsBanner(device));
    layout->addWidget(problems);

    auto* boards = new PointWatch(device, std::chrono::seconds(10), this);
    boards->setPoints({"boards"});
    onVisibilityChange(this, [boards](bool visible) { boards->setActive(visible); });
    connect(&sheets_, &CheckSheets::changed, this, &CheckPanel::showState);
    connect(&device, &LiveDevice::catalogChanged, this, &CheckPanel::showState);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this, &CheckPanel::showState);
    showState();
}

void CheckPanel::fitColumns() {
    const auto widthOf = [this](const QString& text) { return fontMetrics().horizontalAdvance(text) + 14; };
    constexpr int icon = 24;
    table_->setColumnWidth(CheckModel::ChannelColumn,
                           widthOf(device_.config().type == "r6" ? "board1.out31" : "00000000"));
    table_->setColumnWidth(CheckModel::LabelColumn, widthOf(QString(16, '0')));
    table_->setColumnWidth(CheckModel::StateColumn, widthOf("000000") + icon);
    table_->setColumnWidth(CheckModel::ResultColumn,
                           widthOf(CheckText::verdict(checks::Verdict::Switched)) + icon);
    table_->setColumnWidth(CheckModel::TimeColumn, widthOf("0000-00-00 00:00:00"));
}

QLayout* CheckPanel::buildHead() {
    watch_ = makeButton("watchInputs", {}, this,
                        [this] { sheets_.setWatching(device_, !sheets_.isWatching(device_.id())); });
    auto* all = named(new QCheckBox(tr("All channels")), "allChannels", tr("All channels"));
    all->setToolTip(tr(
        "The device does not tell which channels are fitted. One that has a label or a result stays on the sheet."));
    connect(all, &QCheckBox::toggled, model_, &CheckModel::setShowsAll);
    auto* row = new QHBoxLayout;
    row->addWidget(watch_);
    row->addWidget(all);
    row->addStretch();
    row->addWidget(tally_);
    if (device_.plant().isReadOnly()) {
        watch_->hide();
        hint_->hide();
    }
    if (device_.config().type == "dam") {
        all->hide();
    }
    return row;
}

QLayout* CheckPanel::buildButtons() {
    using checks::Verdict;
    auto* row = new QHBoxLayout;
    if (device_.config().type != "r6") {
        switchButtons_ = {
            makeButton("switchOn", tr("Switch on…"), this, [this] { switchSelected("on"); }),
            makeButton("switchOff", tr("Switch off…"), this, [this] { switchSelected("off"); })};
    }
    for (QPushButton* button : switchButtons_) {
        row->addWidget(button);
    }
    row->addStretch();
    for (const Verdict verdict : {Verdict::Good, Verdict::Faulty, Verdict::Unused, Verdict::None}) {
        row->addWidget(verdictButtons_.emplace_back(makeButton(
            "mark." + QString::fromUtf8(checks::verdictName(verdict).data()), CheckText::verdict(verdict),
            this, [this, verdict] { sheets_.setVerdict(device_.id(), selected(false), verdict); })));
    }
    return row;
}

std::vector<std::string> CheckPanel::selected(bool onlyWritable) const {
    std::vector<std::string> points;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        if (const PointPtr& point = model_->rows().at(index.row()).channel.point;
            point->writable || !onlyWritable) {
            points.push_back(point->name);
        }
    }
    return points;
}

void CheckPanel::switchSelected(const std::string& value) {
    std::vector<Edit> edits;
    for (const std::string& point : selected(true)) {
        edits.push_back({point, value});
    }
    connect(ReviewDialog::review(this, device_, edits), &ReviewDialog::applied, this,
            [this](const ChangeReport& report) {
                for (std::size_t i = 0; i < report.results.size(); ++i) {
                    const Step& step = report.plan.steps[i];
                    if (report.results[i].outcome == Outcome::Verified && step.before.raw != step.raw) {
                        sheets_.tick(device_.id(), step.point->name, checks::Verdict::Switched,
                                     systemClock().utcNow());
                    }
                }
            });
}

void CheckPanel::showState() {
    const bool isWatching = sheets_.isWatching(device_.id());
    watch_->setText(isWatching ? tr("Stop watching") : tr("Watch the inputs"));
    watch_->setIcon(themedIcon(isWatching ? "stop" : "play"));
    const QString inputs =
        isWatching ? tr("Operate each input in turn: one that changes is ticked, with its time.")
                   : tr("While the inputs are watched, one that changes is ticked, with its time.");
    const QString outputs = device_.config().type == "r6"
                                ? tr("Switch each output at the pendant, and mark here whether it works.")
                                : tr("Switch each output, and mark whether it works.");
    hint_->setText(inputs + " " + outputs);
    tally_->setText(
        CheckText::tally(checks::tallyOf(checks::rowsOf(device_.catalog(), sheets_.sheetOf(device_.id())))));
    for (QPushButton* button : switchButtons_) {
        button->setEnabled(!selected(true).empty() && !device_.link().listenOnly);
    }
    for (QPushButton* button : verdictButtons_) {
        button->setEnabled(table_->selectionModel()->hasSelection());
    }
}

void addCheckFeatures(Features& features) {
    features.panels.push_back({"io-check", CheckPanel::tr("I/O check"),
                               [](Workspace&, LiveDevice& device) { return new CheckPanel(device); }});
    features.starters.emplace_back([](Workspace& workspace) { workspace.plant().part<OutputMarks>(); });
}

}  // namespace panelside
