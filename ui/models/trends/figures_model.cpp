#include "ui/models/trends/figures_model.h"

#include <QColor>

#include "ui/text/display.h"

namespace panelside {

void FiguresModel::setFigures(Figures figures) {
    if (figures.headings != figures_.headings) {
        beginResetModel();
        figures_ = std::move(figures);
        endResetModel();
        return;
    }
    if (figures.rows == figures_.rows) {
        return;
    }
    const int before = rowCount();
    const int after = static_cast<int>(figures.rows.size());
    if (after > before) {
        beginInsertRows({}, before, after - 1);
        figures_.rows.insert(figures_.rows.end(), figures.rows.begin() + before, figures.rows.end());
        endInsertRows();
    } else if (after < before) {
        beginRemoveRows({}, after, before - 1);
        figures_.rows.resize(after);
        endRemoveRows();
    }
    figures_ = std::move(figures);
    if (after > 0) {
        emit dataChanged(index(0, 0), index(after - 1, columnCount() - 1));
    }
}

int FiguresModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(figures_.rows.size());
}

int FiguresModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(figures_.headings.size());
}

QVariant FiguresModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) {
        return {};
    }
    const QString text = row(index.row()).cells.value(index.column());
    switch (role) {
    case Qt::DisplayRole:
        return text;
    case Qt::ToolTipRole:
        return text.size() > 30 ? Display::tooltip(text) : QVariant();
    case Qt::ForegroundRole:
        return row(index.row()).tone == Tone::Plain ? QVariant() : toneColor(row(index.row()).tone);
    case Qt::TextAlignmentRole:
        return alignmentOf(index.column());
    default:
        return {};
    }
}

QVariant FiguresModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation == Qt::Horizontal && role == Qt::DisplayRole) {
        return figures_.headings.value(section);
    }
    return role == Qt::TextAlignmentRole ? alignmentOf(section) : QVariant();
}

QVariant FiguresModel::alignmentOf(int column) const {
    return int(Qt::AlignVCenter | (column >= figures_.firstNumber ? Qt::AlignRight : Qt::AlignLeft));
}

}  // namespace panelside
