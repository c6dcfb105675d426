#pragma once

#include <QAbstractTableModel>

#include "core/backups/compare.h"

namespace panelside {

/// Two sides of a comparison, with a tick for each difference that can be restored.
class ComparisonModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { PointColumn, GroupColumn, SourceColumn, TargetColumn, VerdictColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// The engineer's own ticks outlast a new comparison, until forgetTicks().
    void setComparison(std::optional<Comparison> comparison, bool offersTicks);
    void forgetTicks() { choices_.clear(); }
    void setDifferencesOnly(bool only);
    /// Ticks the settings that are restored by default, or unticks everything.
    void tickAll(bool ticked);

    const std::optional<Comparison>& comparison() const { return comparison_; }
    int differenceCount() const;
    std::vector<std::string> ticked() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void ticksChanged();

private:
    void listRows();
    bool canTick(const ComparedPoint& row) const { return offersTicks_ && row.canRestore(); }
    bool isTicked(const ComparedPoint& row) const;

    std::optional<Comparison> comparison_;
    std::vector<const ComparedPoint*> shown_;
    std::map<std::string, bool> choices_;
    bool offersTicks_ = false;
    bool differencesOnly_ = true;
};

}  // namespace panelside
