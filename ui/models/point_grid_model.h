#pragma once

#include <QAbstractTableModel>
#include <functional>

#include "core/points/point.h"

namespace panelside {

class LiveDevice;

struct GridCell {
    enum class Kind {
        Text,
        Value,
        /// The engineer's own label for `name`, which can be edited.
        Label,
        /// A bit as a lamp, beside its name.
        Lamp,
        /// A bit that is a setting or a memory, and so gets no colour when it is on.
        Quiet,
    };

    Kind kind = Kind::Text;
    /// A point's name, or the text itself.
    std::string name;

    static GridCell text(const QString& text) { return {Kind::Text, text.toStdString()}; }
    static GridCell value(std::string point) { return {Kind::Value, std::move(point)}; }
    bool operator==(const GridCell&) const = default;
};

struct PointGrid {
    QStringList headers;
    /// Each as long as the headers.
    std::vector<std::vector<GridCell>> rows;
    /// Bits and numbers stand in one column, so all align to the left.
    bool mixesTypes = false;

    bool operator==(const PointGrid&) const = default;
};

/// Points laid out in rows and columns, such as a channel a row.
class PointGridModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// `layOut` is asked again whenever the device's catalog changes.
    PointGridModel(LiveDevice& device, std::function<PointGrid()> layOut, QObject* parent = nullptr);

    void layOutAgain();

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    const GridCell& cellAt(const QModelIndex& index) const { return grid_.rows[index.row()][index.column()]; }
    /// Null for a text, a label, or a name that the device does not know.
    const PointPtr& pointAt(const QModelIndex& index) const { return points_[index.row()][index.column()]; }
    QVariant pointData(const PointPtr& point, bool isLamp, int role) const;
    void refreshAll();

    LiveDevice& device_;
    std::function<PointGrid()> layOut_;
    PointGrid grid_;
    std::vector<Points> points_;
};

}  // namespace panelside
