#include "ui/models/point_table_model.h"

#include "core/points/scale_exponent.h"
#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/text/point_names.h"
#include "ui/text/point_text.h"

namespace panelside {

PointTableModel::PointTableModel(LiveDevice& device, Selector selector, QObject* parent)
    : QAbstractTableModel(parent), device_(device), selector_(std::move(selector)) {
    reselect();
    connect(&device, &LiveDevice::catalogChanged, this, &PointTableModel::reselect);
    connect(&device, &LiveDevice::readingsArrived, this, &PointTableModel::showReadings);
    connect(&device, &LiveDevice::stagedChanged, this, &PointTableModel::refreshAll);
}

void PointTableModel::reselect() {
    Points points = selector_ ? selector_(device_.catalog()) : device_.catalog().points();
    // The same rows stay, and with them the selection and the scroll position.
    if (std::equal(points.begin(), points.end(), points_.begin(), points_.end(),
                   [](const PointPtr& a, const PointPtr& b) { return a->name == b->name; })) {
        points_ = std::move(points);
        refreshAll();
        return;
    }
    beginResetModel();
    points_ = std::move(points);
    rowByName_.clear();
    for (int row = 0; row < rowCount(); ++row) {
        rowByName_[points_[row]->name] = row;
    }
    endResetModel();
}

void PointTableModel::refreshAll() {
    if (!points_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

void PointTableModel::showReadings(const Readings& readings) {
    int first = rowCount();
    int last = -1;
    for (const Reading& reading : readings) {
        if (const auto row = rowByName_.find(reading.point->name); row != rowByName_.end()) {
            first = std::min(first, row->second);
            last = std::max(last, row->second);
        }
    }
    if (last >= 0) {
        emit dataChanged(index(first, ValueColumn), index(last, RawColumn));
    }
}

int PointTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(points_.size());
}

int PointTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString PointTableModel::text(const Point& point, int column) const {
    const Reading* reading = column >= UnitColumn ? device_.reading(point.name) : nullptr;
    switch (column) {
    case GroupColumn:
        return localized(point.group);
    case NameColumn:
        return point.label.empty() ? Display::title(point) : PointNames::symbol(point);
    case LabelColumn:
        return descriptionOf(device_.catalog(), point);
    case UnitColumn:
        return Display::unit(reading != nullptr ? *reading->point : point);
    case NoteColumn:
        return pointNote(device_, point).text;
    case AddressColumn:
        return Display::address(point);
    default:
        return reading != nullptr ? qs(toHex(toBytes(withoutExponent(*reading->point, reading->raw))))
                                  : QString();
    }
}

QVariant PointTableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const PointPtr& point = points_[index.row()];
    if (index.column() == ValueColumn || role == Qt::ToolTipRole) {
        return valueCell(device_, point, role);
    }
    if (role == Qt::EditRole && index.column() == LabelColumn) {
        return localized(point->label);
    }
    if (role == Qt::DisplayRole || role == Qt::EditRole) {
        return text(*point, index.column());
    }
    if (index.column() == NoteColumn && (role == Qt::ForegroundRole || role == Qt::DecorationRole)) {
        const Tone tone = pointNote(device_, *point).tone;
        return tone == Tone::Plain          ? QVariant()
               : role == Qt::ForegroundRole ? QVariant(toneColor(tone))
                                            : QVariant(toneIcon(tone));
    }
    const bool isSecondary = index.column() != NameColumn && index.column() != LabelColumn;
    return role == Qt::ForegroundRole && isSecondary ? toneColor(Tone::Muted) : QVariant();
}

QVariant PointTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return QVariant::fromValue((section == ValueColumn ? Qt::AlignRight : Qt::AlignLeft) |
                                   Qt::AlignVCenter);
    }
    const QStringList titles = {
        tr("Group"), tr("Point"),   tr("Description"), tr("Value"), tr("Unit", "of measurement"),
        tr("Note"),  tr("Address"), tr("Raw")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags PointTableModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    const Point& point = *points_[index.row()];
    if (index.column() == ValueColumn) {
        return valueCellFlags(device_, point);
    }
    const bool takesLabel = index.column() == LabelColumn &&
                            (labelsEditable_ || point.siteDefined || point.isRaw) &&
                            !device_.plant().isReadOnly();
    return QAbstractTableModel::flags(index) | (takesLabel ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool PointTableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    const std::string name = points_[index.row()]->name;
    if (index.column() == ValueColumn) {
        return device_.stage(name, value.toString().toStdString()).has_value();
    }
    return value == data(index, role) ||
           device_.setTag(name, "label", value.toString().trimmed().toStdString());
}

}  // namespace panelside
