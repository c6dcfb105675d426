#pragma once

#include <QAbstractTableModel>

#include "core/checks/check_sheet.h"

namespace panelside {

class CheckSheets;
class LiveDevice;

/// A device's I/O check sheet, a channel a row.
class CheckModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        ChannelColumn,
        LabelColumn,
        StateColumn,
        ResultColumn,
        TimeColumn,
        RemarkColumn,
        ColumnCount
    };

    explicit CheckModel(LiveDevice& device, QObject* parent = nullptr);

    const std::vector<checks::SheetRow>& rows() const { return rows_; }
    void setShowsAll(bool all);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void relist();
    void showStates();
    QVariant stateData(const PointPtr& point, int role) const;

    LiveDevice& device_;
    CheckSheets& sheets_;
    bool showsAll_ = false;
    int boards_ = 1;
    std::vector<checks::SheetRow> rows_;
};

}  // namespace panelside
