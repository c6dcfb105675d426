#pragma once

#include <QAbstractTableModel>

#include "core/changelog/change_log.h"

namespace panelside {

class LiveDevice;
class Plant;

/// Entries of the change log, newest first.
class ChangeLogModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        TimeColumn,
        UserColumn,
        DeviceColumn,
        PointColumn,
        OldColumn,
        NewColumn,
        OutcomeColumn,
        ColumnCount
    };

    ChangeLogModel(const Plant& plant, QObject* parent) : QAbstractTableModel(parent), plant_(plant) {}

    /// Where the entries only continue the present ones, the selection stays as it is.
    void setRecords(std::vector<ChangeRecord> records);
    const ChangeRecord& record(int row) const { return records_.at(row); }
    /// Null if it is not in the project.
    LiveDevice* deviceOf(int row) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    const Plant& plant_;
    std::vector<ChangeRecord> records_;
};

}  // namespace panelside
