#pragma once

#include <QAbstractTableModel>

#include "core/devices/apb/blocks.h"

namespace panelside {
class LiveDevice;
}

namespace panelside::apb {

/// The project's blocks, with a row for each parameter. A block's own cells stand in its first row.
class BlockModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        BlockColumn,
        LabelColumn,
        TypeColumn,
        ParameterColumn,
        ValueColumn,
        RunningColumn,
        NoteColumn,
        ColumnCount
    };
    /// Of a timer's running value: how much of its delay has passed, from 0 to 1.
    static constexpr int kProgressRole = Qt::UserRole + 1;

    explicit BlockModel(LiveDevice& device, QObject* parent = nullptr);

    const Block& blockAt(int row) const { return rows_[row].block; }
    /// -1 if the project has no such block.
    int rowOf(int block) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    struct Row {
        Block block;
        int index = 0;
        /// Either may be null.
        PointPtr parameter;
        PointPtr running;
    };

    void followCatalog();
    void refreshFrom(Column first);
    QString text(const Row& row, int column) const;
    QVariant progress(const Row& row) const;

    LiveDevice& device_;
    std::vector<Row> rows_;
};

}  // namespace panelside::apb
