#include "core/runs/program_follower.h"

#include "core/project/project.h"
#include "core/runs/errors.h"
#include "core/runs/run_settings.h"
#include "tests/support/files.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class ProgramFollowerTest : public QObject {
    Q_OBJECT

    /// Seconds from 1970.
    struct Oven {
        void read(int second, bool isRunning) {
            const bool isCurrent =
                !runs.empty() && (!runs.back().end || runs.back().tie == Run::Tie::Running);
            const auto outcome =
                follower.note(isCurrent ? &runs.back() : nullptr, UtcTime(second * 1s), isRunning);
            if (outcome.changed) {
                runs.back() = *outcome.changed;
            }
            if (outcome.startsRun) {
                runs.push_back({.tie = Run::Tie::Running,
                                .start = UtcTime(second * 1s),
                                .earliestStart = outcome.earliestStart});
            }
        }
        void readAll(int from, int to, bool isRunning) {
            for (int second = from; second < to; second += 2) {
                read(second, isRunning);
            }
        }
        void restart(int lastRecorded) { follower = ProgramFollower(UtcTime(lastRecorded * 1s)); }

        /// "(earliest)start-end(latest)"
        QString story() const {
            const auto at = [](std::optional<UtcTime> time, const QString& pattern) {
                const bool isKnown = time != kAllTime.from && time != kAllTime.to;
                return time ? pattern.arg(isKnown ? QString::number(time->time_since_epoch() / 1s) : "?")
                            : QString();
            };
            QStringList words;
            for (const Run& run : runs) {
                words << at(run.earliestStart, "(%1)") + at(run.start, "%1-") + at(run.end, "%1") +
                             at(run.latestEnd, "(%1)");
            }
            return words.join(' ');
        }

        ProgramFollower follower;
        std::vector<Run> runs;
    };

private slots:
    void eachProgramIsARun() {
        Oven oven;
        oven.readAll(0, 10, false);
        oven.readAll(10, 100, true);
        oven.readAll(100, 110, false);
        oven.read(110, true);
        QCOMPARE(oven.story(), "10-100 110-");
    }

    void aPulledCableEndsNoRunButMayHideAStartOrAnEnd() {
        Oven oven;
        oven.read(0, false);
        oven.readAll(60, 100, true);
        oven.readAll(400, 500, true);
        oven.read(900, false);
        QCOMPARE(oven.story(), "(0)60-498(900)");
    }

    void theNextProgramGoesOnWithTheRun() {
        Oven oven;
        oven.readAll(10, 100, true);
        oven.restart(99);
        oven.readAll(300, 400, true);
        oven.restart(399);
        oven.read(402, false);
        QCOMPARE(oven.story(), "(?)10-402");
    }

    void afterANightItMayBeAnotherBatch() {
        Oven oven;
        oven.read(8, false);
        oven.readAll(10, 100, true);
        oven.restart(99);
        oven.read(50'000, true);
        QCOMPARE(oven.story(), "10-99(?) (?)50000-");
    }

    void aClockSetBackGivesNoRunThatEndsBeforeItStarts() {
        Oven oven;
        oven.read(4998, false);
        oven.read(5000, true);
        oven.read(1400, false);
        QVERIFY(oven.runs.back().end > oven.runs.back().start);
    }

    void runsByHandKeepTheProgramFromStartingOthers() {
        Oven oven;
        oven.runs = {{.tie = Run::Tie::Awaited, .start = UtcTime(5s)}};
        oven.readAll(6, 20, false);
        oven.readAll(20, 50, true);
        oven.read(50, false);
        oven.runs.push_back({.start = UtcTime(51s)});
        oven.readAll(52, 60, true);
        oven.read(60, false);
        oven.read(62, true);
        oven.runs.back().end = UtcTime(63s);
        oven.runs.back().tie = Run::Tie::Running;
        oven.restart(63);
        oven.readAll(64, 80, true);
        oven.read(80, false);
        oven.read(82, true);
        QCOMPARE(oven.story(), "5-50 51-63 82-");
    }

    void theProjectsSectionIsReadAsItWasFirstWritten() {
        const Project project =
            parseProject(test::contentOf(test::sourcePath("data/formats/project-v1-runs.panelside"))).value();
        for (const auto& [name, section] : project.sections) {
            VERIFY_OK(checkSection(name, section));
        }
        const std::string& stored = project.sections.at("runs");
        const RunSettings expected{
            {2, {"PV1", "SV", "RAP", RunCriteria{175.5, 185, 4min, 190, 20, 0.5, 5s}, 7}}};
        QVERIFY(parseRunSettings(stored).value() == expected);
        QVERIFY(parseRunSettings(runSettingsJson(expected)).value() == expected);
        QVERIFY(!parseRunSettings(
            R"({"devices": [{"device": 2, "measurement": "T", "criteria": {"low": 2, "high": 1, "leastSoakMs": 5000}}]})"));
        VERIFY_ERROR(checkCriteria({1, 2, 0s}), errc::kBadSoakTime);
        VERIFY_ERROR(checkCriteria({1, 2, 9s, 1.5}), errc::kCeilingInBand);
        VERIFY_ERROR(checkCriteria({1, 2, 9s, 2, 0}), errc::kBadRampLimit);
        VERIFY_ERROR(checkCriteria({.low = 1, .high = 2, .leastSoak = 9s, .overlookedGap = 9s}),
                     errc::kBadOverlookedGap);
    }
};

PANELSIDE_TEST(ProgramFollowerTest)
#include "program_follower_test.moc"
