#pragma once

#include <QAbstractTableModel>

#include "core/points/point.h"

namespace panelside {
class LiveDevice;
}

namespace panelside::apb {

/// The bits of I, Q or M as a grid of lamps, eight to a row.
class LampModel : public QAbstractTableModel {
    Q_OBJECT

public:
    static constexpr int kColumns = 8;
    /// A bool, or nothing while the bit is unread, failed or stale.
    static constexpr int kLitRole = Qt::UserRole + 1;

    LampModel(LiveDevice& device, char letter, QObject* parent = nullptr);

    void setLabelledOnly(bool only);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;

private:
    void followCatalog();
    void refresh();
    QVariant lampData(const PointPtr& point, int role) const;
    PointPtr pointAt(const QModelIndex& index) const;

    LiveDevice& device_;
    char letter_;
    bool labelledOnly_ = false;
    Points points_;
};

}  // namespace panelside::apb
