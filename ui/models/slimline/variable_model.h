#pragma once

#include <QAbstractTableModel>

#include "core/devices/slimline/variables.h"

namespace panelside {
class LiveDevice;
}

namespace panelside::slimline {

/// The project's variables of MX100 with their live values, in the order of their addresses.
class VariableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        NameColumn,
        AddressColumn,
        TypeColumn,
        ValueColumn,
        UnitColumn,
        RestoreColumn,
        NoteColumn,
        ColumnCount
    };

    explicit VariableModel(LiveDevice& device, QObject* parent = nullptr);

    const std::vector<Variable>& variables() const { return variables_; }

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

private:
    void followCatalog();
    void refreshFrom(Column first);
    QVariant noteCell(int row, int role) const;

    LiveDevice& device_;
    std::vector<Variable> variables_;
    Points points_;
};

}  // namespace panelside::slimline
