#include "ui/panels/runs/run_list.h"

#include <QResizeEvent>
#include <numeric>
#include <utility>

namespace panelside {

RunList::RunList(const QString& accessibleName, QWidget* parent)
    : FiguresTable("runList", accessibleName, parent) {}

void RunList::sizeColumns() {
    std::vector<int> wanted = wanted_;
    for (int column = 0; column < model()->columnCount(); ++column) {
        wanted[column] = std::clamp(neededWidth(column), wanted[column], kWidestColumn);
    }
    // Otherwise a width that the user has dragged stays.
    if (std::exchange(wanted_, wanted) != wanted) {
        fitColumns();
    }
}

void RunList::resizeEvent(QResizeEvent* event) {
    FiguresTable::resizeEvent(event);
    if (event->size().width() != event->oldSize().width()) {
        fitColumns();
    }
}

void RunList::fitColumns() {
    const int shortest = 9 * fontMetrics().horizontalAdvance('0');
    std::vector<int> widths = wanted_;
    int room = viewport()->width() - std::accumulate(widths.begin(), widths.begin() + Name, 0);
    for (; room < 0 && std::max(widths[Device], widths[Batch]) > shortest; ++room) {
        --widths[widths[Device] > widths[Batch] ? Device : Batch];
    }
    for (int column = 0; column < model()->columnCount(); ++column) {
        if (column >= Name) {
            widths[column] = room < std::min(widths[column], shortest) ? 0 : std::min(widths[column], room);
            room = widths[column] == 0 ? 0 : room - widths[column];
        }
        setColumnHidden(column, widths[column] == 0);
        if (widths[column] > 0) {
            setColumnWidth(column, widths[column]);
        }
    }
}

}  // namespace panelside
