#include "ui/models/editor/draft_model.h"

#include "core/points/codec.h"
#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/text/editor/editor_text.h"

namespace panelside::editor {

DraftModel::DraftModel(PointEditing& editing, QObject* parent)
    : QAbstractTableModel(parent), editing_(editing) {
    connect(&editing, &PointEditing::aboutToChange, this, [this](bool rowsChange) {
        if (rowsChange) {
            beginResetModel();
        }
    });
    connect(&editing, &PointEditing::changed, this, [this](bool rowsChange) {
        if (rowsChange) {
            endResetModel();
        } else {
            refresh(NameColumn);
        }
    });
    connect(&editing, &PointEditing::readingsArrived, this, [this] { refresh(ValueColumn); });
}

void DraftModel::refresh(int firstColumn) {
    if (rowCount() > 0) {
        emit dataChanged(index(0, firstColumn), index(rowCount() - 1, ValueColumn));
    }
}

int DraftModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(editing_.draft().rows().size());
}

int DraftModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString DraftModel::valueText(const PointEditing& editing, const Point& point) {
    const Reading* reading = editing.reading(point);
    if (reading == nullptr) {
        return point.readable && !point.clearsOnRead ? "…" : tr("Not polled");
    }
    if (reading->value) {
        return Display::valueWithUnit(point, *reading->value);
    }
    return reading->error && isNoValue(*reading->error) ? tr("No value") : "—";
}

QString DraftModel::text(const Point& point, int column) const {
    switch (column) {
    case NameColumn:
        return qs(point.shownName());
    case PlaceColumn:
        return EditorText::place(point);
    case TypeColumn:
        return EditorText::shown(point, Property::Type);
    case ScalingColumn:
        return EditorText::scaling(editing_.withShownNames(point));
    default:
        return valueText(editing_, point);
    }
}

QVariant DraftModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const DraftRow& row = editing_.draft().rows()[index.row()];
    const Point& point = *row.point;
    const bool isEdited = !row.saved || (row.saved != row.point && *row.saved != point);
    switch (role) {
    case Qt::DisplayRole:
        return text(point, index.column());
    case kSearchRole:
        return QStringList{qs(point.name),         qs(point.alias),       localized(point.label),
                           localized(point.group), localized(point.help), EditorText::place(point)}
            .join('\n');
    case Qt::ToolTipRole:
        return Display::tooltip(
            !row.saved ? tr("Newly added")
            : isEdited ? EditorText::changes(*row.saved, point, differingProperties(*row.saved, point))
                       : Display::title(point));
    case Qt::TextAlignmentRole:
        return headerData(index.column(), Qt::Horizontal, role);
    case Qt::DecorationRole:
        return isEdited && index.column() == NameColumn
                   ? themedIcon(row.saved ? "edit" : "add", Tone::Pending)
                   : QVariant();
    case Qt::BackgroundRole:
        return isEdited ? toneFill(Tone::Pending) : QVariant();
    case Qt::ForegroundRole:
        return index.column() != NameColumn && index.column() != ValueColumn ? toneColor(Tone::Muted)
                                                                             : QVariant();
    default:
        return {};
    }
}

QVariant DraftModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    if (role == Qt::TextAlignmentRole) {
        return QVariant::fromValue((section == ValueColumn ? Qt::AlignRight : Qt::AlignLeft) |
                                   Qt::AlignVCenter);
    }
    const QStringList titles = {tr("Point"), tr("Address"), tr("Type"), tr("Scale"), tr("Value")};
    return role == Qt::DisplayRole ? titles.value(section) : QVariant();
}

}  // namespace panelside::editor
