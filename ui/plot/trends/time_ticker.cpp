#include "ui/plot/trends/time_ticker.h"

#include "ui/text/span_text.h"

namespace panelside {
namespace {

constexpr qint64 kSecondsADay = 86400;

}  // namespace

qint64 LocalTimeTicker::utcOffsetAt(qint64 seconds) const {
    return zone(UtcTime(std::chrono::seconds(seconds))) / std::chrono::seconds(1);
}

double LocalTimeTicker::originSeconds() const {
    return std::chrono::duration<double>(origin.value_or(UtcTime()).time_since_epoch()).count();
}

double LocalTimeTicker::getTickStep(const QCPRange& range) {
    const double least = range.size() / std::max(mTickCount, 1);
    for (const int step :
         {1, 2, 5, 10, 15, 30, 60, 120, 300, 600, 900, 1800, 3600, 7200, 10800, 21600, 43200}) {
        if (step >= least) {
            return step_ = step;
        }
    }
    return step_ = std::ceil(least / kSecondsADay) * kSecondsADay;
}

QVector<double> LocalTimeTicker::createTickVector(double step, const QCPRange& range) {
    if (origin) {
        QVector<double> ticks = QCPAxisTicker::createTickVector(step, range - originSeconds());
        for (double& tick : ticks) {
            tick += originSeconds();
        }
        return ticks;
    }
    const auto whole = static_cast<qint64>(step);
    const auto lower = static_cast<qint64>(range.lower);
    const qint64 offset = utcOffsetAt(lower);
    QVector<double> ticks;
    for (qint64 time = (lower + offset) / whole * whole - offset; double(time) <= range.upper + step;
         time += whole) {
        // Past a daylight-saving change, steps of hours or days move to stay on round local times.
        ticks << static_cast<double>(whole > 3600 ? time + offset - utcOffsetAt(time) : time);
    }
    return ticks;
}

QVector<QString> LocalTimeTicker::createLabelVector(const QVector<double>& ticks, const QLocale&, QChar,
                                                    int) {
    QVector<QString> labels;
    QDate previous;
    for (const double tick : ticks) {
        if (origin) {
            const std::chrono::seconds since(std::llround(tick - originSeconds()));
            const QString span =
                since.count() == 0 ? QString('0') : SpanText::rounded(std::chrono::abs(since));
            labels << (since.count() < 0 ? QChar(0x2212) + span : span);
            continue;
        }
        const auto seconds = static_cast<qint64>(tick);
        const QDateTime time = QDateTime::fromSecsSinceEpoch(seconds + utcOffsetAt(seconds), Qt::UTC);
        const QString clock = time.time().toString(step_ < 60 ? "HH:mm:ss" : "HH:mm");
        labels << (time.date() == previous ? clock : clock + '\n' + time.date().toString(Qt::ISODate));
        previous = time.date();
    }
    return labels;
}

}  // namespace panelside
