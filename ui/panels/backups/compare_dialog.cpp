#include "ui/panels/backups/compare_dialog.h"

#include <QCheckBox>
#include <QProgressBar>
#include <QTableView>
#include <QVBoxLayout>

#include "core/backups/restore.h"
#include "ui/dialogs/question_dialog.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/models/backups/comparison_model.h"
#include "ui/panels/backups/side_picker.h"
#include "ui/panels/workspace.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

std::vector<Error> questionsIn(const Comparison& comparison) {
    std::vector<Error> questions;
    for (const ComparedPoint& row : comparison.rows) {
        if (row.waitsForAnswer()) {
            questions.push_back(*row.question);
        }
    }
    return questions;
}

}  // namespace

CompareDialog::CompareDialog(Workspace& workspace)
    : QDialog(workspace.dialogParent()),
      plant_(workspace.plant()),
      model_(new ComparisonModel(this)),
      source_(new SidePicker(plant_, "source", tr("&Source: the values to copy"))),
      target_(new SidePicker(plant_, "target", tr("&Target: what a restore changes"))),
      table_(new QTableView),
      status_(new Banner("status")),
      waiting_(new Banner("waiting")),
      tags_(new Banner("tags")),
      oldValues_(new Banner("oldValues")),
      progress_(named(new QProgressBar, "progress", tr("Progress"))) {
    setObjectName("compareDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Compare and restore"));
    styleTable(table_, "comparison", tr("Comparison"));
    table_->setModel(model_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    waiting_->addButton("answerWaiting", tr("Answer the &question…"), [this] { askQuestion(); });
    tags_->addButton("takeOver", tr("Take them &over"), [this] { takeOverTags(); });
    oldValues_->addButton("undo", tr("&Use as source"), [this] { source_->openFile(oldValuesPath_); });
    arrange();
    if (workspace.currentDevice() != nullptr) {
        target_->chooseDevice(workspace.currentDevice()->id());
    }
    source_->setOtherSide(target_);
    target_->setOtherSide(source_);
    for (const SidePicker* side : {source_, target_}) {
        connect(side, &SidePicker::refused, status_, &Banner::showError);
        connect(side, &SidePicker::changed, this, [this] {
            model_->forgetTicks();
            oldValues_->clear();
            compare();
        });
    }
    connect(model_, &ComparisonModel::ticksChanged, this, &CompareDialog::followTicks);
    connect(&plant_, &Plant::aboutToReplace, this, [this] { done(Rejected); });
    resize(QSize(980, 620).boundedTo(parentWidget()->size() - QSize(20, 20)));
    compare();
}

void CompareDialog::arrange() {
    auto* differencesOnly =
        named(new QCheckBox(tr("&Differences only")), "differencesOnly", tr("Differences only"));
    differencesOnly->setChecked(true);
    connect(differencesOnly, &QCheckBox::toggled, model_, &ComparisonModel::setDifferencesOnly);
    tickAll_ = makeButton("tickAll", tr("Tick &all settings"), this, [this] { model_->tickAll(true); });
    tickNone_ = makeButton("tickNone", tr("Tick &none"), this, [this] { model_->tickAll(false); });
    again_ = makeButton("again", tr("Read a&gain"), this, [this] { compare(); });
    restore_ = makeButton("restore", {}, this, [this] { restore(); });
    close_ = makeButton("close", {}, this, [this] { reject(); });

    auto* sides = new QHBoxLayout;
    sides->addWidget(source_, 1);
    sides->addSpacing(16);
    sides->addWidget(target_, 1);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(differencesOnly);
    buttons->addWidget(tickAll_);
    buttons->addWidget(tickNone_);
    buttons->addWidget(progress_, 1);
    buttons->addStretch();
    buttons->addWidget(again_);
    buttons->addWidget(restore_);
    buttons->addWidget(close_);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(sides);
    layout->addWidget(status_);
    layout->addWidget(waiting_);
    layout->addWidget(tags_);
    layout->addWidget(table_, 1);
    layout->addWidget(oldValues_);
    layout->addLayout(buttons);
}

void CompareDialog::compare() {
    endReading();
    waiting_->clear();
    tags_->clear();
    model_->setComparison(std::nullopt, false);
    if (source_->catalog() == nullptr || target_->catalog() == nullptr ||
        source_->catalog() == target_->catalog()) {
        status_->showMessage(
            Tone::Muted,
            tr("To restore, open a backup as the source. To clone, choose another device as the source. Nothing is written before you have reviewed it."));
        return;
    }
    if (const Status fits =
            checkSameKind({.catalog = source_->saved() != nullptr ? source_->saved()->catalog
                                                                  : source_->device()->sharedCatalog()},
                          *target_->catalog());
        !fits) {
        status_->showError(fits.error());
        return;
    }
    reading_ = std::make_unique<QObject>();
    if (source_->saved() != nullptr) {
        compareWith(*source_->saved());
        return;
    }
    status_->showMessage(Tone::Muted, tr("Reading %1…").arg(source_->device()->name()));
    follow(source_->device()->read(
        reading_.get(),
        [](Driver& driver, const Progress& progress) { return takeBackup(driver, {}, progress); },
        [this](const Result<DeviceBackup>& source) { compareWith(source); }));
}

void CompareDialog::compareWith(const Result<DeviceBackup>& source) {
    if (const auto failure = source ? source->totalFailure() : source.error()) {
        showComparison(fail(*failure));
    } else if (target_->saved() != nullptr) {
        showComparison(compareBackups(*source, *target_->saved()));
    } else if (LiveDevice* target = target_->device()) {
        status_->showMessage(Tone::Muted, tr("Reading %1…").arg(target->name()));
        follow(target->read(
            reading_.get(),
            [saved = *source](Driver& driver, const Progress& progress) {
                return compareWithDevice(saved, driver, progress);
            },
            [this](Result<Comparison> comparison) { showComparison(std::move(comparison)); }));
    }
}

void CompareDialog::follow(const JobTicket& ticket) {
    progress_->setRange(0, 0);
    progress_->show();
    close_->setText(tr("Cancel"));
    ticket.onProgress([this](int done, int total) {
        progress_->setRange(0, total);
        progress_->setValue(done);
    });
}

void CompareDialog::endReading() {
    reading_.reset();
    progress_->hide();
    close_->setText(tr("Close"));
    again_->setEnabled(source_->catalog() != nullptr && target_->catalog() != nullptr &&
                       (source_->device() != nullptr || target_->device() != nullptr));
}

void CompareDialog::showComparison(Result<Comparison> comparison) {
    endReading();
    if (!comparison) {
        status_->showError(comparison.error());
        return;
    }
    const bool canWrite = target_->device() != nullptr && !plant_.isReadOnly();
    if (canWrite &&
        withTagsOf(comparison->left, target_->device()->config()) != target_->device()->config()) {
        tags_->showMessage(
            Tone::Muted,
            tr("The source has labels, block types or marks that the project lacks for the target."));
    }
    QStringList lines;
    std::transform(comparison->notices.begin(), comparison->notices.end(), std::back_inserter(lines),
                   describe);
    const std::size_t total = comparison->rows.size();
    const bool isComplete = comparison->left.isComplete() && comparison->right.isComplete();
    model_->setComparison(std::move(*comparison), canWrite);
    if (canWrite) {
        showWaiting();
    }
    const int count = model_->differenceCount();
    lines.prepend(count == 0 ? tr("No differences. Values compared: %1.").arg(total)
                             : tr("Differences: %1. Values compared: %2.").arg(count).arg(total));
    status_->showMessage(!isComplete  ? Tone::Warning
                         : count == 0 ? Tone::Good
                                      : Tone::Muted,
                         lines.join('\n'));
    const std::array shares = {0.27, 0.18, 0.16, 0.16};
    for (int column = 0; column < std::ssize(shares); ++column) {
        table_->setColumnWidth(column, static_cast<int>((width() - 40) * shares.at(column)));
    }
}

void CompareDialog::showWaiting() {
    constexpr int mostNames = 6;
    const Comparison& comparison = *model_->comparison();
    QStringList lines;
    for (const auto& entry :
         BackupText::whatWaits(*comparison.right.catalog, questionsIn(comparison), mostNames)) {
        lines += entry.second;
    }
    waiting_->showMessage(Tone::Warning, lines.join('\n'));
}

void CompareDialog::askQuestion() {
    const Error question = questionsIn(*model_->comparison()).front();
    const QuestionDialog* dialog =
        QuestionDialog::ask(this, *target_->device(), question.fact("setting"), {question.fact("point")});
    connect(dialog, &QDialog::accepted, this, &CompareDialog::compare);
}

void CompareDialog::followTicks() {
    const std::size_t count = model_->ticked().size();
    restore_->setText(count == 0 ? tr("&Review and write…") : tr("&Review and write %1…").arg(count));
    restore_->setEnabled(count > 0);
    const bool offersTicks =
        model_->differenceCount() > 0 && target_->device() != nullptr && !plant_.isReadOnly();
    tickAll_->setEnabled(offersTicks);
    tickNone_->setEnabled(offersTicks);
}

void CompareDialog::takeOverTags() {
    LiveDevice* target = target_->device();
    if (const Status stored = target->setConfig(withTagsOf(model_->comparison()->left, target->config()));
        !stored) {
        status_->showError(stored.error());
        return;
    }
    compare();
}

void CompareDialog::restore() {
    // Set on the link's thread, and read here only once that job has ended.
    const auto keptIn = std::make_shared<std::string>();
    const KeepOldValues keep = [keptIn, save = plant_.services().saveOldValues,
                                project = plant_.path().toStdString()](const DeviceBackup& old) {
        return save(project, old).map([&](const std::string& path) { *keptIn = path; });
    };
    const auto planner = [saved = model_->comparison()->left, points = model_->ticked(), keep](
                             Driver& driver, const Progress& progress) {
        return planRestore(driver, saved, points, keep, progress);
    };
    const ReviewDialog* review =
        ReviewDialog::review(this, *target_->device(), planner, model_->ticked().size());
    connect(review, &ReviewDialog::applied, this, [this, keptIn] {
        if (!keptIn->empty()) {
            oldValuesPath_ = qs(*keptIn);
            oldValues_->showMessage(Tone::Muted, BackupText::keptOldValues(*keptIn));
        }
        compare();
    });
    // Answering an open question in the review changes what the target's registers mean.
    connect(target_->device(), &LiveDevice::catalogChanged, review, [this] { compare(); });
}

void CompareDialog::reject() {
    if (!reading_) {
        QDialog::reject();
        return;
    }
    endReading();
    status_->showMessage(Tone::Muted, tr("Cancelled."));
}

}  // namespace panelside
