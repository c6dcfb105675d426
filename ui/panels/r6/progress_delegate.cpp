#include "ui/panels/r6/progress_delegate.h"

#include <QPainter>

#include "ui/models/r6/counter_model.h"
#include "ui/style/theme.h"

namespace panelside::r6 {

void ProgressDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    QStyledItemDelegate::initStyleOption(option, index);
    option->displayAlignment = Qt::AlignRight | Qt::AlignVCenter;
}

void ProgressDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                             const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    const double percent = index.data(CounterModel::kSortRole).toDouble();
    if (percent < 0) {
        return;
    }
    const int margin = option.rect.height() / 3;
    QRectF bar =
        option.rect.adjusted(margin, margin, -option.fontMetrics.horizontalAdvance("00000 %"), -margin);
    const QColor full = option.state.testFlag(QStyle::State_Selected)
                            ? option.palette.highlightedText().color()
                            : toneColor(percent >= 100 ? Tone::Good : Tone::Muted);
    QColor empty = full;
    empty.setAlphaF(0.2F);
    painter->fillRect(bar, empty);
    bar.setWidth(bar.width() * std::min(percent, 100.0) / 100);
    painter->fillRect(bar, full);
}

}  // namespace panelside::r6
