#include "ui/text/trends/trend_text.h"

#include <QCoreApplication>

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

QString trendSpanText(Millis span) {
    if (span < std::chrono::minutes(1)) {
        const double seconds = std::chrono::duration<double>(span).count();
        return QCoreApplication::translate("TrendText", "%1 s").arg(seconds, 0, 'g', 3);
    }
    const std::int64_t seconds = std::chrono::round<std::chrono::seconds>(span).count();
    const std::pair<std::int64_t, QString> parts[] = {
        {seconds / 86400, QCoreApplication::translate("TrendText", "%1 d")},
        {seconds / 3600 % 24, QCoreApplication::translate("TrendText", "%1 h")},
        {seconds / 60 % 60, QCoreApplication::translate("TrendText", "%1 min")},
        {seconds < 86400 ? seconds % 60 : 0, QCoreApplication::translate("TrendText", "%1 s")},
    };
    QStringList words;
    for (const auto& [count, pattern] : parts) {
        if (count > 0) {
            words << pattern.arg(count);
        }
    }
    return words.join(' ');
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
