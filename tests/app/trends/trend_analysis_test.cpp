#include "core/trends/csv_export.h"
#include "core/trends/envelope.h"
#include "core/trends/errors.h"
#include "core/trends/statistics.h"
#include "core/trends/step_response.h"
#include "tests/app/trends/scratch_history.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class TrendAnalysisTest : public QObject {
    Q_OBJECT

    static double secondsOf(std::optional<Millis> span) {
        return std::chrono::duration<double>(span.value()).count();
    }

    /// The setpoint steps at 100 s. `unit` is the response from 0 to 1 by the seconds since.
    /// For a falling step, cursor A stands right on it.
    static Result<StepResponse> respond(double from, double to, const std::function<double(double)>& unit) {
        const ScratchHistory history;
        history.add(kSv, everySecond(3000, [&](int t) { return t < 100 ? from : to; }));
        history.add(kPv, everySecond(3000, [&](int t) {
                        return from + (t < 100 ? 0 : (to - from) * unit(t - 100));
                    }));
        return analyseStep(*history, kPv, kSv, {atSecond(to > from ? 0 : 100), atSecond(3000)});
    }

private slots:
    void aOneSampleSpikeShowsAtEveryZoom() {
        const ScratchHistory history;
        history.add(
            kPv, everySecond(40'000, [](int t) { return t == 20'001 ? 900 : (t == 20'002 ? -900 : t % 7); }));
        for (Millis span = 10s; span < std::chrono::days(400); span = span * 3 / 2) {
            for (const UtcTime from :
                 {atSecond(20'001), atSecond(20'001) - span / 2, atSecond(20'003) - span}) {
                const TimeRange range{from, from + span};
                Summary drawn;
                const Samples line = traceOf(*history, kPv, range, 1300).value();
                for (const Sample& point : line) {
                    drawn.add(range.contains(point.time) ? Summary::of(point) : Summary());
                }
                QCOMPARE(drawn.max, 900);
                QCOMPARE(drawn.min, -900);
                QVERIFY(line.size() <= 2 * 1300 + 60);
                QVERIFY(std::ranges::is_sorted(line, {}, &Sample::time));
            }
        }
    }

    void aGapBreaksTheLineAtEveryZoom() {
        const ScratchHistory history;
        history.add(kPv, {{atSecond(0), 5}, Sample::gap(atSecond(0.001)), {atSecond(90'000), 7}});
        for (const Millis span : {Millis(26h), Millis(720h), Millis(8000h)}) {
            const Samples line = traceOf(*history, kPv, {kTrendStart, kTrendStart + span}, 1300).value();
            QCOMPARE(line.size(), 3U);
            QVERIFY(line[1].isGap());
        }
        QVERIFY(!valueAt(*history, kPv, atSecond(500)).value());
        QCOMPARE(valueAt(*history, kPv, atSecond(90'001)).value(), 7);
        QVERIFY(!valueAt(*history, kPv, atSecond(99'000)).value());
    }

    void aSlowPenCrossesARangeWithoutSamples() {
        const ScratchHistory history;
        history.add(kPv, {{atSecond(0), 1}, {atSecond(3600), 2}});
        QCOMPARE(listed(traceOf(*history, kPv, {atSecond(1000), atSecond(1060)}, 800).value()), "0=1 3600=2");
    }

    void aFirstOrderLagHasItsKnownFigures() {
        constexpr double lag = 120;
        const StepResponse step = respond(20, 120, [](double t) { return 1 - std::exp(-t / lag); }).value();
        QCOMPARE(step.stepTime, atSecond(100));
        QCOMPARE(step.overshootPercent, 0);
        QVERIFY(std::abs(secondsOf(step.riseTime) - lag * std::log(9)) < 0.02);
        QVERIFY(std::abs(secondsOf(step.settlingTime) - lag * std::log(50)) < 0.02);
        QVERIFY(std::abs(step.remainingError) < 1e-6);
    }

    void aSecondOrderSystemHasItsKnownOvershoot() {
        constexpr double damping = 0.5;
        constexpr double frequency = 0.02;
        const double root = std::sqrt(1 - damping * damping);
        const auto unit = [&](double t) {
            return 1 - std::exp(-damping * frequency * t) / root *
                           std::sin(frequency * root * t + std::acos(damping));
        };
        for (const double to : {150.0, 50.0}) {
            const StepResponse step = respond(100, to, unit).value();
            QVERIFY(std::abs(step.overshootPercent - 100 * std::exp(-std::acos(-1.0) * damping / root)) <
                    0.01);
            QVERIFY(std::abs(step.overshoot - 8.152) < 0.01);
            // The roots of unit(t) = 0.1, 0.9 and 1.02, times the frequency.
            QVERIFY(std::abs(secondsOf(step.riseTime) - 1.6376 / frequency) < 0.05);
            QVERIFY(std::abs(secondsOf(step.settlingTime) - 8.0763 / frequency) < 0.05);
        }
    }

    void aDroopNeverSettles() {
        const StepResponse step =
            respond(0, 50, [](double t) { return 0.8 * (1 - std::exp(-t / 30)); }).value();
        QVERIFY(!step.riseTime && !step.settlingTime);
        QCOMPARE(step.remainingError, 10.0);
    }

    void noFiguresWithoutAStepOrAcrossAGap() {
        VERIFY_ERROR(respond(5, 5, [](double) { return 1; }), errc::kNoSetpointStep);
        VERIFY_ERROR(respond(0, 5, [](double t) { return t == 50 ? qQNaN() : t / 3000; }),
                     errc::kGapInResponse);
    }

    void exportKeepsBothHoursOfADaylightSavingChange() {
        const ScratchHistory history;
        history.add(kPv, {{atSecond(0), 20.25}, Sample::gap(atSecond(1)), {atSecond(3600), -1}});
        history.add(kSv, {{atSecond(0.07), 100}, {atSecond(1.07), 100}, {atSecond(90'000), 1}});
        TrendExport job{{{kPv, "=PV (°C)", 2}, {kSv, "SV"}},
                        {atSecond(0), atSecond(90'000)},
                        CsvDialect::Semicolon,
                        "Local",
                        "UTC"};
        job.utcOffset = [](UtcTime time) { return time < atSecond(3600) ? 2h : 1h; };
        std::string file;
        const auto rows = exportCsv(*history, job, [&](std::string_view piece, double) {
            file += piece;
            return Status();
        });
        QCOMPARE(rows.value(), 3);
        QCOMPARE(file,
                 "\xEF\xBB\xBFLocal;UTC;'=PV (°C);SV\r\n"
                 "2026-01-15 02:00:00;2026-01-15T00:00:00.000Z;20,25;100\r\n"
                 "2026-01-15 02:00:01;2026-01-15T00:00:01.000Z;;100\r\n"
                 "2026-01-15 02:00:00;2026-01-15T01:00:00.000Z;-1,00;\r\n");
    }

    void exportStreamsAndCanBeCancelled() {
        const ScratchHistory history;
        history.add(kPv, everySecond(20'000, [](int t) { return t; }));
        const TrendExport job{{{kPv, "PV"}}, {atSecond(0), atSecond(20'000)}};
        std::vector<double> progress;
        const auto rows = exportCsv(*history, job, [&](std::string_view, double done) {
            progress.push_back(done);
            return Status();
        });
        QCOMPARE(rows.value(), 20'000);
        QVERIFY(progress.size() > 10 && std::ranges::is_sorted(progress) && progress.back() == 1);
        const auto cancel = [](std::string_view, double) -> Status { return fail(errc::kExportCancelled); };
        VERIFY_ERROR(exportCsv(*history, job, cancel), errc::kExportCancelled);
    }
};

PANELSIDE_TEST(TrendAnalysisTest)
#include "trend_analysis_test.moc"
