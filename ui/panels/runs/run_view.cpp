#include "ui/panels/runs/run_view.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QHeaderView>
#include <QSplitter>

#include "core/trends/statistics.h"
#include "ui/panels/trends/figures_table.h"
#include "ui/plot/runs/run_frame.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/session/runs/run_judge.h"
#include "ui/session/trends/recorder.h"
#include "ui/text/runs/run_text.h"
#include "ui/text/trends/trend_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/plain_label.h"

namespace panelside {
namespace {

// In the list of comparisons, in place of a run's number.
constexpr int kOverNothing = 0;
constexpr int kOverReference = -1;
constexpr int kOverPrevious = -2;
constexpr int kOverYesterday = -3;
constexpr int kMostListedComparisons = 100;

}  // namespace

RunView::RunView(PlantRuns& runs, QWidget* parent)
    : QWidget(parent),
      runs_(runs),
      comparison_(kOverReference),
      verdict_(new Banner("runVerdict", this)),
      comparisons_(named(new QComboBox(this), "compareWith", tr("Draw over"))),
      values_(new PlainLabel({}, this)),
      plot_(new TrendPlot(this)),
      figures_(new FiguresTable("runFigures", tr("The run's figures"), this)) {
    comparisons_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    comparisons_->setMinimumContentsLength(18);
    values_->setObjectName("runValues");
    values_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    plot_->setObjectName("runPlot");
    plot_->setLegendShown(true);
    figures_->setSelectionMode(QAbstractItemView::NoSelection);
    figures_->horizontalHeader()->setDefaultSectionSize(40);

    auto* choice = new QHBoxLayout;
    choice->addWidget(new PlainLabel(comparisons_->accessibleName(), this));
    choice->addWidget(comparisons_);
    choice->addWidget(values_, 1);
    auto* body = new QSplitter(this);
    body->addWidget(plot_);
    body->addWidget(figures_);
    body->setCollapsible(0, false);
    body->setStretchFactor(0, 1);
    body->setSizes({300, 430});
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 4, 0, 0);
    column->addWidget(verdict_);
    column->addLayout(choice);
    column->addWidget(body, 1);

    drawSoon_.setSingleShot(true);
    connect(&drawSoon_, &QTimer::timeout, this, &RunView::draw);
    connect(plot_, &TrendPlot::resized, this, [this] { drawSoon_.start(0); });
    connect(plot_, &TrendPlot::rangeRequested, this, &RunView::zoomTo);
    connect(plot_, &TrendPlot::hovered, this, &RunView::showValuesAt);
    connect(plot_, &TrendPlot::hoverEnded, values_, &QLabel::clear);
    connect(comparisons_, &QComboBox::activated, this, [this] {
        comparison_ = comparisons_->currentData().toInt();
        showRun(sheet_ ? sheet_->run.number : 0);
    });
}

void RunView::showRun(int number) {
    const Run* run = runNumbered(runs_.runs(), number);
    setVisible(run != nullptr);
    if (run == nullptr || !sheet_ || sheet_->run.start != run->start) {
        zoom_.reset();
    }
    sheet_.reset();
    if (run == nullptr) {
        return;
    }
    const LiveDevice* device = runs_.plant().device(run->device);
    const Result<RunFigures>* figures = runs_.plant().part<RunJudge>().figuresOf(*run);
    RunSheet sheet = RunSheets::of(*run, device != nullptr ? &device->catalog() : nullptr);
    isMeasured_ = figures != nullptr && figures->has_value();
    sheet.figures = isMeasured_ ? **figures : RunFigures();
    listComparisons(*run);
    sheet.comparison = comparisonFor(sheet);
    showVerdict(sheet, figures);
    sheet_ = std::move(sheet);
    drawSoon_.start(0);
}

void RunView::listComparisons(const Run& run) {
    const auto isComparable = [&](const Run* other) {
        return other != nullptr && other->number != run.number && other->device == run.device &&
               other->unit == run.unit;
    };
    std::vector<std::pair<QString, int>> entries{{tr("Nothing"), kOverNothing}};
    if (isComparable(runNumbered(runs_.runs(), runs_.setupOf(run.device).reference))) {
        entries.emplace_back(tr("The reference run"), kOverReference);
    }
    if (isComparable(runBefore(runs_.runs(), run))) {
        entries.emplace_back(tr("The run before"), kOverPrevious);
    }
    entries.emplace_back(tr("Same time yesterday"), kOverYesterday);
    for (auto other = runs_.runs().rbegin();
         other != runs_.runs().rend() && std::ssize(entries) < kMostListedComparisons; ++other) {
        if (isComparable(&*other)) {
            entries.emplace_back(RunText::title(*other), other->number);
        }
    }
    // It stays as it is while the user is choosing from it.
    bool isSame = comparisons_->count() == std::ssize(entries);
    for (int row = 0; isSame && row < comparisons_->count(); ++row) {
        isSame = comparisons_->itemText(row) == entries[row].first;
    }
    if (!isSame) {
        comparisons_->clear();
        for (const auto& [text, data] : entries) {
            comparisons_->addItem(text, data);
        }
    }
    if (const int row = std::max(comparisons_->findData(comparison_), 0);
        row != comparisons_->currentIndex()) {
        comparisons_->setCurrentIndex(row);
    }
}

std::optional<RunComparison> RunView::comparisonFor(const RunSheet& sheet) const {
    const int chosen = comparisons_->currentData().toInt();
    if (chosen == kOverYesterday) {
        return RunSheets::dayBefore(sheet.run, sheet.now);
    }
    const int number = chosen == kOverReference ? runs_.setupOf(sheet.run.device).reference : chosen;
    const Run* other =
        chosen == kOverPrevious ? runBefore(runs_.runs(), sheet.run) : runNumbered(runs_.runs(), number);
    return other != nullptr ? std::optional(RunSheets::comparisonWith(*other)) : std::nullopt;
}

void RunView::showVerdict(const RunSheet& sheet, const Result<RunFigures>* figures) {
    Figures table{{tr("Figure"), tr("Measured"), tr("Required")}, {}, 1};
    if (figures == nullptr) {
        verdict_->showMessage(Tone::Muted, RunText::title(sheet.run) + " — " + tr("Reading its samples…"));
    } else if (!*figures) {
        verdict_->showError(figures->error());
    } else {
        const QString text = tr("%1 — %2. %3")
                                 .arg(RunText::title(sheet.run), RunText::verdict(sheet.run, **figures),
                                      RunText::reasons(sheet.run, **figures));
        verdict_->showMessage(toneOfRun(sheet.run, **figures), text);
        for (const RunText::Figure& figure : RunText::figures(sheet.run, **figures)) {
            table.rows.push_back({{figure.name, figure.value, figure.required},
                                  {},
                                  figure.isFailed ? Tone::Fault : Tone::Plain});
        }
    }
    figures_->setFigures(std::move(table));
}

void RunView::draw() {
    if (sheet_ && isVisible()) {
        History* history = runs_.plant().part<Recorder>().file().reader();
        if (const Status drawn = drawRun(*plot_, history, *sheet_, zoom_.value_or(wholeRangeOf(*sheet_)));
            !drawn) {
            verdict_->showError(drawn.error());
        }
    }
}

void RunView::zoomTo(TimeRange wanted) {
    if (!sheet_) {
        return;
    }
    const TimeRange whole = wholeRangeOf(*sheet_);
    zoom_.reset();
    if (wanted.span() < whole.span()) {
        const UtcTime from = std::clamp(wanted.from, whole.from, whole.to - wanted.span());
        zoom_ = TimeRange{from, from + wanted.span()};
    }
    // The next mouse event may come before the next frame, and builds on this range.
    plot_->setRange(zoom_.value_or(whole));
    drawSoon_.start(0);
}

void RunView::showValuesAt(QPoint position) {
    History* history = runs_.plant().part<Recorder>().file().reader();
    const UtcTime time = plot_->timeAt(position.x());
    if (!sheet_ || history == nullptr || !plot_->range().contains(time)) {
        values_->clear();
        return;
    }
    const Run& run = sheet_->run;
    const Millis since = time - run.start;
    const auto valueIn = [&](const SeriesKey& key, TimeRange stretch) {
        return RunText::value(run, since < stretch.span()
                                       ? valueAt(*history, key, stretch.from + since).value_or(std::nullopt)
                                       : std::nullopt);
    };
    const QString own = valueIn({run.device, run.measurement}, run.timeUntil(sheet_->now));
    const auto& other = sheet_->comparison;
    values_->setText(other ? tr("After %1: %2, against %3")
                                 .arg(RunText::length(since), own, valueIn(other->key, other->time))
                           : tr("After %1: %2").arg(RunText::length(since), own));
}

Tone toneOfRun(const Run& run, const RunFigures& figures) {
    const Judgement judgement = run.criteria ? judgeRun(*run.criteria, figures).overall : Judgement::Passed;
    if (judgement == Judgement::Failed) {
        return Tone::Fault;
    }
    return judgement == Judgement::CannotBeJudged && run.end ? Tone::Warning : Tone::Plain;
}

}  // namespace panelside
