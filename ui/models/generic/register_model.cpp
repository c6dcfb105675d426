#include "ui/models/generic/register_model.h"

#include "core/points/modicon.h"
#include "core/points/raw_point.h"
#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/text/display.h"

namespace panelside::generic {

RegisterModel::RegisterModel(LiveDevice& device, QObject* parent)
    : QAbstractTableModel(parent), device_(device) {
    connect(&device, &LiveDevice::catalogChanged, this, &RegisterModel::refreshAll);
    connect(&device, &LiveDevice::readingsArrived, this, &RegisterModel::refreshAll);
    connect(&device, &LiveDevice::stagedChanged, this, &RegisterModel::refreshAll);
}

void RegisterModel::setRange(modbus::Range range) {
    range.count = std::min(range.count, 0x10000 - range.address);
    if (range != range_) {
        beginResetModel();
        range_ = range;
        endResetModel();
    }
}

void RegisterModel::refreshAll() {
    if (rowCount() > 0) {
        emit dataChanged(index(0, ValueColumn), index(rowCount() - 1, NoteColumn));
    }
}

int RegisterModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : range_.count;
}

int RegisterModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

PointPtr RegisterModel::pointAt(int row) const {
    return device_.catalog().find(makeRawPoint(range_.table, range_.address + row).name).value();
}

QString RegisterModel::namesAt(const modbus::Range& where) const {
    QStringList names;
    for (const PointPtr& point : device_.catalog().points()) {
        if (point->where.table == where.table && point->where.address == where.address) {
            names += point->label.empty() ? Display::name(*point) : localized(point->label);
        }
    }
    return names.join(", ");
}

QString RegisterModel::text(const Point& point, int column) const {
    const auto hex = [](int number) {
        return "0x" + QString::number(number, 16).toUpper().rightJustified(4, '0');
    };
    const Reading* reading = device_.reading(point.name);
    switch (column) {
    case WireColumn:
        return QString("%1  (%2)").arg(point.where.address).arg(hex(point.where.address));
    case ReferenceColumn:
        return qs(modiconReference(point.where.table, point.where.address));
    case HexColumn:
        return reading != nullptr && reading->good() && point.type != ValueType::Bit
                   ? hex(reading->raw.front())
                   : QString();
    default:
        if (reading != nullptr && reading->error && modbus::isRefusal(*reading->error)) {
            return tr("Refused by the device");
        }
        const QString note = pointNote(device_, point).text;
        return note.isEmpty() ? namesAt(point.where) : note;
    }
}

QVariant RegisterModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    if (index.column() == ValueColumn || role == Qt::ToolTipRole) {
        return valueCell(device_, pointAt(index.row()), role);
    }
    if (role == Qt::TextAlignmentRole) {
        return headerData(index.column(), Qt::Horizontal, role);
    }
    if (role == Qt::ForegroundRole && index.column() > ValueColumn) {
        return toneColor(Tone::Muted);
    }
    return role == Qt::DisplayRole ? text(*pointAt(index.row()), index.column()) : QVariant();
}

QVariant RegisterModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return QVariant::fromValue((section == ValueColumn ? Qt::AlignRight
                                    : section == HexColumn ? Qt::AlignHCenter
                                                           : Qt::AlignLeft) |
                                   Qt::AlignVCenter);
    }
    const QStringList titles = {tr("Wire address"), tr("Reference"), tr("Value"), tr("Hex"), tr("Note")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags RegisterModel::flags(const QModelIndex& index) const {
    return index.column() == ValueColumn ? valueCellFlags(device_, *pointAt(index.row()))
                                         : QAbstractTableModel::flags(index);
}

bool RegisterModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    return role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable) &&
           device_.stage(pointAt(index.row())->name, value.toString().toStdString());
}

}  // namespace panelside::generic
