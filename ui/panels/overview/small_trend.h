#pragma once

#include <QPainter>
#include <QPalette>

#include "ui/session/overview/plant_overview.h"

namespace panelside {

/// A line with no axes that ends at the present. It breaks at a gap.
void paintSmallTrend(QPainter& painter, const QRect& box, const PlantOverview::MainValue& value,
                     const QPalette& palette);

}  // namespace panelside
