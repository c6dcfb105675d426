#pragma once

#include <QAbstractTableModel>

#include "core/drivers/plan.h"
#include "ui/style/theme.h"

namespace panelside {

/// The steps of a plan, old beside new, and once it is applied their outcomes.
class PlanModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { PointColumn, OldColumn, NewColumn, ResultColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    void setPlan(const Plan& plan) { setReport({.plan = plan}); }
    void setReport(const ChangeReport& report);

    static Tone toneOf(Outcome outcome);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QVariant resultCell(int row, int role) const;

    ChangeReport report_;
};

}  // namespace panelside
