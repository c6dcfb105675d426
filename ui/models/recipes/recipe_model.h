#pragma once

#include <QAbstractTableModel>

#include "core/recipes/recipe.h"

namespace panelside {

/// All that a recipe may hold, with a tick for what it does. Typing a value ticks its row.
class RecipeModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { PointColumn, ValueColumn, UnitColumn, ColumnCount };

    using QAbstractTableModel::QAbstractTableModel;

    /// A value whose point none of the devices has any more stays, under its bare name.
    void load(const std::vector<CatalogPtr>& devices, const std::vector<SharedValue>& values);
    /// Replaces the values by the source's, and leaves the ticks. Gives what it could not take.
    std::vector<Error> takeFrom(const DeviceBackup& source);
    /// Ticks each setting that has a value and may go to other devices unasked, or unticks everything.
    void tickAll(bool ticked);
    std::vector<SharedValue> ticked() const;

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    /// With the reason if what was typed is not taken.
    void checked(const std::optional<panelside::Error>& problem);

private:
    struct Row {
        CatalogPtr catalog;
        PointPtr point;
        std::optional<SharedValue> value;
        bool isTicked = false;
    };

    Row& rowFor(const CatalogPtr& catalog, const PointPtr& point);
    static QString shownValue(const Row& row);
    static Status enterValue(Row& row, const QString& typed);

    std::vector<Row> rows_;
    std::map<std::string, std::size_t, NameLess> rowByName_;
};

}  // namespace panelside
