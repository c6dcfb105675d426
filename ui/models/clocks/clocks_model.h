#pragma once

#include <QAbstractTableModel>

#include "ui/models/point_cell.h"
#include "ui/session/clocks/plant_clocks.h"

namespace panelside {

/// A row for each device that has a clock.
class ClocksModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        DeviceColumn,
        TimeColumn,
        OffsetColumn,
        LastSetColumn,
        DriftColumn,
        StateColumn,
        ColumnCount
    };

    explicit ClocksModel(PlantClocks& clocks, QObject* parent = nullptr);

    /// Moves the times on. They run from the last check, so that the line stays free.
    void tick();

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    void refresh();
    QString text(const PlantClocks::Entry& entry, int column) const;
    PointNote state(const PlantClocks::Entry& entry) const;

    PlantClocks& clocks_;
    TimeZone zone_;
    /// The same, unless a time was typed.
    TimeZone siteZone_;
};

}  // namespace panelside
