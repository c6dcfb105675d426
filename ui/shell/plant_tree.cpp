#include "ui/shell/plant_tree.h"

#include <QPainter>
#include <QStyledItemDelegate>

#include "ui/models/plant_model.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

class PlantDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        return {0, option.fontMetrics.height() + 12 + spaceAbove(index)};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const bool isLink = index.data(PlantModel::kKeyRole).toString().isEmpty();
        QRect row = option.rect.adjusted(0, spaceAbove(index), 0, 0);
        painter->save();
        if (isFirstPage(index)) {
            painter->fillRect(QRect(row.left() + 8, row.top() - 5, row.width() - 16, 1),
                              option.palette.mid());
        }
        if (isSelected) {
            painter->fillRect(row, option.palette.highlight());
        }
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->fillRect(QRect(row.topLeft(), QSize(3, row.height())), option.palette.text());
        }
        const auto colorOf = [&](Tone tone) {
            return isSelected ? option.palette.color(QPalette::HighlightedText) : toneColor(tone);
        };
        row.adjust(index.parent().isValid() ? 22 : 8, 0, -8, 0);
        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(painter, QRect(row.left(), row.center().y() - 8, 18, 18), Qt::AlignCenter,
                   isSelected ? QIcon::Selected : QIcon::Normal);
        row.setLeft(row.left() + 24);

        const QString detail = index.data(PlantModel::kDetailRole).toString();
        painter->setPen(colorOf(static_cast<Tone>(index.data(PlantModel::kToneRole).toInt())));
        painter->drawText(row, Qt::AlignRight | Qt::AlignVCenter, detail);
        row.setRight(row.right() - option.fontMetrics.horizontalAdvance(detail) - 4);
        painter->setPen(colorOf(isLink ? Tone::Muted : Tone::Plain));
        painter->drawText(
            row, Qt::AlignLeft | Qt::AlignVCenter,
            option.fontMetrics.elidedText(index.data().toString(), Qt::ElideRight, row.width()));
        painter->restore();
    }

private:
    static bool isFirstPage(const QModelIndex& index) {
        const auto isPage = [](const QModelIndex& at) {
            return !at.data(PlantModel::kKeyRole).toString().isEmpty();
        };
        return !index.parent().isValid() && index.row() > 0 && isPage(index) &&
               !isPage(index.siblingAtRow(index.row() - 1));
    }

    static int spaceAbove(const QModelIndex& index) { return isFirstPage(index) ? 10 : 0; }
};

}  // namespace

PlantTree::PlantTree(QWidget* parent) : QTreeView(parent) {
    named(this, "plant", tr("Plant"));
    setItemDelegate(new PlantDelegate(this));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(0);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(170);
}

}  // namespace panelside
