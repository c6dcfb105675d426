#pragma once

#include <QAbstractTableModel>

#include "ui/session/editor/point_editing.h"

namespace panelside::editor {

/// The draft's points, a row each, with the value that each would read. Edited ones are marked.
class DraftModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column { NameColumn, PlaceColumn, TypeColumn, ScalingColumn, ValueColumn, ColumnCount };
    /// The name, description, group, remark and address in one text.
    static constexpr int kSearchRole = Qt::UserRole;

    explicit DraftModel(PointEditing& editing, QObject* parent = nullptr);

    /// With its unit, or why there is none in a few words.
    static QString valueText(const PointEditing& editing, const Point& point);

    int rowCount(const QModelIndex& parent = {}) const override;
    int columnCount(const QModelIndex& parent = {}) const override;
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    QString text(const Point& point, int column) const;
    void refresh(int firstColumn);

    PointEditing& editing_;
};

}  // namespace panelside::editor
