#include "ui/session/clocks/zones.h"

#include "core/base/strings.h"
#include "core/clocks/errors.h"
#include "ui/session/clocks/places.h"

namespace panelside {
namespace {

bool meansOwnZone(const std::string& name) {
    return name.empty() || sameName(name, "local");
}

/// Anything but a known city stays as it is.
std::string zoneOfCity(const std::string& name) {
    const QString city = QString::fromStdString(name).simplified();
    for (const ZonePlaces& places : zonePlaces()) {
        if (places.english.contains(city, Qt::CaseInsensitive) || places.chinese.contains(city)) {
            return places.zone.toStdString();
        }
    }
    return name;
}

}  // namespace

Result<QTimeZone> findZone(const std::string& name) {
    if (meansOwnZone(name)) {
        return QTimeZone::systemTimeZone();
    }
    // QTimeZone itself takes almost any word, for a POSIX rule without an offset.
    static const QList<QByteArray> known = QTimeZone::availableTimeZoneIds();
    for (const std::string& wanted : {name, zoneOfCity(name)}) {
        for (const QByteArray& id : known) {
            if (sameName(id.constData(), wanted)) {
                return QTimeZone(id);
            }
        }
    }
    return fail(errc::kUnknownZone, {{"zone", name}});
}

Result<TimeZone> zoneNamed(const std::string& name) {
    if (meansOwnZone(name)) {
        return localZone();
    }
    return findZone(name).map(offsetsOf);
}

TimeZone offsetsOf(const QTimeZone& zone) {
    return [zone](UtcTime time) {
        return std::chrono::seconds(
            zone.offsetFromUtc(QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC)));
    };
}

std::string ownZoneName() {
    std::string name = QTimeZone::systemTimeZoneId().toStdString();
    const auto zone = zoneNamed(name);
    const UtcTime now = systemClock().utcNow();
    return zone && (*zone)(now) == localZone()(now) ? name : std::string();
}

QString zoneText(const QTimeZone& zone, UtcTime time) {
    const int minutes =
        zone.offsetFromUtc(QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count(), Qt::UTC)) / 60;
    const QString offset = QString::asprintf("UTC%c%02d:%02d", minutes < 0 ? '-' : '+',
                                             std::abs(minutes) / 60, std::abs(minutes) % 60);
    QString name = QString::fromUtf8(zone.id());
    if (name.endsWith("UTC")) {
        return "UTC";
    }
    return name.isEmpty() || name.startsWith("UTC") ? offset : name + " (" + offset + ")";
}

}  // namespace panelside
