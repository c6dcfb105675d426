#include "ui/shell/plant_tree.h"

#include <QKeyEvent>
#include <QPainter>
#include <QStyledItemDelegate>

#include "ui/models/plant_model.h"
#include "ui/widgets/controls.h"

namespace panelside {
namespace {

class PlantDelegate final : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*index*/) const override {
        return {0, option.fontMetrics.height() + 12};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const bool isSelected = option.state.testFlag(QStyle::State_Selected);
        const bool isLink = index.data(PlantModel::kKeyRole).toString().isEmpty();
        QRect row = option.rect;
        painter->save();
        if (isSelected) {
            painter->fillRect(row, option.palette.highlight());
        }
        if (option.state.testFlag(QStyle::State_HasFocus)) {
            painter->fillRect(QRect(row.topLeft(), QSize(3, row.height())), option.palette.text());
        }
        const auto colorOf = [&](Tone tone) {
            return isSelected ? option.palette.color(QPalette::HighlightedText) : toneColor(tone);
        };
        row.adjust(index.parent().isValid() ? 14 : 8, 0, -8, 0);
        index.data(Qt::DecorationRole)
            .value<QIcon>()
            .paint(painter, QRect(row.left(), row.center().y() - 8, 18, 18), Qt::AlignCenter,
                   isSelected ? QIcon::Selected : QIcon::Normal);
        row.setLeft(row.left() + 24);

        if (const QVariant unit = index.data(PlantModel::kUnitRole); unit.isValid()) {
            // The last of a link has the longest.
            const QModelIndex last = index.siblingAtRow(index.model()->rowCount(index.parent()) - 1);
            const int width = option.fontMetrics.horizontalAdvance(
                QString(last.data(PlantModel::kUnitRole).toString().size(), '0'));
            painter->setPen(colorOf(Tone::Muted));
            painter->drawText(QRect(row.topLeft(), QSize(width, row.height())),
                              Qt::AlignRight | Qt::AlignVCenter, unit.toString());
            row.setLeft(row.left() + width + 8);
        }
        const bool hasMenu = index.data(PlantModel::kLinkRole).isValid();
        const Tone tone =
            hasMenu ? Tone::Muted : static_cast<Tone>(index.data(PlantModel::kToneRole).toInt());
        QString detail = hasMenu ? "•••" : index.data(PlantModel::kDetailRole).toString();
        // The icon tells an ordinary state well enough, so the name comes first.
        if (!isLink && tone == Tone::Muted &&
            option.fontMetrics.horizontalAdvance(index.data().toString() + detail) + 6 > row.width()) {
            detail.clear();
        }
        painter->setPen(colorOf(tone));
        painter->drawText(row, Qt::AlignRight | Qt::AlignVCenter, detail);
        row.setRight(row.right() - option.fontMetrics.horizontalAdvance(detail) - 4);
        painter->setPen(colorOf(isLink ? Tone::Muted : Tone::Plain));
        // The devices of a row differ in the ends of their names.
        painter->drawText(
            row, Qt::AlignLeft | Qt::AlignVCenter,
            option.fontMetrics.elidedText(index.data().toString(), isLink ? Qt::ElideRight : Qt::ElideMiddle,
                                          row.width()));
        painter->restore();
    }
};

}  // namespace

PlantTree::PlantTree(Part part, QAbstractItemModel& model) : part_(part) {
    named(this, part == Part::Devices ? "plant" : "pages", part == Part::Devices ? tr("Plant") : tr("Pages"));
    setModel(&model);
    setItemDelegate(new PlantDelegate(this));
    setHeaderHidden(true);
    setRootIsDecorated(false);
    setItemsExpandable(false);
    setIndentation(0);
    setFrameShape(QFrame::NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setMinimumWidth(170);
    if (part == Part::Pages) {
        setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    }
}

void PlantTree::standAbove(PlantTree& lower) {
    below_ = &lower;
    lower.above_ = this;
    lower.setSelectionModel(selectionModel());
}

void PlantTree::showRows(const QStringList& leftOut) {
    int height = 0;
    for (int row = 0; row < model()->rowCount(); ++row) {
        const QModelIndex index = model()->index(row, 0);
        const QString key = index.data(PlantModel::kKeyRole).toString();
        const bool hides = key.isEmpty() == (part_ == Part::Pages) || leftOut.contains(key);
        if (hides != isRowHidden(row, {})) {
            setRowHidden(row, {}, hides);
        }
        height += hides ? 0 : sizeHintForIndex(index).height();
    }
    if (part_ == Part::Pages) {
        setFixedHeight(height);
    } else {
        expandAll();
    }
}

QModelIndexList PlantTree::choices() const {
    QModelIndexList all;
    for (int row = 0; row < model()->rowCount(); ++row) {
        const QModelIndex top = model()->index(row, 0);
        if (isRowHidden(row, {})) {
            continue;
        }
        if (part_ == Part::Pages) {
            all += top;
        }
        for (int child = 0; child < model()->rowCount(top); ++child) {
            all += model()->index(child, 0, top);
        }
    }
    return all;
}

void PlantTree::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Up && event->key() != Qt::Key_Down) {
        QTreeView::keyPressEvent(event);
        return;
    }
    PlantTree* upper = above_ != nullptr ? above_ : this;
    PlantTree* lower = below_ != nullptr ? below_ : this;
    const QModelIndexList first = upper->choices();
    const QModelIndexList all = first + lower->choices();
    const qsizetype next = all.indexOf(currentIndex()) + (event->key() == Qt::Key_Up ? -1 : 1);
    if (next >= 0 && next < all.size()) {
        (next < first.size() ? upper : lower)->setFocus();
        setCurrentIndex(all[next]);
    }
}

void PlantTree::mouseReleaseEvent(QMouseEvent* event) {
    const QModelIndex row = indexAt(event->position().toPoint());
    const int linkId = row.data(PlantModel::kLinkRole).toInt();
    QTreeView::mouseReleaseEvent(event);
    if (linkId != 0 && event->button() == Qt::LeftButton) {
        emit linkClicked(linkId, event->globalPosition().toPoint());
    }
}

}  // namespace panelside
