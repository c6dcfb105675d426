#pragma once

#include <QTemporaryDir>
#include <random>

#include "app/storage/trends/sqlite_history.h"
#include "tests/support/registry.h"

namespace panelside::test {

inline constexpr UtcTime kTrendStart = std::chrono::sys_days(std::chrono::year(2026) / 1 / 15);
inline const SeriesKey kPv{1, "PV1"};
inline const SeriesKey kSv{1, "SV"};

inline UtcTime atSecond(double seconds) {
    return kTrendStart + Millis(std::llround(seconds * 1000));
}

/// A sample a second. `value` gives NaN for a gap.
inline Samples everySecond(int count, const std::function<double(int)>& value) {
    Samples samples;
    for (int second = 0; second < count; ++second) {
        samples.push_back({atSecond(second), value(second)});
    }
    return samples;
}

/// "0=1.5 1=gap", by seconds from the start.
inline QString listed(const Samples& samples) {
    QStringList words;
    for (const Sample& sample : samples) {
        words << QString::number(std::chrono::duration<double>(sample.time - kTrendStart).count(), 'g', 10) +
                     '=' + (sample.isGap() ? QString("gap") : QString::number(sample.value));
    }
    return words.join(' ');
}

struct ScratchHistory {
    void add(const SeriesKey& key, const Samples& samples) const {
        VERIFY_OK(history->append({{{key, samples}}}));
    }
    History* operator->() const { return history.get(); }
    History& operator*() const { return *history; }

    QTemporaryDir folder;
    std::string path = folder.filePath("炉 1.history").toStdString();
    std::unique_ptr<History> history = openHistory(path).value();
};

}  // namespace panelside::test
