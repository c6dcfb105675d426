#pragma once

#include <QCoreApplication>

#include "core/drivers/plan.h"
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

/// The devices that a write to many did not finish, told apart by what may have reached them.
class UnfinishedDevices {
    Q_DECLARE_TR_FUNCTIONS(UnfinishedDevices)

public:
    void add(const QString& name, const std::vector<StepResult>& results);
    qsizetype count() const { return doubtful_.size() + partly_.size() + untouched_.size(); }
    /// "Partly written: Oven 3. Not done: Oven 4."
    QString text() const;

private:
    QStringList doubtful_;
    QStringList partly_;
    QStringList untouched_;
};

}  // namespace panelside
