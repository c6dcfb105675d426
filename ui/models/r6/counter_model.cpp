#include "ui/models/r6/counter_model.h"

#include <cmath>
#include <set>

#include "core/base/civil_time.h"
#include "core/devices/r6/r6_catalog.h"
#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/display.h"

namespace panelside::r6 {

CounterModel::CounterModel(LiveDevice& device, QObject* parent)
    : QAbstractTableModel(parent), device_(device) {
    if (const Reading* known = device.reading("counters")) {
        takeReadings({*known});
    }
    connect(&device, &LiveDevice::readingsArrived, this, &CounterModel::takeReadings);
    connect(&device, &LiveDevice::stagedChanged, this, &CounterModel::refreshAll);
    connect(&device, &LiveDevice::catalogChanged, this, [this] {
        std::ranges::for_each(rows_, [this](Row& row) { findPoints(row); });
        refreshAll();
    });
    // A preset is no production.
    connect(&device.plant(), &Plant::changesApplied, this,
            [this](LiveDevice* changed, const ChangeReport& report) {
                for (const Step& step : report.plan.steps) {
                    if (const auto id = counterIdOf(*step.point);
                        changed == &device_ && id && rowById_.contains(*id)) {
                        rows_[rowById_[*id]].rate = {};
                    }
                }
            });
}

void CounterModel::findPoints(Row& row) const {
    row.target = device_.catalog().find(targetName(row.id)).value();
    row.current = device_.catalog().find(currentName(row.id)).value();
}

void CounterModel::takeIds(const IdList& ids) {
    std::set<std::uint32_t> fresh(ids.begin(), ids.end());
    for (int last = rowCount() - 1; last >= 0; --last) {
        int first = last + 1;
        while (first > 0 && fresh.erase(rows_[first - 1].id) == 0) {
            --first;
        }
        if (first <= last) {
            beginRemoveRows({}, first, last);
            rows_.erase(rows_.begin() + first, rows_.begin() + last + 1);
            endRemoveRows();
            last = first - 1;
        }
    }
    if (!fresh.empty()) {
        beginInsertRows({}, rowCount(), rowCount() + static_cast<int>(fresh.size()) - 1);
        for (const std::uint32_t id : fresh) {
            findPoints(rows_.emplace_back(Row{.id = id}));
        }
        endInsertRows();
    }
    rowById_.clear();
    for (int row = 0; row < rowCount(); ++row) {
        rowById_[rows_[row].id] = row;
    }
}

void CounterModel::takeReadings(const Readings& readings) {
    for (const Reading& reading : readings) {
        if (const auto* ids = reading.value ? std::get_if<IdList>(&*reading.value) : nullptr) {
            takeIds(*ids);
        } else if (const auto id = counterIdOf(*reading.point); id && rowById_.contains(*id)) {
            const int row = rowById_[*id];
            if (reading.good() && reading.point->name == rows_[row].current->name) {
                rows_[row].rate.add(reading.time, static_cast<std::uint64_t>(*reading.number()));
            }
            emit dataChanged(index(row, TargetColumn), index(row, RateColumn));
        }
    }
}

void CounterModel::refreshAll() {
    if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

std::string CounterModel::labelOf(const Row& row) const {
    return device_.config().tag(counterName(row.id), "label");
}

std::optional<double> CounterModel::freshNumber(const Point& point) const {
    const Reading* reading = device_.reading(point.name);
    return reading == nullptr || LiveDevice::isStale(*reading) ? std::nullopt : reading->number();
}

std::optional<double> CounterModel::numberAt(const Row& row, int column) const {
    const auto target = freshNumber(*row.target);
    const auto current = freshNumber(*row.current);
    switch (column) {
    case IdColumn:
        return row.id;
    case TargetColumn:
        return target;
    case CurrentColumn:
        return current;
    case ProgressColumn:
        return current && target > 0.0 ? std::optional(100 * *current / *target) : std::nullopt;
    default:
        return current ? row.rate.perHour() : std::nullopt;
    }
}

std::string CounterModel::toCsv(const IdList& ids, CsvDialect dialect) const {
    CsvWriter csv(dialect);
    for (int column = 0; column < ColumnCount; ++column) {
        const QString title = headerData(column, Qt::Horizontal, Qt::DisplayRole).toString();
        csv.text((column == ProgressColumn ? title + " (%)" : title).toStdString());
    }
    csv.text(tr("Read at (UTC)").toStdString()).endRow();
    for (const std::uint32_t id : ids) {
        if (!rowById_.contains(id)) {
            continue;
        }
        const Row& row = rows_[rowById_.at(id)];
        csv.number(id, 0).text(labelOf(row));
        for (int column = TargetColumn; column < ColumnCount; ++column) {
            csv.number(numberAt(row, column).value_or(NAN), column >= ProgressColumn ? 1 : 0);
        }
        const Reading* reading = device_.reading(row.current->name);
        csv.text(reading != nullptr && reading->good() ? formatUtc(reading->time) : "").endRow();
    }
    return csv.take();
}

int CounterModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int CounterModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant CounterModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Row& row = rows_[index.row()];
    const int column = index.column();
    if (column == LabelColumn) {
        return role == Qt::DisplayRole || role == Qt::EditRole || role == kSortRole ? qs(labelOf(row))
                                                                                    : QVariant();
    }
    if (role == kSortRole) {
        return numberAt(row, column).value_or(-1);
    }
    if (column == TargetColumn || column == CurrentColumn) {
        return valueCell(device_, column == TargetColumn ? row.target : row.current, role);
    }
    if (role != Qt::DisplayRole) {
        return role == Qt::TextAlignmentRole ? headerData(column, Qt::Horizontal, role) : QVariant();
    }
    if (column == IdColumn) {
        return QString::number(row.id);
    }
    const auto number = numberAt(row, column);
    // Rounded down, so that 100 % means done.
    return !number                    ? QString()
           : column == ProgressColumn ? QString::number(std::floor(*number), 'f', 0) + " %"
                                      : QString::number(*number, 'f', 0);
}

QVariant CounterModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        const bool isNumber = section == TargetColumn || section == CurrentColumn || section == RateColumn;
        return QVariant::fromValue((isNumber                    ? Qt::AlignRight
                                    : section == ProgressColumn ? Qt::AlignHCenter
                                                                : Qt::AlignLeft) |
                                   Qt::AlignVCenter);
    }
    const QStringList titles = {"ID",          tr("Label"),    tr("Target"),
                                tr("Current"), tr("Progress"), tr("Parts an hour")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags CounterModel::flags(const QModelIndex& index) const {
    const bool isEditable =
        (index.column() == LabelColumn || index.column() == CurrentColumn) && !device_.plant().isReadOnly();
    return QAbstractTableModel::flags(index) | (isEditable ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool CounterModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    const std::uint32_t id = rows_[index.row()].id;
    const std::string typed = value.toString().trimmed().toStdString();
    return (index.column() == LabelColumn ? device_.setTag(counterName(id), "label", typed)
                                          : device_.stage(currentName(id), typed))
        .has_value();
}

}  // namespace panelside::r6
