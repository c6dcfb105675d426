#include "ui/models/import/list_preview_model.h"

#include "ui/style/icons.h"
#include "ui/text/display.h"
#include "ui/text/import/list_text.h"

namespace panelside::import {

void ListPreviewModel::setList(std::shared_ptr<const RegisterList> list) {
    beginResetModel();
    list_ = std::move(list);
    endResetModel();
}

QStringList ListPreviewModel::meanings() {
    return {tr("(not used)"),     tr("Name"),
            tr("Address"),        tr("Table"),
            tr("Function code"),  tr("Data type"),
            tr("Word order"),     tr("Bit"),
            tr("Length"),         tr("Scale"),
            tr("Divisor"),        tr("Decimals"),
            tr("Offset"),         tr("Unit", "of measurement"),
            tr("Access"),         tr("Minimum"),
            tr("Maximum"),        tr("Description"),
            tr("Group"),          tr("Second name"),
            tr("Second address"), tr("Last address"),
            tr("Range"),          tr("Choices"),
            tr("No-value codes"), tr("Prerequisite"),
            tr("Modbus unit")};
}

int ListPreviewModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || list_->headers.empty() ? 0 : 1 + static_cast<int>(list_->rows.size());
}

int ListPreviewModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : FirstCellColumn + static_cast<int>(list_->headers.size());
}

QString ListPreviewModel::result(const ListRow& row) const {
    return row.point      ? ListText::summary(*row.point)
           : list_->fault ? QString()
                          : describe(*row.point.error().cause);
}

QVariant ListPreviewModel::data(const QModelIndex& index, int role) const {
    if (index.row() <= 0) {
        return role == Qt::DisplayRole && index.column() == ResultColumn ? tr("Each column is read as:")
                                                                         : QVariant();
    }
    const ListRow& row = list_->rows[index.row() - 1];
    const int cell = index.column() - FirstCellColumn;
    const Tone tone = row.point ? Tone::Good : row.isBad() && !list_->fault ? Tone::Fault : Tone::Muted;
    switch (role) {
    case Qt::DisplayRole:
        return cell >= 0                      ? qs(row.source.cell(cell)).simplified()
               : index.column() == LineColumn ? QString::number(row.source.line)
                                              : result(row);
    case Qt::ToolTipRole:
        return Display::tooltip((cell < 0 && row.point ? qs(row.point->name) + "\n" : QString()) +
                                index.data().toString());
    case Qt::DecorationRole:
        return index.column() == ResultColumn && tone != Tone::Muted ? toneIcon(tone) : QVariant();
    case Qt::BackgroundRole:
        return tone == Tone::Fault ? toneFill(tone) : QVariant();
    case Qt::ForegroundRole:
        return index.column() == LineColumn || (!row.point && !row.isBad()) ||
                       (cell >= 0 && list_->columns[cell] == Column::Unused)
                   ? toneColor(Tone::Muted)
                   : QVariant();
    default:
        return {};
    }
}

QVariant ListPreviewModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role == Qt::ToolTipRole && orientation == Qt::Horizontal && section >= FirstCellColumn) {
        return tr("Column %1").arg(section - FirstCellColumn + 1);
    }
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole || section < 0 || section >= columnCount()) {
        return {};
    }
    if (section < FirstCellColumn) {
        return section == LineColumn ? tr("Line") : tr("Point, with its wire address");
    }
    const std::string& header = list_->headers[section - FirstCellColumn];
    return header.empty() ? tr("Column %1").arg(section - FirstCellColumn + 1) : qs(header).simplified();
}

}  // namespace panelside::import
