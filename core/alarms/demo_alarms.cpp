#include "core/alarms/demo_alarms.h"

#include "core/alarms/alarm_list.h"

namespace panelside {

Status logDemoCrossings(History& history, const AlarmRule& rule, const AlarmSubject& subject, UtcTime end) {
    const SeriesKey series(rule.key.device, rule.key.point);
    return history.samples(series, {kAllTime.from, end}).and_then([&](const Samples& samples) {
        const double sign = rule.key.kind == AlarmKind::High ? 1 : -1;
        const auto text = [](double value) { return Decimal(std::llround(value * 10), 1).toString(); };
        ManualClock clock;
        AlarmList list(clock, {});
        std::optional<double> extreme;
        for (const Sample& sample : samples) {
            clock.setUtc(sample.time);
            if (sign * (sample.value - rule.limit) > 0) {
                if (!extreme) {
                    list.raise(rule, subject, text(sample.value));
                }
                extreme = sign * std::max(sign * sample.value, sign * extreme.value_or(sample.value));
            } else if (extreme && !sample.isGap()) {
                list.clear(rule.key, text(sample.value), text(*extreme));
                list.acknowledge(rule.key);
                extreme.reset();
            }
        }
        return history.append({.events = list.takeEvents()});
    });
}

}  // namespace panelside
