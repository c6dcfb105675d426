#include "ui/report/report.h"

#include <QTemporaryDir>

#include "app/storage/disk_files.h"
#include "core/devices/apb/apb_simulator.h"
#include "tests/support/cli_run.h"
#include "tests/support/pdf_text.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"
#include "tests/ui/support/desk.h"
#include "ui/report/page_flow.h"

using namespace panelside;
using test::Rig;

#define VERIFY_HOLDS(text, part) QVERIFY2((text).contains(part), qPrintable(text))

class ReportTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    static ReportedDevice reported(Rig& rig) {
        return {rig.driver().sharedCatalog(),
                {.port = "COM3"},
                takeBackup(rig.driver(), reportedExtras(rig.driver().catalog()))};
    }
    QStringList pagesOf(const Report& report, Language language = Language::English) const {
        const QString path = folder_.filePath("report.pdf");
        return saveReport(report, language, diskFiles(), path.toStdString()) ? test::pdfPages(path)
                                                                             : QStringList();
    }

private slots:
    void showsWhatTheDevicesHold() {
        Rig oven({.id = 1, .name = "<b>Oven</b>", .type = "p900x"});
        Rig plc({.id = 2,
                 .name = "Washer",
                 .type = "apb",
                 .tags = {{"B0", {{"type", "on-delay"}}},
                          {"B2", {{"type", "clock-switch"}, {"label", "Heating"}}},
                          {"B9", {{"type", "clock-switch"}}}}});
        QCOMPARE(plc.write({{"B0.P0", "3m20s"}, {"B2.G0.time", "08:00"}, {"clock", "2026-01-15T00:05:00"}}),
                 "ok");
        plc.clock.sleepFor(std::chrono::milliseconds(500));
        Rig dead({.id = 3, .name = "Dead", .type = "dam"});
        dead.line->setPlugged(false);
        const Report report{.site = "North works",
                            .engineer = "Li & Co",
                            .clockZone = QTimeZone::utc(),
                            .devices = {reported(oven), reported(plc), reported(dead)}};
        const QString text = pagesOf(report).join(' ');
        for (const char* part :
             {"Site North works", "Engineer Li & Co", "<b>Oven</b>", "COM3 · 9600 8N1",
              "SV Setpoint 100.0 °C", "B0000 Delay 3 min 20 s", "Clock switch B0002 Heating",
              "0 On Mon–Fri — 08:00:00", "Clock switch B0009 The PLC gave no switching group",
              "Ramp and soak program", "Dead Not everything could be read.", "Multiplied by 10",
              "in the time zone UTC.", "Signatures"}) {
            VERIFY_HOLDS(text, part);
        }
        VERIFY_HOLDS(text, QRegularExpression("(4 min 5. s|5 min) ahead"));

        const QString chinese = pagesOf(report, Language::Chinese).join("").remove(' ');
        for (const char* part : {"调试报告", "设定值100.0°C", "时钟开关B0002", "签字"}) {
            VERIFY_HOLDS(chinese, part);
        }
        QCOMPARE(currentLanguage(), Language::English);
    }

    void aLongTableKeepsItsHeaderAndEveryRow() {
        Report report;
        for (int i = 0; i < 150; ++i) {
            report.changes.push_back({.entry = {.deviceName = std::string(i % 7 == 0 ? 900 : 5, 'x'),
                                                .point = "row" + std::to_string(i) + "end"}});
        }
        const QStringList pages = pagesOf(report);
        QVERIFY(pages.size() > 3);
        for (qsizetype i = 0; i < pages.size(); ++i) {
            VERIFY_HOLDS(pages[i], QString("Page %1 of %2").arg(i + 1).arg(pages.size()));
            QCOMPARE(pages[i].count("Time User Device Point Old New Outcome"),
                     pages[i].contains("end ") ? 1 : 0);
        }
        QCOMPARE(pages.join(' ').count(QRegularExpression("row\\d+end")), 150);
        VERIFY_HOLDS(pages.join(' '), QRegularExpression("Times are in .*UTC"));
    }

    void aTimeThatFitsAPlainRowIsWholeInAnAbnormalOne() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("times.pdf");
        {
            QPdfWriter writer(path);
            PageFlow flow(writer);
            for (int share = 70; share < 130; share += 3) {
                flow.table({{"A", share / 1000.0}, {"B", 1 - share / 1000.0}},
                           {{{"11:38:48", "x"}}, {{"11:38:49", "x"}, true}});
            }
            QVERIFY(flow.finish({}, [](int, int) { return QString(); }));
        }
        const QString text = test::pdfPages(path).join(' ');
        QVERIFY(text.contains("11:38:48"));
        QCOMPARE(text.count("11:38:49"), text.count("11:38:48"));
    }

    void theWindowAndTheCommandLineMakeIt() {
        test::Desk desk;
        desk.addSimulated({.name = "Oven", .type = "p900x"});
        desk.trigger("report");
        desk.type("site", "North works");
        desk.click("save");
        desk.chooseFile(folder_.filePath("window.pdf"));
        EVENTUALLY(desk.isShown("open"));
        const QString text = test::pdfPages(folder_.filePath("window.pdf")).join(' ');
        VERIFY_HOLDS(text, "Trend: Oven");
        VERIFY_HOLDS(text, "are simulators");

        const QString project = folder_.filePath("plant.panelside");
        VERIFY_OK(desk.plant.saveAs(project));
        const QStringList command = {"report",     "--project", project,  folder_.filePath("script.pdf"),
                                     "--language", "zh",        "--trend"};
        QCOMPARE(test::runCli(command + QStringList{"none"}).status, 2);
        QCOMPARE(test::runCli({"report", "--project", project, project}).status, 2);
        QCOMPARE(test::runCli(command + QStringList{"oven"}, {"DISPLAY=", "QT_QPA_PLATFORM=xcb"}).status, 0);
        const QString chinese = test::pdfPages(folder_.filePath("script.pdf")).join("").remove(' ');
        VERIFY_HOLDS(chinese, "现场Northworks");
        VERIFY_HOLDS(chinese, "趋势：Oven");
    }
};

PANELSIDE_TEST(ReportTest)
#include "report_test.moc"
