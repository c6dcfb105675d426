#pragma once

#include <qcustomplot.h>

#include "core/base/time_zone.h"

namespace panelside {

/// Ticks at round local times on an axis of seconds since 1970, with the date wherever it changes.
class LocalTimeTicker final : public QCPAxisTicker {
public:
    TimeZone zone = localZone();
    /// With it, the ticks tell the time since then.
    std::optional<UtcTime> origin;

protected:
    double getTickStep(const QCPRange& range) override;
    int getSubTickCount(double) override { return 0; }
    QVector<double> createTickVector(double step, const QCPRange& range) override;
    QVector<QString> createLabelVector(const QVector<double>& ticks, const QLocale&, QChar, int) override;

private:
    qint64 utcOffsetAt(qint64 seconds) const;
    double originSeconds() const;

    double step_ = 1;
};

}  // namespace panelside
