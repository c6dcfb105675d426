// Frame times of the trend plot beside plain QCustomPlot. docs/trends.md has the method and the figures.
// Usage: trends_benchmark [FOLDER]   The histories take 0.5 GB. In FOLDER they are kept for the next run.

#include <qcustomplot.h>

#include <QTemporaryDir>
#include <cstdio>
#include <ctime>

#include "app/storage/trends/sqlite_history.h"
#include "ui/plot/trends/history_frame.h"

namespace {

using namespace panelside;
using namespace std::chrono_literals;

constexpr int kPens = 8;
constexpr int kDays = 30;
constexpr int kDay = 86400;
constexpr int kFrames = 31;
constexpr QSize kSize(1300, 600);
constexpr UtcTime kEnd = std::chrono::sys_days(std::chrono::year(2026) / 1 / 15);

/// From 0 to 1, the same at every call. It must not repeat, or a compressor would find the pattern.
double noiseOf(int pen, std::int64_t second, int purpose) {
    auto bits = static_cast<std::uint64_t>((second * kPens + pen) * 2 + purpose);
    for (const std::uint64_t odd : {0x9E3779B97F4A7C15U, 0xBF58476D1CE4E5B9U, 0x94D049BB133111EBU}) {
        bits *= odd;
        bits ^= bits >> 31U;
    }
    return static_cast<double>(bits >> 11U) / 0x1p53;
}

/// A daily swing, a ten-minute cycle and noise. `second` counts from the end, so it is negative.
double exactValueOf(int pen, std::int64_t second) {
    const auto time = static_cast<double>(second);
    return 20.0 * pen + 8 * std::sin(time / 13751 + pen) + 2 * std::sin(time / 95 + pen) +
           0.6 * noiseOf(pen, second, 0);
}

/// As a register holds it, in tenths. The noise is then 3 counts either way.
double valueOf(int pen, std::int64_t second) {
    return std::round(exactValueOf(pen, second) * 10) / 10;
}

/// Up to 4 ms early or late.
UtcTime timeOf(int pen, std::int64_t second) {
    return kEnd + std::chrono::seconds(second) + Millis(static_cast<int>(noiseOf(pen, second, 1) * 9) - 4);
}

using ValueSource = double (*)(int pen, std::int64_t second);

void require(const Status& status) {
    if (!status) {
        qFatal("%s: %s", status.error().id.c_str(), status.error().fact("detail").c_str());
    }
}

std::vector<SeriesKey> penKeys() {
    std::vector<SeriesKey> keys;
    keys.reserve(kPens);
    for (int pen = 0; pen < kPens; ++pen) {
        keys.emplace_back(pen + 1, "PV");
    }
    return keys;
}

void record(const QString& path, int days, ValueSource value, int secondsInACommit) {
    const auto history = openHistory(path.toStdString()).value();
    for (std::int64_t start = -std::int64_t{days} * kDay; start < 0; start += secondsInACommit) {
        HistoryBatch batch;
        for (const SeriesKey& key : penKeys()) {
            Samples& samples = batch.samples[key];
            for (std::int64_t second = start; second < start + secondsInACommit; ++second) {
                samples.push_back({timeOf(key.device - 1, second), value(key.device - 1, second)});
            }
        }
        require(history->append(batch));
    }
}

/// Blocks grow a minute or so at a time, as in a real recording, which leaves more room unused than one go.
double bytesPerSample(ValueSource value) {
    constexpr int days = 2;
    const QTemporaryDir folder;
    const QString path = folder.filePath("size.history");
    record(path, days, value, 72);
    return static_cast<double>(QFileInfo(path).size()) / (days * kDay * kPens);
}

std::string recordedHistory(const QDir& folder, int days) {
    const QString path = folder.filePath(QString("%1-days.history").arg(days));
    if (!QFile::exists(path)) {
        record(path, days, valueOf, kDay);
    }
    // The plain plot has its samples in memory, so ours are in the system's file cache.
    QFile file(path);
    for (file.open(QIODevice::ReadOnly); !file.read(1 << 20).isEmpty();) {
    }
    std::printf("%d days: %lld MB on disk\n", days, QFileInfo(path).size() / 1'000'000);
    return path.toStdString();
}

struct OurPlot {
    explicit OurPlot(const std::string& path) : history(openHistory(path).value()) {
        plot.resize(kSize);
        plot.setPens(std::vector<PlotPen>(kPens, {"PV", "°C"}));
        plot.show();
    }
    void draw(TimeRange range) { require(drawHistory(plot, history.get(), penKeys(), range)); }

    std::unique_ptr<History> history;
    TrendPlot plot;
};

struct PlainPlot {
    PlainPlot() {
        plot.resize(kSize);
        for (int pen = 0; pen < kPens; ++pen) {
            QVector<QCPGraphData> points;
            points.reserve(kDays * kDay);
            for (int second = -kDays * kDay; second < 0; ++second) {
                points.append({double(second), valueOf(pen, second)});
            }
            plot.addGraph()->data()->set(points, true);
        }
        plot.rescaleAxes();
        plot.show();
    }
    void draw(TimeRange range) {
        using Seconds = std::chrono::duration<double>;
        plot.xAxis->setRange(Seconds(range.from - kEnd).count(), Seconds(range.to - kEnd).count());
        plot.replot(QCustomPlot::rpQueuedRefresh);
    }

    QCustomPlot plot;
};

/// Each frame looks at another part of the `days`, so that no cache of ours can answer it.
TimeRange rangeOf(Millis span, int frame, int days) {
    const UtcTime end = kEnd - std::max<Millis>(std::chrono::days(days) - span, 24h) * frame / kFrames;
    return {end - span, end};
}

/// Processor time, user and system, which other programs on the machine disturb least.
double millisecondsOf(const std::function<void()>& work) {
    const std::clock_t start = std::clock();
    work();
    return double(std::clock() - start) * 1000 / CLOCKS_PER_SEC;
}

double medianOf(std::vector<double> values) {
    std::ranges::sort(values);
    return values[values.size() / 2];
}

/// Linux only; 0 elsewhere.
double peakMegabytes() {
    QFile status("/proc/self/status");
    const QString text = status.open(QIODevice::ReadOnly) ? status.readAll() : QByteArray();
    return QRegularExpression(R"(VmHWM:\s*(\d+))").match(text).captured(1).toDouble() * 1024 / 1e6;
}

/// 2 h 50 min is the longest range that is still drawn from samples, and so the most to read.
const std::vector<std::pair<const char*, Millis>> kZooms{{"1 min", 1min},    {"10 min", 10min}, {"1 h", 1h},
                                                         {"2 h 50", 170min}, {"8 h", 8h},       {"23 h", 23h},
                                                         {"7 d", 168h},      {"30 d", 720h}};

bool compareFrames(OurPlot& ours, OurPlot& tenfold) {
    PlainPlot plain;
    bool met = true;
    std::printf("range    ours ms  plain ms  plain, all ms  ours/all  300 days ms  300/30\n");
    for (const auto& [name, span] : kZooms) {
        std::array<std::vector<double>, 4> times;
        for (int frame = 0; frame < kFrames; ++frame) {
            const TimeRange range = rangeOf(span, frame, kDays);
            const TimeRange farRange = rangeOf(span, frame, 10 * kDays);
            // Both of our plots follow a plain frame, which leaves the processor's caches equally cold.
            plain.draw(rangeOf(720h, 0, kDays));
            times[0].push_back(millisecondsOf([&] { ours.draw(range); }));
            times[1].push_back(millisecondsOf([&] { plain.draw(range); }));
            times[2].push_back(millisecondsOf([&] { plain.draw(rangeOf(720h, 0, kDays)); }));
            times[3].push_back(millisecondsOf([&] { tenfold.draw(farRange); }));
        }
        const double our = medianOf(times[0]);
        const double all = medianOf(times[2]);
        const double ten = medianOf(times[3]);
        std::printf("%-7s %8.1f %9.1f %14.1f %9.2f %12.1f %7.2f\n", name, our, medianOf(times[1]), all,
                    our / all, ten, ten / our);
        met = met && our / all <= 0.25 && ten / our <= 1.5;
    }
    std::vector<double> whole(kFrames);
    std::ranges::generate(
        whole, [&] { return millisecondsOf([&] { tenfold.draw(rangeOf(7200h, 0, 10 * kDays)); }); });
    std::printf("all 300 days in one frame: %.1f ms\n", medianOf(whole));
    return met;
}

}  // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    const QTemporaryDir scratch;
    const QDir folder(QApplication::arguments().value(1, scratch.path()));
    const double bytes = bytesPerSample(valueOf);
    std::printf("bytes a sample: %.2f; with full-precision floats: %.2f\n", bytes,
                bytesPerSample(exactValueOf));
    const std::string month = recordedHistory(folder, kDays);
    const std::string tenMonths = recordedHistory(folder, 10 * kDays);

    QElapsedTimer wallClock;
    wallClock.start();
    const auto ours = std::make_unique<OurPlot>(month);
    ours->draw(rangeOf(720h, 0, kDays));
    const auto opening = static_cast<double>(wallClock.elapsed());
    for (const auto& [name, span] : kZooms) {
        for (int frame = 0; frame < kFrames; ++frame) {
            ours->draw(rangeOf(span, frame, kDays));
        }
    }
    const double peak = peakMegabytes();
    std::printf("open and first frame: %.0f ms\npeak memory after every zoom: %.0f MB\n", opening, peak);

    OurPlot tenfold(tenMonths);
    const bool met = compareFrames(*ours, tenfold) && opening < 1000 && peak < 150 && bytes <= 3;
    std::printf("peak memory with the plain plot: %.0f MB\n%s\n", peakMegabytes(),
                met ? "All targets met." : "A target was missed.");
    return met ? 0 : 1;
}
