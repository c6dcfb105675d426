#pragma once

#include <QCoreApplication>

#include "core/changelog/change_log.h"

namespace panelside {

/// An entry of the change log in the user's words.
struct ChangeText {
    Q_DECLARE_TR_FUNCTIONS(ChangeText)

public:
    /// `catalog` gives labels and choices; null if the device is not known.
    ChangeText(const ChangeRecord& record, const Catalog* catalog);

    QString device;
    QString point;
    QString oldValue;
    QString newValue;
    QString outcome;
    /// Empty if all went well.
    QString reason;
    bool isProblem = false;
};

/// A choice of how far back a list of changes goes.
struct ChangePeriod {
    QString title;
    /// Today included; 0 for no limit.
    int days = 0;
};
std::vector<ChangePeriod> changePeriods();
std::optional<UtcTime> startOfLastDays(int days);

/// "2009-12-15 10:40:30", on the laptop's clock.
QString localStamp(UtcTime time);

}  // namespace panelside
