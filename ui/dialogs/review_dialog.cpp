#include "ui/dialogs/review_dialog.h"

#include <QCheckBox>
#include <QHeaderView>
#include <QProgressBar>
#include <QTableView>
#include <QVBoxLayout>

#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "ui/dialogs/question_dialog.h"
#include "ui/dialogs/type_prompt.h"
#include "ui/models/plan_model.h"
#include "ui/session/live_device.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

/// Reasons for consent first. A long restore may warn of many points, which their rows then mark.
QString notesOf(const Plan& plan) {
    constexpr int mostShown = 6;
    QStringList consents;
    QStringList notes;
    for (const Error& warning : plan.warnings) {
        notes += describe(warning);
    }
    for (const Step& step : plan.steps) {
        if (step.consent) {
            consents += describe(*step.consent);
        }
        notes += Display::warnings(step);
    }
    consents.removeDuplicates();
    notes.removeDuplicates();
    if (notes.size() > mostShown) {
        notes = notes.mid(0, mostShown)
                << ReviewDialog::tr("More warnings: %1. Point at a marked row to read its own.")
                       .arg(notes.size() - mostShown);
    }
    return (consents + notes).join('\n');
}

}  // namespace

ReviewDialog* ReviewDialog::review(QWidget* parent, LiveDevice& device, std::vector<Edit> edits) {
    const std::size_t count = edits.size();
    return review(
        parent, device,
        [edits = std::move(edits)](Driver& driver, const Progress& progress) {
            return planChanges(driver, edits, progress);
        },
        count);
}

ReviewDialog* ReviewDialog::review(QWidget* parent, LiveDevice& device, Planner planner,
                                   std::size_t stepCount) {
    auto* dialog = new ReviewDialog(parent->window(), device, std::move(planner), stepCount);
    dialog->open();
    dialog->startPlanning();
    return dialog;
}

ReviewDialog::ReviewDialog(QWidget* parent, LiveDevice& device, Planner planner, std::size_t stepCount)
    : QDialog(parent),
      device_(device),
      planner_(std::move(planner)),
      steps_(new PlanModel(this)),
      table_(new QTableView),
      notes_(new Banner("notes")),
      status_(new Banner("status")),
      consent_(named(new QCheckBox(tr("I &agree to this")), "consent", tr("I agree to this"))),
      progress_(named(new QProgressBar, "progress", tr("Progress"))) {
    setObjectName("review");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Review changes"));
    connect(&device, &QObject::destroyed, this, [this] { done(Rejected); });
    styleTable(table_, "steps", tr("Changes"));
    table_->setModel(steps_);
    table_->setSelectionMode(QAbstractItemView::NoSelection);
    progress_->setTextVisible(false);

    answer_ = status_->addButton("answer", tr("A&nswer the question…"), [this] {
        auto* dialog =
            QuestionDialog::ask(this, device_, question_->fact("setting"), {question_->fact("point")});
        connect(dialog, &QDialog::accepted, this, &ReviewDialog::startPlanning);
    });
    retry_ = status_->addButton("retry", tr("&Try again"), [this] { startPlanning(); });
    // Neither is the default button: a stray Enter must not write.
    write_ = makeButton("write", tr("&Write"), this,
                        [this] { onceTypeIsConfirmed(this, device_, [this] { startWriting(); }); });
    close_ = makeButton("close", tr("Cancel"), this, [this] { reject(); });
    connect(consent_, &QCheckBox::toggled, write_, &QPushButton::setEnabled);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(consent_);
    buttons->addWidget(progress_, 1);
    buttons->addStretch();
    buttons->addWidget(write_);
    buttons->addWidget(close_);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHeading(device.name(), 1.2));
    layout->addWidget(makeHint(
        tr("%1 · unit %2").arg(Display::link(device.link()), QString::number(device.config().unit))));
    layout->addWidget(table_, 1);
    layout->addWidget(notes_);
    layout->addWidget(status_);
    layout->addLayout(buttons);
    resize(760, std::clamp(260 + 28 * static_cast<int>(stepCount), 340, 560));
}

void ReviewDialog::follow(const JobTicket& ticket) {
    job_ = ticket;
    progress_->setRange(0, 0);
    progress_->show();
    ticket.onProgress([this](int done, int total) {
        progress_->setRange(0, total);
        progress_->setValue(done);
    });
    write_->setEnabled(false);
    answer_->hide();
    retry_->hide();
    consent_->hide();
    close_->setFocus();
}

void ReviewDialog::startPlanning() {
    status_->showMessage(Tone::Muted, tr("Reading the present values…"));
    follow(device_.read(this, planner_, [this](const Result<Plan>& plan) { showPlan(plan); }));
}

void ReviewDialog::showPlan(const Result<Plan>& plan) {
    progress_->hide();
    if (!plan) {
        const bool isQuestion = plan.error().is(errc::kOpenQuestion);
        question_ = plan.error();
        if (isQuestion) {
            status_->showMessage(
                Tone::Warning,
                tr("%1 depends on a question that the manual leaves open. Answer it once for this device, then write.")
                    .arg(qs(question_->fact("point"))));
        } else {
            status_->showMessage(Tone::Fault, describe(plan.error()) + " " + tr("Nothing was written."));
        }
        answer_->setVisible(isQuestion);
        retry_->setVisible(plan.error().kind == ErrorKind::Link);
        return;
    }
    plan_ = *plan;
    steps_->setPlan(*plan);
    fitColumns();
    status_->clear();
    notes_->showMessage(Tone::Warning, notesOf(*plan));
    consent_->setChecked(false);
    consent_->setVisible(plan->needsConsent());
    write_->setEnabled(!plan->needsConsent() && !plan->steps.empty());
}

void ReviewDialog::fitColumns() {
    for (int column = 0; column < PlanModel::ResultColumn; ++column) {
        table_->resizeColumnToContents(column);
        table_->setColumnWidth(column,
                               std::clamp(table_->columnWidth(column) + 20, width() / 7, width() / 3));
    }
}

void ReviewDialog::startWriting() {
    isWriting_ = true;
    status_->showMessage(Tone::Muted, tr("Writing and reading back…"));
    follow(device_.apply(*plan_, consent_->isChecked() ? Consent::Given : Consent::Withheld, this,
                         [this](const Result<ChangeReport>& report) { showReport(report); }));
}

void ReviewDialog::showReport(const Result<ChangeReport>& report) {
    isWriting_ = false;
    progress_->hide();
    write_->hide();
    notes_->clear();
    close_->setText(tr("Close"));
    close_->setDefault(true);
    if (!report) {
        status_->showError(report.error());
        return;
    }
    steps_->setReport(*report);
    const auto& results = report->results;
    if (report->error) {
        const auto done = std::count_if(results.begin(), results.end(),
                                        [](const StepResult& result) { return result.succeeded(); });
        // More may have been written than is known to be.
        const bool isSure = std::none_of(results.begin(), results.end(), [](const StepResult& result) {
            return result.outcome == Outcome::Unknown || result.outcome == Outcome::Differs;
        });
        const QString count = isSure ? tr("Written: %1 of %2.") : tr("Confirmed: %1 of %2.");
        status_->showMessage(Tone::Fault,
                             count.arg(done).arg(results.size()) + " " + describe(*report->error));
        table_->scrollTo(steps_->index(static_cast<int>(done), 0));
    } else if (std::all_of(results.begin(), results.end(),
                           [](const StepResult& result) { return result.outcome == Outcome::Verified; })) {
        status_->showMessage(Tone::Good, tr("Written, and confirmed by reading back."));
    } else {
        status_->showMessage(
            Tone::Good, tr("The device has acknowledged every write. Not all of them can be read back."));
    }
    emit applied(*report);
}

void ReviewDialog::reject() {
    job_.cancel();
    if (!isWriting_) {
        QDialog::reject();
    }
}

}  // namespace panelside
