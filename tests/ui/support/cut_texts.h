#pragma once

#include <QHeaderView>
#include <QRegularExpression>
#include <QStyle>
#include <QTableView>

namespace panelside::test {

inline QStringList cutTitlesIn(const QHeaderView& header) {
    QStringList cut;
    for (int section = 0; section < header.count(); ++section) {
        const QString title = header.model()->headerData(section, header.orientation()).toString();
        const int room =
            header.orientation() == Qt::Horizontal ? header.sectionSize(section) : header.width();
        if (!header.isSectionHidden(section) && header.fontMetrics().size(0, title).width() > room - 4) {
            cut += title;
        }
    }
    return cut;
}

/// Long words and numbers of ten digits may hold a "…". Other numbers may not, and something must be left of
/// any text.
inline QStringList cutCellsIn(const QTableView& table) {
    static const QRegularExpression number(R"(^[-+−]?[\d.]{1,9}( \S{1,3})?$)");
    const int margins = 2 * (table.style()->pixelMetric(QStyle::PM_FocusFrameHMargin) + 1);
    const QAbstractItemModel* model = table.model();
    QStringList cut;
    for (int row = 0; model != nullptr && row < std::min(model->rowCount(), 30); ++row) {
        for (int column = 0; column < model->columnCount(); ++column) {
            const QModelIndex cell = model->index(row, column);
            const QRect box = table.visualRect(cell);
            const QString text = cell.data().toString();
            const int icon = cell.data(Qt::DecorationRole).isNull()
                                 ? 0
                                 : table.style()->pixelMetric(QStyle::PM_SmallIconSize) + margins;
            const QString shown =
                table.fontMetrics().elidedText(text, Qt::ElideRight, box.width() - margins - icon);
            if (!box.isEmpty() && shown != text && (shown.size() <= 2 || text.contains(number))) {
                cut += text;
            }
        }
    }
    return cut;
}

/// The titles and cells of a table that cannot be read.
inline QStringList cutTextsIn(const QWidget& widget) {
    if (const auto* header = qobject_cast<const QHeaderView*>(&widget)) {
        return cutTitlesIn(*header);
    }
    const auto* table = qobject_cast<const QTableView*>(&widget);
    return table != nullptr ? cutCellsIn(*table) : QStringList();
}

}  // namespace panelside::test
