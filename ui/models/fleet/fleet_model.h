#pragma once

#include <QAbstractTableModel>

#include "ui/session/fleet/fleet_edits.h"

namespace panelside {

/// Devices of one kind side by side: a row for each point, a column for each device. It only shows; FleetView
/// stages.
class FleetModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// True for a cell whose device holds something else than most.
    static constexpr int kOddRole = Qt::UserRole + 1;

    /// It must go before any of the devices does.
    FleetModel(LiveDevices devices, QObject* parent);

    const LiveDevices& devices() const { return devices_; }
    const Points& rows() const { return rows_; }
    /// Null if that device lacks it.
    PointPtr pointAt(int row, int column) const;
    /// Whether the devices should agree on it.
    bool isCompared(int row) const { return compared_[row]; }
    bool differs(int row) const { return std::ranges::count(oddIn(row), true) > 0; }
    bool isStaged(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    void listRows();
    void showReadings(const Readings& readings);
    void refreshAll();
    std::vector<bool> oddIn(int row) const;
    QVariant deviceHeader(const LiveDevice& device, int role) const;

    LiveDevices devices_;
    Points rows_;
    std::vector<bool> compared_;
    std::map<std::string, int, NameLess> rowByName_;
};

}  // namespace panelside
