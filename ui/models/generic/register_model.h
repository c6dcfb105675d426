#pragma once

#include <QAbstractTableModel>

#include "core/points/point.h"

namespace panelside {
class LiveDevice;
}

namespace panelside::generic {

/// Consecutive addresses of one table, a row each, under both their spellings.
class RegisterModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { WireColumn, ReferenceColumn, ValueColumn, HexColumn, NoteColumn, ColumnCount };

    explicit RegisterModel(LiveDevice& device, QObject* parent = nullptr);

    const modbus::Range& range() const { return range_; }
    /// It is cut off at the last address.
    void setRange(modbus::Range range);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    PointPtr pointAt(int row) const;
    QString text(const Point& point, int column) const;
    /// The named points that start at this address.
    QString namesAt(const modbus::Range& where) const;
    void refreshAll();

    LiveDevice& device_;
    modbus::Range range_{.count = 0};
};

}  // namespace panelside::generic
