#include "ui/panels/backups/plant_compare_dialog.h"

#include <QDir>
#include <QProgressBar>
#include <QTreeWidget>
#include <QVBoxLayout>

#include "core/backups/backup_file.h"
#include "core/backups/restore.h"
#include "ui/dialogs/fleet/fleet_review.h"
#include "ui/panels/workspace.h"
#include "ui/session/backups/plant_backup.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/display.h"
#include "ui/text/fleet/fleet_text.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

constexpr int kPlantResultColumn = 3;

void showPlantResult(QTreeWidgetItem& item, Tone tone, const QString& text) {
    item.setText(kPlantResultColumn, text);
    item.setToolTip(kPlantResultColumn, Display::tooltip(text));
    item.setIcon(kPlantResultColumn, toneIcon(tone));
    item.setForeground(kPlantResultColumn, toneColor(tone));
}

}  // namespace

PlantCompareDialog::PlantCompareDialog(Workspace& workspace)
    : QDialog(workspace.dialogParent()),
      plant_(workspace.plant()),
      path_(plantBackupPath(plant_)),
      file_(makeHint(tr("Open a backup of the plant. Comparing writes nothing."))),
      tree_(named(new QTreeWidget, "devices", tr("Devices"))),
      status_(new Banner("status")),
      oldValues_(new Banner("oldValues")),
      progress_(named(new QProgressBar, "progress", tr("Progress"))),
      again_(makeButton("again", tr("Read a&gain"), this, [this] { compare(); })),
      restore_(makeButton("restore", tr("&Review and restore…"), this, [this] { restore(); })) {
    setObjectName("plantCompareDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Compare the plant with its backup"));
    resize(QSize(940, 560).boundedTo(parentWidget()->size() - QSize(20, 20)));
    tree_->setHeaderLabels({tr("Device"), tr("In the backup"), tr("In the device"), tr("Result")});
    tree_->setSelectionMode(QAbstractItemView::NoSelection);
    tree_->setAlternatingRowColors(true);
    tree_->setColumnWidth(0, width() * 30 / 100);
    tree_->setColumnWidth(1, width() * 15 / 100);
    tree_->setColumnWidth(2, width() * 15 / 100);

    auto* head = new QHBoxLayout;
    head->addWidget(file_, 1);
    head->addWidget(makeButton(
        "openBackup", tr("&Open backup…"), this, [this] { askForFile(); }, themedIcon("open")));
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(progress_, 1);
    buttons->addStretch();
    buttons->addWidget(again_);
    buttons->addWidget(restore_);
    buttons->addWidget(makeButton("close", tr("Close"), this, [this] { reject(); }));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(head);
    layout->addWidget(status_);
    layout->addWidget(tree_, 1);
    layout->addWidget(oldValues_);
    layout->addLayout(buttons);
    connect(&plant_, &Plant::aboutToReplace, this, [this] { done(Rejected); });
    compare();
}

void PlantCompareDialog::askForFile() {
    askOpenPath(this, tr("Open backup"), tr("Backups (*.json);;All files (*)"), [this](const QString& path) {
        path_ = path;
        oldValues_->clear();
        compare();
    });
}

void PlantCompareDialog::compare() {
    reading_ = std::make_unique<QObject>();
    tree_->clear();
    pairs_.clear();
    results_.clear();
    showState();
    if (path_.isEmpty()) {
        return;
    }
    file_->setText(QDir::toNativeSeparators(path_));
    const auto backup = loadBackup(*plant_.services().files, path_.toStdString());
    if (!backup) {
        status_->showError(backup.error());
        return;
    }
    file_->setText(file_->text() + " · " + localStamp(backup->devices.front().time).left(16));
    rememberPlantBackup(plant_, path_);
    std::vector<PlacedDevice> devices;
    for (const LiveDevice* device : plant_.devices()) {
        devices.push_back({device->sharedCatalog(), device->link().endpoint()});
    }
    pairs_ = pairWithBackup(devices, *backup);
    results_.resize(pairs_.size());
    for (std::size_t index = 0; index < pairs_.size(); ++index) {
        const PlantPair& pair = pairs_[index];
        auto* item = new QTreeWidgetItem(tree_, {qs(pair.name())});
        item->setSizeHint(0, {0, fontMetrics().height() + 9});
        showPlantResult(*item, Tone::Muted, tr("Reading…"));
        if (const auto lack = pair.lack()) {
            showDevice(index, fail(*lack));
            continue;
        }
        plant_.device(pair.device->config().id)
            ->read(
                reading_.get(),
                [saved = *pair.saved](Driver& driver, const Progress& progress) {
                    return compareWithDevice(saved, driver, progress);
                },
                [this, index](Result<Comparison> comparison) { showDevice(index, std::move(comparison)); });
    }
    showState();
}

void PlantCompareDialog::showDevice(std::size_t index, Result<Comparison> comparison) {
    QTreeWidgetItem* item = tree_->topLevelItem(static_cast<int>(index));
    if (!comparison) {
        showPlantResult(*item, pairs_[index].lack() ? Tone::Warning : Tone::Fault,
                        describe(comparison.error()));
    } else {
        const Verdict verdict = verdictOn(*comparison);
        showPlantResult(*item,
                        verdict == Verdict::Same        ? Tone::Good
                        : verdict == Verdict::Different ? Tone::Warning
                                                        : Tone::Fault,
                        FleetText::summary(*comparison));
        for (const Error& notice : comparison->notices) {
            auto* line = new QTreeWidgetItem(item, {describe(notice)});
            line->setToolTip(0, Display::tooltip(line->text(0)));
            line->setFirstColumnSpanned(true);
        }
        for (const ComparedPoint& row : comparison->rows) {
            if (row.isDifference()) {
                new QTreeWidgetItem(item, {BackupText::title(row), BackupText::side(row.left),
                                           BackupText::side(row.right), BackupText::verdict(row)});
            }
        }
        // A long list would push the other devices out of sight.
        constexpr int mostUnfolded = 10;
        item->setExpanded(item->childCount() <= mostUnfolded);
    }
    results_[index] = std::move(comparison);
    showState();
}

std::vector<std::string> PlantCompareDialog::restorable(std::size_t index) const {
    if (!results_[index]) {
        return {};
    }
    return results_[index]
        ->and_then([](const Comparison& comparison) { return chooseRestore(comparison); })
        .value_or(RestoreChoice())
        .points;
}

void PlantCompareDialog::showState() {
    std::vector<Verdict> verdicts;
    bool canRestore = false;
    for (std::size_t index = 0; index < results_.size(); ++index) {
        if (const auto& result = results_[index]) {
            verdicts.push_back(result->has_value()    ? verdictOn(**result)
                               : pairs_[index].lack() ? Verdict::Different
                                                      : Verdict::Uncertain);
            canRestore = canRestore || !restorable(index).empty();
        }
    }
    const bool isReading = verdicts.size() < results_.size();
    progress_->setRange(0, static_cast<int>(results_.size()));
    progress_->setValue(static_cast<int>(verdicts.size()));
    progress_->setVisible(isReading);
    again_->setEnabled(!path_.isEmpty() && !isReading);
    restore_->setEnabled(canRestore && !isReading);
    const bool isSame = std::ranges::count(verdicts, Verdict::Same) == std::ssize(verdicts);
    status_->showMessage(isReading ? Tone::Muted
                         : isSame  ? Tone::Good
                                   : Tone::Warning,
                         isReading          ? tr("Reading the present values…")
                         : verdicts.empty() ? QString()
                                            : FleetText::plantSummary(verdicts));
}

void PlantCompareDialog::restore() {
    std::vector<DeviceJob> jobs;
    // Each is set on its link's thread, and read here only once the review has closed.
    std::vector<std::shared_ptr<std::string>> keptIn;
    for (std::size_t index = 0; index < pairs_.size(); ++index) {
        const std::vector<std::string> points = restorable(index);
        if (points.empty()) {
            continue;
        }
        const KeepOldValues keep = [kept = keptIn.emplace_back(std::make_shared<std::string>()),
                                    save = plant_.services().saveOldValues,
                                    project = plant_.path().toStdString()](const DeviceBackup& old) {
            return save(project, old).map([&](const std::string& path) { *kept = path; });
        };
        jobs.push_back({pairs_[index].device->config().id, [saved = *pairs_[index].saved, points, keep](
                                                               Driver& driver, const Progress& progress) {
                            return planRestore(driver, saved, points, keep, progress);
                        }});
    }
    const FleetReview* review = FleetReview::review(
        this, plant_, tr("Restore from %1").arg(QFileInfo(path_).fileName()), std::move(jobs));
    connect(review, &QDialog::finished, this, [this, review, keptIn] {
        if (review->fleet().isWriting() || review->fleet().count(FleetWrite::Stage::Finished) == 0) {
            return;
        }
        for (const auto& path : keptIn) {
            if (!path->empty()) {
                oldValues_->showMessage(Tone::Muted,
                                        BackupText::keptOldValues(QFileInfo(qs(*path)).path().toStdString()));
            }
        }
        compare();
    });
}

}  // namespace panelside
