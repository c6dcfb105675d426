#pragma once

#include <QTreeView>

namespace panelside {

/// Shows one part of a PlantModel: always expanded, with each device's unit, and its state as a word at the
/// right. The pages have a view of their own, which never scrolls, so that they stay in sight.
class PlantTree : public QTreeView {
    Q_OBJECT

public:
    enum class Part { Devices, Pages };

    PlantTree(Part part, QAbstractItemModel& model);

    /// One selection serves both, and the arrow keys go from one to the other.
    void standAbove(PlantTree& lower);
    /// Call it whenever the model was rebuilt. The pages with these keys are left out.
    void showRows(const QStringList& leftOut = {});

signals:
    void linkClicked(int linkId, const QPoint& globalPosition);

protected:
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    /// Those that can be selected, from the top.
    QModelIndexList choices() const;

    Part part_;
    PlantTree* above_ = nullptr;
    PlantTree* below_ = nullptr;
};

}  // namespace panelside
