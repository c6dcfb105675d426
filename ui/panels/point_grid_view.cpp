#include "ui/panels/point_grid_view.h"

#include <QHeaderView>
#include <QMenu>

#include "ui/panels/workspace.h"

namespace panelside {

PointGridView::PointGridView(Workspace& workspace, LiveDevice& device, Duration period, Banner* problems,
                             std::function<PointGrid()> layOut)
    : PointView(device, period, problems), grid_(new PointGridModel(device, std::move(layOut), this)) {
    PointView::setModel(grid_);
    setSelectionBehavior(SelectItems);
    horizontalHeader()->setStretchLastSection(false);
    horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    // The end of a number may be its exponent.
    setTextElideMode(Qt::ElideMiddle);
    connect(this, &PointView::menuOpening, this, [&workspace, &device](QMenu* menu, const Points& points) {
        workspace.addPointActions(*menu, device, points);
    });
}

void PointGridView::fitHeight(int mostRows) {
    const auto fit = [this, mostRows] {
        const int header = horizontalHeader()->isHidden() ? 0 : horizontalHeader()->sizeHint().height();
        const int rows = std::clamp(grid_->rowCount(), 1, mostRows);
        setFixedHeight(header + rows * verticalHeader()->defaultSectionSize() + 2 * frameWidth());
    };
    connect(grid_, &QAbstractItemModel::modelReset, this, fit);
    fit();
}

}  // namespace panelside
