#pragma once

#include <QCoreApplication>

#include "core/alarms/alarm_log.h"
#include "core/trends/step_response.h"
#include "ui/models/trends/figures_model.h"
#include "ui/session/trends/trend_view.h"

namespace panelside {

/// The tables and texts under the plot. What cannot be read shows as a dash; the plot reports why.
class TrendFigures {
    Q_DECLARE_TR_FUNCTIONS(TrendFigures)

public:
    static constexpr std::size_t kMostCrossings = 200;

    static Figures statistics(const TrendView& view);
    /// The first kMostCrossings of the pens' high and low alarms, each with the limit that applied.
    static Figures crossings(const TrendView& view);
    static Figures marks(const TrendView& view, const std::vector<Mark>& marks);
    static Figures step(const StepResponse& response, const PenInfo& measurement);

    /// The time, each pen's value, and the marks that are as near as `reach`.
    static QString readOut(const TrendView& view, UtcTime time, const std::vector<Mark>& marks, Millis reach);

private:
    static QString markText(const TrendView& view, const Mark& mark);
    static FigureRow crossingRow(const PenInfo& pen, const AlarmStretch& stretch);
    static QString counted(const TrendView& view, const PenInfo& pen);
};

}  // namespace panelside
