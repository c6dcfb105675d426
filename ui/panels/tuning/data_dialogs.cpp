#include "ui/panels/tuning/data_dialogs.h"

#include <QComboBox>

#include "ui/panels/trends/form_dialog.h"
#include "ui/panels/tuning/loop_dialogs.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/trends/trend_view.h"
#include "ui/session/tuning/plant_tuning.h"
#include "ui/text/language.h"
#include "ui/widgets/moment_edit.h"

namespace panelside {

void TuningDataDialogs::chooseStretch(QWidget* parent, LiveDevice& device) {
    FormDialog* form = LoopDialogs::formFor(device, "stretchDialog", tr("Fit from the history"), parent);
    form->addText(tr(
        "Begin while the value is steady, before the output changes. Cursors on the Trends page set these times."));
    const UtcTime now = systemClock().utcNow();
    const TimeRange offered =
        device.plant().part<TrendView>().cursors().value_or(TimeRange{now - std::chrono::minutes(30), now});
    const auto addMoment = [form](const char* name, const QString& label, UtcTime time) {
        auto* edit = form->add<MomentEdit>(name, label);
        edit->setDisplayFormat("yyyy-MM-dd HH:mm:ss");
        edit->offerCalendar();
        edit->setDateTime(QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count()));
        return [edit] { return UtcTime(Millis(edit->dateTime().toMSecsSinceEpoch())); };
    };
    const auto from = addMoment("from", tr("Start of the data"), offered.from);
    const auto to = addMoment("to", tr("End of the data"), offered.to);
    form->ask(tr("Fit a model"), [=, &device] {
        return device.plant().part<PlantTuning>().fitHistory(
            device, {std::min(from(), to()), std::max(from(), to())});
    });
}

void TuningDataDialogs::chooseColumns(QWidget* parent, LiveDevice& device, const QString& file,
                                      const tuning::StepTable& table) {
    FormDialog* form = LoopDialogs::formFor(device, "columnsDialog", tr("Fit from a file"), parent);
    form->addText(tr("The values must be in the units of this controller."));
    const auto addColumn = [&](const char* name, const QString& label, std::size_t likely) {
        auto* box = form->add<QComboBox>(name, label);
        box->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        for (const std::string& header : table.headers()) {
            box->addItem(header.empty() ? tr("Column %1").arg(box->count() + 1) : qs(header));
        }
        box->setCurrentIndex(static_cast<int>(likely));
        return [box] { return static_cast<std::size_t>(box->currentIndex()); };
    };
    const tuning::StepColumns likely = table.likelyColumns();
    const auto time = addColumn("timeColumn", tr("Time column"), likely.time);
    auto* unit = form->add<QComboBox>("timeUnit", tr("Plain numbers in it are"));
    unit->addItem(tr("Seconds"), 1.0);
    unit->addItem(tr("Minutes"), 60.0);
    unit->addItem(tr("Hours"), 3600.0);
    unit->addItem(tr("Milliseconds"), 0.001);
    const auto input = addColumn("inputColumn", tr("Output (MV)"), likely.input);
    const auto output = addColumn("outputColumn", tr("Process value (PV)"), likely.output);
    form->ask(tr("Fit a model"), [=, &device] {
        return table.read({time(), input(), output()}).map([&](tuning::LoggedSteps steps) {
            tuning::scaleTimes(steps.data, steps.hasClockTimes ? 1 : unit->currentData().toDouble());
            device.plant().part<PlantTuning>().fit(
                device.id(),
                {.file = file, .data = std::move(steps.data), .notices = std::move(steps.notices)});
        });
    });
}

}  // namespace panelside
