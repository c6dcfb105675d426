#include "ui/panels/runs/runs_page.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QMenu>
#include <QSplitter>
#include <QToolButton>

#include "core/runs/errors.h"
#include "ui/panels/features.h"
#include "ui/panels/runs/criteria_dialog.h"
#include "ui/panels/runs/run_dialogs.h"
#include "ui/panels/runs/run_list.h"
#include "ui/panels/runs/run_view.h"
#include "ui/panels/trends/trend_dialogs.h"
#include "ui/panels/trends/trend_features.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/session/runs/run_judge.h"
#include "ui/session/trends/trend_view.h"
#include "ui/text/language.h"
#include "ui/text/runs/run_text.h"
#include "ui/text/trends/trend_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

void addRunFeatures(Features& features) {
    features.pages.push_back({kRunsPageId, RunsPage::tr("Runs"), "runs", 12,
                              [](Workspace& workspace) { return new RunsPage(workspace); }});
}

RunsPage::RunsPage(Workspace& workspace)
    : workspace_(workspace),
      runs_(workspace.plant().part<PlantRuns>()),
      judge_(workspace.plant().part<RunJudge>()) {
    setObjectName("runsPage");
    auto* column = new QVBoxLayout(this);
    column->addLayout(makeToolbar());
    column->addWidget(problem_ = new Banner("runsProblem", this));
    column->addWidget(message_ = new Banner("runsMessage", this));
    message_->addButton("closeRunsMessage", tr("Close"), [this] { message_->clear(); });
    auto* body = new QSplitter(Qt::Vertical, this);
    list_ = new RunList(tr("Runs"), body);
    view_ = new RunView(runs_, body);
    body->setChildrenCollapsible(false);
    body->setStretchFactor(1, 1);
    body->setSizes({7 * (fontMetrics().height() + 6), 400});
    column->addWidget(body, 1);

    connect(list_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& row) {
                if (!isListing_ && row.isValid()) {
                    chosen_ = row.row() == 0 ? 0 : listed_.at(row.row());
                    showActions();
                }
            });
    // A click beside the rows takes the mark from the run that is still shown.
    connect(
        list_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
        [this] {
            if (!listed_.empty() && !list_->selectionModel()->hasSelection()) {
                listRuns();
            }
        },
        Qt::QueuedConnection);
    connect(list_, &QTableView::doubleClicked, details_, &QPushButton::click);
    connect(filter_, &QLineEdit::textChanged, this, &RunsPage::listRuns);
    connect(&runs_, &PlantRuns::changed, this, &RunsPage::refresh, Qt::QueuedConnection);
    connect(&judge_, &RunJudge::measured, this, &RunsPage::listRuns);
    connect(&workspace.plant(), &Plant::readOnlyChanged, this, &RunsPage::refresh);
    connect(&workspace.plant(), &Plant::replaced, this, [this] { select(0); });
    connect(&tick_, &QTimer::timeout, this, [this] { judge_.update(); });
    tick_.setInterval(std::chrono::seconds(1));
    onVisibilityChange(this, [this](bool visible) { visible ? tick_.start() : tick_.stop(); });
}

QLayout* RunsPage::makeToolbar() {
    filter_ = named(new QLineEdit(this), "findRuns", tr("Find runs"));
    filter_->setPlaceholderText(tr("Find a batch, device or date"));
    filter_->setClearButtonEnabled(true);
    filter_->setMaximumWidth(280);
    start_ = makeButton("startRun", tr("&Start run…"), this, [this] {
        const Run* run = selected();
        RunDialogs::start(this, runs_, run != nullptr ? run->device : 0,
                          [this](int number) { select(number); });
    });
    end_ = makeButton("endRun", tr("E&nd run…"), this,
                      onSelected([this](const Run& run) { RunDialogs::end(this, runs_, run); }));
    details_ = makeButton("runDetails", tr("&Batch details…"), this,
                          onSelected([this](const Run& run) { RunDialogs::editDetails(this, runs_, run); }));
    criteria_ = makeButton("runCriteria", tr("&Criteria…"), this,
                           [this] { new CriteriaDialog(runs_, selected(), this); });
    more_ = makeRunMenu();
    export_ = makeExportMenu();
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(filter_, 4);
    row->addStretch(1);
    QWidget* previous = filter_;
    for (QWidget* button :
         std::initializer_list<QWidget*>{start_, end_, details_, criteria_, more_, export_}) {
        button->setParent(this);
        row->addWidget(button);
        setTabOrder(previous, button);
        previous = button;
    }
    return row;
}

QToolButton* RunsPage::makeRunMenu() {
    QToolButton* button = trendButton("moreForRun", tr("&More"), this);
    auto* menu = new QMenu(button);
    button->setMenu(menu);
    const auto add = [&](const char* name, const QString& text, std::function<void(const Run&)> action) {
        QAction* added = menu->addAction(text, this, onSelected(std::move(action)));
        added->setObjectName(name);
        return added;
    };
    add("showRunInTrends", tr("Show in Trends"), [this](const Run& run) { showInTrends(run); });
    reference_ =
        add("referenceRun", tr("Use as the reference run"), [this](const Run& run) { toggleReference(run); });
    reference_->setCheckable(true);
    remove_ =
        add("removeRun", tr("Remove…"), [this](const Run& run) { RunDialogs::remove(this, runs_, run); });
    return button;
}

void RunsPage::showEvent(QShowEvent*) {
    refresh();
}

void RunsPage::select(int number) {
    chosen_ = runs_.runs().empty() || runs_.runs().back().number == number ? 0 : number;
    message_->clear();
    filter_->clear();
    refresh();
    list_->scrollTo(list_->currentIndex());
}

const Run* RunsPage::selected() const {
    const bool isListed = std::ranges::find(listed_, chosen_) != listed_.end();
    return listed_.empty() ? nullptr : runNumbered(runs_.runs(), isListed ? chosen_ : listed_.front());
}

std::function<void()> RunsPage::onSelected(std::function<void(const Run&)> action) {
    return [this, action = std::move(action)] {
        if (const Run* run = selected()) {
            // The action may change the list.
            action(Run(*run));
        }
    };
}

void RunsPage::refresh() {
    if (isVisible()) {
        judge_.update();
        listRuns();
    }
}

void RunsPage::listRuns() {
    Figures table{{tr("No."), tr("Started"), tr("Device"), tr("Batch"), tr("Verdict"), tr("Length"),
                   tr("Name"), tr("Operator"), tr("Remark")}};
    table.firstNumber = static_cast<int>(table.headings.size());
    const UtcTime now = systemClock().utcNow();
    const QStringList wanted = filter_->text().simplified().split(' ', Qt::SkipEmptyParts);
    std::map<int, int> references;
    for (const LiveDevice* device : workspace_.plant().devices()) {
        references[device->id()] = runs_.setupOf(device->id()).reference;
    }
    listed_.clear();
    for (std::size_t i = runs_.runs().size(); i-- > 0;) {
        const Run* run = &runs_.runs()[i];
        const LiveDevice* device = workspace_.plant().device(run->device);
        const Result<RunFigures>* figures = judge_.figuresOf(*run);
        const bool isMeasured = figures != nullptr && figures->has_value();
        const QStringList cells{references[run->device] == run->number ? tr("%1 (reference)").arg(run->number)
                                                                       : QString::number(run->number),
                                trendTimeText(run->start),
                                device != nullptr ? device->name() : qs(run->deviceName),
                                qs(run->details.batch),
                                isMeasured ? RunText::verdict(*run, **figures) : QString("…"),
                                RunText::length(run->timeUntil(now).span()),
                                qs(run->details.name),
                                qs(run->details.operatorName),
                                qs(run->details.remark)};
        if (std::ranges::all_of(wanted, [&](const QString& word) {
                return !cells.filter(word, Qt::CaseInsensitive).isEmpty();
            })) {
            table.rows.push_back({cells, {}, isMeasured ? toneOfRun(*run, **figures) : Tone::Plain});
            listed_.push_back(run->number);
        }
    }
    isListing_ = true;
    list_->setFigures(
        std::move(table),
        runs_.runs().empty()
            ? tr("No runs yet. A run is one batch's stretch of history. It starts and ends with a controller's program, "
                 "or with Start run. For a batch that is over, put the cursors on it in Trends and choose Save as run.")
            : tr("No run has these words."));
    if (const Run* run = selected()) {
        const auto row = static_cast<int>(std::ranges::find(listed_, run->number) - listed_.begin());
        if (!list_->selectionModel()->isRowSelected(row)) {
            list_->selectRow(row);
        }
    }
    isListing_ = false;
    showActions();
}

void RunsPage::showActions() {
    const Run* run = selected();
    const Plant& plant = workspace_.plant();
    start_->setEnabled(!plant.devices().empty());
    end_->setEnabled(run != nullptr && !run->end);
    criteria_->setVisible(!plant.isReadOnly());
    criteria_->setEnabled(!plant.devices().empty());
    for (QWidget* button : std::initializer_list<QWidget*>{details_, more_, export_}) {
        button->setEnabled(run != nullptr);
    }
    for (QAction* action : {reference_, remove_}) {
        action->setVisible(!plant.isReadOnly());
        action->setEnabled(run != nullptr && run->end);
    }
    reference_->setChecked(run != nullptr && runs_.setupOf(run->device).reference == run->number);
    if (runs_.status() || runs_.status().error().is(errc::kRunsNotRead)) {
        problem_->clear();
    } else {
        problem_->showError(runs_.status().error());
    }
    view_->showRun(run != nullptr ? run->number : 0);
}

void RunsPage::toggleReference(const Run& run) {
    RunSetup setup = runs_.setupOf(run.device);
    setup.reference = setup.reference == run.number ? 0 : run.number;
    if (const Status set = runs_.setSetup(run.device, setup); !set) {
        message_->showError(set.error());
    }
}

void RunsPage::showInTrends(const Run& run) {
    auto& trend = workspace_.plant().part<TrendView>();
    const std::vector<TrendPage>& pages = trend.recorder().settings().pages;
    const auto page =
        std::ranges::find_if(pages, [key = SeriesKey(run.device, run.measurement)](const TrendPage& one) {
            return std::ranges::find(one.pens, key, &PenConfig::key) != one.pens.end();
        });
    trend.showPage(static_cast<int>(page - pages.begin()));
    const TimeRange time = run.timeUntil(systemClock().utcNow());
    const Millis margin = std::max<Millis>(time.span() / 10, std::chrono::seconds(5));
    trend.setRange({time.from - margin, time.to + margin});
    trend.setCursors(time);
    workspace_.showPage(kTrendsPageId);
}

}  // namespace panelside
