#include "ui/models/fleet/fleet_model.h"

#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"

namespace panelside {

FleetModel::FleetModel(LiveDevices devices, QObject* parent)
    : QAbstractTableModel(parent), devices_(std::move(devices)) {
    listRows();
    for (int column = 0; column < std::ssize(devices_); ++column) {
        const LiveDevice* device = devices_[column];
        const auto showHeader = [this, column] { emit headerDataChanged(Qt::Horizontal, column, column); };
        connect(device, &LiveDevice::catalogChanged, this, &FleetModel::listRows);
        connect(device, &LiveDevice::catalogChanged, this, showHeader);
        connect(device, &LiveDevice::statusChanged, this, showHeader);
        connect(device, &LiveDevice::readingsArrived, this, &FleetModel::showReadings);
        connect(device, &LiveDevice::stagedChanged, this, &FleetModel::refreshAll);
    }
}

void FleetModel::listRows() {
    std::vector<CatalogPtr> catalogs;
    for (const LiveDevice* device : devices_) {
        catalogs.push_back(device->sharedCatalog());
    }
    Points rows = pointsSideBySide(catalogs);
    // The same rows stay, and with them the selection and the scroll position.
    const bool areSame = std::ranges::equal(
        rows, rows_, [](const PointPtr& a, const PointPtr& b) { return a->name == b->name; });
    if (!areSame) {
        beginResetModel();
    }
    rows_ = std::move(rows);
    compared_.clear();
    rowByName_.clear();
    for (const PointPtr& point : rows_) {
        rowByName_[point->name] = static_cast<int>(compared_.size());
        compared_.push_back(isExpectedAlike(*catalogs.front(), *point));
    }
    if (areSame) {
        refreshAll();
    } else {
        endResetModel();
    }
}

void FleetModel::refreshAll() {
    if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

void FleetModel::showReadings(const Readings& readings) {
    int first = rowCount();
    int last = -1;
    for (const Reading& reading : readings) {
        if (const auto row = rowByName_.find(reading.point->name); row != rowByName_.end()) {
            first = std::min(first, row->second);
            last = std::max(last, row->second);
        }
    }
    if (last >= 0) {
        // One device's value can make another the odd one.
        emit dataChanged(index(first, 0), index(last, columnCount() - 1));
    } else if (readings.empty()) {
        refreshAll();
    }
}

PointPtr FleetModel::pointAt(int row, int column) const {
    const Catalog& catalog = devices_[column]->catalog();
    const PointPtr own = catalog.find(rows_[row]->name).value_or(nullptr);
    // A block's parameter can be named on any device, but is there only where the block is.
    const bool isListed =
        own && (!namesBlock(catalog, ownerOf(*own)) || catalog.config().tags.contains(ownerOf(*own)));
    return isListed ? own : nullptr;
}

std::vector<bool> FleetModel::oddIn(int row) const {
    std::vector<std::optional<Value>> values(devices_.size());
    for (std::size_t column = 0; compared_[row] && column < devices_.size(); ++column) {
        if (const Reading* reading = devices_[column]->reading(rows_[row]->name)) {
            values[column] = reading->value;
        }
    }
    return oddOnesOut(values);
}

bool FleetModel::isStaged(int row) const {
    return std::ranges::any_of(devices_, [&](const LiveDevice* device) {
        return std::ranges::count(device->staged(), rows_[row]->name, &Edit::point) > 0;
    });
}

int FleetModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int FleetModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(devices_.size());
}

QVariant FleetModel::data(const QModelIndex& index, int role) const {
    const PointPtr point = index.isValid() ? pointAt(index.row(), index.column()) : nullptr;
    if (!point) {
        return {};
    }
    const LiveDevice& device = *devices_[index.column()];
    // The row's title has the unit, unless this device's is another.
    QVariant plain = valueCell(device, point, role, point->unit != rows_[index.row()]->unit);
    const auto isOdd = [&]() -> bool { return oddIn(index.row())[index.column()]; };
    switch (role) {
    case kOddRole:
        return isOdd();
    case Qt::BackgroundRole:
        return !plain.isValid() && isOdd() ? QVariant(toneFill(Tone::Warning)) : plain;
    case Qt::DecorationRole:
        return !plain.isValid() && isOdd() && !device.stagedValue(*point)
                   ? QVariant(themedIcon("unequal", Tone::Warning))
                   : plain;
    case Qt::ToolTipRole:
        return isOdd()
                   ? Display::tooltip(tr("Differs from other devices.") + "\n" + pointDetails(device, *point))
                   : plain;
    default:
        return plain;
    }
}

QVariant FleetModel::deviceHeader(const LiveDevice& device, int role) const {
    const bool isOffline = device.status().state == DeviceStatus::State::Offline;
    switch (role) {
    case Qt::DisplayRole:
        return device.name() + "\n" + (isOffline ? tr("Offline") : tr("Unit %1").arg(device.config().unit));
    case Qt::ForegroundRole:
        return isOffline ? QVariant(toneColor(Tone::Fault)) : QVariant();
    case Qt::ToolTipRole:
        return Display::tooltip(
            device.name() + "\n" +
            (device.status().error ? describe(*device.status().error) : Display::link(device.link())));
    default:
        return {};
    }
}

QVariant FleetModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (section < 0 || section >= (orientation == Qt::Horizontal ? columnCount() : rowCount())) {
        return {};
    }
    if (orientation == Qt::Horizontal) {
        return deviceHeader(*devices_[section], role);
    }
    const Point& point = *rows_[section];
    const QString unit = Display::unit(point);
    const QString title =
        unit.isEmpty() ? Display::title(point) : tr("%1 (%2)").arg(Display::title(point), unit);
    return role == Qt::DisplayRole ? title : role == Qt::ToolTipRole ? Display::tooltip(title) : QVariant();
}

Qt::ItemFlags FleetModel::flags(const QModelIndex& index) const {
    const PointPtr point = index.isValid() ? pointAt(index.row(), index.column()) : nullptr;
    return point ? valueCellFlags(*devices_[index.column()], *point) : QAbstractTableModel::flags(index);
}

}  // namespace panelside
