#include "ui/models/trends/trend_figures.h"

#include "core/shifts/counter_total.h"
#include "core/trends/statistics.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/shifts/plant_shifts.h"
#include "ui/text/span_text.h"
#include "ui/text/trends/trend_text.h"

namespace panelside {
namespace {

std::optional<double> penValueAt(const TrendView& view, const PenInfo& pen, UtcTime time) {
    History* history = view.history();
    return history != nullptr ? valueAt(*history, pen.key(), time).value_or(std::nullopt) : std::nullopt;
}

const Counter* counterOfPen(const TrendView& view, const PenInfo& pen) {
    return view.recorder().plant().part<PlantShifts>().counter(pen.key());
}

}  // namespace

/// What was made between the cursors, which a counter's resets keep B − A from telling.
QString TrendFigures::counted(const TrendView& view, const PenInfo& pen) {
    // Every sample is read, a few times a second. The shift report takes longer ranges.
    constexpr Millis longest = std::chrono::hours(25);
    const TimeRange range = view.measuredRange();
    History* history = view.history();
    const CounterTotal total =
        history != nullptr && range.span() <= longest
            ? totalOf(*history, *counterOfPen(view, pen), {range.from + Millis(1), range.to})
                  .value_or(CounterTotal())
            : CounterTotal();
    const QString made = trendValueText(total.made, pen.decimals, pen.unit);
    if (!total.made) {
        return made;
    }
    return (total.isAtLeast ? tr("at least %1 made") : tr("%1 made")).arg(made);
}

Figures TrendFigures::statistics(const TrendView& view) {
    Figures figures{{tr("Pen")}, {}, 1};
    const auto& cursors = view.cursors();
    if (cursors) {
        figures.headings << tr("At A") << tr("At B") << tr("B − A");
    }
    figures.headings << tr("Minimum") << tr("Maximum") << tr("Mean");
    History* history = view.history();
    for (const PenInfo& pen : view.shownPens()) {
        QStringList cells{pen.name};
        if (cursors) {
            const auto a = penValueAt(view, pen, cursors->from);
            const auto b = penValueAt(view, pen, cursors->to);
            cells << pen.valueText(a) << pen.valueText(b)
                  << (counterOfPen(view, pen) != nullptr
                          ? counted(view, pen)
                          : trendValueText(a && b ? std::optional(*b - *a) : std::nullopt, pen.decimals,
                                           pen.unit));
        }
        const Summary all = history != nullptr
                                ? statisticsOf(*history, pen.key(), view.measuredRange()).value_or(Summary())
                                : Summary();
        if (all.count > 0) {
            cells << pen.valueText(all.min) << pen.valueText(all.max) << pen.meanText(all.mean());
        } else {
            cells << QStringList(3, pen.valueText(std::nullopt));
        }
        figures.rows.push_back({cells});
    }
    return figures;
}

FigureRow TrendFigures::crossingRow(const PenInfo& pen, const AlarmStretch& stretch) {
    const AlarmRule& rule = stretch.alarm.rule;
    const TimeRange time{stretch.alarm.raised, stretch.time.to};
    const QString length = SpanText::rounded(time.span());
    const auto number = Decimal::parse(stretch.extreme);
    const auto extreme = number ? std::optional(number->toDouble()) : std::nullopt;
    return {
        {pen.name,
         (rule.key.kind == AlarmKind::High ? tr("above %1") : tr("below %1"))
             .arg(trendValueText(rule.limit, -1, pen.unit)),
         trendTimeText(time.from), stretch.hasEnded ? trendTimeText(time.to) : pen.valueText(std::nullopt),
         stretch.hasEnded ? length : tr("at least %1").arg(length), pen.valueText(extreme),
         trendValueText(extreme ? std::optional(std::abs(*extreme - rule.limit)) : std::nullopt, pen.decimals,
                        pen.unit)},
        time};
}

Figures TrendFigures::crossings(const TrendView& view) {
    Figures figures{
        {tr("Pen"), tr("Limit"), tr("Crossed"), tr("Back"), tr("Length"), tr("Extreme"), tr("Past limit")},
        {},
        4};
    History* history = view.history();
    if (history == nullptr) {
        return figures;
    }
    const std::vector<PenInfo> pens = view.shownPens();
    for (const AlarmStretch& stretch :
         stretchesInAlarm(*history, view.range()).value_or(std::vector<AlarmStretch>())) {
        const AlarmKey& key = stretch.alarm.rule.key;
        const auto pen = std::ranges::find(pens, SeriesKey(key.device, key.point), &PenInfo::key);
        const bool isOfLimit = key.kind == AlarmKind::High || key.kind == AlarmKind::Low;
        if (isOfLimit && pen != pens.end() && figures.rows.size() < kMostCrossings) {
            figures.rows.push_back(crossingRow(*pen, stretch));
        }
    }
    return figures;
}

QString TrendFigures::markText(const TrendView& view, const Mark& mark) {
    QString text = QString::fromStdString(mark.text);
    if (mark.kind == Mark::Kind::ClockStep) {
        return tr("The computer's clock was set back by about %1. Samples from before and after overlap here.")
            .arg(SpanText::rounded(std::chrono::seconds(-qint64{text.toInt()})));
    }
    if (mark.kind == Mark::Kind::OtherMastersWrite) {
        text = tr("%1, by the other master").arg(text);
    }
    const LiveDevice* device = view.recorder().plant().device(mark.device);
    return device != nullptr ? device->name() + " · " + text : text;
}

Figures TrendFigures::marks(const TrendView& view, const std::vector<Mark>& marks) {
    Figures figures{{tr("Time"), tr("Kind"), tr("What happened")}, {}, 3};
    for (const Mark& mark : marks) {
        const QString other = mark.kind == Mark::Kind::ClockStep ? tr("Clock") : tr("Note");
        figures.rows.push_back(
            {{trendTimeText(mark.time),
              mark.kind == Mark::Kind::Write || mark.kind == Mark::Kind::OtherMastersWrite ? tr("Write")
                                                                                           : other,
              markText(view, mark)},
             {mark.time, mark.time}});
    }
    return figures;
}

Figures TrendFigures::step(const StepResponse& response, const PenInfo& measurement) {
    const QStringList cells{
        trendTimeText(response.stepTime),
        measurement.valueText(response.initial) + " → " + measurement.valueText(response.target),
        QString("%1 % (%2)")
            .arg(response.overshootPercent, 0, 'f', 1)
            .arg(trendValueText(response.overshoot, measurement.decimals, measurement.unit)),
        response.riseTime ? SpanText::rounded(*response.riseTime) : tr("not reached"),
        response.settlingTime ? SpanText::rounded(*response.settlingTime) : tr("not settled"),
        measurement.meanText(response.remainingError)};
    return {{tr("Step at"), tr("Step"), tr("Overshoot"), tr("Rise time (10–90 %)"),
             tr("Settling time (±2 %)"), tr("Remaining error")},
            {{cells}},
            2};
}

QString TrendFigures::readOut(const TrendView& view, UtcTime time, const std::vector<Mark>& marks,
                              Millis reach) {
    QStringList lines{trendTimeText(time)};
    for (const PenInfo& pen : view.shownPens()) {
        lines << tr("%1: %2").arg(pen.name, pen.valueText(penValueAt(view, pen, time)));
    }
    const qsizetype mostLines = lines.size() + 4;
    for (const Mark& mark : marks) {
        if (std::chrono::abs(mark.time - time) <= reach && lines.size() < mostLines) {
            lines << "◆ " + markText(view, mark).left(80);
        }
    }
    return lines.join('\n');
}

}  // namespace panelside
