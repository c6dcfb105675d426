#pragma once

#include <QVariant>

#include "core/points/point.h"

namespace panelside {

class LiveDevice;

/// A cell's data for this role, with the mark of an output that was set from Panelside, if it is one.
QVariant withOutputMark(const LiveDevice& device, const Point& point, int role, const QVariant& plain);

}  // namespace panelside
