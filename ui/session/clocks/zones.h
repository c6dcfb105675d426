#pragma once

#include <QTimeZone>

#include "core/base/error.h"
#include "core/base/time_zone.h"

namespace panelside {

/// An IANA name in any letter case, "UTC", "UTC+08:00", or a city of zonePlaces() in either language. Empty,
/// or "local", is this computer's zone.
Result<QTimeZone> findZone(const std::string& name);
Result<TimeZone> zoneNamed(const std::string& name);
TimeZone offsetsOf(const QTimeZone& zone);

/// This computer's zone by a name that means the same elsewhere. Empty if it has none.
std::string ownZoneName();
/// "Asia/Shanghai (UTC+08:00)", with the offset that holds at that time.
QString zoneText(const QTimeZone& zone, UtcTime time = systemClock().utcNow());

}  // namespace panelside
