#pragma once

#include <QTimeZone>

#include "core/project/project.h"
#include "core/shifts/shift_figures.h"
#include "core/trends/trend_settings.h"

namespace panelside {

ShiftSettings shiftSettingsOf(const Project& project);
/// The shifts' own zone; else the one that the site's clocks keep, unless that is UTC; else this computer's.
Result<QTimeZone> siteZoneOf(const Project& project);
Result<ShiftCalendar> calendarOf(const Project& project);

/// All that a shift report shows.
struct ShiftReport {
    std::string site;
    bool isSimulated = false;
    QTimeZone zone;
    ShiftQuery query;
    /// Those that get a plot, each with a name.
    std::vector<TrendPage> pages;
    ShiftFigures figures;

    /// Null if there is no such device.
    const Catalog* catalogOf(int device) const;
};

/// All but the figures. `pages` give the values and the plots.
Result<ShiftReport> shiftReportOn(const Project& project, const Period& period, std::vector<TrendPage> pages);

}  // namespace panelside
