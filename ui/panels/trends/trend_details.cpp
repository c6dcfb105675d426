#include "ui/panels/trends/trend_details.h"

#include <QComboBox>
#include <QVBoxLayout>

#include "ui/models/trends/trend_figures.h"
#include "ui/panels/trends/figures_table.h"
#include "ui/plot/trends/trend_plot.h"
#include "ui/text/error_text.h"
#include "ui/text/span_text.h"
#include "ui/text/trends/trend_text.h"
#include "ui/widgets/plain_label.h"

namespace panelside {

TrendDetails::TrendDetails(TrendView& view, const TrendPlot& plot, QWidget* parent)
    : QTabWidget(parent),
      view_(view),
      plot_(plot),
      statistics_(new FiguresTable("statistics", tr("Statistics"), this)),
      crossings_(new FiguresTable("crossings", tr("Limit crossings"), this)),
      marks_(new FiguresTable("marks", tr("Notes and writes"), this)),
      step_(new FiguresTable("stepResponse", tr("Step response"), this)),
      measured_(new PlainLabel({}, this)),
      measurement_(new QComboBox(this)),
      setpoint_(new QComboBox(this)) {
    setObjectName("trendDetails");
    setMinimumHeight(3 * fontMetrics().height());
    auto* first = new QWidget(this);
    auto* column = new QVBoxLayout(first);
    column->setContentsMargins({});
    column->setSpacing(0);
    measured_->setObjectName("measured");
    measured_->setMargin(4);
    measured_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    column->addWidget(measured_);
    column->addWidget(statistics_);
    addTab(first, statistics_->accessibleName());
    addTab(crossings_, crossings_->accessibleName());
    addTab(marks_, marks_->accessibleName());
    addTab(makeStepTab(), step_->accessibleName());

    connect(crossings_, &FiguresTable::rowChosen, &view, &TrendView::inspect);
    connect(marks_, &FiguresTable::rowChosen, this, [this](TimeRange mark) {
        const Millis span = std::min<Millis>(view_.span(), std::chrono::hours(4));
        view_.setRange({mark.from - span / 3, mark.from - span / 3 + span});
    });
    refreshSoon_.setSingleShot(true);
    refreshSoon_.setInterval(150);
    connect(&refreshSoon_, &QTimer::timeout, this, &TrendDetails::refresh);
    connect(this, &QTabWidget::currentChanged, this, &TrendDetails::refresh);
    connect(&view, &TrendView::pensChanged, this, &TrendDetails::listPens);
    listPens();
}

QWidget* TrendDetails::makeStepTab() {
    auto* tab = new QWidget(this);
    auto* row = new QHBoxLayout;
    row->setContentsMargins(4, 4, 4, 4);
    row->setSpacing(6);
    const auto addChoice = [&](QComboBox* choice, const char* name, const QString& label) {
        choice->setObjectName(name);
        choice->setAccessibleName(label);
        choice->setMinimumContentsLength(20);
        choice->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        row->addWidget(new PlainLabel(label, tab));
        row->addWidget(choice);
        connect(choice, &QComboBox::activated, this, &TrendDetails::showStep);
    };
    addChoice(measurement_, "measurement", tr("Measurement"));
    addChoice(setpoint_, "setpoint", tr("Setpoint"));
    row->addStretch();
    auto* column = new QVBoxLayout(tab);
    column->setContentsMargins({});
    column->setSpacing(0);
    column->addLayout(row);
    column->addWidget(step_);
    return tab;
}

void TrendDetails::listPens() {
    QStringList names;
    for (const PenInfo& pen : view_.pens()) {
        names << pen.name;
    }
    for (QComboBox* choice : {measurement_, setpoint_}) {
        const int kept = static_cast<int>(names.indexOf(choice->currentText()));
        choice->clear();
        choice->addItems(names);
        choice->setCurrentIndex(kept >= 0 ? kept : (choice == setpoint_ ? 1 : 0));
    }
}

void TrendDetails::refreshSoon() {
    if (!refreshSoon_.isActive()) {
        refreshSoon_.start();
    }
}

void TrendDetails::refresh() {
    const TimeRange range = view_.cursors().value_or(view_.range());
    measured_->setText(
        (view_.cursors() ? tr("From A, %1, to B, %2: %3") : tr("All that is shown, %1 to %2: %3"))
            .arg(trendTimeText(range.from), trendTimeText(range.to), SpanText::rounded(range.span())));
    if (currentIndex() == 0) {
        statistics_->setFigures(TrendFigures::statistics(view_));
    }
    showCrossings();
    const std::vector<Mark>& marks = plot_.content().marks;
    setTabText(2, marks.empty() ? marks_->accessibleName() : tr("Notes and writes (%1)").arg(marks.size()));
    if (currentWidget() == marks_) {
        marks_->setFigures(TrendFigures::marks(view_, marks),
                           tr("Nothing was noted or written in the time shown."));
    }
    if (step_->isVisible()) {
        showStep();
    }
}

void TrendDetails::showCrossings() {
    Figures figures = TrendFigures::crossings(view_);
    const std::size_t count = figures.rows.size();
    const QString counted = QString::number(count) + (count >= TrendFigures::kMostCrossings ? "+" : "");
    setTabText(1, count == 0 ? crossings_->accessibleName() : tr("Limit crossings (%1)").arg(counted));
    const bool limited = std::ranges::any_of(view_.shownPens(),
                                             [](const PenInfo& pen) { return pen.limits != AlarmLimits(); });
    crossings_->setFigures(std::move(figures),
                           limited ? tr("No limit was crossed in the time shown.")
                                   : tr("No pen has limits. They are set under Edit page, with the pen."));
}

void TrendDetails::showStep() {
    const std::vector<PenInfo> pens = view_.pens();
    const int measurement = measurement_->currentIndex();
    const int setpoint = setpoint_->currentIndex();
    History* history = view_.history();
    if (std::min(measurement, setpoint) < 0 || measurement == setpoint) {
        step_->setFigures({}, tr("This needs two pens: a measurement and its setpoint."));
    } else if (!view_.cursors() || history == nullptr) {
        step_->setFigures(
            {},
            tr("Switch on the cursors. Put A before a setpoint step, and B where the value has settled."));
    } else if (const auto response = analyseStep(*history, pens.at(measurement).key(),
                                                 pens.at(setpoint).key(), view_.measuredRange())) {
        step_->setFigures(TrendFigures::step(*response, pens.at(measurement)));
    } else {
        step_->setFigures({}, describe(response.error()));
    }
}

}  // namespace panelside
