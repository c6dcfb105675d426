#pragma once

#include <QAbstractTableModel>

#include "core/trends/samples.h"
#include "ui/style/theme.h"

namespace panelside {

struct FigureRow {
    QStringList cells;
    /// Where on the plot the row leads.
    TimeRange time;
    Tone tone = Tone::Plain;

    bool operator==(const FigureRow&) const = default;
};

struct Figures {
    QStringList headings;
    std::vector<FigureRow> rows;
    /// The columns from this one on hold numbers.
    int firstNumber = 0;
};

/// A table of texts that is replaced whole, again and again, without disturbing selection or scrolling.
class FiguresModel : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void setFigures(Figures figures);
    const FigureRow& row(int index) const { return figures_.rows.at(index); }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QVariant alignmentOf(int column) const;

    Figures figures_;
};

}  // namespace panelside
