#include "ui/dialogs/fleet/fleet_review.h"

#include <QCheckBox>
#include <QProgressBar>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "ui/dialogs/fleet/fleet_rows.h"
#include "ui/dialogs/question_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/display.h"
#include "ui/text/fleet/fleet_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {

FleetReview* FleetReview::review(QWidget* parent, Plant& plant, const QString& heading,
                                 std::vector<DeviceJob> jobs) {
    auto* dialog = new FleetReview(parent->window(), plant, heading, std::move(jobs));
    dialog->open();
    dialog->fleet_->plan();
    dialog->showState();
    return dialog;
}

FleetReview::FleetReview(QWidget* parent, Plant& plant, const QString& heading, std::vector<DeviceJob> jobs)
    : QDialog(parent),
      plant_(plant),
      fleet_(new FleetWrite(plant, std::move(jobs), this)),
      tree_(named(new QTreeWidget, "devices", tr("Changes"))),
      notes_(new Banner("notes")),
      status_(new Banner("status")),
      consent_(named(new QCheckBox(tr("I &agree to this")), "consent", tr("I agree to this"))),
      progress_(named(new QProgressBar, "progress", tr("Progress"))) {
    setObjectName("fleetReview");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Review changes"));
    resize(QSize(960, 540).boundedTo(parent->size() - QSize(20, 20)));
    progress_->setTextVisible(false);
    answer_ = status_->addButton("answer", tr("A&nswer the question…"), [this] { askQuestion(); });
    retry_ = status_->addButton("retry", tr("&Try again"), [this] { fleet_->plan(); });
    // Neither is the default button: a stray Enter must not write.
    write_ = makeButton("write", {}, this, [this] {
        hasWritten_ = true;
        close_->setFocus();
        fleet_->write(consent_->isChecked() ? Consent::Given : Consent::Withheld);
    });
    close_ = makeButton("close", {}, this, [this] { reject(); });
    listDevices();

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(consent_);
    buttons->addWidget(progress_, 1);
    buttons->addStretch();
    buttons->addWidget(write_);
    buttons->addWidget(close_);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHeading(heading, 1.2));
    layout->addWidget(tree_, 1);
    layout->addWidget(notes_);
    layout->addWidget(status_);
    layout->addLayout(buttons);
    close_->setFocus();

    connect(fleet_, &FleetWrite::entryChanged, this, &FleetReview::showEntry);
    connect(consent_, &QCheckBox::toggled, this, &FleetReview::showState);
    connect(&plant, &Plant::aboutToReplace, this, [this] {
        fleet_->cancel();
        done(Rejected);
    });
}

void FleetReview::listDevices() {
    tree_->setHeaderLabels({tr("Device"), tr("Point"), tr("Old value"), tr("New value"), tr("Result")});
    tree_->setSelectionMode(QAbstractItemView::NoSelection);
    tree_->setAlternatingRowColors(true);
    tree_->setUniformRowHeights(true);
    const std::array percents = {19, 22, 12, 12};
    for (int column = 0; column < std::ssize(percents); ++column) {
        tree_->setColumnWidth(column, width() * percents.at(column) / 100);
    }
    for (const FleetWrite::Entry& entry : fleet_->entries()) {
        const LiveDevice& device = *plant_.device(entry.job.deviceId);
        auto* item = new QTreeWidgetItem(tree_, {entry.name});
        item->setCheckState(0, Qt::Checked);
        item->setSizeHint(0, {0, fontMetrics().height() + 9});
        item->setToolTip(
            0,
            Display::tooltip(
                tr("%1 · unit %2").arg(Display::link(device.link()), QString::number(device.config().unit))));
    }
    connect(tree_, &QTreeWidget::itemChanged, this, [this](QTreeWidgetItem* item, int column) {
        if (const int index = tree_->indexOfTopLevelItem(item); index >= 0 && column == 0) {
            fleet_->setIncluded(index, item->checkState(0) == Qt::Checked);
        }
    });
}

void FleetReview::showEntry(int index) {
    const FleetWrite::Entry& entry = fleet_->entries()[index];
    QTreeWidgetItem* item = tree_->topLevelItem(index);
    fillFleetRow(*item, entry);
    if (entry.stage == FleetWrite::Stage::Waiting) {
        item->setFlags(item->flags() & ~Qt::ItemIsUserCheckable);
    }
    // Consent covers what was on show when it was given.
    if (entry.isDue() && entry.report.plan.needsConsent()) {
        consent_->setChecked(false);
    }
    showState();
}

/// Each sentence once, with the devices that it holds for. Reasons for consent come first.
QString FleetReview::notes() const {
    constexpr int mostShown = 5;
    QStringList consents;
    QStringList warnings;
    QHash<QString, QStringList> devicesOf;
    for (const FleetWrite::Entry& entry : fleet_->entries()) {
        const auto note = [&](QStringList& list, const QString& sentence) {
            list += sentence;
            devicesOf[sentence] += entry.name;
        };
        // Its row has no room for the whole reason.
        if (entry.stage == FleetWrite::Stage::Finished && entry.report.error) {
            note(warnings, describe(*entry.report.error));
        }
        if (!entry.isDue()) {
            continue;
        }
        for (const Error& warning : entry.report.plan.warnings) {
            note(warnings, describe(warning));
        }
        for (const Step& step : entry.report.plan.steps) {
            if (step.consent) {
                note(consents, describe(*step.consent));
            }
            for (const QString& warning : Display::warnings(step)) {
                note(warnings, warning);
            }
        }
    }
    QStringList lines = consents + warnings;
    lines.removeDuplicates();
    for (QString& line : lines) {
        QStringList names = devicesOf[line];
        names.removeDuplicates();
        line =
            tr("%1: %2").arg(names.size() > 3 ? tr("%1 devices").arg(names.size()) : names.join(", "), line);
    }
    if (lines.size() > mostShown) {
        lines = lines.mid(0, mostShown) << tr("More warnings: %1. Point at a marked row to read its own.")
                                               .arg(lines.size() - mostShown);
    }
    return lines.join('\n');
}

void FleetReview::showState() {
    using Stage = FleetWrite::Stage;
    const bool isPlanning = fleet_->count(Stage::Planning) > 0;
    const bool isBusy = isPlanning || fleet_->isWriting();
    const int ready = fleet_->count(Stage::Ready);
    const int unplanned = fleet_->count(Stage::Unplanned);
    std::size_t done = 0;
    std::size_t total = 0;
    for (const FleetWrite::Entry& entry : fleet_->entries()) {
        done += isPlanning ? std::size_t{entry.stage != Stage::Planning} : entry.stepsDone;
        total += isPlanning ? 1 : entry.isIncluded ? entry.report.plan.steps.size() : 0;
    }
    progress_->setRange(0, static_cast<int>(total));
    progress_->setValue(static_cast<int>(done));
    progress_->setVisible(isBusy);
    notes_->showMessage(Tone::Warning, notes());
    consent_->setVisible(!isBusy && fleet_->needsConsent());
    write_->setText(ready == 0   ? tr("&Write")
                    : ready == 1 ? tr("&Write to 1 device")
                                 : tr("&Write to %1 devices").arg(ready));
    write_->setEnabled(!isBusy && ready > 0 && (!fleet_->needsConsent() || consent_->isChecked()));
    write_->setVisible(isBusy || ready > 0 || !hasWritten_);
    close_->setText(isBusy || ready > 0 ? tr("Cancel") : tr("Close"));
    answer_->setVisible(!isBusy && firstWithQuestion() != nullptr);
    retry_->setVisible(!isBusy && unplanned > 0);
    if (isBusy) {
        status_->showMessage(
            Tone::Muted, isPlanning ? tr("Reading the present values…") : tr("Writing and reading back…"));
    } else if (hasWritten_ && ready == 0) {
        showOutcome();
    } else if (unplanned > 0) {
        const auto first = std::ranges::find_if(fleet_->entries(), [](const FleetWrite::Entry& entry) {
            return entry.isIncluded && entry.stage == Stage::Unplanned && entry.report.error;
        });
        status_->showMessage(
            Tone::Warning, tr("Devices that cannot be written to: %1.").arg(unplanned) +
                               (first != fleet_->entries().end()
                                    ? "\n" + tr("%1: %2").arg(first->name, whyUnplanned(*first->report.error))
                                    : QString()));
    } else {
        const bool isAllThere = ready == 0 && fleet_->count(Stage::NothingToDo) > 0;
        status_->showMessage(Tone::Good,
                             isAllThere ? tr("The devices hold these values already.") : QString());
    }
}

void FleetReview::showOutcome() {
    int included = 0;
    bool isAllReadBack = true;
    UnfinishedDevices failed;
    for (const FleetWrite::Entry& entry : fleet_->entries()) {
        included += entry.isIncluded ? 1 : 0;
        if (entry.isIncluded && !entry.succeeded()) {
            failed.add(entry.name, entry.report.results);
        }
        isAllReadBack = isAllReadBack &&
                        std::ranges::count(entry.report.results, Outcome::Sent, &StepResult::outcome) == 0;
    }
    const QString count = tr("Devices done: %1 of %2.").arg(included - failed.count()).arg(included);
    status_->showMessage(failed.count() == 0 ? Tone::Good : Tone::Fault,
                         count + " " +
                             (failed.count() > 0 ? failed.text()
                              : isAllReadBack    ? tr("Written, and confirmed by reading back.")
                                                 : tr("Not every write can be read back.")));
}

const FleetWrite::Entry* FleetReview::firstWithQuestion() const {
    const auto found = std::ranges::find_if(fleet_->entries(), [](const FleetWrite::Entry& entry) {
        return entry.isIncluded && entry.stage == FleetWrite::Stage::Unplanned && entry.report.error &&
               entry.report.error->is(errc::kOpenQuestion);
    });
    return found == fleet_->entries().end() ? nullptr : &*found;
}

void FleetReview::askQuestion() {
    const FleetWrite::Entry* entry = firstWithQuestion();
    if (LiveDevice* device = entry != nullptr ? plant_.device(entry->job.deviceId) : nullptr) {
        const Error& question = *entry->report.error;
        connect(QuestionDialog::ask(this, *device, question.fact("setting"), {question.fact("point")}),
                &QDialog::accepted, fleet_, &FleetWrite::plan);
    }
}

void FleetReview::reject() {
    if (fleet_->isWriting()) {
        fleet_->cancel();
    } else {
        QDialog::reject();
    }
}

}  // namespace panelside
