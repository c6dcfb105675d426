#pragma once

#include <QTableView>
#include <QTimer>

#include "ui/models/fleet/fleet_model.h"

namespace panelside {

class PointWatch;

/// The grid. It polls the cells on screen, and more slowly all else that the devices should agree on.
/// A value that is typed goes to every selected cell of its row.
class FleetView : public QTableView {
    Q_OBJECT

public:
    struct Filter {
        QString search;
        QString group;
        bool differencesOnly = false;
    };

    explicit FleetView(const LiveDevices& devices);

    const FleetModel& fleet() const { return *model_; }
    void setFilter(const Filter& filter);
    /// The rows that the search and the group leave, whether they differ or not.
    bool matches(int row) const;
    /// Stages what is still being typed.
    void finishEditing();
    void stageAcrossSelection(const QModelIndex& edited, const Result<QString>& typed);

signals:
    /// With the reason if nothing was staged.
    void checked(const std::optional<panelside::Error>& problem);
    /// Now and then, while values come in.
    void surveyed(int differingRows, int percentRead);

protected:
    bool viewportEvent(QEvent* event) override;
    void scrollContentsBy(int dx, int dy) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    void reviseSoon();
    void revise();
    void survey();
    void watchCells();
    void fitHeaders();

    FleetModel* model_;
    Filter filter_;
    std::vector<PointWatch*> onScreen_;
    std::vector<PointWatch*> offScreen_;
    QTimer revising_;
};

}  // namespace panelside
