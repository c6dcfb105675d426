#include "ui/models/backups/comparison_model.h"

#include "ui/style/theme.h"
#include "ui/text/backups/backup_text.h"
#include "ui/text/display.h"

namespace panelside {
namespace {

QString comparedCell(const ComparedPoint& row, int column) {
    switch (column) {
    case ComparisonModel::PointColumn:
        return BackupText::title(row);
    case ComparisonModel::GroupColumn:
        return localized(row.point->group);
    case ComparisonModel::SourceColumn:
        return BackupText::side(row.left);
    case ComparisonModel::TargetColumn:
        return BackupText::side(row.right);
    default:
        return BackupText::verdict(row);
    }
}

QString comparedDetails(const ComparedPoint& row, int column) {
    QStringList lines = {comparedCell(row, column)};
    const bool isSide = column == ComparisonModel::SourceColumn || column == ComparisonModel::TargetColumn;
    const auto& reading = column == ComparisonModel::SourceColumn ? row.left : row.right;
    if (isSide && reading) {
        lines += reading->error ? describe(*reading->error)
                                : ComparisonModel::tr("Raw: %1").arg(qs(toHex(toBytes(reading->raw))));
        if (reading->unconfirmed) {
            lines += ComparisonModel::tr("It rests on the default answer to an open question.");
        }
    } else if (row.obstacle && row.match != Match::Same) {
        lines += describe(*row.obstacle);
    } else if (row.rule == RestoreRule::OnRequest && row.match == Match::Different) {
        lines += ComparisonModel::tr(
            "This value may belong to one device alone, such as its address or its sensor's offset. Tick its row to restore it.");
    }
    return lines.join('\n');
}

}  // namespace

void ComparisonModel::setComparison(std::optional<Comparison> comparison, bool offersTicks) {
    beginResetModel();
    comparison_ = std::move(comparison);
    offersTicks_ = offersTicks;
    listRows();
    endResetModel();
    emit ticksChanged();
}

void ComparisonModel::setDifferencesOnly(bool only) {
    beginResetModel();
    differencesOnly_ = only;
    listRows();
    endResetModel();
}

void ComparisonModel::listRows() {
    shown_.clear();
    for (std::size_t i = 0; comparison_ && i < comparison_->rows.size(); ++i) {
        const ComparedPoint& row = comparison_->rows[i];
        if (!differencesOnly_ || row.isDifference() || canTick(row)) {
            shown_.push_back(&row);
        }
    }
}

bool ComparisonModel::isTicked(const ComparedPoint& row) const {
    const auto choice = choices_.find(row.point->name);
    return canTick(row) && (choice != choices_.end() ? choice->second : row.rule == RestoreRule::ByDefault);
}

void ComparisonModel::tickAll(bool ticked) {
    for (const ComparedPoint* row : shown_) {
        if (canTick(*row) && (!ticked || row->rule == RestoreRule::ByDefault)) {
            choices_[row->point->name] = ticked;
        }
    }
    if (!shown_.empty()) {
        emit dataChanged(index(0, PointColumn), index(rowCount() - 1, VerdictColumn));
    }
    emit ticksChanged();
}

int ComparisonModel::differenceCount() const {
    return static_cast<int>(
        std::count_if(shown_.begin(), shown_.end(), std::mem_fn(&ComparedPoint::isDifference)));
}

std::vector<std::string> ComparisonModel::ticked() const {
    std::vector<std::string> names;
    for (const ComparedPoint* row : shown_) {
        if (isTicked(*row)) {
            names.push_back(row->point->name);
        }
    }
    return names;
}

int ComparisonModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(shown_.size());
}

int ComparisonModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QVariant ComparisonModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const ComparedPoint& row = *shown_.at(index.row());
    if (role == Qt::DisplayRole) {
        return comparedCell(row, index.column());
    }
    if (role == Qt::ToolTipRole) {
        return Display::tooltip(comparedDetails(row, index.column()));
    }
    if (role == Qt::CheckStateRole && index.column() == PointColumn && canTick(row)) {
        return isTicked(row) ? Qt::Checked : Qt::Unchecked;
    }
    if (role == Qt::BackgroundRole && isTicked(row)) {
        return toneFill(Tone::Pending);
    }
    if (role == Qt::ForegroundRole && index.column() == VerdictColumn) {
        return toneColor(!row.isDifference() ? Tone::Muted : row.canRestore() ? Tone::Plain : Tone::Warning);
    }
    return {};
}

QVariant ComparisonModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) {
        return {};
    }
    return QStringList{tr("Point"), tr("Group"), tr("Source"), tr("Target"), tr("Result")}.value(section);
}

Qt::ItemFlags ComparisonModel::flags(const QModelIndex& index) const {
    const bool hasTick = index.isValid() && index.column() == PointColumn && canTick(*shown_.at(index.row()));
    return QAbstractTableModel::flags(index) | (hasTick ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool ComparisonModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable)) {
        return false;
    }
    choices_[shown_.at(index.row())->point->name] = value.toInt() == Qt::Checked;
    emit dataChanged(index, index.siblingAtColumn(VerdictColumn));
    emit ticksChanged();
    return true;
}

}  // namespace panelside
