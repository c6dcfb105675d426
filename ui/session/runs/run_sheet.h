#pragma once

#include <QCoreApplication>

#include "core/files/csv_writer.h"
#include "core/runs/run_figures.h"
#include "ui/session/trends/pen_info.h"

namespace panelside {

/// What a run is drawn over.
struct RunComparison {
    QString name;
    SeriesKey key;
    TimeRange time;
};

/// A run with all that is shown of it.
struct RunSheet {
    Run run;
    QString device;
    /// The measurement, and then the setpoint if there is one.
    std::vector<PenInfo> pens;
    RunFigures figures;
    /// A run that is under way is shown until then.
    UtcTime now;
    std::optional<RunComparison> comparison;
};

class RunSheets {
    Q_DECLARE_TR_FUNCTIONS(RunSheets)

public:
    /// All but the figures and the comparison. `catalog` is null if the device is gone.
    static RunSheet of(const Run& run, const Catalog* catalog);

    static RunComparison comparisonWith(const Run& other);
    /// The same time by the wall clock, a day earlier.
    static RunComparison dayBefore(const Run& run, UtcTime now);

    /// A row a run. Times are local, lengths in seconds.
    static std::string csv(const std::vector<RunSheet>& sheets, CsvWriter out);
};

}  // namespace panelside
