#pragma once

#include <QCoreApplication>

#include "core/fleet/plant_pairs.h"

namespace panelside {

/// Jobs on many devices in the user's words, for the window and the command line alike.
class FleetText {
    Q_DECLARE_TR_FUNCTIONS(FleetText)

public:
    /// A line for each reason: the sentence about its first point, and the names of a few others.
    static QStringList byReason(const std::vector<Error>& errors);
    /// "Differences: 3."
    static QString summary(const Comparison& comparison);
    static QString plantSummary(const std::vector<Verdict>& verdicts);
};

}  // namespace panelside
