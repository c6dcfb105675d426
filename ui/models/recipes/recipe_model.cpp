#include "ui/models/recipes/recipe_model.h"

#include "ui/models/point_cell.h"
#include "ui/text/display.h"
#include "ui/text/shown_unit.h"

namespace panelside {

RecipeModel::Row& RecipeModel::rowFor(const CatalogPtr& catalog, const PointPtr& point) {
    const auto [entry, isNew] = rowByName_.try_emplace(point->name, rows_.size());
    if (isNew) {
        rows_.push_back({catalog, point});
    }
    return rows_[entry->second];
}

void RecipeModel::load(const std::vector<CatalogPtr>& devices, const std::vector<SharedValue>& values) {
    beginResetModel();
    rows_.clear();
    rowByName_.clear();
    for (const CatalogPtr& device : devices) {
        for (const PointPtr& point : recipePoints(*device)) {
            rowFor(device, point);
        }
    }
    for (const SharedValue& value : values) {
        Row& row = rowFor(nullptr, std::make_shared<Point>(Point{.name = value.point, .unit = value.unit}));
        row.value = value;
        row.isTicked = true;
    }
    endResetModel();
}

std::vector<Error> RecipeModel::takeFrom(const DeviceBackup& source) {
    beginResetModel();
    const Points points = recipePoints(*source.catalog);
    const SharedValues shared = valuesToShare(source, points, Picked::ByName);
    for (const SharedValue& value : shared.values) {
        const PointPtr point = source.catalog->find(value.point).value();
        Row& row = rowFor(source.catalog, point);
        row = {source.catalog, point, value, row.isTicked};
    }
    endResetModel();
    return shared.leftOut;
}

void RecipeModel::tickAll(bool ticked) {
    for (Row& row : rows_) {
        const bool isSetting = row.catalog && checkCopyable(*row.catalog, *row.point, Picked::AsAWhole);
        row.isTicked = ticked && row.value && (row.isTicked || isSetting);
    }
    if (!rows_.empty()) {
        emit dataChanged(index(0, 0), index(rowCount() - 1, ColumnCount - 1));
    }
}

std::vector<SharedValue> RecipeModel::ticked() const {
    std::vector<SharedValue> values;
    for (const Row& row : rows_) {
        if (row.isTicked) {
            values.push_back(*row.value);
        }
    }
    return values;
}

int RecipeModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
}

int RecipeModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString RecipeModel::shownValue(const Row& row) {
    if (!row.value || !row.catalog) {
        return row.value ? qs(row.value->text) : QString();
    }
    const auto value = row.catalog->parse(*row.point, row.value->text);
    return value ? Display::value(*row.point, *value) : qs(row.value->text);
}

QVariant RecipeModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const Row& row = rows_[index.row()];
    switch (role) {
    case Qt::DisplayRole:
    case Qt::EditRole:
        return index.column() == PointColumn   ? Display::title(*row.point)
               : index.column() == ValueColumn ? shownValue(row)
                                               : Display::unit(*row.point);
    case kPointRole:
        return index.column() == ValueColumn ? QVariant::fromValue(row.point) : QVariant();
    case Qt::CheckStateRole:
        return index.column() == PointColumn ? QVariant(row.isTicked ? Qt::Checked : Qt::Unchecked)
                                             : QVariant();
    case Qt::ForegroundRole:
        return index.column() == PointColumn || row.isTicked ? QVariant() : toneColor(Tone::Muted);
    case Qt::TextAlignmentRole:
        return QVariant::fromValue((index.column() == ValueColumn ? Qt::AlignRight : Qt::AlignLeft) |
                                   Qt::AlignVCenter);
    default:
        return {};
    }
}

QVariant RecipeModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::TextAlignmentRole && section == ValueColumn) {
        return QVariant::fromValue(Qt::AlignRight | Qt::AlignVCenter);
    }
    const QStringList titles = {tr("Point"), tr("Value"), tr("Unit", "of measurement")};
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags RecipeModel::flags(const QModelIndex& index) const {
    Qt::ItemFlags flags = QAbstractTableModel::flags(index);
    if (index.isValid()) {
        const Row& row = rows_[index.row()];
        flags.setFlag(Qt::ItemIsUserCheckable, index.column() == PointColumn && row.value);
        flags.setFlag(Qt::ItemIsEditable, index.column() == ValueColumn && row.catalog);
    }
    return flags;
}

Status RecipeModel::enterValue(Row& row, const QString& typed) {
    if (typed.trimmed().isEmpty()) {
        row = {row.catalog, row.point};
        return {};
    }
    return withShownUnit(*row.point, typed, shownValue(row)).and_then([&](const QString& text) {
        return row.catalog->check(*row.point, text.toStdString())
            .and_then([&](const Words&) { return row.catalog->parse(*row.point, text.toStdString()); })
            .map([&](const Value& value) {
                row.value = sharedValue(*row.catalog, *row.point, valueText(value));
                row.isTicked = true;
            });
    });
}

bool RecipeModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role == Qt::CheckStateRole && flags(index).testFlag(Qt::ItemIsUserCheckable)) {
        rows_[index.row()].isTicked = value.toInt() == Qt::Checked;
    } else if (role == Qt::EditRole && flags(index).testFlag(Qt::ItemIsEditable)) {
        const Status entered = enterValue(rows_[index.row()], value.toString());
        emit checked(entered ? std::nullopt : std::optional(entered.error()));
        if (!entered) {
            return false;
        }
    } else {
        return false;
    }
    emit dataChanged(index.siblingAtColumn(0), index.siblingAtColumn(ColumnCount - 1));
    return true;
}

}  // namespace panelside
