#include "ui/models/editor/difference_model.h"

#include "ui/text/display.h"
#include "ui/text/editor/editor_text.h"

namespace panelside::editor {
namespace {

bool offersAChange(const ListDifference& difference) {
    return difference.kind != ListDifference::Kind::Changed || !difference.taken.empty();
}

}  // namespace

DifferenceModel::DifferenceModel(std::vector<ListDifference> differences, QObject* parent)
    : QAbstractTableModel(parent), differences_(std::move(differences)) {}

int DifferenceModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(differences_.size());
}

int DifferenceModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString DifferenceModel::text(const ListDifference& difference, int column) {
    const Point& point = difference.present ? *difference.present : *difference.listed;
    const bool isChange = difference.kind == ListDifference::Kind::Changed;
    if (column == NameColumn) {
        return qs(point.shownName());
    }
    if (column == KindColumn) {
        if (!offersAChange(difference)) {
            return tr("Nothing to take");
        }
        return isChange ? tr("Differs") : difference.listed ? tr("New: add it") : tr("Gone: remove it");
    }
    if (column == TakenColumn) {
        return isChange ? EditorText::changes(point, *difference.listed, difference.taken)
                        : QStringList{EditorText::place(point), EditorText::shown(point, Property::Type),
                                      EditorText::scaling(point), qs(point.unit)}
                              .join(' ')
                              .simplified();
    }
    QStringList kept;
    for (const Property property : difference.kept) {
        kept += tr("%1: %2 (the list has %3)")
                    .arg(EditorText::title(property), EditorText::shown(point, property),
                         EditorText::shown(*difference.listed, property));
    }
    return kept.join("; ");
}

QVariant DifferenceModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const ListDifference& difference = differences_[index.row()];
    if (role == Qt::CheckStateRole && index.column() == NameColumn && offersAChange(difference)) {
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
        index.isValid() && index.column() == NameColumn && offersAChange(differences_[index.row()]);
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
