#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QContextMenuEvent>
#include <QDateTimeEdit>
#include <QDir>
#include <QLabel>
#include <QTabWidget>
#include <atomic>

#include "tests/support/cli_run.h"
#include "tests/support/files.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/models/trends/figures_model.h"
#include "ui/panels/trends/live_trend.h"
#include "ui/plot/trends/trend_plot.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/style/theme.h"
#include "ui/text/trends/trend_text.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class TrendsPageTest : public QObject {
    Q_OBJECT

    static void openDemoTrend(TrendDesk& desk) {
        desk.trigger("openDemo");
        desk.clickInPlant("Trends");
        EVENTUALLY(desk.find<TrendPlot>("trendPlot").content().marks.size() == 2);
    }

private slots:
    void aPointGoesOntoANewPageFromItsContextMenu() {
        TrendDesk desk;
        const LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        desk.clickTab("Parameters");
        auto& table = *desk.window.findChild<PointView*>();
        table.setCurrentIndex(desk.cellOf(table, "P1"));
        QContextMenuEvent rightClick(QContextMenuEvent::Keyboard, {9, 9}, {9, 9});
        QApplication::sendEvent(table.viewport(), &rightClick);
        desk.window.findChild<QMenu*>("pointMenu")->hide();
        desk.window.findChild<QAction*>("addToTrend")->trigger();

        desk.choose("period", "0.2 s");
        desk.choose("axis", "Left");
        desk.choose("page", "A new page");
        desk.type("newPage", "Oven");
        desk.type("low", "abc");
        desk.click("ok");
        QVERIFY(desk.find<QLabel>("refusal").text().contains("abc"));
        desk.type("low", "１,５");
        desk.click("ok");
        QVERIFY(desk.find<QLabel>("refusal").text().contains("no other page"));
        desk.type("newPage", "<b>Tuning</b>");
        desk.click("ok");

        QCOMPARE(desk.find<QComboBox>("trendPages").currentText(), "<b>Tuning</b>");
        const TrendSettings kept = parseTrendSettings(desk.plant.section(kTrendsSection)).value();
        QVERIFY(kept.pages.at(1).pens.at(0) == (PenConfig{oven.id(), "P1", 200ms, false}));
        QVERIFY(desk.plant.part<PlantAlarms>().limitsOf(oven.id(), "P1") == (AlarmLimits{1.5, {}}));
        desk.clickInPlant("Oven");
        EVENTUALLY(desk.recorded({oven.id(), "P1"}).size() >= 5);
    }

    void aLiveWeekKeepsUpWithThePresent() {
        TrendDesk desk;
        openDemoTrend(desk);
        desk.view().setSpan(std::chrono::days(7));
        const auto& plot = desk.find<TrendPlot>("trendPlot");
        EVENTUALLY(plot.range().span() == std::chrono::days(7));
        const UtcTime drawn = plot.range().to;
        const QString measured = desk.find<QLabel>("measured").text();
        EVENTUALLY(plot.range().to > drawn + 3s && desk.find<QLabel>("measured").text() != measured);
    }

    void pagesAreAddedRenamedAndRemoved() {
        TrendDesk desk;
        desk.addSimulated({.type = "generic"});
        desk.clickInPlant("Trends");
        desk.click("addFirstPoint");
        desk.type("point", "coil:3");
        desk.click("ok");
        EVENTUALLY(desk.find<TrendPlot>("trendPlot").content().pens.size() == 1);
        QVERIFY(desk.find<TrendPlot>("trendPlot").content().pens[0].bit);
        desk.editPage("renamePage");
        desk.type("name", "Pumps", Qt::Key_Return);
        QCOMPARE(desk.find<QComboBox>("trendPages").currentText(), "Pumps");
        desk.editPage("removePen");
        QVERIFY(desk.isShown("trendHint"));
        desk.editPage("removePage");
        desk.click("ok");
        QVERIFY(desk.recorder().settings().pages.empty());
    }

    void writesAndNotesAreMarked() {
        TrendDesk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        VERIFY_OK(oven.stage("SV", "120"));
        desk.click("reviewAndWrite");
        desk.writeReviewed();
        desk.clickInPlant("Trends");
        desk.click("addNote");
        desk.type("note", "<i>Door</i> open", Qt::Key_Return);
        EVENTUALLY_EQUAL(desk.find<QTabWidget>("trendDetails").tabText(2), "Notes and writes (2)");
        desk.clickTab("Notes and writes (2)");
        EVENTUALLY_EQUAL(desk.row("marks", 1).value(2), "<i>Door</i> open");
        QCOMPARE(desk.row("marks", 0).value(2), "Oven · SV: 100.0 → 120.0 °C");
        EVENTUALLY_EQUAL(desk.find<QAbstractButton>("penTile2").text(), "120.0 °C");
    }

    void theFaceplatesTrendStartsWithWhatWasRecorded() {
        TrendDesk desk;
        const LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        EVENTUALLY(desk.recorded({oven.id(), "PV1"}).size() >= 2);
        const Sample first = desk.recorded({oven.id(), "PV1"}).front();
        desk.trigger("theme.2");
        EVENTUALLY(isDarkTheme());
        const auto& shown = desk.find<LiveTrend>("liveTrend").samples(0);
        QVERIFY(shown.size() >= 2);
        QCOMPARE(shown.front().time, first.time);
        QCOMPARE(shown.front().value, first.value);
    }

    void theCommandLinesWritesAreMarkedToo() {
        const QTemporaryDir folder;
        const QString project = folder.filePath("plant.panelside");
        TrendDesk desk;
        desk.addSimulated({.name = "Oven", .type = "p900x"});
        VERIFY_OK(desk.plant.saveAs(project));
        EVENTUALLY(QFile::exists(folder.filePath("plant.history")));
        const QStringList write = {"write", "--project", project, "--name", "Oven"};
        QCOMPARE(runCli(write + QStringList{"SV=110", "--dry-run"}).status, 0);
        QCOMPARE(runCli(write + QStringList{"SV=130"}).status, 0);
        desk.clickInPlant("Trends");
        EVENTUALLY_EQUAL(desk.find<QTabWidget>("trendDetails").tabText(2), "Notes and writes (1)");
        desk.clickTab("Notes and writes (1)");
        EVENTUALLY_EQUAL(desk.row("marks", 0).value(2), "Oven · SV: 100.0 → 130.0 °C");
    }

    void theDemosStepIsMeasuredBetweenTheCursors() {
        TrendDesk desk;
        openDemoTrend(desk);
        auto& plot = desk.find<TrendPlot>("trendPlot");
        QVERIFY(!plot.content().pens.at(1).secondAxis && plot.content().pens.at(2).secondAxis);
        const UtcTime step = std::ranges::find(plot.content().marks, Mark::Kind::Write, &Mark::kind)->time;
        desk.click("goToDate");
        desk.find<QDateTimeEdit>("start").setDateTime(localTimeOf(step - 90min));
        desk.find<QDateTimeEdit>("end").setDateTime(localTimeOf(step + 150min));
        desk.click("ok");
        desk.click("cursors");
        EVENTUALLY_EQUAL(desk.row("statistics", 1).mid(1, 5).join('|'),
                         "95.0 °C|100.0 °C|5.0 °C|95.0 °C|100.0 °C");
        desk.clickTab("Step response");
        EVENTUALLY_EQUAL(desk.row("stepResponse", 0).value(0), trendTimeText(step));

        QTest::mouseMove(&plot, {plot.xOf(step - 10min), 99});
        QTest::mouseMove(&plot, {plot.xOf(step + 1min), 99});
        QVERIFY(desk.find<QLabel>("readOut").text().contains("SV: 95.0 → 100.0"));
        desk.click("live");
        EVENTUALLY(plot.range().to > systemClock().utcNow() - 1min);
    }

    void picturesAreExportedAndAFailureIsNamed() {
        const QTemporaryDir folder;
        TrendDesk desk;
        openDemoTrend(desk);
        desk.trigger("exportPng");
        desk.chooseFile(folder.filePath("day"));
        EVENTUALLY_EQUAL(QImage(folder.filePath("day.png")).size(), QSize(2200, 1400));
        desk.trigger("exportPdf");
        desk.chooseFile(folder.filePath("day"));
        EVENTUALLY(QFile::exists(folder.filePath("day.pdf")));
        QVERIFY(contentOf(folder.filePath("day.pdf")).ends_with("%%EOF\n"));
        desk.trigger("exportCsv");
        desk.chooseFile(folder.filePath("day.png/day.csv"));
        EVENTUALLY(desk.find<QLabel>("exportMessage").text().contains("day.csv") &&
                   !desk.isShown("exportProgress"));
        QVERIFY(!desk.find<QLabel>("exportMessage").text().contains("Saved"));
    }

    void onlyCancelEndsAnExport_data() {
        QTest::addColumn<bool>("isCancelled");
        QTest::newRow("cancelled") << true;
        QTest::newRow("window rebuilt") << false;
    }

    void onlyCancelEndsAnExport() {
        QFETCH(bool, isCancelled);
        const QTemporaryDir folder;
        std::atomic<bool> held = false;
        Services services = Desk::defaultServices();
        services.openHistory = [&, open = services.openHistory](const std::string& path) {
            held.wait(true);
            return open(path);
        };
        TrendDesk desk(services);
        openDemoTrend(desk);
        held = true;
        desk.trigger("exportCsv");
        desk.chooseFile(folder.filePath("day.csv"));
        desk.find("exportProgress");
        if (isCancelled) {
            desk.click("closeExport");
        } else {
            desk.plant.setReadOnly(true);
            desk.find("operatorMode");
            desk.clickInPlant("Trends");
            desk.find("exportProgress");
        }
        held = false;
        held.notify_all();
        EVENTUALLY(desk.find<QLabel>("exportMessage").text().contains(isCancelled ? "cancelled" : "Saved"));
        QCOMPARE(QDir(folder.path()).isEmpty(), isCancelled);
    }

    void theFiguresModelKeepsQtsRules() {
        FiguresModel model;
        const QAbstractItemModelTester tester(&model, QAbstractItemModelTester::FailureReportingMode::QtTest);
        for (const std::size_t rows : {2, 5, 1, 0}) {
            model.setFigures({{"a", "b"}, std::vector<FigureRow>(rows, {{"x", QString::number(rows)}}), 1});
            QCOMPARE(model.index(0, 1).data().toUInt(), rows);
        }
    }
};

PANELSIDE_TEST(TrendsPageTest)
#include "trends_page_test.moc"
