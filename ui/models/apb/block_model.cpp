#include "ui/models/apb/block_model.h"

#include "ui/models/point_cell.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/text/display.h"

namespace panelside::apb {

BlockModel::BlockModel(LiveDevice& device, QObject* parent) : QAbstractTableModel(parent), device_(device) {
    followCatalog();
    connect(&device, &LiveDevice::catalogChanged, this, &BlockModel::followCatalog);
    connect(&device, &LiveDevice::readingsArrived, this, [this] { refreshFrom(ValueColumn); });
    connect(&device, &LiveDevice::stagedChanged, this, [this] { refreshFrom(ValueColumn); });
}

void BlockModel::followCatalog() {
    const auto find = [this](const std::string& name) { return device_.catalog().find(name).value(); };
    std::vector<Row> rows;
    for (const Block& block : blocksOf(device_.config())) {
        for (int index = 0; index < std::max(block.parameterCount(), 1); ++index) {
            const bool runs = index == 0 && block.type != BlockType::ClockSwitch;
            rows.push_back(
                {block, index,
                 index < block.parameterCount() ? find(parameterName(block.number, index)) : nullptr,
                 runs ? find(runningValueName(block.number)) : nullptr});
        }
    }
    const auto sameRow = [](const Row& a, const Row& b) {
        return a.block.number == b.block.number && a.block.type == b.block.type;
    };
    if (std::equal(rows.begin(), rows.end(), rows_.begin(), rows_.end(), sameRow)) {
        rows_ = std::move(rows);
        refreshFrom(BlockColumn);
        return;
    }
    beginResetModel();
    rows_ = std::move(rows);
    endResetModel();
}

void BlockModel::refreshFrom(Column first) {
    if (!rows_.empty()) {
        emit dataChanged(index(0, first), index(rowCount() - 1, ColumnCount - 1));
    }
}

int BlockModel::rowOf(int block) const {
    const auto found =
        std::find_if(rows_.begin(), rows_.end(), [&](const Row& row) { return row.block.number == block; });
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
}

int BlockModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int BlockModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString BlockModel::text(const Row& row, int column) const {
    if (column == ParameterColumn) {
        // The block's own label has its column.
        const QString label = row.parameter ? localized(row.parameter->label) : QString();
        const QString prefix = localized(row.block.labelFor({}));
        return label.startsWith(prefix) ? label.mid(prefix.size()) : label;
    }
    if (row.index != 0) {
        return {};
    }
    switch (column) {
    case BlockColumn:
        return qs(blockTitle(row.block.number));
    case LabelColumn:
        return qs(row.block.label);
    case TypeColumn:
        return row.block.type ? localized(blockTypeLabel(*row.block.type)) : tr("No type");
    case NoteColumn:
        return row.block.type == BlockType::ClockSwitch ? tr("See the Clock switches tab") : QString();
    default:
        return {};
    }
}

QVariant BlockModel::progress(const Row& row) const {
    if (!row.block.isTimer()) {
        return {};
    }
    const Reading* delay = device_.reading(row.parameter->name);
    const Reading* elapsed = device_.reading(row.running->name);
    const auto total = delay != nullptr ? delay->number() : std::nullopt;
    const auto done = elapsed != nullptr && !LiveDevice::isStale(*elapsed) ? elapsed->number() : std::nullopt;
    return total && done && *total > 0 ? QVariant(std::clamp(*done / *total, 0.0, 1.0)) : QVariant();
}

QVariant BlockModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Row& row = rows_[index.row()];
    if (index.column() == ValueColumn && row.parameter) {
        return valueCell(device_, row.parameter, role, true);
    }
    if (index.column() == RunningColumn && row.running) {
        return role == kProgressRole ? progress(row) : valueCell(device_, row.running, role, true);
    }
    PointNote cell{text(row, index.column()), index.column() == NoteColumn ? Tone::Muted : Tone::Plain};
    for (const PointPtr& point : {row.parameter, row.running}) {
        if (index.column() == NoteColumn && point && cell.text.isEmpty()) {
            cell = pointNote(device_, *point);
        }
    }
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return cell.text;
    case Qt::ToolTipRole:
        return Display::tooltip(cell.text);
    case Qt::ForegroundRole:
        return cell.tone == Tone::Plain ? QVariant() : toneColor(cell.tone);
    default:
        return {};
    }
}

QVariant BlockModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole && (section == ValueColumn || section == RunningColumn)) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    const QStringList titles = {tr("Block"), tr("Label"),         tr("Type"), tr("Parameter"),
                                tr("Value"), tr("Running value"), tr("Note")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags BlockModel::flags(const QModelIndex& index) const {
    if (!index.isValid()) {
        return {};
    }
    const Row& row = rows_[index.row()];
    if (index.column() == ValueColumn && row.parameter) {
        return valueCellFlags(device_, *row.parameter);
    }
    const bool takesLabel = index.column() == LabelColumn && row.index == 0 && !device_.plant().isReadOnly();
    return QAbstractTableModel::flags(index) | (takesLabel ? Qt::ItemIsEditable : Qt::NoItemFlags);
}

bool BlockModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) {
        return false;
    }
    const Row row = rows_[index.row()];
    if (index.column() == ValueColumn) {
        return device_.stage(row.parameter->name, value.toString().toStdString()).has_value();
    }
    Block block = row.block;
    block.label = value.toString().trimmed().toStdString();
    DeviceConfig config = device_.config();
    putBlock(config, block);
    return device_.setConfig(std::move(config)).has_value();
}

}  // namespace panelside::apb
