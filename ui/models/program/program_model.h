#pragma once

#include <QAbstractTableModel>
#include <optional>

#include "core/points/point.h"
#include "core/program/program.h"

namespace panelside {

class LiveDevice;

/// A controller's segments, a row each. Its edits are the device's staged edits, so only what differs is
/// written.
class ProgramModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column {
        NumberColumn,
        TargetColumn,
        MinutesColumn,
        OutputColumn,
        EndColumn,
        CourseColumn,
        ColumnCount
    };

    explicit ProgramModel(LiveDevice& device, QObject* parent = nullptr);

    /// With the staged edits. Nothing until every segment is read or prepared.
    const std::optional<program::Program>& program() const { return program_; }
    /// Stages what differs from the controller, or nothing if a value does not fit.
    Status stage(const program::Program& edited);
    /// Whether the segments are all read and their scale is confirmed, or all prepared with no controller.
    bool isEditable() const;
    /// Whether every field is staged, so that nothing shown comes from the controller.
    bool isPrepared() const { return isPrepared_; }
    /// Stages a zero for each field that has no edit. A prepared program is whole, or the rest of the
    /// controller's old one would run after it.
    Status startPreparing();

    /// "1 h 05 min"
    static QString spanText(double minutes);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;

signals:
    void programChanged();

private:
    /// Null for a column that is no field.
    PointPtr pointAt(const QModelIndex& index) const;
    std::optional<program::Program> collect(bool withStaged) const;
    QString courseText(int row) const;
    void refresh();

    LiveDevice& device_;
    std::optional<program::Program> program_;
    bool isPrepared_ = false;
};

}  // namespace panelside
