#pragma once

#include <QVariant>

#include "core/points/point.h"
#include "ui/style/theme.h"

Q_DECLARE_METATYPE(panelside::PointPtr)

namespace panelside {

class LiveDevice;

/// A cell that gives a PointPtr for this role gets its editor, its polling and its context menu from
/// PointView.
inline constexpr int kPointRole = Qt::UserRole + 100;

/// What any model returns for a cell that shows a point's value: live, staged, stale or failed.
QVariant valueCell(const LiveDevice& device, const PointPtr& point, int role, bool withUnit = false);
Qt::ItemFlags valueCellFlags(const LiveDevice& device, const Point& point);

struct PointNote {
    QString text;
    Tone tone = Tone::Plain;
};

/// What is abnormal or pending about the point, in a few words. Empty if nothing is.
PointNote pointNote(const LiveDevice& device, const Point& point);
/// Plain text: meaning, range, address and raw value.
QString pointDetails(const LiveDevice& device, const Point& point);

}  // namespace panelside
