#include "ui/panels/tuning/tuning_panel.h"

#include <QDateTime>
#include <QFileInfo>
#include <QVBoxLayout>

#include "ui/panels/tuning/data_dialogs.h"
#include "ui/panels/tuning/loop_dialogs.h"
#include "ui/panels/tuning/signal_plot.h"
#include "ui/panels/tuning/suggestion_view.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/tuning/plant_tuning.h"
#include "ui/session/tuning/step_file.h"
#include "ui/session/tuning/step_tests.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {

TuningPanel::TuningPanel(LiveDevice& device)
    : device_(device),
      tuning_(device.plant().part<PlantTuning>()),
      test_(device.plant().part<StepTests>().of(device)),
      watch_(new PointWatch(device, std::chrono::seconds(2), this)),
      findings_(new Banner("findings")),
      refusal_(new Banner("tuningRefusal")),
      summary_(named(makeHint({}), "model", tr("Model"))),
      plot_(new SignalPlot("dataPlot", tr("Data and model"))),
      suggestions_(new SuggestionView(device, *refusal_, this)) {
    // Its room keeps the buttons and the hint at the top while there is nothing to draw.
    QSizePolicy policy = plot_->sizePolicy();
    policy.setRetainSizeWhenHidden(true);
    plot_->setSizePolicy(policy);
    auto* data = new QVBoxLayout;
    data->addWidget(plot_, 1);
    auto* upper = new QHBoxLayout;
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(makeButtons());
    layout->addWidget(summary_);
    layout->addWidget(findings_);
    layout->addWidget(refusal_);
    layout->addLayout(upper, 5);
    upper->addLayout(data, 1);
    upper->addWidget(suggestions_->settings());
    layout->addWidget(suggestions_->predictions(), 4);

    connect(&tuning_, &PlantTuning::loopsChanged, this, &TuningPanel::refresh);
    connect(&tuning_, &PlantTuning::workChanged, this, [this](int id) {
        if (id == device_.id()) {
            refresh();
        }
    });
    connect(&test_, &StepTest::changed, this, &TuningPanel::followTest);
    onVisibilityChange(this, [this](bool visible) { watch_->setActive(visible); });
    refresh();
}

QLayout* TuningPanel::makeButtons() {
    start_ = makeButton("startStepTest", tr("Step test…"), this,
                        [this] { LoopDialogs::setUpStepTest(window(), device_); });
    auto* row = new QHBoxLayout;
    row->addWidget(start_);
    row->addWidget(makeButton("fitHistory", tr("From the history…"), this,
                              [this] { TuningDataDialogs::chooseStretch(window(), device_); }));
    row->addWidget(makeButton("fitFile", tr("From a file…"), this, [this] { openFile(); }));
    row->addStretch();
    units_ = makeButton("termUnits", tr("Units of P, I and D…"), this,
                        [this] { LoopDialogs::askUnits(window(), device_); });
    row->addWidget(units_);
    row->addWidget(makeButton("loopPoints", tr("Control loop…"), this,
                              [this] { LoopDialogs::namePoints(window(), device_); }));
    return row;
}

void TuningPanel::openFile() {
    askOpenPath(
        this, tr("Fit from a file"), tr("Tables (%1);;All files (*)").arg("*.csv *.txt *.tsv *.xlsx *.xls"),
        [this](const QString& path) {
            if (const auto table =
                    tuning::openStepFile(*device_.plant().services().files, path.toStdString())) {
                TuningDataDialogs::chooseColumns(window(), device_, QFileInfo(path).fileName(), *table);
            } else {
                refusal_->showError(table.error());
            }
        });
}

QString TuningPanel::unitOf(const std::string& point) const {
    return device_.catalog()
        .find(point)
        .map([](const PointPtr& found) { return Display::unit(*found); })
        .value_or("");
}

void TuningPanel::refresh() {
    loop_ = tuning_.loopOf(device_).value_or(tuning::ControlLoop());
    std::vector<std::string> names = tuning::watchedPoints(loop_);
    names.insert(names.end(), {loop_.p, loop_.i, loop_.d});
    watch_->setPoints(std::move(names));
    units_->setVisible(!loop_.p.empty());
    start_->setEnabled(test_.phase() == StepTest::Phase::Idle);
    showsTest_ = test_.phase() == StepTest::Phase::Waiting || test_.isUnderWay();
    TuningWork* work = showsTest_ ? nullptr : tuning_.workOf(device_.id());
    const bool isFitted = work != nullptr && work->fit && *work->fit;
    suggestions_->show(isFitted ? work : nullptr, loop_);
    findings_->clear();
    refusal_->clear();
    if (work == nullptr) {
        summary_->setText(
            showsTest_
                ? QString()
                : tr("Panelside suggests P, I and D from how the process answers a step of the output. Run a step test, or take one from the history or from a file."));
        draw(showsTest_ ? test_.watch()->data() : tuning::StepData(), {});
        return;
    }
    showFindings(*work);
    draw(work->data, isFitted ? (*work->fit)->curve : tuning::Signal());
}

void TuningPanel::followTest() {
    start_->setEnabled(test_.phase() == StepTest::Phase::Idle);
    if (showsTest_ != (test_.phase() == StepTest::Phase::Waiting || test_.isUnderWay())) {
        refresh();
    } else if (showsTest_ && isVisible()) {
        draw(test_.watch()->data(), {});
    }
}

void TuningPanel::showFindings(const TuningWork& work) {
    const QString source = !work.file.isEmpty()
                               ? work.file
                               : QDateTime::fromMSecsSinceEpoch(work.start.time_since_epoch().count())
                                     .toString("yyyy-MM-dd HH:mm:ss");
    summary_->setText(work.fit ? source : tr("Fitting a model…"));
    if (!work.fit) {
        return;
    }
    if (!*work.fit) {
        findings_->showError(work.fit->error());
        return;
    }
    const tuning::ModelFit& fit = **work.fit;
    const auto figure = [](double number) { return qs(tuning::figureText(number)); };
    const QString unit = unitOf(loop_.pv);
    const QString gainUnit =
        unit.isEmpty() || unitOf(loop_.mv).isEmpty() ? QString() : ' ' + unit + '/' + unitOf(loop_.mv);
    summary_->setText(tr("%1: gain %2, time constant %3 s, dead time %4 s, RMS error %5")
                          .arg(source, figure(fit.model.gain) + gainUnit, figure(fit.model.timeConstant),
                               figure(fit.model.deadTime), figure(fit.rms) + ' ' + unit));
    QStringList notes;
    for (const auto* notices : {&fit.notices, &work.notices}) {
        for (const Error& notice : *notices) {
            notes += describe(notice);
        }
    }
    if (fit.model.gain < 0) {
        notes += tr("More output lowers the value, so the controller must be set for cooling.");
    }
    findings_->showMessage(Tone::Warning, notes.join(' '));
}

void TuningPanel::draw(const tuning::StepData& data, const tuning::Signal& model) {
    plot_->setVisible(!data.output.empty());
    if (data.output.empty()) {
        return;
    }
    tuning::Signal input = data.input;
    if (!input.empty() && input.back().time < data.output.back().time) {
        input.push_back({data.output.back().time, input.back().value});
    }
    std::vector<PlotCurve> curves{
        SignalPlot::curveOf({.name = qs(loop_.pv), .unit = unitOf(loop_.pv), .scale = {.leastSpan = 2}},
                            data.output),
        SignalPlot::curveOf(
            {.name = qs(loop_.mv), .unit = unitOf(loop_.mv), .secondAxis = true, .scale = {.leastSpan = 2}},
            input, true)};
    if (!model.empty()) {
        curves.push_back(
            SignalPlot::curveOf({.name = tr("Model"), .unit = unitOf(loop_.pv), .dashed = true}, model));
    }
    plot_->draw(std::move(curves), data.output.front().time, data.output.back().time);
}

}  // namespace panelside
