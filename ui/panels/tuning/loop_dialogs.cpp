#include "ui/panels/tuning/loop_dialogs.h"

#include <QComboBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <cmath>

#include "ui/panels/trends/form_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/tuning/plant_tuning.h"
#include "ui/session/tuning/step_tests.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

using tuning::ControlLoop;

ControlLoop presentLoopOf(LiveDevice& device) {
    return device.plant().part<PlantTuning>().loopOf(device).value_or(ControlLoop());
}

}  // namespace

FormDialog* LoopDialogs::formFor(LiveDevice& device, const char* name, const QString& title,
                                 QWidget* parent) {
    auto* form = new FormDialog(name, title, parent);
    QObject::connect(&device, &QObject::destroyed, form, &QDialog::reject);
    return form;
}

QDoubleSpinBox* LoopDialogs::addNumber(FormDialog& form, const char* name, const QString& label, double value,
                                       const QString& unit, double least) {
    auto* box = form.add<QDoubleSpinBox>(name, label);
    box->setDecimals(1);
    box->setRange(least, 1e6);
    box->setValue(value);
    box->setSuffix(unit.isEmpty() ? unit : ' ' + unit);
    return box;
}

void LoopDialogs::namePoints(QWidget* parent, LiveDevice& device, const std::function<void()>& done) {
    FormDialog* form = formFor(device, "loopDialog", tr("Control loop"), parent);
    const ControlLoop before = presentLoopOf(device);
    std::vector<std::pair<QComboBox*, std::string ControlLoop::*>> boxes;
    const auto addPoint = [&](const char* name, const QString& label, std::string ControlLoop::*member) {
        auto* box = form->add<QComboBox>(name, label);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        box->addItem("–", QString());
        for (const PointPtr& point : device.catalog().points()) {
            if (member == &ControlLoop::mode ? point->readable && point->writable
                                             : tuning::holdsPlainNumber(*point)) {
                box->addItem(Display::title(*point), qs(point->name));
            }
        }
        box->setCurrentIndex(
            std::max(0, box->findData(qs(before.*member), Qt::UserRole, Qt::MatchFixedString)));
        boxes.emplace_back(box, member);
    };
    form->addText(tr("These three are recorded from now on, and are enough to fit a model."));
    addPoint("pv", tr("Process value (PV)"), &ControlLoop::pv);
    addPoint("sv", tr("Setpoint (SV)"), &ControlLoop::sv);
    addPoint("mv", tr("Output (MV)"), &ControlLoop::mv);
    form->addText(tr("To compare with the present settings, and to stage new ones:"));
    addPoint("p", tr("Proportional term"), &ControlLoop::p);
    addPoint("i", tr("Integral term"), &ControlLoop::i);
    addPoint("d", tr("Derivative term"), &ControlLoop::d);
    form->addText(tr("For the guided step test:"));
    addPoint("mode", tr("Switch to manual"), &ControlLoop::mode);
    auto* manual = form->add<QLineEdit>("manual", tr("Its value for manual"));
    if (const auto mode = device.catalog().find(before.mode)) {
        const auto value = device.catalog().parse(**mode, before.manual);
        manual->setText(value ? Display::value(**mode, *value) : QString());
    }
    addPoint("low", tr("Lowest output"), &ControlLoop::low);
    addPoint("high", tr("Highest output"), &ControlLoop::high);
    if (done) {
        QObject::connect(form, &QDialog::accepted, parent, done);
    }
    form->ask(tr("Keep"), [=, &device] {
        ControlLoop loop = before;
        for (const auto& [box, member] : boxes) {
            loop.*member = box->currentData().toString().toStdString();
        }
        const std::string typed = loop.mode.empty() ? "" : manual->text().trimmed().toStdString();
        loop.manual =
            device.catalog()
                .find(loop.mode)
                .and_then([&](const PointPtr& mode) { return device.catalog().parse(*mode, typed); })
                .map(valueText)
                .value_or(typed);
        // The answer was about other points.
        if (std::tie(loop.p, loop.i, loop.d) != std::tie(before.p, before.i, before.d)) {
            loop.units.reset();
        }
        return device.plant().part<PlantTuning>().setLoop(device, loop);
    });
}

void LoopDialogs::askUnits(QWidget* parent, LiveDevice& device) {
    using tuning::TermUnits;
    FormDialog* form = formFor(device, "unitsDialog", tr("Units of the PID terms"), parent);
    const ControlLoop before = presentLoopOf(device);
    const TermUnits known = before.units.value_or(TermUnits());
    form->addText(tr(
        "Panelside does not know what these numbers mean in this controller. Ask its maker, and do not guess: a band taken for a gain can make the loop swing wildly. Reading and writing them does not depend on the answer."));
    const auto addQuestion = [&](const char* name, const std::string& point, const QStringList& options,
                                 auto answer) {
        const Reading* now = device.liveReading(point);
        auto* box = form->add<QComboBox>(
            name, now == nullptr ? qs(point) : tr("%1, now %2").arg(qs(point), Display::reading(*now)));
        box->addItems(QStringList(tr("Not known")) + options);
        box->setCurrentIndex(before.units || point.empty() ? static_cast<int>(answer) + 1 : 0);
        form->setRowShown(box, !point.empty());
        return box;
    };
    QComboBox* p = addQuestion(
        "pUnit", before.p,
        {tr("Proportional band, in the unit of the process value"), tr("Proportional band, in % of the span"),
         tr("Gain, in output for each unit of the process value")},
        known.proportional);
    QComboBox* i = addQuestion("iUnit", before.i, {tr("Seconds"), tr("Minutes"), tr("Repeats a minute")},
                               known.integral);
    QComboBox* d = addQuestion("dUnit", before.d, {tr("Seconds"), tr("Minutes")}, known.derivative);
    QDoubleSpinBox* span = addNumber(*form, "span", tr("Span of the process value"), known.span, {}, 0.1);
    QDoubleSpinBox* full =
        addNumber(*form, "fullOutput", tr("Output at full power"), known.fullOutput, {}, 0.1);
    const auto follow = [=] {
        span->setEnabled(p->currentIndex() == 2);
        full->setEnabled(p->currentIndex() == 1 || p->currentIndex() == 2);
    };
    QObject::connect(p, &QComboBox::currentIndexChanged, form, follow);
    follow();
    form->ask(tr("Keep"), [=, &device] {
        ControlLoop loop = before;
        loop.units.reset();
        if (p->currentIndex() > 0 && i->currentIndex() > 0 && d->currentIndex() > 0) {
            loop.units = {static_cast<TermUnits::Proportional>(p->currentIndex() - 1),
                          static_cast<TermUnits::Integral>(i->currentIndex() - 1),
                          static_cast<TermUnits::Derivative>(d->currentIndex() - 1), span->value(),
                          full->value()};
        }
        return device.plant().part<PlantTuning>().setLoop(device, loop);
    });
}

void LoopDialogs::setUpStepTest(QWidget* parent, LiveDevice& device) {
    constexpr double usualLeeway = 30;
    FormDialog* form = formFor(device, "stepTestDialog", tr("Step test"), parent);
    const ControlLoop loop = presentLoopOf(device);
    const auto unitOf = [&](const std::string& name) {
        return device.catalog()
            .find(name)
            .map([](const PointPtr& point) { return Display::unit(*point); })
            .value_or("");
    };
    const Reading* reading = device.liveReading(loop.pv);
    const double value = std::round(reading != nullptr ? reading->number().value_or(0) : 0);
    const tuning::StepTestSettings usual;
    const QString unit = unitOf(loop.pv);
    form->addText(tr(
        "The test waits for a steady value. After your review it switches to manual and steps the output, and it returns to the earlier mode when the value has levelled off."));
    auto* step = addNumber(*form, "step", tr("Change the output by"), usual.step, unitOf(loop.mv));
    auto* highest = addNumber(*form, "highest", tr("Stop if the value rises to"), value + usualLeeway, unit);
    auto* lowest = addNumber(*form, "lowest", tr("Stop if it falls to"), value - usualLeeway, unit);
    auto* longest =
        addNumber(*form, "longest", tr("Stop at the latest after"), usual.longestTime / 60, tr("min"), 0.1);
    longest->setMaximum(600);
    auto* band = addNumber(*form, "steadyBand", tr("Steady means within ±"), usual.steadyBand, unit, 0.1);
    auto* time =
        addNumber(*form, "steadyTime", tr("Steady for at least"), usual.steadyTime / 60, tr("min"), 0.1);
    time->setMaximum(60);
    form->addText(tr(
        "If the link or this program fails during the test, the controller stays in manual and nothing watches the limits. Stay near the plant."));
    form->ask(tr("Wait for a steady value"), [=, &device] {
        return device.plant().part<StepTests>().of(device).begin(
            loop, {step->value(), lowest->value(), highest->value(), band->value(), 60 * time->value(),
                   60 * longest->value()});
    });
}

}  // namespace panelside
