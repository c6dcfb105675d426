#include "ui/models/slimline/variable_model.h"

#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"

namespace panelside::slimline {

VariableModel::VariableModel(LiveDevice& device, QObject* parent)
    : QAbstractTableModel(parent), device_(device) {
    followCatalog();
    connect(&device, &LiveDevice::catalogChanged, this, &VariableModel::followCatalog);
    connect(&device, &LiveDevice::readingsArrived, this, [this] { refreshFrom(ValueColumn); });
    connect(&device, &LiveDevice::stagedChanged, this, [this] { refreshFrom(ValueColumn); });
}

void VariableModel::followCatalog() {
    std::vector<Variable> variables = variablesOf(device_.config());
    const bool keepsRows =
        std::equal(variables.begin(), variables.end(), variables_.begin(), variables_.end(),
                   [](const Variable& a, const Variable& b) { return a.location == b.location; });
    if (!keepsRows) {
        beginResetModel();
    }
    variables_ = std::move(variables);
    points_.clear();
    for (const Variable& variable : variables_) {
        points_.push_back(device_.catalog().find(variable.location.name()).value());
    }
    if (keepsRows) {
        refreshFrom(NameColumn);
    } else {
        endResetModel();
    }
}

void VariableModel::refreshFrom(Column first) {
    if (!variables_.empty()) {
        emit dataChanged(index(0, first), index(rowCount() - 1, ColumnCount - 1));
    }
}

int VariableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(variables_.size());
}

int VariableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

/// What is wrong, else the comment.
QVariant VariableModel::noteCell(int row, int role) const {
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole && role != Qt::ForegroundRole &&
        role != Qt::DecorationRole) {
        return {};
    }
    PointNote note = pointNote(device_, *points_[row]);
    if (note.text.isEmpty()) {
        const auto overlap = overlapWarning(variables_[row], variables_);
        note = overlap ? PointNote{describe(*overlap), Tone::Warning}
                       : PointNote{qs(variables_[row].comment), Tone::Muted};
    }
    switch (role) {
    case Qt::DisplayRole:
        return note.text;
    case Qt::ToolTipRole:
        return Display::tooltip(note.text);
    case Qt::ForegroundRole:
        return toneColor(note.tone);
    default:
        return note.tone == Tone::Muted ? QVariant() : toneIcon(note.tone);
    }
}

QVariant VariableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Variable& variable = variables_[index.row()];
    switch (index.column()) {
    case ValueColumn:
        return valueCell(device_, points_[index.row()], role);
    case NoteColumn:
        return noteCell(index.row(), role);
    case RestoreColumn:
        return role == Qt::CheckStateRole ? QVariant(variable.isSetting ? Qt::Checked : Qt::Unchecked)
                                          : QVariant();
    default:
        break;
    }
    const std::array texts = {variable.name, declaredAddress(variable.location.name()).value(),
                              variable.location.typeText(), std::string(), variable.unit};
    return role == Qt::DisplayRole ? qs(texts[index.column()]) : QVariant();
}

QVariant VariableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole && section == ValueColumn) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    if (role == Qt::ToolTipRole && section == RestoreColumn) {
        return tr("A restore writes only the variables that are ticked as settings.");
    }
    const QStringList titles = {tr("Name"), tr("Address"), tr("Type"), tr("Value"),
                                tr("Unit"), tr("Setting"), tr("Note")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags VariableModel::flags(const QModelIndex& index) const {
    if (index.column() == ValueColumn) {
        return valueCellFlags(device_, *points_[index.row()]);
    }
    const bool takesTick = index.column() == RestoreColumn && !device_.plant().isReadOnly();
    return QAbstractTableModel::flags(index) | (takesTick ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool VariableModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::CheckStateRole && flags(index).testFlag(Qt::ItemIsUserCheckable)) {
        return device_
            .setTag(variables_[index.row()].location.name(), "setting",
                    value.toInt() == Qt::Checked ? "yes" : "")
            .has_value();
    }
    return role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable) &&
           device_.stage(points_[index.row()]->name, value.toString().toStdString());
}

}  // namespace panelside::slimline
