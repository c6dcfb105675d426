#pragma once

#include <QAbstractTableModel>
#include <functional>

#include "core/base/name_index.h"
#include "core/points/reading.h"

namespace panelside {

class Catalog;
class LiveDevice;

/// Some of a device's points, a row each. Editing a value stages it; nothing is written from here.
class PointTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        GroupColumn,
        NameColumn,
        LabelColumn,
        ValueColumn,
        UnitColumn,
        NoteColumn,
        AddressColumn,
        RawColumn,
        ColumnCount
    };

    /// Asked again whenever the device's catalog changes.
    using Selector = std::function<Points(const Catalog&)>;

    /// Without a selector it shows every listed point.
    PointTableModel(LiveDevice& device, Selector selector, QObject* parent = nullptr);

    LiveDevice& device() const { return device_; }
    const Points& points() const { return points_; }
    /// Lets the engineer give any point a label; otherwise only those that the site defines.
    void setLabelsEditable(bool editable) { labelsEditable_ = editable; }
    void reselect();

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    QString text(const Point& point, int column) const;
    void showReadings(const Readings& readings);
    void refreshAll();

    LiveDevice& device_;
    Selector selector_;
    Points points_;
    NameIndex<int> rowByName_;
    bool labelsEditable_ = false;
};

}  // namespace panelside
