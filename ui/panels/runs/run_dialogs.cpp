#include "ui/panels/runs/run_dialogs.h"

#include <QCheckBox>
#include <QComboBox>
#include <QLineEdit>

#include "ui/panels/trends/form_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/text/language.h"
#include "ui/text/runs/run_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {

QComboBox* RunDialogs::addDeviceField(FormDialog& dialog, const PlantRuns& runs, int device) {
    auto* list = dialog.add<QComboBox>("runDevice", tr("Device"));
    list->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    for (const LiveDevice* one : runs.plant().devices()) {
        list->addItem(one->name(), one->id());
        if (device == 0 && !runs.setupOf(one->id()).measurement.empty()) {
            device = one->id();
        }
    }
    list->setCurrentIndex(std::max(list->findData(device), 0));
    return list;
}

std::function<RunDetails()> RunDialogs::addDetailFields(FormDialog& dialog, const RunDetails& details) {
    // With these lengths the run's record fits one page.
    const auto add = [&](const char* name, const QString& label, const std::string& text, int length) {
        auto* field = dialog.add<QLineEdit>(name, label);
        field->setMaxLength(length);
        field->setText(qs(text));
        return field;
    };
    QLineEdit* batch = add("batch", tr("Batch"), details.batch, 40);
    const QLineEdit* name = add("runName", tr("Name"), details.name, 60);
    const QLineEdit* person = add("runOperator", tr("Operator"), details.operatorName, 40);
    const QLineEdit* remark = add("remark", tr("Remark"), details.remark, 300);
    batch->setFocus();
    return [=] {
        const auto textOf = [](const QLineEdit* field) { return field->text().simplified().toStdString(); };
        return RunDetails{textOf(name), textOf(batch), textOf(person), textOf(remark)};
    };
}

void RunDialogs::start(QWidget* parent, PlantRuns& runs, int device, const Made& made) {
    auto* dialog = new FormDialog("startRunDialog", tr("Start a run"), parent);
    QComboBox* devices = addDeviceField(*dialog, runs, device);
    const auto details = addDetailFields(*dialog, {});
    auto* tied = dialog->add<QCheckBox>("endsWithProgram", {});
    tied->setText(tr("End it when the controller's program ends"));
    tied->setChecked(true);
    const auto follow = [=, &runs] {
        dialog->setRowShown(tied, runs.followsProgram(devices->currentData().toInt()));
    };
    QObject::connect(devices, &QComboBox::currentIndexChanged, dialog, follow);
    follow();
    dialog->addText(tr("This starts the record only. Nothing is sent to the device."));
    dialog->ask(tr("Start the run"), [=, &runs] {
        return runs.start(devices->currentData().toInt(), details(), tied->isChecked()).map(made);
    });
}

void RunDialogs::addPast(QWidget* parent, PlantRuns& runs, int device, TimeRange time, const Made& made) {
    auto* dialog = new FormDialog("pastRunDialog", tr("Save as a run"), parent);
    dialog->addText(tr("From %1 to %2: %3")
                        .arg(trendTimeText(time.from), trendTimeText(time.to), RunText::length(time.span())));
    const QComboBox* devices = addDeviceField(*dialog, runs, device);
    const auto details = addDetailFields(*dialog, {});
    dialog->ask(tr("Save"), [=, &runs] {
        return runs.addPast(devices->currentData().toInt(), time, details()).map(made);
    });
}

void RunDialogs::editDetails(QWidget* parent, PlantRuns& runs, const Run& run) {
    auto* dialog = new FormDialog("runDetailsDialog", tr("Details of run %1").arg(run.number), parent);
    const auto details = addDetailFields(*dialog, run.details);
    dialog->ask(tr("Save"),
                [details, &runs, number = run.number] { return runs.setDetails(number, details()); });
}

void RunDialogs::end(QWidget* parent, PlantRuns& runs, const Run& run) {
    auto* dialog = new FormDialog("endRunDialog", tr("End the run"), parent);
    dialog->addText(tr("End “%1” now? This ends the record only: a program in the controller goes on.")
                        .arg(RunText::title(run)));
    dialog->ask(
        tr("End the run"), [&runs, number = run.number] { return runs.end(number); },
        FormDialog::Enter::Cancels);
}

void RunDialogs::remove(QWidget* parent, PlantRuns& runs, const Run& run) {
    auto* dialog = new FormDialog("removeRunDialog", tr("Remove the run"), parent);
    dialog->addText(
        tr("Remove “%1” from the list? This cannot be undone. If old history is deleted automatically, its samples will go too.")
            .arg(RunText::title(run)));
    dialog->ask(
        tr("Remove"), [&runs, number = run.number] { return runs.remove(number); },
        FormDialog::Enter::Cancels);
}

}  // namespace panelside
