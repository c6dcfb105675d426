#pragma once

#include "ui/models/point_grid_model.h"
#include "ui/widgets/point_view.h"

namespace panelside {

class Workspace;

/// A PointGrid whose columns share the width, polled while it shows, with every feature's context actions.
class PointGridView : public PointView {
    Q_OBJECT

public:
    PointGridView(Workspace& workspace, LiveDevice& device, Duration period, Banner* problems,
                  std::function<PointGrid()> layOut);

    PointGridModel& grid() const { return *grid_; }
    /// Makes it just as tall as its rows, up to so many.
    void fitHeight(int mostRows);

private:
    PointGridModel* grid_;
};

}  // namespace panelside
