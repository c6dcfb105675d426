#include "ui/panels/prepared/prepared_dialog.h"

#include <QCheckBox>
#include <QComboBox>
#include <QProgressBar>
#include <QTableView>
#include <QVBoxLayout>

#include "core/backups/backup_file.h"
#include "core/backups/restore_rules.h"
#include "core/prepared/plan_prepared.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/models/prepared/prepared_model.h"
#include "ui/panels/prepared/staged_review.h"
#include "ui/panels/trends/form_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/prepared/prepared_edits.h"
#include "ui/style/icons.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {

PreparedDialog::PreparedDialog(QWidget* parent, LiveDevice& device)
    : QDialog(parent->window()),
      device_(device),
      model_(new PreparedModel(device, this)),
      table_(new QTableView),
      status_(new Banner("preparedStatus")),
      taken_(new Banner("taken")),
      progress_(named(new QProgressBar, "progress", tr("Progress"))),
      differencesOnly_(
          named(new QCheckBox(tr("&Differences only")), "differencesOnly", tr("Differences only"))) {
    setObjectName("preparedDialog");
    setAttribute(Qt::WA_DeleteOnClose);
    setWindowTitle(tr("Prepared values"));
    styleTable(table_, "preparedValues", tr("Prepared values"));
    table_->setModel(model_);
    differencesOnly_->setChecked(true);
    arrange();
    resize(QSize(940, 580).boundedTo(parentWidget()->size() - QSize(20, 20)));
    const std::array shares = {0.31, 0.19, 0.15, 0.15};
    for (int column = 0; column < std::ssize(shares); ++column) {
        table_->setColumnWidth(column, static_cast<int>((width() - 40) * shares.at(column)));
    }
    connect(differencesOnly_, &QCheckBox::toggled, model_, &PreparedModel::setDifferencesOnly);
    connect(model_, &QAbstractItemModel::modelReset, this, &PreparedDialog::showState);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &PreparedDialog::showState);
    connect(&device, &QObject::destroyed, this, [this] {
        reading_.reset();
        done(Rejected);
    });
    connect(&device, &LiveDevice::catalogChanged, this, &PreparedDialog::compare);
    connect(&device, &LiveDevice::statusChanged, this, [this] {
        if (wasOnline_ != (device_.status().state == DeviceStatus::State::Online)) {
            compare();
        }
    });
    compare();
    open();
}

void PreparedDialog::arrange() {
    QPushButton* fromBackup = makeButton(
        "fromBackup", tr("From a &backup…"), this,
        [this] {
            askOpenPath(this, tr("Open backup"), tr("Backups (*.json);;All files (*)"),
                        [this](const QString& path) { openBackup(path); });
        },
        themedIcon("open"));
    discard_ = makeButton("discardSelected", tr("Discard &selected"), this, [this] { discardSelected(); });
    again_ = makeButton("again", tr("Read a&gain"), this, [this] { compare(); });
    review_ = makeButton("reviewPrepared", tr("&Review and write…"), this, [this] {
        connect(reviewStagedEdits(this, device_), &QDialog::finished, this,
                [this, alive = QPointer(&device_)] {
                    if (!alive) {
                        return;
                    }
                    taken_->clear();
                    device_.staged().empty() ? accept() : compare();
                });
    });
    auto* top = new QHBoxLayout;
    top->addWidget(makeHeading(device_.name(), 1.2), 1);
    top->addWidget(fromBackup);
    top->addWidget(discard_);
    auto* buttons = new QHBoxLayout;
    buttons->addWidget(differencesOnly_);
    buttons->addWidget(progress_, 1);
    buttons->addStretch();
    buttons->addWidget(again_);
    buttons->addWidget(review_);
    buttons->addWidget(makeButton("close", tr("Close"), this, [this] { reject(); }));
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(top);
    layout->addWidget(status_);
    layout->addWidget(table_, 1);
    layout->addWidget(taken_);
    layout->addLayout(buttons);
}

void PreparedDialog::compare() {
    wasOnline_ = device_.status().state == DeviceStatus::State::Online;
    reading_ = wasOnline_ && !device_.staged().empty() ? std::make_unique<QObject>() : nullptr;
    compared_.reset();
    model_->setPresent({});
    if (!reading_) {
        return;
    }
    progress_->setRange(0, 0);
    const JobTicket job = device_.read(
        reading_.get(),
        [values = device_.keptEdits()](Driver& driver, const Progress& progress) {
            return readPrepared(driver, values, progress);
        },
        [this](const Result<Readings>& present) {
            reading_.reset();
            compared_ = present.map([](const Readings&) {});
            model_->setPresent(present.value_or(Readings()));
        });
    job.onProgress([this](int done, int total) {
        progress_->setRange(0, total);
        progress_->setValue(done);
    });
}

void PreparedDialog::showState() {
    const auto count = std::ssize(device_.staged());
    const bool isCompared = compared_ && compared_->has_value();
    progress_->setVisible(reading_ != nullptr);
    differencesOnly_->setVisible(isCompared);
    discard_->setEnabled(table_->selectionModel()->hasSelection());
    again_->setEnabled(wasOnline_ && count > 0 && !reading_);
    review_->setEnabled(wasOnline_ && count > 0);
    if (count == 0) {
        status_->showMessage(
            Tone::Muted,
            tr("Nothing is prepared. Take the settings of a backup, or type values in the device's tabs; neither needs a connection."));
    } else if (reading_) {
        status_->showMessage(Tone::Muted, tr("Reading the present values…"));
    } else if (!compared_) {
        status_->showMessage(
            Tone::Pending,
            tr("Prepared values: %1. They are compared once the device answers, and written only after your review.")
                .arg(count));
    } else if (!isCompared) {
        status_->showError(compared_->error());
    } else {
        status_->showMessage(count == model_->heldCount() ? Tone::Good : Tone::Pending,
                             tr("Prepared values: %1. The device holds %2 of them already.")
                                 .arg(count)
                                 .arg(model_->heldCount()));
    }
}

void PreparedDialog::openBackup(const QString& path) {
    const auto backup = loadBackup(*device_.plant().services().files, path.toStdString());
    if (!backup) {
        taken_->showError(backup.error());
    } else if (const auto saved = savedDeviceFor(*backup, device_.catalog())) {
        take(*saved);
    } else {
        askWhichDevice(*backup, saved.error());
    }
}

void PreparedDialog::askWhichDevice(const Backup& backup, const Error& none) {
    std::vector<DeviceBackup> fitting = backup.devices;
    std::erase_if(fitting,
                  [this](const DeviceBackup& saved) { return !checkSameKind(saved, device_.catalog()); });
    if (fitting.empty()) {
        const Status fits =
            backup.devices.empty() ? Status() : checkSameKind(backup.devices.front(), device_.catalog());
        taken_->showError(fits ? none : fits.error());
        return;
    }
    auto* dialog = new FormDialog("whichSavedDevice", tr("Open backup"), this);
    auto* list = dialog->add<QComboBox>("savedDevice", tr("Take the values of"));
    for (const DeviceBackup& saved : fitting) {
        list->addItem(qs(saved.name()));
    }
    dialog->ask(tr("Take them"), [this, list, fitting] {
        take(fitting.at(list->currentIndex()));
        return Status();
    });
}

void PreparedDialog::take(const DeviceBackup& saved) {
    const auto taken = prepareFromBackup(device_, saved);
    if (!taken) {
        taken_->showError(taken.error());
        return;
    }
    QStringList lines = {
        tr("Taken from the backup of %1, made %2: %3 values.")
            .arg(qs(saved.name()), localStamp(saved.time).left(16), QString::number(taken->values.size()))};
    std::ranges::transform(taken->notices, std::back_inserter(lines), describe);
    taken_->showMessage(taken->notices.empty() ? Tone::Muted : Tone::Warning, lines.join('\n'));
    compare();
}

void PreparedDialog::discardSelected() {
    std::vector<std::string> points;
    for (const QModelIndex& row : table_->selectionModel()->selectedRows()) {
        points.push_back(model_->pointAt(row.row()));
    }
    if (const Status dropped = device_.restage(points, {}); !dropped) {
        taken_->showError(dropped.error());
    }
}

}  // namespace panelside
