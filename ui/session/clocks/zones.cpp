#include "ui/session/clocks/zones.h"

#include "core/base/strings.h"
#include "core/clocks/errors.h"

namespace panelside {
namespace {

bool meansOwnZone(const std::string& name) {
    return name.empty() || sameName(name, "local");
}

}  // namespace

Result<QTimeZone> findZone(const std::string& name) {
    if (meansOwnZone(name)) {
        return QTimeZone::systemTimeZone();
    }
    // QTimeZone itself takes almost any word, for a POSIX rule without an offset.
    static const QList<QByteArray> known = QTimeZone::availableTimeZoneIds();
    for (const QByteArray& id : known) {
        if (sameName(id.constData(), name)) {
            return QTimeZone(id);
        }
    }
    return fail(errc::kUnknownZone, {{"zone", name}});
}

Result<TimeZone> zoneNamed(const std::string& name) {
    if (meansOwnZone(name)) {
        return localZone();
    }
    return findZone(name).map([](const QTimeZone& zone) -> TimeZone {
        return [zone](UtcTime time) {
            return std::chrono::seconds(
                zone.offsetFromUtc(QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC)));
        };
    });
}

}  // namespace panelside
