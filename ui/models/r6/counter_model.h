#pragma once

#include <QAbstractTableModel>
#include <unordered_map>

#include "core/devices/r6/count_rate.h"
#include "core/files/csv_writer.h"
#include "core/points/reading.h"

namespace panelside {
class LiveDevice;
}

namespace panelside::r6 {

/// The robot's counters, a row each. Rows come and go with the readings of "counters", and the others stay.
class CounterModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        IdColumn,
        LabelColumn,
        TargetColumn,
        CurrentColumn,
        ProgressColumn,
        RateColumn,
        ColumnCount
    };
    /// A double in every column but the label's; -1 where there is no value.
    static constexpr int kSortRole = Qt::UserRole;

    explicit CounterModel(LiveDevice& device, QObject* parent = nullptr);

    /// Target and current value.
    Points pointsOf(int row) const { return {rows_[row].target, rows_[row].current}; }
    /// Of the counters that are still there. A value that could not be read is an empty cell.
    std::string toCsv(const IdList& ids, CsvDialect dialect) const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    struct Row {
        std::uint32_t id = 0;
        PointPtr target;
        PointPtr current;
        CountRate rate;
    };

    void takeReadings(const Readings& readings);
    void takeIds(const IdList& ids);
    void findPoints(Row& row) const;
    void refreshAll();
    std::string labelOf(const Row& row) const;
    std::optional<double> freshNumber(const Point& point) const;
    std::optional<double> numberAt(const Row& row, int column) const;

    LiveDevice& device_;
    std::vector<Row> rows_;
    std::unordered_map<std::uint32_t, int> rowById_;
};

}  // namespace panelside::r6
