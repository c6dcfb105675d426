#include "ui/panels/alarms/alarm_tab.h"

#include <QComboBox>
#include <QHeaderView>
#include <QLineEdit>
#include <QTableView>
#include <QVBoxLayout>
#include <set>

#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/language.h"
#include "ui/widgets/banner.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

constexpr int kMeasuredAlarmRows = 50;

/// Gives a second line to each of the first rows that has a text too long for its column.
void wrapCutRows(QTableView& table) {
    const QAbstractItemModel& model = *table.model();
    const int usual = table.verticalHeader()->defaultSectionSize();
    for (int row = 0; row < std::min(model.rowCount(), kMeasuredAlarmRows); ++row) {
        bool isCut = false;
        for (int column = 0; column + 1 < model.columnCount(); ++column) {
            const QModelIndex cell = model.index(row, column);
            const QFontMetrics metrics(cell.data(Qt::FontRole).value<QFont>().resolve(table.font()));
            isCut =
                isCut || metrics.horizontalAdvance(cell.data().toString() + "  ") > table.columnWidth(column);
        }
        table.setRowHeight(row, usual + (isCut ? table.fontMetrics().height() : 0));
    }
}

}  // namespace

AlarmTab::AlarmTab(PlantAlarms& alarms, const QString& name, const QString& title,
                   const QStringList& headings)
    : alarms_(alarms),
      model_(new AlarmTableModel(headings, this)),
      device_(named(new QComboBox, "device", tr("Device"))),
      priority_(named(new QComboBox, "priority", tr("Priority"))),
      search_(named(new QLineEdit, "search", tr("Search"))),
      status_(new Banner("status")),
      table_(new QTableView),
      filterRow_(new QHBoxLayout),
      buttonRow_(new QHBoxLayout) {
    styleTable(table_, name, title);
    table_->setModel(model_);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->setSelectionMode(QAbstractItemView::ExtendedSelection);
    table_->setWordWrap(true);
    table_->horizontalHeader()->setResizeContentsPrecision(kMeasuredAlarmRows);
    device_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
    device_->setMinimumContentsLength(14);
    priority_->addItems({tr("All priorities"), tr("Medium and high"), tr("High only")});
    search_->setPlaceholderText(tr("Search"));
    search_->setClearButtonEnabled(true);
    for (QComboBox* box : {device_, priority_}) {
        filterRow_->addWidget(box);
        connect(box, &QComboBox::currentIndexChanged, this, &AlarmTab::refreshSoon);
    }
    filterRow_->addWidget(search_, 1);
    auto* layout = new QVBoxLayout(this);
    layout->addLayout(filterRow_);
    layout->addWidget(status_);
    layout->addWidget(table_, 1);
    layout->addLayout(buttonRow_);

    refresh_.setSingleShot(true);
    refresh_.setInterval(std::chrono::milliseconds(100));
    connect(&refresh_, &QTimer::timeout, this, &AlarmTab::refresh);
    connect(search_, &QLineEdit::textChanged, this, &AlarmTab::refreshSoon);
    connect(table_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &AlarmTab::followSelection);
    connect(&alarms.plant(), &Plant::devicesChanged, this, &AlarmTab::listDevices);
    onVisibilityChange(this, [this](bool visible) {
        if (visible) {
            refresh();
        }
    });
    listDevices();
}

void AlarmTab::refreshSoon() {
    if (isVisible() && !refresh_.isActive()) {
        refresh_.start();
    }
}

void AlarmTab::listDevices() {
    const QVariant chosen = device_->currentData();
    device_->clear();
    device_->addItem(tr("All devices"));
    for (const LiveDevice* device : alarms_.plant().devices()) {
        device_->addItem(device->name(), device->id());
    }
    device_->setCurrentIndex(std::max(0, device_->findData(chosen)));
}

bool AlarmTab::isFiltered() const {
    return device_->currentIndex() > 0 || priority_->currentIndex() > 0 || !search_->text().isEmpty();
}

bool AlarmTab::passesFilters(const AlarmRule& rule, const AlarmRow& row) const {
    const QString sought = search_->text().trimmed();
    return (device_->currentIndex() <= 0 || alarms_.concerns(rule.key, device_->currentData().toInt())) &&
           static_cast<int>(rule.priority) >= priority_->currentIndex() &&
           (sought.isEmpty() ||
            (row.cells.join('\n') + '\n' + qs(rule.key.point)).contains(sought, Qt::CaseInsensitive));
}

void AlarmTab::showRows(std::vector<AlarmRow> rows, const QString& ifNone) {
    const QString whyNone = isFiltered() ? tr("Nothing matches these filters.") : ifNone;
    status_->showMessage(Tone::Muted, rows.empty() ? whyNone : QString());
    if (rows != model_->rows()) {
        const std::vector<AlarmKey> keys = selectedKeys();
        std::set<AlarmKey> selected(keys.begin(), keys.end());
        model_->setRows(std::move(rows));
        QItemSelection selection;
        for (int row = 0; row < model_->rowCount(); ++row) {
            if (selected.erase(model_->rows()[row].key) > 0) {
                selection.select(model_->index(row, 0), model_->index(row, model_->columnCount() - 1));
            }
        }
        table_->selectionModel()->select(selection, QItemSelectionModel::Select);
        constexpr int padding = 14;
        constexpr int widest = 300;
        for (int column = 0; column + 1 < model_->columnCount(); ++column) {
            table_->resizeColumnToContents(column);
            table_->setColumnWidth(column, std::min(table_->columnWidth(column) + padding, widest));
        }
        wrapCutRows(*table_);
    }
    followSelection();
}

std::vector<AlarmKey> AlarmTab::shownKeys() const {
    std::vector<AlarmKey> keys;
    std::ranges::transform(model_->rows(), std::back_inserter(keys), &AlarmRow::key);
    return keys;
}

std::vector<AlarmKey> AlarmTab::selectedKeys() const {
    std::vector<AlarmKey> keys;
    for (const QModelIndex& index : table_->selectionModel()->selectedRows()) {
        keys.push_back(model_->rows()[index.row()].key);
    }
    return keys;
}

}  // namespace panelside
