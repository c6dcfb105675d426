#pragma once

#include <QAbstractTableModel>

#include "core/import/register_list.h"

namespace panelside::import {

/// A register list's cells beside what was made of each row. Its first row is for the columns' meanings.
class ListPreviewModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum { LineColumn, ResultColumn, FirstCellColumn };

    using QAbstractTableModel::QAbstractTableModel;

    void setList(std::shared_ptr<const RegisterList> list);
    /// In the order of Column.
    static QStringList meanings();

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString result(const ListRow& row) const;

    std::shared_ptr<const RegisterList> list_ = std::make_shared<RegisterList>();
};

}  // namespace panelside::import
