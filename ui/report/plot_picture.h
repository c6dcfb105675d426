#pragma once

#include "core/base/time_zone.h"
#include "core/trends/history.h"
#include "ui/report/page_flow.h"
#include "ui/session/trends/pen_info.h"

namespace panelside {

class TrendPlot;

struct PrintedPlot {
    /// Null if nothing was ever recorded.
    History* history = nullptr;
    std::vector<PenInfo> pens;
    TimeRange range;
    /// Of the time axis.
    TimeZone zone;
    /// In the pixels of a screen. It is scaled to the page's width.
    QSize size;
};

Status writePlot(PageFlow& flow, const PrintedPlot& printed, const QString& note);
/// Whatever `draw` puts on a plot of that size.
Status writePlot(PageFlow& flow, QSize size, const std::function<Status(TrendPlot&)>& draw,
                 const QString& note);

}  // namespace panelside
