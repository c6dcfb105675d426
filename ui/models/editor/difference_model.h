#pragma once

#include <QAbstractTableModel>

#include "core/editor/newer_list.h"

namespace panelside::editor {

class PointEditing;

/// What a newer list would change, a point a row, each with a tick that says whether to take it.
class DifferenceModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { NameColumn, KindColumn, TakenColumn, KeptColumn, ColumnCount };

    /// The rows that offer no change come last.
    DifferenceModel(const PointEditing& editing, std::vector<ListDifference> differences,
                    QObject* parent = nullptr);

    const std::vector<ListDifference>& differences() const { return differences_; }
    void tickAll(bool isChosen);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    QString text(const ListDifference& difference, int column) const;

    const PointEditing& editing_;
    std::vector<ListDifference> differences_;
};

}  // namespace panelside::editor
