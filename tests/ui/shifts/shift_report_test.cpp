#include <QComboBox>
#include <QDateTimeEdit>
#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QLabel>
#include <QTextBrowser>

#include "app/storage/trends/sqlite_history.h"
#include "core/alarms/alarm_log.h"
#include "core/trends/recording_gaps.h"
#include "tests/support/cli_run.h"
#include "tests/support/files.h"
#include "tests/support/pdf_text.h"
#include "tests/support/registry.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/session/shifts/plant_shifts.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class ShiftReportTest : public QObject {
    Q_OBJECT

    /// The night in which Berlin's clocks went back: nine hours, with a part a minute, a reset at every
    /// hundred, ten minutes offline, and one alarm.
    static QString recordLongNight(const QTemporaryDir& folder) {
        putContent(
            folder.filePath("line.panelside"),
            "{\"format\": \"panelside-project\", \"version\": 1, \"nextId\": 9, \"links\": [{\"id\": 1, \"medium\": "
            "\"tcp\", \"host\": \"SIM1\", \"port\": 502, \"framing\": \"tcp\", \"simulated\": true}], \"devices\": ["
            "{\"id\": 2, \"name\": \"Robot\", \"type\": \"r6\", \"link\": 1, \"unit\": 1}, "
            "{\"id\": 3, \"name\": \"Oven\", \"type\": \"p900x\", \"link\": 1, \"unit\": 2}], \"sections\": {\"shifts\": "
            "{\"zone\": \"Europe/Berlin\", \"shifts\": [{\"name\": \"Day\", \"start\": \"06:00\", \"end\": \"22:00\"}, "
            "{\"name\": \"Night\", \"start\": \"22:00\", \"end\": \"06:00\"}]}}}");
        const UtcTime start = std::chrono::sys_days(2025y / 10 / 25) + 20h;
        HistoryBatch batch;
        for (int tick = -12; tick < 9 * 360 + 12; ++tick) {
            const UtcTime time = start + tick * 10s;
            const bool isOffline = tick > 360 && tick < 420;
            const int count = (tick + 12) / 6 % 100;
            batch.samples[{2, "counter.7.current"}].push_back(isOffline ? Sample::gap(time)
                                                                        : Sample{time, 1.0 * count});
            batch.samples[{3, "PV1"}].push_back({time, tick % 2 == 0 ? 99.0 : 101.0});
            batch.samples[{3, "SV"}].push_back({time, 100});
            batch.samples[{3, "MV"}].push_back(tick >= 720 && tick < 750 ? Sample::gap(time)
                                                                         : Sample{time, 50});
        }
        batch.samples[{2, "counter.7.target"}].push_back({start - 1min, 100});
        Alarm alarm{{{3, "PV1", AlarmKind::Low}, AlarmPriority::High, 90},
                    {"Oven", Text::plain("PV1"), "°C"},
                    true,
                    false};
        alarm.raised = start + 2h;
        batch.events = {{start + 1h, recording::kStopped, 2, {}, {{"reason", recording::kOffline}}},
                        {start + 70min, recording::kStarted, 2},
                        storedForm(AlarmEntry{.time = alarm.raised, .alarm = alarm, .sequence = 1})};
        batch.marks = {{start + 5h + 30min, Mark::Kind::Note, 0, "=Door <b>open</b>"}};
        const Status stored =
            openHistory(folder.filePath("line.history").toStdString()).value()->append(batch);
        return stored ? folder.filePath("line.panelside") : QString();
    }

private slots:
    void theCommandLineReportsANightInTheSitesZone() {
        const QTemporaryDir folder;
        const QStringList night{"shift-report", "--project", recordLongNight(folder), "--day", "2025-10-25",
                                "--shift",      "night"};
        const QStringList elsewhere{"TZ=Asia/Shanghai"};
        const QJsonValue json =
            runCli(night + QStringList{"--json", folder.filePath("a.csv")}, elsewhere).json();
        QCOMPARE(json["from"].toString() + json["to"].toString(),
                 "2025-10-25T20:00:00.000Z2025-10-26T05:00:00.000Z");
        QCOMPARE(json["counters"][0]["made"].toInt(), 540);
        QCOMPARE(json["counters"][0]["events"][0]["amount"].toInt(), 10);
        QCOMPARE(json["values"][0]["mean"].toDouble(), 100);
        QCOMPARE(json["alarms"][0]["kind"].toString(), "low");
        QCOMPARE(json["gaps"].toArray().size(), 2);
        QCOMPARE(json["gaps"][1]["reason"].toString() + json["gaps"][1]["to"].toString(),
                 "values-missing2025-10-25T22:05:00.000Z");
        const QString csv = QString::fromStdString(contentOf(folder.filePath("a.csv")));
        QVERIFY(csv.contains("2025-10-25 22:00:00,2025-10-26 06:00:00,540,"));
        QVERIFY(csv.contains("Note,,,2025-10-26 02:30:00 UTC+01:00,,,,,,,'=Door <b>open</b>"));

        QCOMPARE(runCli(night + QStringList{folder.filePath("a.pdf")}, elsewhere).status, 0);
        // The font joins "ffl" into one letter.
        const QString pdf =
            pdfPages(folder.filePath("a.pdf")).join(' ').normalized(QString::NormalizationForm_KC);
        for (const char* text :
             {"Night · 2025-10-25 22:00", "Length: 9 h", "540", "99.0 °C 100.00 °C 101.0 °C", "below 90",
              "Device offline", "=Door <b>open</b>", "Trend: Oven"}) {
            QVERIFY2(pdf.contains(text), text);
        }
    }

    void theCommandLineNamesAMistake() {
        const QTemporaryDir folder;
        const QString project = recordLongNight(folder);
        const std::string before = contentOf(project);
        const std::pair<QStringList, QString> mistakes[] = {
            {{"--shift", "Late"}, "Day, Night"},
            {{"--day", "25.10."}, "25.10."},
            {{"--day", "2999-01-01"}, "not come"},
            {{"--from", "2025-10-26", "--to", "2025-10-25"}, "after the start"},
            {{project}, ".pdf or .csv"}};
        for (const auto& [arguments, said] : mistakes) {
            const CliResult result = runCli(QStringList{"shift-report", "--project", project} + arguments);
            QCOMPARE(result.status, 2);
            QVERIFY2(result.err.contains(said), qPrintable(result.err));
        }
        QCOMPARE(contentOf(project), before);
    }

    void anOperatorSavesWithNoFileDialogAndOverwritesNothing() {
        const QTemporaryDir folder;
        TrendDesk desk;
        desk.plant.setReadOnly(true);
        desk.window.files().open(recordLongNight(folder));
        desk.find("operatorMode");
        desk.trigger("shiftReport");
        desk.find<QDateTimeEdit>("periodFrom").setDateTime(QDateTime({2025, 10, 25}, {23, 0}, Qt::UTC));
        desk.choose("periodKind", "A shift");
        EVENTUALLY(desk.find<QTextBrowser>("shiftPreview").toPlainText().contains("=Door <b>open</b>"));
        QVERIFY(desk.find<QTextBrowser>("shiftPreview").toPlainText().contains("540"));
        QVERIFY(!desk.isShown("setShifts"));
        for (const char* button : {"savePdf", "savePdf", "saveCsv"}) {
            desk.click(button);
            QVERIFY(desk.bannerText("shiftMessage").startsWith("Saved"));
        }
        QCOMPARE(
            QDir(folder.filePath("line reports")).entryList(QDir::Files, QDir::Name).join('|'),
            "Shift report 2025-10-25 2200 (2).pdf|Shift report 2025-10-25 2200.csv|Shift report 2025-10-25 2200.pdf");
        desk.click("laterPeriod");
        EVENTUALLY(
            desk.find<QTextBrowser>("shiftPreview").toPlainText().startsWith("Day · 2025-10-26 06:00"));
    }

    void shiftsAreSetInTheProject() {
        TrendDesk desk;
        desk.addSimulated({.type = "p900x"});
        desk.trigger("shiftReport");
        desk.click("setShifts");
        desk.type("shiftCount", "2");
        desk.type("shiftName1", "Day");
        desk.find<QDateTimeEdit>("shiftEnd1").setTime({18, 0});
        desk.type("shiftZone", "Asia/Shanghai");
        desk.click("ok");
        QVERIFY(desk.find<QLabel>("refusal").text().contains("overlap"));
        desk.find<QDateTimeEdit>("shiftStart2").setTime({18, 0});
        desk.click("ok");
        const ShiftSettings expected{{{"Day", 6h, 18h}, {"", 18h, 22h}}, "Asia/Shanghai"};
        QVERIFY(parseShiftSettings(desk.plant.section(kShiftsSection)).value() == expected);
        EVENTUALLY(desk.find<QTextBrowser>("shiftPreview").toPlainText().contains("Asia/Shanghai"));
    }

    void countersAreRecordedWithNoPen() {
        TrendDesk desk;
        const LiveDevice& robot = desk.addSimulated({.name = "Robot", .type = "r6"});
        const LiveDevice& module = desk.addSimulated({.name = "Module", .type = "dam"});
        const LiveDevice& meter = desk.addSimulated({.name = "Meter", .type = "generic"});
        VERIFY_OK(desk.plant.part<PlantShifts>().setCounted(meter, {meter.catalog().find("hr:2:u32").value()},
                                                            true));
        desk.clickInPlant("Trends");
        for (const SeriesKey& key :
             {SeriesKey(robot.id(), "counter.1.current"), SeriesKey(robot.id(), "counter.1.target"),
              SeriesKey(module.id(), "DI2.count"), SeriesKey(meter.id(), "hr:2:u32")}) {
            EVENTUALLY(!desk.recorded(key).empty());
        }
        QCOMPARE(desk.brokenRules(robot), "");
    }
};

PANELSIDE_TEST(ShiftReportTest)
#include "shift_report_test.moc"
