#include "ui/text/clocks/clock_text.h"

#include "core/clocks/zone_offset.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside {

using namespace std::chrono_literals;

QString ClockText::time(CivilTime time) {
    return qs(formatCivilTime(time)).replace('T', ' ');
}

QString ClockText::offset(std::chrono::milliseconds offset) {
    const auto tenths = (std::abs(offset.count()) + 50) / 100;
    const auto seconds = (tenths + 5) / 10;
    const QString sign = tenths == 0 ? "" : offset < 0ms ? "−" : "+";
    if (tenths < 595) {
        return sign + tr("%1 s").arg(static_cast<double>(tenths) / 10, 0, 'f', 1);
    }
    if (seconds < 3600) {
        return sign + tr("%1 min %2 s").arg(seconds / 60).arg(seconds % 60);
    }
    return sign + (seconds < 86'400 ? tr("%1 h %2 min").arg(seconds / 3600).arg(seconds / 60 % 60)
                                    : tr("%1 d %2 h").arg(seconds / 86'400).arg(seconds / 3600 % 24));
}

QString ClockText::offset(const ClockCheck& check, const TimeZone& zone) {
    return check.hasTime()                             ? offset(check.offsetFrom(zone))
           : check.state == ClockCheck::State::Invalid ? tr("no date")
                                                       : "—";
}

QString ClockText::lastSet(const std::optional<ClockSetting>& setting, const TimeZone& zone) {
    return setting
               ? time(std::chrono::floor<std::chrono::seconds>(civilTimeIn(zone, setting->time))).chopped(3)
               : "—";
}

QString ClockText::jump(const ClockCheck& check, const TimeZone& zone) {
    if (!check.hasTime()) {
        return check.state == ClockCheck::State::Invalid ? tr("holds no date now")
                                                         : tr("could not be read, so its jump is unknown");
    }
    const auto ahead = check.offsetFrom(zone);
    if (std::chrono::abs(ahead) < 1s) {
        return tr("moves by less than a second");
    }
    const QString size = offset(std::chrono::abs(ahead)).mid(1);
    return (ahead > 0ms ? tr("jumps back by %1") : tr("jumps forward by %1")).arg(size);
}

QString ClockText::zoneHint(std::chrono::milliseconds offset, const TimeZone& zone) {
    const auto hours = zoneHoursIn(offset);
    if (!hours) {
        return {};
    }
    if (*hours >= 1.5) {
        return tr("%1 hours off: another time zone?").arg(*hours);
    }
    return hasDaylightSaving(zone, systemClock().utcNow())
               ? tr("An hour off: daylight saving, or another time zone?")
               : tr("An hour off: another time zone?");
}

QString ClockText::drift(const Drift& drift) {
    switch (drift.state) {
    case Drift::State::Measured:
        return offset(drift.perDay);
    case Drift::State::TooEarly:
        return tr("too early");
    case Drift::State::Disturbed:
        return tr("changed since");
    case Drift::State::Unknown:
        break;
    }
    return "—";
}

QString ClockText::problem(const ClockCheck& check, const TimeZone& zone) {
    if (check.error) {
        return describe(*check.error);
    }
    QStringList found;
    const auto offset = check.offsetFrom(zone);
    if (offset < -std::chrono::days(365)) {
        found += tr("More than a year behind: its battery may be flat.");
    } else if (zoneHoursIn(offset)) {
        found += zoneHint(offset, zone);
    }
    if (check.weekdayError != 0) {
        found += tr("Its weekday is wrong for its date, and weekly switching may follow it.");
    }
    return found.join(' ');
}

}  // namespace panelside
