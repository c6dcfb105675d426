#include "core/trends/csv_export.h"
#include "tests/app/trends/scratch_history.h"
#include "tests/support/cli_run.h"
#include "tests/support/files.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class HistoryExportTest : public QObject {
    Q_OBJECT

    ScratchHistory history_;

    CliResult run(const QStringList& arguments, const QStringList& environment = {}) const {
        return runCli(
            QStringList{"history", "--project", history_.folder.filePath("炉 1.panelside")} + arguments,
            environment);
    }

    static QStringList exported(History& history, const TrendExport& job) {
        std::string text;
        (void)exportCsv(history, job, [&](std::string_view piece, double) {
            text += piece;
            return Status();
        }).value();
        return QString::fromStdString(text).remove(QChar::ByteOrderMark).split("\r\n", Qt::SkipEmptyParts);
    }

private slots:
    void initTestCase() {
        putContent(history_.folder.filePath("炉 1.panelside"),
                   contentOf(sourcePath("data/formats/project-v1.panelside")));
        history_.add({2, "PV1"},
                     {{atSecond(0), 20}, {atSecond(1), 20.5}, Sample::gap(atSecond(2)), {atSecond(130), -3}});
        history_.add({2, "SV"}, {{atSecond(0.02), 100}, {atSecond(1.02), 100.25}});
        history_.add({2, "gone"}, {{atSecond(0), 0.1 + 0.2}});
    }

    void everySampleIsPrintedAsRecordWould() {
        QCOMPARE(
            run({"--name", "oven", "pv1", "SV"}).out,
            "time,pv1,SV\r\n2026-01-15T00:00:00.000Z,20.0,100.0\r\n2026-01-15T00:00:01.000Z,20.5,100.25\r\n"
            "2026-01-15T00:00:02.000Z,,\r\n2026-01-15T00:02:10.000Z,-3.0,\r\n");
        QCOMPARE(run({"--name", "Oven", "PV1", "--json", "--from", "2026-01-15 08:00:01", "--to",
                      "2026-01-15T00:02:10Z"},
                     {"TZ=Asia/Shanghai"})
                     .out,
                 "{\"time\": \"2026-01-15T00:00:01.000Z\", \"values\": {\"PV1\": 20.5}}\n"
                 "{\"time\": \"2026-01-15T00:00:02.000Z\", \"values\": {\"PV1\": null}}\n");
        QVERIFY(run({"--page", "Oven"}).out.startsWith("time,PV1,SV,"));
        QVERIFY(run({"--name", "Oven", "gone"}).out.endsWith(",0.30000000000000004\r\n"));
    }

    void anIntervalHasItsMinimumMeanAndMaximum() {
        QCOMPARE(run({"--name", "Oven", "PV1", "--every", "60000"}).out,
                 "time,PV1 min,PV1 mean,PV1 max\r\n2026-01-15T00:00:00.000Z,20.0,20.250,20.5\r\n"
                 "2026-01-15T00:02:00.000Z,-3.0,-3.000,-3.0\r\n");
        const QJsonValue line = run({"--name", "Oven", "PV1", "--every", "3600000", "--json"}).json();
        QCOMPARE(line["values"]["PV1"].toDouble(), 12.5);
        QCOMPARE(line["min"]["PV1"].toDouble(), -3);
        QCOMPARE(line["max"]["PV1"].toDouble(), 20.5);
    }

    void mistakesAreNamed() {
        for (const auto& [arguments, word] : std::vector<std::pair<QStringList, QString>>{
                 {{"--name", "Oven"}, "--page"},
                 {{"--page", "Oven", "PV1"}, "--name"},
                 {{"--page", "Kiln"}, "Oven"},
                 {{"--name", "Oven", "PV9"}, "PV9"},
                 {{"--page", "Oven", "--from", "15.1.2026"}, "15.1.2026"},
                 {{"--page", "Oven", "--from", "2026-01-16", "--to", "2026-01-15"}, "--to"}}) {
            const CliResult result = run(arguments);
            QCOMPARE(result.status, 2);
            QVERIFY2(result.out.isEmpty() && result.err.contains(word), qPrintable(result.err));
        }
    }

    void notesStandAtTheirTimesAndStayText() {
        const ScratchHistory history;
        history.add(kPv, {{atSecond(0), 1}, {atSecond(1), 2}});
        VERIFY_OK(history->append({.marks = {{atSecond(0.9), Mark::Kind::Note, 0, "=door, open"},
                                             {atSecond(1), Mark::Kind::Note, 0, "shut"},
                                             {atSecond(1), Mark::Kind::Write, 1, "SV"}}}));
        TrendExport job{{{kPv, "PV", 0}}, {atSecond(0), atSecond(60)}, CsvDialect::Comma, "Local", "UTC"};
        QCOMPARE(exported(*history, job),
                 QStringList({"Local,UTC,PV,Notes", "2026-01-15 00:00:00,2026-01-15T00:00:00.000Z,1,",
                              "2026-01-15 00:00:00,2026-01-15T00:00:00.900Z,,\"'=door, open\"",
                              "2026-01-15 00:00:01,2026-01-15T00:00:01.000Z,2,shut"}));
        job.interval = 1min;
        QCOMPARE(
            exported(*history, job),
            QStringList({"Local,UTC,PV min,PV mean,PV max,Notes",
                         "2026-01-15 00:00:00,2026-01-15T00:00:00.000Z,1,1.50,2,\"'=door, open | shut\""}));
    }

    void aDayIsOneRowWhenTheClocksGoBack() {
        const ScratchHistory history;
        for (int hour = 0; hour < 48; ++hour) {
            history.add(kPv, {{kTrendStart + hour * 1h, double(hour)}});
        }
        TrendExport job{{{kPv, "PV", 0}}, {kTrendStart, kTrendStart + 48h}};
        job.interval = 24h;
        job.utcOffset = [](UtcTime time) { return Millis(time < kTrendStart + 25h ? 2h : 1h); };
        QCOMPARE(exported(*history, job).mid(1),
                 QStringList({"2026-01-15 00:00:00,2026-01-14T22:00:00.000Z,0,10.50,21",
                              "2026-01-16 00:00:00,2026-01-15T22:00:00.000Z,22,34.00,46",
                              "2026-01-17 00:00:00,2026-01-16T23:00:00.000Z,47,47.00,47"}));
    }
};

PANELSIDE_TEST(HistoryExportTest)
#include "history_export_test.moc"
