#pragma once

#include <QString>

#include "core/alarms/alarm.h"
#include "core/drivers/catalog.h"
#include "core/trends/trend_settings.h"

namespace panelside {

/// A pen with what its device says of the point, in the user's language.
struct PenInfo {
    PenConfig config;
    /// Null if the device no longer has it.
    PointPtr point;
    QString name;
    QString unit;
    /// Negative for as many as the value needs.
    int decimals = -1;
    /// The point's alarm limits, where the caller has added them.
    AlarmLimits limits;

    SeriesKey key() const { return config.key(); }
    bool isBit() const { return point && point->type == ValueType::Bit; }
    /// "180.5 °C", "On", "Manual", or a dash.
    QString valueText(std::optional<double> value) const;
    /// With one digit more than the values have; for a bit, the share that was on.
    QString meanText(double mean) const;
    AxisScale scale() const;
};

bool isTrendable(const Point& point);

/// `catalogOf` gives a device's catalog, or null. Names include the device's where the page has several.
std::vector<PenInfo> describePens(const TrendPage& page, const std::function<const Catalog*(int)>& catalogOf);

}  // namespace panelside
