#pragma once

#include "core/base/time_zone.h"
#include "core/trends/history.h"
#include "ui/report/page_flow.h"
#include "ui/session/trends/pen_info.h"

namespace panelside {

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

}  // namespace panelside
