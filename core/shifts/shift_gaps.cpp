#include "core/shifts/shift_gaps.h"

#include "core/drivers/errors.h"
#include "core/trends/sample_reader.h"

namespace panelside {
namespace {

using GapList = std::vector<recording::Gap>;

/// What is shorter is a few failed reads, or the time between a logged start and the first sample.
constexpr Millis kShortestUnloggedGap = std::chrono::minutes(1);

/// No event tells of the time before the first sample, which may also have been deleted.
Status addGapBeforeRecording(GapList& gaps, History& history, TimeRange range) {
    const auto keys = history.series();
    if (!keys) {
        return fail(keys.error());
    }
    UtcTime first = gaps.empty() ? range.to : gaps.front().time.from;
    for (const SeriesKey& key : *keys) {
        const auto sample = history.firstFrom(key, kAllTime.from);
        if (!sample) {
            return fail(sample.error());
        }
        first = std::min(first, sample->value_or(Sample::gap(first)).time);
    }
    if (first > range.from) {
        gaps.push_back({{range.from, first}});
    }
    return {};
}

/// Adds the parts of the stretch that no gap of the device or the plant covers yet.
void addUncovered(GapList& gaps, const recording::Gap& stretch) {
    if (stretch.time.span() <= kShortestUnloggedGap) {
        return;
    }
    std::vector<TimeRange> covered{{stretch.time.to, stretch.time.to}};
    for (const recording::Gap& gap : gaps) {
        if ((gap.device == 0 || gap.device == stretch.device) && gap.time.from < stretch.time.to) {
            covered.push_back(gap.time);
        }
    }
    std::ranges::sort(covered, {}, &TimeRange::from);
    UtcTime from = stretch.time.from;
    for (const TimeRange& part : covered) {
        if (part.from - from > kShortestUnloggedGap) {
            gaps.push_back({{from, part.from}, stretch.device, stretch.reason});
        }
        from = std::max(from, part.to);
    }
}

Status addGapsOfSeries(GapList& gaps, History& history, const SeriesKey& key, TimeRange range,
                       bool hasGapWithin) {
    const auto before = history.lastBefore(key, range.from);
    if (!before) {
        return fail(before.error());
    }
    bool isOpen = !*before || (*before)->isGap();
    UtcTime opened = range.from;
    SampleReader reader(history, key, range);
    for (; (isOpen || hasGapWithin) && reader.peek() != nullptr; reader.pop()) {
        const Sample sample = *reader.peek();
        if (isOpen && !sample.isGap()) {
            addUncovered(gaps, {{opened, sample.time}, key.device, kValuesMissing});
        }
        opened = isOpen ? opened : sample.time;
        isOpen = sample.isGap();
    }
    if (isOpen) {
        addUncovered(gaps, {{opened, range.to}, key.device, kValuesMissing});
    }
    return reader.status();
}

}  // namespace

Result<GapList> allGapsIn(History& history, TimeRange range, const std::map<SeriesKey, Summary>& series,
                          const Progress& progress) {
    auto gaps = recording::gapsIn(history, range, std::numeric_limits<int>::max());
    // A recording that crashed says so only when it starts again.
    Status status =
        gaps.and_then([&](const GapList&) { return addGapBeforeRecording(*gaps, history, range); })
            .and_then([&] { return recording::unexplainedEnd(history); })
            .map([&](std::optional<UtcTime> end) {
                addUncovered(*gaps, {{std::max(end.value_or(range.to), range.from), range.to}});
            });
    for (auto entry = series.begin(); status && entry != series.end(); ++entry) {
        status = proceed(progress, 0, 0)
                     ? addGapsOfSeries(*gaps, history, entry->first, range, entry->second.hasGap)
                     : fail(errc::kCancelled);
    }
    return status.map([&] {
        std::ranges::stable_sort(*gaps, {}, [](const recording::Gap& gap) { return gap.time.from; });
        return *gaps;
    });
}

}  // namespace panelside
