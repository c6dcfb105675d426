#include "ui/panels/trends/pen_legend.h"

#include <QGridLayout>

#include "ui/panels/trends/pen_tile.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/trends/trend_view.h"
#include "ui/widgets/controls.h"

namespace panelside {

PenLegend::PenLegend(TrendView& view, QWidget* parent) : QWidget(parent), view_(view) {
    setObjectName("penLegend");
    connect(&view, &TrendView::pensChanged, this, &PenLegend::rebuild);
    connect(&view.recorder().plant(), &Plant::readOnlyChanged, this, &PenLegend::rebuild);
    connect(&tick_, &QTimer::timeout, this, &PenLegend::showValues);
    rebuild();
}

void PenLegend::showEvent(QShowEvent*) {
    showValues();
    tick_.start(std::chrono::milliseconds(500));
}

void PenLegend::hideEvent(QHideEvent*) {
    tick_.stop();
}

void PenLegend::rebuild() {
    const std::vector<PenInfo> pens = view_.pens();
    const bool large = view_.recorder().plant().isReadOnly();
    const auto isSame = [](const PenInfo& pen, const PenTile* tile) {
        return pen.config == tile->pen().config && pen.point == tile->pen().point &&
               pen.name == tile->pen().name;
    };
    if (std::exchange(large_, large) == large && std::ranges::equal(pens, tiles_, isSame)) {
        showValues();
        return;
    }
    // Later, since a tile's own menu may be what asked for the change.
    for (PenTile* tile : std::exchange(tiles_, {})) {
        tile->setParent(nullptr);
        tile->deleteLater();
    }
    delete layout();
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins({});
    const int count = static_cast<int>(pens.size());
    const int perRow = count <= 6 ? std::max(count, 3) : (count + 1) / 2;
    for (int column = 0; column < perRow; ++column) {
        grid->setColumnStretch(column, 1);
    }
    for (int index = 0; index < count; ++index) {
        auto* tile = tiles_.emplace_back(new PenTile(index, pens[index], large, this));
        grid->addWidget(tile, index / perRow, index % perRow);
        tile->setContextMenuPolicy(Qt::CustomContextMenu);
        connect(tile, &QWidget::customContextMenuRequested, this,
                [=, this](QPoint at) { emit menuRequested(index, tile->mapToGlobal(at)); });
        connect(tile, &QAbstractButton::clicked, this,
                [=, this](bool shown) { view_.setHidden(tile->pen().key(), !shown); });
    }
    tabChildrenAt(this, this);
    showValues();
}

void PenLegend::showValues() {
    for (PenTile* tile : tiles_) {
        const LiveDevice* device = view_.recorder().plant().device(tile->pen().config.device);
        tile->setChecked(!view_.isHidden(tile->pen().key()));
        tile->showReading(device != nullptr ? device->reading(tile->pen().config.point) : nullptr,
                          systemClock().utcNow());
    }
}

}  // namespace panelside
