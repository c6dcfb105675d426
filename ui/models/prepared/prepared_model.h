#pragma once

#include <QAbstractTableModel>

#include "core/points/reading.h"
#include "core/prepared/prepared_values.h"

namespace panelside {

class LiveDevice;

/// A device's staged edits, beside what the device held when it was last asked for them.
class PreparedModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { PointColumn, GroupColumn, PreparedColumn, DeviceColumn, VerdictColumn, ColumnCount };

    explicit PreparedModel(LiveDevice& device, QObject* parent = nullptr);

    void setPresent(const Readings& readings);
    void setDifferencesOnly(bool only);

    const std::string& pointAt(int row) const { return rows_.at(row).value.point; }
    /// Of all, shown or not.
    int heldCount() const { return heldCount_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    struct Row {
        PreparedValue value;
        /// Null if the device has no such point any more.
        PointPtr point;
        std::optional<Reading> present;
        bool isHeld = false;
        /// Why it cannot be written as it is.
        std::optional<Error> problem;
    };

    void listRows();
    QString text(const Row& row, int column) const;

    LiveDevice& device_;
    std::map<std::string, Reading> present_;
    std::vector<Row> rows_;
    int heldCount_ = 0;
    bool differencesOnly_ = true;
};

}  // namespace panelside
