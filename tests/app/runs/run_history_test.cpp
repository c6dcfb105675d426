#include <QJsonArray>
#include <QJsonObject>

#include "core/runs/demo_runs.h"
#include "core/runs/run_figures.h"
#include "core/runs/run_log.h"
#include "core/trends/statistics.h"
#include "tests/app/trends/scratch_history.h"
#include "tests/support/pdf_text.h"
#include "tests/support/recorded_project.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class RunHistoryTest : public QObject {
    Q_OBJECT

    static Run runFrom(int number, double from, double to) {
        return {.number = number,
                .device = 1,
                .start = atSecond(from),
                .end = atSecond(to),
                .measurement = "PV1"};
    }

    static void keep(const ScratchHistory& history, const std::vector<HistoryEvent>& events) {
        VERIFY_OK(history->append({.events = events}));
    }

    static std::vector<Run> runsOf(const RecordedProject& project) {
        return QFile::exists(project.historyPath) ? readRunLog(*project.history()).value().runs
                                                  : std::vector<Run>();
    }

    static bool recordsOn(const RecordedProject& project, Millis span) {
        const UtcTime wanted = systemClock().utcNow() + span;
        return QTest::qWaitFor(
            [&] {
                return QFile::exists(project.historyPath) &&
                       project.history()->firstFrom({2, "SV"}, wanted).value();
            },
            30'000);
    }

private slots:
    void aRunIsReadAsItWasFirstStored() {
        const ScratchHistory history;
        keep(history, {{atSecond(10),
                        "run.saved",
                        1,
                        "PV1",
                        {{"number", "3"},
                         {"device", "炉"},
                         {"origin", "program"},
                         {"tie", "running"},
                         {"name", "Cure"},
                         {"batch", "B/1"},
                         {"operator", "07"},
                         {"remark", "'; --"},
                         {"setpoint", "SV"},
                         {"unit", "°C"},
                         {"decimals", "1"},
                         {"periodMs", "500"},
                         {"end", "1768435300000"},
                         {"earliestStart", "-1125899906842624"},
                         {"latestEnd", "1768435400000"},
                         {"criteriaChanged", "1768435500000"},
                         {"criteria", "{\"low\":1,\"high\":2,\"leastSoakMs\":5000}"}}}});
        const Run expected{3,
                           1,
                           "炉",
                           Run::Origin::Program,
                           Run::Tie::Running,
                           {"Cure", "B/1", "07", "'; --"},
                           atSecond(10),
                           atSecond(100),
                           kAllTime.from,
                           atSecond(200),
                           "PV1",
                           "SV",
                           "°C",
                           1,
                           500ms,
                           RunCriteria{1, 2, 5s},
                           atSecond(300)};
        QVERIFY(readRunLog(*history).value().runs == std::vector{expected});

        Run edited = expected;
        edited.details.batch = "B/2";
        keep(history, {eventOfRun(edited), eventOfRun(runFrom(4, 0, 5)), eventOfRemoval(runFrom(4, 0, 5))});
        QVERIFY(readRunLog(*history).value().runs == std::vector{edited});
        QCOMPARE(readRunLog(*history).value().lastNumber, 4);

        keep(history, {{atSecond(500), "series.retired", 1, "pv1", {{"name", "pv1@then"}}}});
        QCOMPARE(readRunLog(*history).value().runs.front().measurement, "pv1@then");
    }

    void retentionSparesRunsAndNothingElse() {
        constexpr int day = 86'400;
        const ScratchHistory history;
        Samples all;
        for (int second = 0; second < 9 * day; second += 60) {
            all.push_back({atSecond(second), 1.0 * (second % 7)});
        }
        const SeriesKey other(2, "PV1");
        history.add(kPv, all);
        history.add(other, all);
        const std::vector<Run> runs{runFrom(1, day, day + 7200), runFrom(2, day + 3600, day + 30'000),
                                    runFrom(3, 4 * day, 4 * day + 600)};
        keep(history, {eventOfRun(runs[0]), eventOfRun(runs[1]), eventOfRun(runs[2])});
        VERIFY_OK(history->append({.marks = {{atSecond(day + 5), Mark::Kind::Note, 0, "in"},
                                             {atSecond(3 * day), Mark::Kind::Note, 0, "out"}}}));
        const auto samplesOf = [&](const Run& run) {
            return listed(history->samples(kPv, run.timeUntil({})).value());
        };
        const QStringList before{samplesOf(runs[0]), samplesOf(runs[1]), samplesOf(runs[2])};
        const auto countOnDay = [&](const SeriesKey& key, double from) {
            return statisticsOf(*history, key, {atSecond(from * day), atSecond((from + 1) * day)})
                .value()
                .count;
        };

        for (int pass = 0; pass < 2; ++pass) {
            VERIFY_OK(eraseAllButRuns(*history, atSecond(7 * day)));
            QVERIFY(readRunLog(*history).value().runs == runs);
            QCOMPARE((QStringList{samplesOf(runs[0]), samplesOf(runs[1]), samplesOf(runs[2])}), before);
            QCOMPARE(countOnDay(kPv, -0.2) + countOnDay(kPv, 2) + countOnDay(kPv, 5) + countOnDay(other, 1),
                     0);
            QCOMPARE(countOnDay(kPv, 7), 1440);
            QCOMPARE(history->marks(kAllTime, 9).value().size(), 1U);
            // No line leads across what was deleted, and the summaries tell of just the samples that are
            // left.
            QVERIFY(!valueAt(*history, kPv, atSecond(3 * day)).value());
            const Samples left = history->samples(kPv, kAllTime).value();
            QCOMPARE(statisticsOf(*history, kPv, kAllTime).value().count,
                     std::ssize(left) - std::ranges::count_if(left, &Sample::isGap));
        }
        keep(history, {eventOfRemoval(runs[2])});
        VERIFY_OK(eraseAllButRuns(*history, atSecond(7 * day)));
        QCOMPARE(samplesOf(runs[2]), "");
        QCOMPARE(samplesOf(runs[1]), before[1]);
    }

    void oneSampleDecidesAndAClockSetBackDoesNot() {
        const ScratchHistory history;
        history.add(kPv, everySecond(20'000, [](int t) { return t == 9000 ? 90 : 100; }));
        history.add(kSv, everySecond(20'000, [](int) { return 101; }));
        Run run = runFrom(1, 10, 19'000);
        run.setpoint = "SV";
        const RunCriteria criteria{99, 101, 3h};
        run.criteria = criteria;
        const RunFigures figures = measureRun(*history, run, {}).value();
        QCOMPARE(judgeRun(criteria, figures).overall, Judgement::Failed);
        QCOMPARE(figures.setpointDeviation.value().value, -11);
        VERIFY_OK(history->append({.marks = {{atSecond(-600), Mark::Kind::ClockStep, 0, "-3600"}}}));
        QCOMPARE(judgeRun(criteria, measureRun(*history, run, {}).value()).overall,
                 Judgement::CannotBeJudged);
    }

    void aRecorderFollowsTheProgramAcrossItsOwnCrash() {
        const RecordedProject project;
        putContent(
            project.path,
            QString::fromStdString(contentOf(project.path))
                .replace(
                    "\"sections\": {",
                    "\"sections\": {\"runs\": {\"devices\": [{\"device\": 2, \"measurement\": \"SV\", \"running\": \"RAP\"}]},")
                .toStdString());
        CliProcess first(project.verb("record"));
        QVERIFY(recordsOn(project, 0s));
        QCOMPARE(runCli(project.verb("write", {"--name", "Oven", "RAP=run", "--yes"})).err, "");
        QTRY_COMPARE_WITH_TIMEOUT(runsOf(project).size(), 1U, 30'000);
        first.crash();

        const CliProcess second(project.verb("record"));
        QVERIFY(recordsOn(project, 0s));
        QCOMPARE(runCli(project.verb("runs")).json()[0]["end"], QJsonValue());
        QCOMPARE(runCli(project.verb("write", {"--name", "Oven", "RAP=stop", "--yes"})).status, 0);
        QTRY_VERIFY_WITH_TIMEOUT(runsOf(project).front().end, 30'000);
        const QJsonArray runs = runCli(project.verb("runs")).json().toArray();
        QCOMPARE(runs.size(), 1);
        QCOMPARE(runs[0]["origin"], "program");
        QVERIFY(runs[0]["figures"]["gaps"].toInt() > 0);
    }

    void theCommandLineListsJudgesAndPrints() {
        const RecordedProject project;
        DemoRuns demo = demoRuns({.device = 2,
                                  .measurement = "PV1",
                                  .setpoint = "SV",
                                  .unit = "°C",
                                  .decimals = 1,
                                  .criteria = RunCriteria{175, 185, 4min, 190, 30, 30, 2s}},
                                 atSecond(0));
        const auto full = [](int length) { return QString(length, QChar(0x7089)).toStdString(); };
        demo.runs[0].details.remark = "=1+1, \"a\"";
        demo.runs[1].details = {full(60), full(40), full(40), full(300)};
        demo.runs[1].criteriaChanged = atSecond(0);
        std::ranges::transform(demo.runs, std::back_inserter(demo.history.events), eventOfRun);
        VERIFY_OK(project.history()->append(demo.history));

        QStringList verdicts;
        for (const auto& run : runCli(project.verb("runs")).json().toArray()) {
            verdicts << run.toObject()["verdict"].toString();
        }
        QCOMPARE(verdicts.join(' '), "passed failed cannot-be-judged passed");
        QCOMPARE(runCli(project.verb("runs", {"--run", "last"})).json()[0]["batch"], "B-1044");
        const QStringList lines =
            runCli({"runs", "--project", project.path, "--batch", "b-1041"}).out.trimmed().split('\n');
        QCOMPARE(lines.size(), 2);
        QVERIFY2(
            lines[1].contains(",1200,Passed,°C,175,185,240,") && lines[1].endsWith("\"'=1+1, \"\"a\"\"\""),
            qPrintable(lines[1]));

        const QString pdf = project.folder.filePath("run.pdf");
        for (const char* language : {"zh", "en"}) {
            QCOMPARE(runCli(project.verb(
                                "runs", {"--run", "2", "--against", "previous", "--language", language, pdf}))
                         .err,
                     "");
            QCOMPARE(pdfPages(pdf).size(), 1);
        }
        QVERIFY(pdfPages(pdf).front().contains("Verdict: Failed"));
        QVERIFY(pdfPages(pdf).front().contains("compliance with no standard"));
        for (const QStringList& bad : {QStringList{pdf},
                                       {"--run", "9"},
                                       {"--device", "Kiln"},
                                       {"a.txt"},
                                       {"--run", "1", "--against", "reference", pdf}}) {
            QCOMPARE(runCli(project.verb("runs", bad)).status, 2);
        }
    }
};

PANELSIDE_TEST(RunHistoryTest)
#include "run_history_test.moc"
