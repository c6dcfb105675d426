#include "ui/models/editor/difference_model.h"

#include <algorithm>

#include "ui/session/editor/point_editing.h"
#include "ui/text/display.h"
#include "ui/text/editor/editor_text.h"

namespace panelside::editor {

DifferenceModel::DifferenceModel(const PointEditing& editing, std::vector<ListDifference> differences,
                                 QObject* parent)
    : QAbstractTableModel(parent), editing_(editing), differences_(std::move(differences)) {
    std::stable_partition(differences_.begin(), differences_.end(),
                          std::mem_fn(&ListDifference::offersAChange));
}

void DifferenceModel::tickAll(bool isChosen) {
    for (ListDifference& difference : differences_) {
        difference.isChosen = isChosen && difference.offersAChange();
    }
    if (!differences_.empty()) {
        emit dataChanged(index(0, NameColumn), index(rowCount() - 1, NameColumn));
    }
}

int DifferenceModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(differences_.size());
}

int DifferenceModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString DifferenceModel::text(const ListDifference& difference, int column) const {
    const Point point =
        editing_.withShownNames(difference.present ? *difference.present : *difference.listed);
    const Point listed = difference.listed ? editing_.withShownNames(*difference.listed) : Point();
    const bool isChange = difference.kind == ListDifference::Kind::Changed;
    if (column == NameColumn) {
        return qs(point.shownName());
    }
    if (column == KindColumn) {
        if (!difference.offersAChange()) {
            return tr("Nothing to take");
        }
        if (difference.kind == ListDifference::Kind::Added && editing_.draft().wasRemoved(point.name)) {
            return tr("You removed it: add it again");
        }
        return isChange ? tr("Differs") : difference.listed ? tr("New: add it") : tr("Gone: remove it");
    }
    if (column == TakenColumn) {
        QStringList facts = {EditorText::place(point), EditorText::shown(point, Property::Type),
                             EditorText::scaling(point), qs(point.unit)};
        facts.removeAll(QString());
        return isChange ? EditorText::changes(point, listed, difference.taken) : facts.join(" · ");
    }
    QStringList kept;
    for (const Property property : difference.kept) {
        kept += tr("%1: %2 (the list has %3)")
                    .arg(EditorText::title(property), EditorText::shown(point, property),
                         EditorText::shown(listed, property));
    }
    return kept.join("; ");
}

QVariant DifferenceModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const ListDifference& difference = differences_[index.row()];
    if (role == Qt::CheckStateRole && index.column() == NameColumn && difference.offersAChange()) {
        return difference.isChosen ? Qt::Checked : Qt::Unchecked;
    }
    if (role == Qt::ToolTipRole) {
        return Display::tooltip(text(difference, index.column()));
    }
    return role == Qt::DisplayRole ? text(difference, index.column()) : QVariant();
}

QVariant DifferenceModel::headerData(int section, Qt::Orientation orientation, int role) const {
    const QStringList titles = {tr("Point"), tr("In the new list"), tr("Taken if ticked"),
                                tr("Your edits, which stay")};
    return orientation == Qt::Horizontal && role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

Qt::ItemFlags DifferenceModel::flags(const QModelIndex& index) const {
    const bool hasTick =
        index.isValid() && index.column() == NameColumn && differences_[index.row()].offersAChange();
    return QAbstractTableModel::flags(index) | (hasTick ? Qt::ItemIsUserCheckable : Qt::NoItemFlags);
}

bool DifferenceModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::CheckStateRole || !flags(index).testFlag(Qt::ItemIsUserCheckable)) {
        return false;
    }
    differences_[index.row()].isChosen = value.toInt() == Qt::Checked;
    emit dataChanged(index, index);
    return true;
}

}  // namespace panelside::editor
