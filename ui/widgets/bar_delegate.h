#pragma once

#include <QStyledItemDelegate>

namespace panelside {

/// Draws a bar of progress to the left of a cell's text.
class BarDelegate : public QStyledItemDelegate {
public:
    /// The bar shows the cell's number for `role`, from 0 to `full`. It leaves room for `widestText`.
    BarDelegate(int role, double full, QString widestText, QObject* parent);

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override;

protected:
    void initStyleOption(QStyleOptionViewItem* option, const QModelIndex& index) const override;

private:
    int role_;
    double full_;
    QString widestText_;
};

}  // namespace panelside
