#include "core/runs/run_figures.h"

#include <random>

#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class RunFiguresTest : public QObject {
    Q_OBJECT

    static constexpr UtcTime kStart = std::chrono::sys_days(std::chrono::year(2026) / 1 / 15);

    static Run runOf(Millis length, const RunCriteria& criteria) {
        return {.start = kStart, .end = kStart + length, .criteria = criteria};
    }

    /// Up by 0.5 a second from 20 to 100 at 160 s, level until 460 s, and down by 0.25 a second.
    static Samples trapezium() {
        Samples samples;
        for (int t = 0; t <= 600; ++t) {
            samples.push_back({kStart + t * 1s, std::min({20 + 0.5 * t, 100.0, 100 - 0.25 * (t - 460)})});
        }
        return samples;
    }

    static Samples without(Samples samples, int from, int to) {
        std::erase_if(samples, [&](const Sample& one) {
            return TimeRange{kStart + from * 1s, kStart + to * 1s}.contains(one.time);
        });
        return samples;
    }

    static RunFigures measured(const Run& run, const Samples& samples) {
        RunMeter meter(run, kStart + 600s);
        for (const Sample& sample : samples) {
            meter.add(sample);
        }
        return meter.finish();
    }

    static std::string verdictOf(const Run& run, const Samples& samples) {
        return std::string(nameOf(judgeRun(run.criteria.value(), measured(run, samples)).overall));
    }

    /// A wandering value with spikes, read a little unevenly.
    static Samples wander(std::mt19937& random, Millis period, int count) {
        Samples samples;
        double value = 90 + static_cast<double>(random() % 12);
        for (int i = 0; i <= count; ++i) {
            value += (static_cast<double>(random() % 21) - 10) / 20 + (100 - value) / 15;
            const Millis late = period * static_cast<int>(random() % 11) / 100;
            samples.push_back({kStart + i * period + late, value + (random() % 150 == 0 ? 9 : 0)});
        }
        return samples;
    }

    static Samples thinned(std::mt19937& random, Samples samples) {
        const bool isMarked = random() % 2 == 0;
        const bool aimsAtTheEvidence = random() % 3 == 0;
        const std::size_t first = random() % 4 == 0 ? 0 : random() % samples.size();
        const std::size_t last = first + (random() % 2 == 0 ? 1 : random() % samples.size());
        Samples kept;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            if (aimsAtTheEvidence ? std::abs(samples[i].value - 100) <= 2 : (i < first || i >= last)) {
                kept.push_back(samples[i]);
            } else if (isMarked) {
                kept.push_back(Sample::gap(samples[i].time));
            }
        }
        return kept;
    }

private slots:
    void aTrapeziumGivesTheFiguresOfItsGeometry() {
        Samples samples = trapezium();
        samples[200].value = 107;
        const RunFigures figures = measured(runOf(600s, {95, 105, 1min}), samples);
        // In the band from 150 s to 480 s, but for the two steps around the spike.
        QCOMPARE(figures.timeInBand, 328s);
        QCOMPARE(figures.soak, (TimeRange{kStart + 201s, kStart + 480s}));
        QCOMPARE(figures.soakAtMost, 279s);
        QCOMPARE(figures.deviation.value().value, 7);
        QCOMPARE(figures.rise, 30);
        QCOMPARE(figures.fall, 15);
        QCOMPARE(figures.gaps, 0);
        QVERIFY(!figures.isIncomplete);
    }

    void theRampsAreNoDeviationInSoak() {
        const auto deviation = [](double low, double high, int at = 0, double value = 20) {
            Samples samples = trapezium();
            samples[static_cast<std::size_t>(at)].value = value;
            return measured(runOf(600s, {low, high, 1min}), samples).deviation.value().value;
        };
        QCOMPARE(deviation(95, 105), 0);
        QCOMPARE(deviation(98, 108), -3);
        QCOMPARE(deviation(92, 102), 3);
        QCOMPARE(deviation(95, 105, 161, 102), 2);
        QCOMPARE(deviation(95, 105, 459, 97), -3);
        QCOMPARE(deviation(98, 108, 170, 80), -23);
        // Noise on a ramp.
        QCOMPARE(deviation(95, 105, 151, 94.9), 0);
        QCOMPARE(deviation(95, 105, 482, 95), 0);
    }

    void aGapMattersOnlyIfItCouldHideTheAnswer() {
        const Samples all = trapezium();
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 330s}), all), "passed");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 331s}), all), "failed");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 330s}), without(all, 20, 100)), "passed");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 331s}), without(all, 20, 100)), "failed");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 330s}), without(all, 300, 301)), "cannot-be-judged");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 170s}), without(all, 300, 301)), "passed");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 331s}), without(all, 300, 400)), "failed");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 340s}), without(all, 120, 160)), "cannot-be-judged");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 10min}), {}), "cannot-be-judged");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 11min}), {}), "failed");
    }

    void anyGapCouldHideAPeakButNotUndoOne() {
        const Samples holed = without(trapezium(), 20, 22);
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 1min, 105, 30, 15}), trapezium()), "passed");
        QCOMPARE(verdictOf(runOf(600s, {95, 105, 1min, 105}), holed), "cannot-be-judged");
        QCOMPARE(verdictOf(runOf(600s, {.low = 95, .high = 105, .leastSoak = 1min, .mostFall = 14.9}), holed),
                 "failed");
        // 80 degrees in under three minutes cannot be done at 20 a minute.
        QCOMPARE(verdictOf(runOf(600s, {.low = 95, .high = 105, .leastSoak = 1min, .mostRise = 20}),
                           without(trapezium(), 1, 160)),
                 "failed");
    }

    void shortGapsAreOverlookedOnlyIfAsked() {
        const Run run =
            runOf(600s, {.low = 95, .high = 105, .leastSoak = 330s, .ceiling = 110, .overlookedGap = 5s});
        QCOMPARE(verdictOf(run, without(trapezium(), 300, 304)), "passed");
        QCOMPARE(verdictOf(run, without(trapezium(), 300, 305)), "cannot-be-judged");
    }

    void whatWasNotSeenOfTheProgramIsAGap() {
        Run run = runOf(600s, {95, 105, 400s});
        run.earliestStart = kStart - 1min;
        run.latestEnd = kStart + 11min;
        QCOMPARE(verdictOf(run, trapezium()), "failed");
        run.earliestStart = kAllTime.from;
        QCOMPARE(verdictOf(run, trapezium()), "cannot-be-judged");
        run.earliestStart.reset();
        run.latestEnd = kStart + 1h;
        QCOMPARE(verdictOf(run, trapezium()), "cannot-be-judged");
        run.end.reset();
        QCOMPARE(verdictOf(run, trapezium()), "cannot-be-judged");
    }

    void removingSamplesNeverTurnsAVerdictIntoItsOpposite() {
        std::mt19937 random(17);
        std::map<std::string, int> seen;
        for (int round = 0; round < 1500; ++round) {
            const Millis period = std::array<Millis, 3>{1s, 5s, 90s}.at(random() % 3);
            const auto sometimes = [&](double limit) {
                return random() % 3 == 0 ? std::optional(limit) : std::nullopt;
            };
            Run run = runOf(200 * period, {98, 102, period * static_cast<int>(10 + random() % 120),
                                           sometimes(105), sometimes(9), sometimes(5)});
            run.period = period;
            Samples samples = wander(random, period, 200);
            const std::string whole = verdictOf(run, samples);
            QVERIFY(whole != "cannot-be-judged");
            for (int pass = 0; pass < 3 && !samples.empty(); ++pass) {
                samples = thinned(random, samples);
                const std::string partial = verdictOf(run, samples);
                QVERIFY2(partial == whole || partial == "cannot-be-judged",
                         qPrintable(QString::number(round)));
                ++seen[std::string(whole).append(" ").append(partial)];
            }
        }
        QCOMPARE(seen.size(), 4U);
        QVERIFY(std::ranges::all_of(seen, [](const auto& entry) { return entry.second > 100; }));
    }

    /// The other half of the promise: the best and the worst that a gap can hold do disagree.
    void aSoakCannotBeJudgedOnlyIfTheGapsCouldDecideIt() {
        std::mt19937 random(18);
        int undecided = 0;
        for (int round = 0; round < 500; ++round) {
            const Run run = runOf(200s, {98, 102, 1s * static_cast<int>(10 + random() % 120)});
            Samples whole = wander(random, 1s, 200);
            for (Sample& sample : whole) {
                sample.time = floorTo(sample.time, 1s);
            }
            const Samples partial = thinned(random, whole);
            const auto filledWith = [&](double value) {
                Samples filled = whole;
                for (Sample& sample : filled) {
                    const auto kept = std::ranges::lower_bound(partial, sample.time, {}, &Sample::time);
                    sample.value = kept != partial.end() && kept->time == sample.time && !kept->isGap()
                                       ? sample.value
                                       : value;
                }
                return filled;
            };
            if (verdictOf(run, partial) == "cannot-be-judged") {
                ++undecided;
                QCOMPARE(verdictOf(run, filledWith(0)), "failed");
                // A gap reaches to the samples on its two sides, and a soak only to its own.
                const Millis best = measured(run, filledWith(100)).soak.value_or(TimeRange()).span();
                QVERIFY(best + 2s >= run.criteria.value().leastSoak);
            }
        }
        QVERIFY(undecided > 50);
    }
};

PANELSIDE_TEST(RunFiguresTest)
#include "run_figures_test.moc"
