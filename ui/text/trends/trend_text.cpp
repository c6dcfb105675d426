#include "ui/text/trends/trend_text.h"

namespace panelside {

QDateTime localTimeOf(UtcTime time) {
    return QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count());
}

UtcTime utcTimeOf(const QDateTime& time) {
    return UtcTime(Millis(time.toMSecsSinceEpoch()));
}

UtcTime sameTimeYesterday(UtcTime time) {
    const QDateTime earlier = localTimeOf(time).addDays(-1);
    return earlier.isValid() ? utcTimeOf(earlier) : time - std::chrono::days(1);
}

QString trendTimeText(UtcTime time) {
    const QDateTime local = localTimeOf(time);
    const QString text = local.toString("yyyy-MM-dd HH:mm:ss");
    constexpr std::chrono::hours hour(1);
    if (localTimeOf(time - hour).offsetFromUtc() > localTimeOf(time + hour).offsetFromUtc()) {
        return text + ' ' + local.toOffsetFromUtc(local.offsetFromUtc()).timeZoneAbbreviation();
    }
    return text;
}

QString trendValueText(std::optional<double> value, int decimals, const QString& unit) {
    if (!value) {
        return QStringLiteral("–");
    }
    const bool whole = *value == std::floor(*value) && std::abs(*value) < 1e15;
    QString number = decimals >= 0 || whole ? QString::number(*value, 'f', std::max(decimals, 0))
                                            : QString::number(*value, 'g', 7);
    if (number.toDouble() == 0) {
        number.remove('-');
    }
    return unit.isEmpty() ? number : number + ' ' + unit;
}

}  // namespace panelside
