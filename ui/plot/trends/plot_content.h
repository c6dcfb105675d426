#pragma once

#include <QColor>
#include <QPalette>
#include <QString>

#include "core/trends/excursions.h"

namespace panelside {

struct PlotPen {
    QString name;
    QString unit;
    bool secondAxis = false;
    /// Drawn in a lane of its own below the values.
    bool bit = false;
    PenLimits limits;
    bool visible = true;

    bool operator==(const PlotPen&) const = default;
};

/// A time in which nothing was recorded, for some of the pens or for all.
struct PlotGap {
    TimeRange time;
    QString reason;
};

/// What a plot shows besides its lines.
struct PlotContent {
    std::vector<PlotPen> pens;
    std::vector<Mark> marks;
    std::vector<PlotGap> gaps;
    /// Cursor A stands at `from` and B at `to`.
    std::optional<TimeRange> cursors;
    bool legend = false;
    /// Above the legend.
    QString title;
};

/// Colours that stay apart with each kind of colour blindness, on the palette's background.
QColor penColour(int pen, const QPalette& palette);
/// Black or white, whichever is easier to read on the colour.
QColor inkOn(const QColor& ground);

}  // namespace panelside
