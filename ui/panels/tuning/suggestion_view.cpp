#include "ui/panels/tuning/suggestion_view.h"

#include <QDoubleSpinBox>
#include <QGridLayout>
#include <QHeaderView>
#include <QSlider>
#include <QTableWidget>

#include "core/tuning/errors.h"
#include "core/tuning/margins.h"
#include "core/tuning/step_plan.h"
#include "core/tuning/terms.h"
#include "ui/panels/tuning/loop_dialogs.h"
#include "ui/panels/tuning/signal_plot.h"
#include "ui/session/live_device.h"
#include "ui/session/tuning/plant_tuning.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

constexpr double kSpeedNotches = 20;

QString tuningFigure(double number) {
    return qs(tuning::figureText(number));
}

QString loopUnit(const LiveDevice& device, const std::string& name) {
    return device.catalog()
        .find(name)
        .map([](const PointPtr& point) { return Display::unit(*point); })
        .value_or("");
}

}  // namespace

SuggestionView::SuggestionView(LiveDevice& device, Banner& notes, QObject* parent)
    : QObject(parent),
      device_(device),
      notes_(notes),
      settings_(makeSettings()),
      predictions_(makePredictions()) {
    connect(&device, &LiveDevice::readingsArrived, this, &SuggestionView::followReadings);
    connect(speed_, &QSlider::valueChanged, this, &SuggestionView::takeChoices);
    connect(step_, &QDoubleSpinBox::valueChanged, this, &SuggestionView::takeChoices);
    connect(load_, &QDoubleSpinBox::valueChanged, this, &SuggestionView::takeChoices);
}

QWidget* SuggestionView::makeSettings() {
    auto* box = new QWidget;
    const QStringList rows{
        tr("Gain Kc"),   tr("Proportional band"), tr("Integral time Ti"), tr("Derivative time Td"),
        tr("Overshoot"), tr("Settling time"),     tr("Margins")};
    table_ = new QTableWidget(static_cast<int>(rows.size()), 3);
    styleTable(table_, "suggestions", tr("Suggested settings"));
    table_->setHorizontalHeaderLabels({tr("Present settings"), "SIMC (PI)", "AMIGO (PID)"});
    table_->setVerticalHeaderLabels(rows);
    table_->verticalHeaderItem(6)->setToolTip(
        tr("Gain margin and phase margin. Above 2.5 and 45° a loop is robust."));
    table_->verticalHeader()->show();
    table_->verticalHeader()->setMinimumSectionSize(table_->fontMetrics().height());
    table_->verticalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignCenter);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    table_->setWordWrap(false);
    table_->setMinimumSize(36 * table_->fontMetrics().height(), 9 * table_->fontMetrics().height());
    speed_ = named(new QSlider(Qt::Horizontal), "speed", tr("From gentle to fast"));
    speed_->setRange(qRound(tuning::kGentlestSpeed * kSpeedNotches),
                     qRound(tuning::kFastestSpeed * kSpeedNotches));
    speed_->setPageStep(5);
    auto* row = new QHBoxLayout;
    row->addWidget(new QLabel(tr("Gentle")));
    row->addWidget(speed_, 1);
    row->addWidget(new QLabel(tr("Fast")));
    row->addSpacing(8);
    row->addWidget(makeButton("stageSimc", tr("Stage SIMC"), this, [this] { stage(false); }));
    row->addWidget(makeButton("stageAmigo", tr("Stage AMIGO"), this, [this] { stage(true); }));
    auto* column = new QVBoxLayout(box);
    column->setContentsMargins({});
    column->addWidget(table_, 1);
    column->addLayout(row);
    return box;
}

QWidget* SuggestionView::makePredictions() {
    auto* box = new QWidget;
    auto* grid = new QGridLayout(box);
    grid->setContentsMargins({});
    const auto addHalf = [&](int column, const QString& name, const QString& title, QDoubleSpinBox*& size,
                             SignalPlot*& plot) {
        size = named(new QDoubleSpinBox, name, title);
        size->setDecimals(1);
        size->setRange(-9999, 9999);
        size->setKeyboardTracking(false);
        plot = new SignalPlot(name + "Plot", title);
        auto* row = new QHBoxLayout;
        row->addWidget(new QLabel(title));
        row->addWidget(size);
        grid->addLayout(row, 0, column);
        grid->addWidget(plot, 1, column);
        grid->setColumnStretch(column, 1);
        return row;
    };
    limits_ = makeHint({});
    limits_->setWordWrap(false);
    limits_->setAlignment(Qt::AlignRight | Qt::AlignVCenter);
    addHalf(0, "setpointStep", tr("Predicted for a setpoint step of"), step_, stepPlot_)->addStretch();
    addHalf(1, "load", tr("For a disturbance of"), load_, loadPlot_)->addWidget(limits_, 1);
    load_->setToolTip(
        tr("As if this much were added to the output. An open door takes heat away, so it is negative."));
    grid->setRowStretch(1, 1);
    return box;
}

void SuggestionView::show(TuningWork* work, const tuning::ControlLoop& loop) {
    work_ = nullptr;
    loop_ = loop;
    settings_->setVisible(work != nullptr);
    predictions_->setVisible(work != nullptr);
    if (work != nullptr) {
        speed_->setValue(qRound(work->speed * kSpeedNotches));
        step_->setValue(work->setpointStep);
        load_->setValue(work->load);
        step_->setSuffix(' ' + loopUnit(device_, loop.pv));
        load_->setSuffix(' ' + loopUnit(device_, loop.mv));
        work_ = work;
        refresh();
    }
}

void SuggestionView::takeChoices() {
    if (work_ != nullptr) {
        work_->speed = speed_->value() / kSpeedNotches;
        work_->setpointStep = step_->value();
        work_->load = load_->value();
        refresh();
    }
}

void SuggestionView::followReadings() {
    std::vector<std::string> texts;
    for (const std::string& name : {loop_.p, loop_.i, loop_.d, loop_.low, loop_.high}) {
        const Reading* reading = device_.liveReading(name);
        texts.push_back(reading != nullptr ? reading->text() : "");
    }
    if (const std::string basis = join(texts, " ");
        std::exchange(basis_, basis) != basis && work_ != nullptr) {
        refresh();
    }
}

std::optional<tuning::PidSettings> SuggestionView::presentSettings() const {
    const auto number = [this](const std::string& name) {
        const Reading* reading = device_.liveReading(name);
        return reading != nullptr ? reading->number() : std::nullopt;
    };
    const auto p = number(loop_.p);
    const auto i = number(loop_.i);
    const auto d = loop_.d.empty() ? 0.0 : number(loop_.d);
    if (!loop_.units || !p || !i || !d) {
        return std::nullopt;
    }
    return tuning::settingsOf({*p, *i, *d}, *loop_.units, (*work_->fit)->model.gain);
}

tuning::Upset SuggestionView::atRest() const {
    auto [low, high] = tuning::outputLimits(
        loop_, device_.catalog(), [this](std::string_view point) { return device_.liveReading(point); });
    const double output = work_->data.input.front().value;
    return {.output = std::max(low, std::min(output, high)), .lowestOutput = low, .highestOutput = high};
}

void SuggestionView::refresh() {
    const tuning::ProcessModel& model = (*work_->fit)->forRules;
    const std::optional<tuning::PidSettings> settings[] = {
        presentSettings(), tuning::simc(model, work_->speed), tuning::amigo(model, work_->speed)};
    const tuning::Upset rest = atRest();
    limits_->setText(tr("Output %1 to %2").arg(rest.lowestOutput).arg(rest.highestOutput));
    for (SignalPlot* plot : {stepPlot_, loadPlot_}) {
        tuning::Upset upset = rest;
        upset.setpointStep = plot == stepPlot_ ? work_->setpointStep : 0;
        upset.load = plot == loadPlot_ ? work_->load : 0;
        std::vector<PlotCurve> curves;
        double shown = 0;
        // The present settings come last, so that each rule keeps its colour without them.
        for (const int column : {1, 2, 0}) {
            const auto& pid = settings[column];
            const tuning::Prediction prediction =
                pid ? tuning::predict(model, *pid, upset) : tuning::Prediction();
            if (plot == stepPlot_) {
                fillColumn(column, pid, prediction);
            }
            if (pid) {
                const QString name = column == 0 ? tr("Present settings") : column == 1 ? "SIMC" : "AMIGO";
                curves.push_back(SignalPlot::curveOf(
                    {.name = name, .unit = loopUnit(device_, loop_.pv), .dashed = column == 0},
                    prediction.value));
                // Sluggish present settings must not squeeze the suggestions into a corner.
                const double needed =
                    1.3 * prediction.settlingTime.value_or(prediction.value.back().time / 2);
                shown = std::max(shown, column == 0 ? std::min(needed, 3 * shown) : needed);
            }
        }
        plot->draw(std::move(curves), 0, std::max(shown, 10 * model.deadTime));
    }
}

void SuggestionView::fillColumn(int column, const std::optional<tuning::PidSettings>& pid,
                                const tuning::Prediction& step) {
    const auto time = [](double seconds) {
        return seconds > 0
                   ? tr("%1 s (%2 min)").arg(tuningFigure(seconds), qs(tuning::figureText(seconds / 60, 2)))
                   : QString("–");
    };
    QStringList cells(column == 0 && !loop_.units ? tr("Units not known") : QString("–"));
    if (pid) {
        const tuning::Margins margins = tuning::marginsOf((*work_->fit)->forRules, *pid);
        const double band =
            tuning::proportionalBand(pid->kc) * loop_.units.value_or(tuning::TermUnits()).fullOutput / 100;
        cells = QStringList{tuningFigure(std::abs(pid->kc)),
                            (tuningFigure(band) + ' ' + loopUnit(device_, loop_.pv)).trimmed(),
                            time(pid->ti),
                            time(pid->td),
                            QString("%1 %").arg(std::min(step.overshootPercent, 999.0), 0, 'f', 0),
                            step.settlingTime ? time(*step.settlingTime) : tr("Does not settle"),
                            margins.isStable
                                ? QString("%1 · %2°")
                                      .arg(qs(tuning::figureText(margins.gain.value_or(HUGE_VAL), 2)),
                                           qs(tuning::figureText(margins.phase.value_or(HUGE_VAL), 2)))
                                : tr("Unstable")};
    }
    for (int row = 0; row < table_->rowCount(); ++row) {
        auto* item = new QTableWidgetItem(cells.value(row));
        item->setTextAlignment(Qt::AlignCenter);
        table_->setItem(row, column, item);
    }
}

void SuggestionView::stage(bool withDerivative) {
    const tuning::ProcessModel& model = (*work_->fit)->forRules;
    const auto pid = withDerivative ? tuning::amigo(model, work_->speed) : tuning::simc(model, work_->speed);
    const Status staged =
        tuning::editsFor(pid, loop_, device_.catalog()).and_then([this](const std::vector<Edit>& edits) {
            return device_.restage({}, edits);
        });
    if (staged) {
        notes_.clear();
        return;
    }
    notes_.showError(staged.error());
    if (staged.error().is(errc::kTermUnitsOpen)) {
        LoopDialogs::askUnits(settings_->window(), device_);
    }
}

}  // namespace panelside
