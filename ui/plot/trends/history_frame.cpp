#include "ui/plot/trends/history_frame.h"

#include <set>

#include "core/alarms/alarm_log.h"
#include "core/trends/envelope.h"
#include "core/trends/recording_gaps.h"
#include "ui/text/alarms/alarm_text.h"
#include "ui/text/recording/gap_text.h"

namespace panelside {
namespace {

/// Devices that stop together, as on one line, share a gap. One that spares some pens names the others by
/// number.
std::vector<PlotGap> gapsOfPens(const std::vector<recording::Gap>& gaps, const std::vector<SeriesKey>& keys,
                                TimeRange range) {
    const UtcTime now = systemClock().utcNow();
    const auto looksSame = [&](const recording::Gap& a, const recording::Gap& b) {
        const Millis apart =
            std::max(std::chrono::abs(a.time.from - b.time.from), std::chrono::abs(a.time.to - b.time.to));
        return a.reason == b.reason && apart <= range.span() / 200 && a.time.from < b.time.to &&
               b.time.from < a.time.to;
    };
    std::vector<PlotGap> shown;
    for (auto next = gaps.begin(); next != gaps.end();) {
        const recording::Gap& gap = *next;
        std::set<int> devices;
        for (; next != gaps.end() && looksSame(gap, *next); ++next) {
            devices.insert(next->device);
        }
        QStringList pens;
        for (std::size_t pen = 0; pen < keys.size(); ++pen) {
            if (devices.contains(0) || devices.contains(keys[pen].device)) {
                pens += QString::number(pen + 1);
            }
        }
        if (!pens.isEmpty() && gap.time.from < now) {
            const QString which = pens.size() == std::ssize(keys) ? QString() : " (" + pens.join(", ") + ')';
            shown.push_back({{gap.time.from, std::min(gap.time.to, now)}, gapReasonText(gap.reason) + which});
        }
    }
    return shown;
}

std::vector<PlotAlarm> alarmsOfPens(const std::vector<AlarmStretch>& stretches,
                                    const std::vector<SeriesKey>& keys, const std::vector<PlotPen>& pens) {
    std::vector<PlotAlarm> shown;
    for (const AlarmStretch& stretch : stretches) {
        const AlarmKey& key = stretch.alarm.rule.key;
        const auto pen = std::ranges::find(keys, SeriesKey(key.device, key.point));
        if (judgesValue(key.kind) && pen != keys.end() && pens.at(pen - keys.begin()).visible) {
            shown.push_back({stretch.time, AlarmText::headline(stretch.alarm)});
        }
    }
    return shown;
}

}  // namespace

Status drawHistory(TrendPlot& plot, History* history, const std::vector<SeriesKey>& keys, TimeRange range) {
    plot.setRange(range);
    Status status = loadHistory(plot, history, keys, range);
    plot.redraw();
    return status;
}

Status loadEarlier(TrendPlot& plot, int pen, History* history, const SeriesKey& key, TimeRange range,
                   Millis shift) {
    const auto read = history != nullptr && range.from < range.to
                          ? traceOf(*history, key, {range.from - shift, range.to - shift}, plot.columns())
                          : Samples();
    Samples line = read.value_or(Samples());
    for (Sample& sample : line) {
        sample.time += shift;
    }
    plot.setTrace(pen, line);
    return read.map([](const Samples&) {});
}

Status loadHistory(TrendPlot& plot, History* history, const std::vector<SeriesKey>& keys, TimeRange range) {
    history = range.from < range.to ? history : nullptr;
    constexpr int mostMarks = 1000;
    Status status;
    const auto orEmpty = [&]<typename List>(Result<List> read) {
        if (!read) {
            status = fail(read.error());
        }
        return std::move(read).value_or(List());
    };
    for (std::size_t pen = 0; pen < keys.size(); ++pen) {
        const bool wanted = history != nullptr && plot.content().pens.at(pen).visible;
        plot.setTrace(static_cast<int>(pen),
                      wanted ? orEmpty(traceOf(*history, keys[pen], range, plot.columns())) : Samples());
    }
    std::vector<Mark> marks =
        history != nullptr ? orEmpty(history->marks(range, mostMarks)) : std::vector<Mark>();
    std::erase_if(marks, [&](const Mark& mark) {
        return mark.device != 0 && std::ranges::find(keys, mark.device, &SeriesKey::device) == keys.end();
    });
    plot.setMarks(std::move(marks));
    plot.setGaps(history != nullptr ? gapsOfPens(orEmpty(recording::gapsIn(*history, range)), keys, range)
                                    : std::vector<PlotGap>());
    const TimeRange past{range.from, std::min(range.to, systemClock().utcNow())};
    plot.setAlarms(history != nullptr && past.from < past.to
                       ? alarmsOfPens(orEmpty(stretchesInAlarm(*history, past)), keys, plot.content().pens)
                       : std::vector<PlotAlarm>());
    return status;
}

}  // namespace panelside
