#include "ui/models/point_grid_model.h"

#include "ui/models/checks/output_cell.h"
#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"

namespace panelside {

PointGridModel::PointGridModel(LiveDevice& device, std::function<PointGrid()> layOut, QObject* parent)
    : QAbstractTableModel(parent), device_(device), layOut_(std::move(layOut)) {
    layOutAgain();
    connect(&device, &LiveDevice::catalogChanged, this, &PointGridModel::layOutAgain);
    connect(&device, &LiveDevice::readingsArrived, this, &PointGridModel::refreshAll);
    connect(&device, &LiveDevice::stagedChanged, this, &PointGridModel::refreshAll);
}

void PointGridModel::layOutAgain() {
    PointGrid grid = layOut_();
    const bool isNew = grid != grid_;
    if (isNew) {
        beginResetModel();
    }
    grid_ = std::move(grid);
    points_.clear();
    for (const auto& row : grid_.rows) {
        Points& points = points_.emplace_back();
        for (const GridCell& cell : row) {
            const bool showsPoint = cell.kind != GridCell::Kind::Text && cell.kind != GridCell::Kind::Label;
            points.push_back(showsPoint ? device_.catalog().find(cell.name).value_or(nullptr) : nullptr);
        }
    }
    if (isNew) {
        endResetModel();
    }
    refreshAll();
}

void PointGridModel::refreshAll() {
    if (rowCount() > 0) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, columnCount() - 1));
    }
}

int PointGridModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(grid_.rows.size());
}

int PointGridModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(grid_.headers.size());
}

QVariant PointGridModel::pointData(const PointPtr& point, bool isLamp, int role) const {
    if (role == Qt::DecorationRole && point->type == ValueType::Bit) {
        const Reading* reading = device_.reading(point->name);
        if (reading == nullptr || !reading->good() || LiveDevice::isStale(*reading)) {
            return isLamp ? themedIcon("question", Tone::Muted) : QVariant();
        }
        return reading->number() != 0 ? themedIcon("bit-on", Tone::Good) : themedIcon("bit-off", Tone::Muted);
    }
    if (role == Qt::TextAlignmentRole && (point->type == ValueType::Bit || grid_.mixesTypes)) {
        return QVariant::fromValue(Qt::AlignLeft | Qt::AlignVCenter);
    }
    if (isLamp && role == Qt::DisplayRole) {
        // The grid's heading says what the rest of a name such as "board1.in5" would.
        const std::string& name = point->name;
        return qs(name.find('.') == std::string::npos ? name
                                                      : name.substr(name.find_last_not_of("0123456789") + 1));
    }
    if (role == Qt::AccessibleTextRole) {
        return Display::title(*point) + " " + valueCell(device_, point, Qt::DisplayRole, true).toString();
    }
    return valueCell(device_, point, role, true);
}

QVariant PointGridModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const GridCell& cell = cellAt(index);
    if (const PointPtr& point = pointAt(index)) {
        const QVariant shown = pointData(point, cell.kind == GridCell::Kind::Lamp, role);
        if (cell.kind != GridCell::Kind::Quiet) {
            return withOutputMark(device_, *point, role, shown);
        }
        const Reading* reading = device_.liveReading(point->name);
        const bool isGreyed =
            role == Qt::ForegroundRole && !shown.isValid() && reading != nullptr && reading->number() == 0;
        return role == Qt::DecorationRole ? QVariant() : isGreyed ? toneColor(Tone::Muted) : shown;
    }
    if (role != Qt::DisplayRole && role != Qt::EditRole) {
        return {};
    }
    return qs(cell.kind == GridCell::Kind::Text ? cell.name : device_.config().tag(cell.name, "label"));
}

QVariant PointGridModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount()) {
        return {};
    }
    if (role == Qt::TextAlignmentRole && rowCount() > 0) {
        return index(rowCount() - 1, section).data(role);
    }
    return role == Qt::DisplayRole ? grid_.headers[section] : QVariant();
}

Qt::ItemFlags PointGridModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    if (const PointPtr& point = pointAt(index)) {
        return valueCellFlags(device_, *point);
    }
    const bool takesLabel = cellAt(index).kind == GridCell::Kind::Label && !device_.plant().isReadOnly();
    return QAbstractTableModel::flags(index) | (takesLabel ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool PointGridModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    const GridCell cell = cellAt(index);
    const std::string typed = value.toString().trimmed().toStdString();
    return (cell.kind == GridCell::Kind::Label ? device_.setTag(cell.name, "label", typed)
                                               : device_.stage(cell.name, typed))
        .has_value();
}

}  // namespace panelside
