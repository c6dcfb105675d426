#pragma once

#include <QDateTime>
#include <QString>
#include <optional>

#include "core/trends/samples.h"

namespace panelside {

QDateTime localTimeOf(UtcTime time);
UtcTime utcTimeOf(const QDateTime& time);
/// By the wall clock, so 23 or 25 hours earlier when daylight saving changes.
UtcTime sameTimeYesterday(UtcTime time);

/// "2026-01-15 08:00:00" in local time. The hour that comes twice in autumn gets its offset from UTC.
QString trendTimeText(UtcTime time);
/// "180.5 °C", or a dash. Negative `decimals` give seven significant digits.
QString trendValueText(std::optional<double> value, int decimals, const QString& unit = {});

}  // namespace panelside
