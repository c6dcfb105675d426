#include "core/trends/statistics.h"

namespace panelside {
namespace {

Status addRange(Summary& total, History& history, const SeriesKey& key, TimeRange range, int level) {
    if (range.from >= range.to) {
        return {};
    }
    if (level < 0) {
        return history.samples(key, range).map([&](const Samples& samples) {
            for (const Sample& sample : samples) {
                total.add(Summary::of(sample));
            }
        });
    }
    const Millis width = bucketWidth(level);
    const TimeRange whole{floorTo(range.from + width - Millis(1), width), floorTo(range.to, width)};
    if (whole.from >= whole.to) {
        return addRange(total, history, key, range, level - 1);
    }
    return history.summaries(key, level, whole)
        .map([&](const Summaries& buckets) {
            for (const Summary& bucket : buckets) {
                total.add(bucket);
            }
        })
        .and_then([&] {
            return addRange(total, history, key, {range.from, whole.from}, level - 1);
        })
        .and_then([&] {
            return addRange(total, history, key, {whole.to, range.to}, level - 1);
        });
}

}  // namespace

Result<Summary> statisticsOf(History& history, const SeriesKey& key, TimeRange range) {
    Summary total{range.from};
    return addRange(total, history, key, range, kSummaryLevels - 1).map([&] { return total; });
}

Result<std::optional<double>> valueAt(History& history, const SeriesKey& key, UtcTime time) {
    const auto before = history.lastBefore(key, time + Millis(1));
    if (!before) {
        return fail(before.error());
    }
    const Sample last = before->value_or(Sample::gap(time));
    if (last.isGap()) {
        return std::nullopt;
    }
    return history.firstFrom(key, time + Millis(1)).map([&](const std::optional<Sample>& next) {
        const bool known = next || time - last.time <= std::chrono::seconds(5);
        return known ? std::optional(last.value) : std::nullopt;
    });
}

Result<std::optional<UtcTime>> retentionCut(History& history, UtcTime now, int days) {
    const auto keys = history.series();
    if (!keys) {
        return fail(keys.error());
    }
    constexpr Millis day = std::chrono::days(1);
    UtcTime cut = floorTo(now, day);
    for (int kept = 0; kept < days; ++kept) {
        UtcTime newest = kAllTime.from;
        for (const SeriesKey& key : *keys) {
            const auto last = history.lastBefore(key, cut);
            if (!last) {
                return fail(last.error());
            }
            newest = std::max(newest, last->value_or(Sample::gap(newest)).time);
        }
        if (newest == kAllTime.from) {
            return std::nullopt;
        }
        cut = floorTo(newest, day);
    }
    return cut;
}

}  // namespace panelside
