#pragma once

#include <QColor>
#include <QPalette>
#include <QString>

#include "core/alarms/alarm.h"
#include "core/trends/axis_scale.h"
#include "core/trends/history.h"

namespace panelside {

struct PlotPen {
    QString name;
    QString unit;
    bool secondAxis = false;
    /// Drawn in a lane of its own below the values.
    bool bit = false;
    AlarmLimits limits;
    bool visible = true;
    AxisScale scale;
    /// For what is computed, or shown for comparison.
    bool dashed = false;
    /// The pen whose colour it shares. A dashed line shares its number too.
    std::optional<int> colourOf;

    int numberAt(int index) const { return (dashed ? colourOf.value_or(index) : index) + 1; }
    bool operator==(const PlotPen&) const = default;
};

/// A time in which nothing was recorded, for some of the pens or for all.
struct PlotGap {
    TimeRange time;
    QString reason;
};

/// A time in which a pen's value was in alarm.
struct PlotAlarm {
    TimeRange time;
    QString text;
};

/// Values in which the first pen should stay.
struct PlotBand {
    AxisRange values;
    /// Shaded darker.
    std::optional<TimeRange> held;
};

/// What a plot shows besides its lines.
struct PlotContent {
    std::vector<PlotPen> pens;
    std::vector<Mark> marks;
    std::vector<PlotGap> gaps;
    std::vector<PlotAlarm> alarms;
    std::optional<PlotBand> band;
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
