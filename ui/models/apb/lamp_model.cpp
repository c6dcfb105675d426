#include "ui/models/apb/lamp_model.h"

#include "ui/models/alarms/alarm_look.h"
#include "ui/models/checks/output_cell.h"
#include "ui/models/point_cell.h"
#include "ui/session/checks/output_marks.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/display.h"

namespace panelside::apb {

LampModel::LampModel(LiveDevice& device, char letter, QObject* parent)
    : QAbstractTableModel(parent), device_(device), letter_(letter) {
    followCatalog();
    connect(&device, &LiveDevice::catalogChanged, this, &LampModel::followCatalog);
    connect(&device, &LiveDevice::readingsArrived, this, &LampModel::refresh);
    connect(&device.plant().part<OutputMarks>(), &OutputMarks::changed, this, &LampModel::refresh);
}

void LampModel::setLabelledOnly(bool only) {
    labelledOnly_ = only;
    followCatalog();
}

void LampModel::followCatalog() {
    Points points;
    for (const PointPtr& point : device_.catalog().points()) {
        if (point->type == ValueType::Bit && point->name.front() == letter_ &&
            !(labelledOnly_ && point->label.empty())) {
            points.push_back(point);
        }
    }
    if (points.size() == points_.size()) {
        points_ = std::move(points);
        refresh();
        return;
    }
    beginResetModel();
    points_ = std::move(points);
    endResetModel();
}

void LampModel::refresh() {
    if (!points_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, kColumns - 1));
    }
}

PointPtr LampModel::pointAt(const QModelIndex& index) const {
    const int position = index.row() * kColumns + index.column();
    return index.isValid() && position < std::ssize(points_) ? points_[position] : nullptr;
}

int LampModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : (static_cast<int>(points_.size()) + kColumns - 1) / kColumns;
}

int LampModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : kColumns;
}

QVariant LampModel::data(const QModelIndex& index, int role) const {
    const PointPtr point = pointAt(index);
    return point ? withOutputMark(device_, *point, role, lampData(point, role)) : QVariant();
}

QVariant LampModel::lampData(const PointPtr& point, int role) const {
    const Reading* reading = device_.reading(point->name);
    const bool isKnown = reading != nullptr && reading->good() && !LiveDevice::isStale(*reading);
    switch (role) {
    case Qt::DisplayRole:
        // The lamp stands where other cells have the alarm's icon.
        return (activeAlarmOn(device_, point->name) != nullptr ? "⚠ " : "") +
               (qs(point->name) + " " + localized(point->label)).trimmed();
    case kLitRole:
        return isKnown ? QVariant(reading->number() == 1) : QVariant();
    case Qt::AccessibleTextRole:
        return Display::title(*point) + ": " + (isKnown ? Display::reading(*reading) : tr("unknown"));
    case kPointRole:
    case Qt::BackgroundRole:
    case Qt::ToolTipRole:
        return valueCell(device_, point, role);
    default:
        return {};
    }
}

Qt::ItemFlags LampModel::flags(const QModelIndex& index) const {
    return pointAt(index) ? QAbstractTableModel::flags(index) : Qt::NoItemFlags;
}

}  // namespace panelside::apb
