#pragma once

#include <QStyledItemDelegate>
#include <optional>

#include "core/base/error.h"

namespace panelside {

class LiveDevice;

/// Edits the cells that have a kPointRole: a list for choices and bits, otherwise text. An open editor, in
/// any cell, keeps what is typed while polling goes on.
class ValueDelegate : public QStyledItemDelegate {
    Q_OBJECT

public:
    ValueDelegate(LiveDevice& device, QObject* parent);

    QWidget* createEditor(QWidget* parent, const QStyleOptionViewItem& option,
                          const QModelIndex& index) const override;
    void setEditorData(QWidget* editor, const QModelIndex& index) const override;
    void setModelData(QWidget* editor, QAbstractItemModel* model, const QModelIndex& index) const override;

signals:
    /// With the reason if what was typed cannot be written, in which case the model never sees it.
    void checked(const std::optional<panelside::Error>& problem) const;

private:
    LiveDevice& device_;
};

}  // namespace panelside
