#include "core/shifts/shift_figures.h"

#include "core/drivers/errors.h"
#include "core/shifts/errors.h"
#include "core/shifts/shift_gaps.h"
#include "core/trends/statistics.h"

namespace panelside {
namespace {

Status checkPeriod(TimeRange time, UtcTime now) {
    if (time.to <= time.from) {
        return fail(errc::kEndNotAfterStart);
    }
    if (time.from >= now) {
        return fail(errc::kPeriodNotBegun);
    }
    if (std::min(time.to, now) - time.from > std::chrono::days(kMostReportedDays)) {
        return fail(errc::kPeriodTooLong, {{"days", kMostReportedDays}});
    }
    return {};
}

void listCounters(ShiftFigures& figures, const ShiftQuery& query, const std::vector<SeriesKey>& recorded) {
    for (const CatalogPtr& device : query.devices) {
        std::vector<std::string> names;
        for (const SeriesKey& key : recorded) {
            if (key.device == device->config().id) {
                names.push_back(key.point);
            }
        }
        for (Counter& counter : countersOf(*device, query.settings, names)) {
            figures.counts.push_back({std::move(counter)});
        }
    }
}

Status addTotalsAndValues(ShiftFigures& figures, History& history, const Progress& progress) {
    for (ShiftFigures::Count& count : figures.counts) {
        auto total = proceed(progress, 0, 0) ? totalOf(history, count.counter, figures.time, progress)
                                             : fail(errc::kCancelled);
        if (!total) {
            return fail(total.error());
        }
        count.total = std::move(*total);
    }
    for (auto& [key, summary] : figures.values) {
        const auto read = statisticsOf(history, key, figures.time);
        if (!read) {
            return fail(read.error());
        }
        summary = *read;
    }
    return {};
}

}  // namespace

Result<ShiftFigures> gatherShiftFigures(History* history, const ShiftQuery& query, const Progress& progress) {
    const auto recorded = checkPeriod(query.period.time, query.now).and_then([&] {
        return history != nullptr ? history->series() : std::vector<SeriesKey>();
    });
    if (!recorded) {
        return fail(recorded.error());
    }
    ShiftFigures figures{query.period, {query.period.time.from, std::min(query.period.time.to, query.now)}};
    listCounters(figures, query, *recorded);
    for (const SeriesKey& key : query.values) {
        figures.values[key] = {};
    }
    if (history == nullptr) {
        figures.gaps.push_back({figures.time});
        return figures;
    }
    return addTotalsAndValues(figures, *history, progress)
        .and_then([&] { return stretchesInAlarm(*history, figures.time); })
        .and_then([&](std::vector<AlarmStretch> alarms) {
            figures.alarms = std::move(alarms);
            return history->marks(figures.time, std::numeric_limits<int>::max());
        })
        .and_then([&](std::vector<Mark> marks) {
            std::erase_if(marks, [](const Mark& mark) {
                return mark.kind != Mark::Kind::Note && mark.kind != Mark::Kind::ClockStep;
            });
            figures.notes = std::move(marks);
            return allGapsIn(*history, figures.time, figures.values, progress);
        })
        .map([&](std::vector<recording::Gap> gaps) {
            figures.gaps = std::move(gaps);
            return std::move(figures);
        });
}

}  // namespace panelside
