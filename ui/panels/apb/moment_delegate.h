#pragma once

#include <QStyledItemDelegate>

namespace panelside::apb {

/// Edits a group's time, or the parts of its date that its mode uses, in a SwitchModel.
class MomentDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    /// The editor is filled once, when it is made, so that polling leaves it alone.
    void setEditorData(QWidget* /*editor*/, const QModelIndex& /*index*/) const override {}
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;
};

}  // namespace panelside::apb
