#include "ui/panels/changelog/changes_page.h"

#include <QCheckBox>
#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>
#include <QTimeZone>
#include <QVBoxLayout>

#include "core/changelog/change_csv.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/models/changelog/change_log_model.h"
#include "ui/panels/features.h"
#include "ui/session/changelog/seen_changes.h"
#include "ui/session/clocks/zones.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/changelog/change_text.h"
#include "ui/text/display.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {
namespace {

constexpr int kMostShownChanges = 2000;

}  // namespace

ChangesPage::ChangesPage(Plant& plant)
    : plant_(plant),
      model_(new ChangeLogModel(plant, this)),
      device_(named(new QComboBox, "device", tr("Device"))),
      period_(named(new QComboBox, "period", tr("Period"))),
      search_(named(new QLineEdit, "search", tr("Search"))),
      problems_(named(new QCheckBox(tr("&Problems only")), "problems", tr("Problems only"))),
      foreign_(
          named(new QCheckBox(tr("&Outside this project too")), "foreign", tr("Outside this project too"))),
      table_(new QTableView),
      status_(new Banner("status")),
      exported_(new Banner("exported")),
      details_(makeHint({})),
      revert_(makeButton("revert", tr("&Revert…"), this, [this] { revert(); })),
      export_(makeButton(
          "export", tr("E&xport…"), this,
          [this] {
              askSavePath(this, tr("Export changes"), tr("CSV files (*.csv)"), tr("Changes") + ".csv",
                          [this](const QString& path) { exportTo(path); });
          },
          themedIcon("export"))) {
    setObjectName("changesPage");
    details_->setObjectName("details");
    styleTable(table_, "changes", tr("Changes"));
    table_->setModel(model_);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->horizontalHeader()->setResizeContentsPrecision(50);

    auto* buttons = new QHBoxLayout;
    buttons->addWidget(details_, 1);
    buttons->addWidget(revert_);
    buttons->addWidget(export_);
    auto* layout = new QVBoxLayout(this);
    layout->addWidget(makeHeading(tr("Changes"), 1.3));
    auto* zone =
        makeHint(tr("Times are in this computer's zone, %1.").arg(zoneText(QTimeZone::systemTimeZone())));
    zone->setObjectName("changesZone");
    layout->addWidget(zone);
    layout->addLayout(makeFilters());
    layout->addWidget(status_);
    layout->addWidget(table_, 1);
    layout->addWidget(exported_);
    layout->addLayout(buttons);

    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &ChangesPage::followSelection);
    connect(&plant, &Plant::readOnlyChanged, this, &ChangesPage::followSelection);
    connect(&plant, &Plant::replaced, this, [this] { model_->setRecords({}); });
    connect(&plant, &Plant::devicesChanged, this, &ChangesPage::listDevices);
    connect(&plant, &Plant::changesApplied, this, &ChangesPage::refresh);
    connect(&poll_, &QTimer::timeout, this, &ChangesPage::refresh);
    poll_.setInterval(std::chrono::seconds(2));
    onVisibilityChange(this, [this](bool visible) {
        visible ? poll_.start() : poll_.stop();
        refresh();
    });
    listDevices();
    followSelection();
}

QLayout* ChangesPage::makeFilters() {
    for (const ChangePeriod& period : changePeriods()) {
        period_->addItem(period.title, period.days);
    }
    device_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    device_->setMinimumContentsLength(14);
    search_->setPlaceholderText(tr("Search point, user or value"));
    search_->setClearButtonEnabled(true);
    foreign_->setToolTip(
        tr("Also the writes of other unsaved projects, and of the command line without a project."));
    auto* row = new QHBoxLayout;
    for (QComboBox* box : {device_, period_}) {
        row->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &ChangesPage::refresh);
    }
    row->addWidget(search_, 1);
    connect(search_, &QLineEdit::textChanged, this, &ChangesPage::refresh);
    for (QCheckBox* box : {problems_, foreign_}) {
        row->addWidget(box);
        connect(box, &QCheckBox::toggled, this, &ChangesPage::refresh);
    }
    return row;
}

void ChangesPage::listDevices() {
    const QVariant chosen = device_->currentData();
    device_->clear();
    device_->addItem(tr("All devices"));
    for (const LiveDevice* device : plant_.devices()) {
        device_->addItem(device->name(), device->id());
    }
    device_->setCurrentIndex(std::max(0, device_->findData(chosen)));
}

ChangeFilter ChangesPage::filter() const {
    ChangeFilter filter{.from = startOfLastDays(period_->currentData().toInt()),
                        .text = search_->text().toStdString(),
                        .problemsOnly = problems_->isChecked(),
                        .withForeign = foreign_->isChecked() && plant_.path().isEmpty()};
    if (device_->currentData().isValid()) {
        filter.deviceId = device_->currentData().toInt();
    }
    return filter;
}

void ChangesPage::refresh() {
    if (poll_.isActive()) {
        foreign_->setVisible(plant_.path().isEmpty());
        ChangeFilter newest = filter();
        newest.limit = kMostShownChanges;
        plant_.part<PlantLog>().list(newest, this,
                                     [this](const PlantLog::Records& records) { showRecords(records); });
    }
}

void ChangesPage::showRecords(const PlantLog::Records& records) {
    const int before = model_->rowCount();
    model_->setRecords(records.value_or(std::vector<ChangeRecord>()));
    const bool isFiltered = device_->currentIndex() > 0 || period_->currentIndex() > 0 ||
                            !search_->text().isEmpty() || problems_->isChecked();
    if (!records) {
        status_->showError(records.error());
    } else if (records->empty()) {
        status_->showMessage(
            Tone::Muted,
            isFiltered
                ? tr("No change matches these filters.")
                : tr("Nothing has been written yet. Every write, from the window or the command line, will be listed here."));
    } else {
        status_->showMessage(
            Tone::Muted,
            model_->rowCount() < kMostShownChanges
                ? QString()
                : tr("These are the latest %1. An export holds them all.").arg(kMostShownChanges));
    }
    for (int column = 0; model_->rowCount() != before && column < ChangeLogModel::OutcomeColumn; ++column) {
        table_->resizeColumnToContents(column);
        table_->setColumnWidth(column, std::min(table_->columnWidth(column) + 14, table_->width() / 5));
    }
    export_->setEnabled(model_->rowCount() > 0);
    followSelection();
}

std::optional<Result<Edit>> ChangesPage::selectedRevert() const {
    const int row = table_->selectionModel()->selectedRows().value(0).row();
    if (row < 0) {
        return std::nullopt;
    }
    const LiveDevice* device = model_->deviceOf(row);
    return revertingEdit(model_->record(row), device != nullptr ? &device->catalog() : nullptr);
}

void ChangesPage::followSelection() {
    const auto edit = selectedRevert();
    revert_->setEnabled(edit && *edit && !plant_.isReadOnly());
    QString details;
    if (edit) {
        details = ChangeText(model_->record(table_->selectionModel()->selectedRows().front().row()), nullptr)
                      .reason;
    }
    details_->setText(details.isEmpty() && edit && !*edit ? describe(edit->error()) : details);
}

void ChangesPage::revert() {
    if (const auto edit = selectedRevert(); edit && *edit) {
        ReviewDialog::review(this, *model_->deviceOf(table_->selectionModel()->selectedRows().front().row()),
                             {**edit});
    }
}

void ChangesPage::exportTo(const QString& path) {
    plant_.part<PlantLog>().list(filter(), this, [this, path](const PlantLog::Records& records) {
        const Status saved = records.and_then([&](const std::vector<ChangeRecord>& all) {
            const CsvWriter csv(csvDialectFor(QLocale::system().decimalPoint() == ","));
            return plant_.services().files->save(
                path.toStdString(),
                changesCsv(all, csv, [](const Error& error) { return describe(error).toStdString(); }));
        });
        exported_->showMessage(saved ? Tone::Good : Tone::Fault,
                               saved ? tr("Exported to %1.").arg(path) : describe(saved.error()));
    });
}

void addChangeLogFeatures(Features& features) {
    features.pages.push_back({"changes", ChangesPage::tr("Changes"), "changes", 30,
                              [](Workspace& workspace) { return new ChangesPage(workspace.plant()); }});
    features.starters.emplace_back([](Workspace& workspace) {
        QObject::connect(&workspace.plant().part<PlantLog>(), &PlantLog::moveFailed, workspace.dialogParent(),
                         [&workspace](const Error& error) { workspace.report(error); });
        QObject::connect(&workspace.plant().part<SeenChanges>(), &SeenChanges::logFailed,
                         workspace.dialogParent(),
                         [&workspace](const Error& error) { workspace.report(error); });
    });
}

}  // namespace panelside
