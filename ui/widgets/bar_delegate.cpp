#include "ui/widgets/bar_delegate.h"

#include <QPainter>

#include "ui/style/theme.h"

namespace panelside {

BarDelegate::BarDelegate(int role, double full, QString widestText, QObject* parent)
    : QStyledItemDelegate(parent), role_(role), full_(full), widestText_(std::move(widestText)) {}

void BarDelegate::initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const {
    QStyledItemDelegate::initStyleOption(option, index);
    option->displayAlignment = Qt::AlignRight | Qt::AlignVCenter;
}

void BarDelegate::paint(QPainter* painter, const QStyleOptionViewItem& option,
                        const QModelIndex& index) const {
    QStyledItemDelegate::paint(painter, option, index);
    const QVariant number = index.data(role_);
    const double share = number.toDouble() / full_;
    if (!number.isValid() || share < 0) {
        return;
    }
    const int margin = option.rect.height() / 3;
    QRectF bar =
        option.rect.adjusted(2 * margin, margin, -option.fontMetrics.horizontalAdvance(widestText_), -margin);
    const QColor done = option.state.testFlag(QStyle::State_Selected)
                            ? option.palette.highlightedText().color()
                            : toneColor(share >= 1 ? Tone::Good : Tone::Muted);
    QColor left = done;
    left.setAlphaF(0.2F);
    painter->fillRect(bar, left);
    bar.setWidth(bar.width() * std::min(share, 1.0));
    painter->fillRect(bar, done);
}

}  // namespace panelside
