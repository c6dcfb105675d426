#include <QAbstractItemModelTester>
#include <QDialog>
#include <QHeaderView>
#include <QLabel>
#include <QRegularExpression>
#include <QTableView>
#include <QTemporaryDir>

#include "core/drivers/errors.h"
#include "core/runs/errors.h"
#include "tests/support/files.h"
#include "tests/support/pdf_text.h"
#include "tests/support/registry.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/plot/trends/trend_plot.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/text/trends/trend_text.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class RunsPageTest : public QObject {
    Q_OBJECT

    static constexpr int kVerdictColumn = 4;

    static QString verdicts(TrendDesk& desk) {
        QStringList words;
        for (int row = 0; !desk.row("runList", row).isEmpty(); ++row) {
            words << desk.row("runList", row).at(kVerdictColumn);
        }
        return words.join(", ");
    }

    static void openDemoRuns(TrendDesk& desk) {
        VERIFY_OK(desk.plant.openDemo());
        desk.window.showPage("runs");
        EVENTUALLY_EQUAL(verdicts(desk), "Passed, Cannot be judged, Failed, Passed");
    }

    static QString comparedIn(TrendDesk& desk, const QString& plot) {
        const std::vector<PlotPen>& pens = desk.find<TrendPlot>(plot).content().pens;
        return !pens.empty() && pens.back().dashed ? pens.back().name : QString();
    }

    static void switchProgram(TrendDesk& desk, const std::string& state) {
        ReviewDialog::review(&desk.window, desk.device("Curing oven"), {{"RAP", state}});
        desk.writeReviewed();
    }

private slots:
    void aNewcomerComparesJudgesAndExports() {
        TrendDesk desk;
        openDemoRuns(desk);
        const QAbstractItemModelTester tester(desk.find<QAbstractItemView>("runList").model());
        desk.clickRow("runList", 2);
        QVERIFY(desk.bannerText("runVerdict").contains("B-1042 — Failed. The longest soak was"));
        EVENTUALLY_EQUAL(comparedIn(desk, "runPlot"), "Run 1 · Lid cure · B-1041");
        desk.choose("compareWith", "Same time yesterday");
        EVENTUALLY_EQUAL(comparedIn(desk, "runPlot"), "Same time yesterday");

        desk.click("runCriteria");
        desk.type("bandFrom", "abc");
        desk.click("ok");
        QCOMPARE(desk.find<QLabel>("refusal").text(), "Band from: “abc” is no number.");
        desk.type("bandFrom", "１５０,5");
        desk.click("judgeSelected");
        desk.click("ok");
        EVENTUALLY_EQUAL(verdicts(desk), "Passed, Cannot be judged, Passed, Passed");

        const QTemporaryDir folder;
        desk.trigger("saveRunPdf");
        desk.chooseFile(folder.filePath("a.pdf"));
        EVENTUALLY(QFile::exists(folder.filePath("a.pdf")));
        QVERIFY(pdfPages(folder.filePath("a.pdf"))
                    .join(' ')
                    .contains("criteria were set after the run had started"));
        desk.type("findRuns", "cable b-104");
        QCOMPARE(verdicts(desk), "Cannot be judged");
        desk.trigger("saveRunsCsv");
        desk.chooseFile(folder.filePath("a.csv"));
        EVENTUALLY(QFile::exists(folder.filePath("a.csv")));
        QCOMPARE(std::ranges::count(contentOf(folder.filePath("a.csv")), '\n'), 2);
    }

    void aProgramMakesARunThatOutlastsTheWindow() {
        TrendDesk desk;
        openDemoRuns(desk);
        auto& runs = desk.plant.part<PlantRuns>();
        switchProgram(desk, "run");
        EVENTUALLY(verdicts(desk).startsWith("Under way,"));
        EVENTUALLY_EQUAL(comparedIn(desk, "runPlot"), "Run 1 · Lid cure · B-1041");
        desk.click("runDetails");
        desk.type("batch", "<b>7</b>");
        desk.click("ok");
        VERIFY_ERROR(runs.start(11, {}, true), errc::kRunUnderWay);
        VERIFY_ERROR(runs.remove(5), errc::kRunNotEnded);

        const QTemporaryDir folder;
        VERIFY_OK(desk.plant.saveAs(folder.filePath("a.panelside")));
        desk.plant.replace({});
        QVERIFY(runs.runs().empty());
        // The simulator starts anew, with its program stopped.
        VERIFY_OK(desk.plant.open(folder.filePath("a.panelside")));
        EVENTUALLY(runs.runs().size() == 5 && runs.runs().back().end);
        QCOMPARE(runs.runs().back().details.batch, "<b>7</b>");
        desk.plant.replace({});
    }

    void theListFitsASmallScreen() {
        TrendDesk desk;
        desk.window.resize(1024, 700);
        openDemoRuns(desk);
        const auto& list = desk.find<QTableView>("runList");
        EVENTUALLY(list.horizontalHeader()->length() <= list.viewport()->width());
        desk.click("runDetails");
        desk.type("batch", QString(40, '8'));
        desk.click("ok");
        EVENTUALLY_EQUAL(desk.row("runList", 0).at(3), QString(40, '8'));
        EVENTUALLY(list.horizontalHeader()->length() <= list.viewport()->width());
        QVERIFY(list.columnWidth(kVerdictColumn) > list.fontMetrics().horizontalAdvance("Cannot be judged"));
        desk.window.resize(1900, 700);
        EVENTUALLY_EQUAL(list.horizontalHeader()->hiddenSectionCount(), 0);
    }

    void anOperatorMakesRunsButSetsNoCriteria() {
        TrendDesk desk;
        openDemoRuns(desk);
        auto& runs = desk.plant.part<PlantRuns>();
        desk.plant.setReadOnly(true);
        QCoreApplication::processEvents();
        desk.window.showPage("runs");
        desk.click("startRun");
        desk.type("batch", "H-1");
        desk.click("ok");
        EVENTUALLY(verdicts(desk).startsWith("Under way,"));
        QVERIFY(!desk.isShown("runCriteria"));
        desk.click("endRun");
        desk.click("ok");
        EVENTUALLY(verdicts(desk).startsWith("Failed,"));
        VERIFY_ERROR(runs.remove(5), errc::kReadOnlyMode);
        VERIFY_ERROR(runs.setCriteria(5, {}), errc::kReadOnlyMode);
        VERIFY_ERROR(runs.setSetup(11, {}), errc::kReadOnlyMode);
        VERIFY_ERROR(runs.start(45, {}, false), errc::kNoRunMeasurement);
        desk.plant.setReadOnly(false);
    }

    void yesterdaysValuesStandBesideTodays() {
        TrendDesk desk;
        const SeriesKey key(desk.addSimulated({.name = "Oven", .type = "p900x"}).id(), "PV1");
        const UtcTime start = floorTo(systemClock().utcNow(), 1s) - 1h;
        HistoryBatch batch;
        for (const UtcTime from : {sameTimeYesterday(start), start}) {
            for (int second = 0; second <= 600; ++second) {
                const int minute = second / 60;
                batch.samples[key].push_back(
                    {from + std::chrono::seconds(second), (from == start ? 100.0 : 60.0) + minute});
            }
        }
        desk.recorder().file().change([batch](History& history) { return history.append(batch); });
        EVENTUALLY(desk.recorded(key).size() > 1200);
        desk.clickInPlant("Trends");
        desk.view().setRange({start - 1min, start + 11min});
        desk.view().setCursors(TimeRange{start, start + 10min});
        desk.click("saveAsRun");
        desk.click("ok");
        desk.choose("compareWith", "Same time yesterday");
        EVENTUALLY_EQUAL(comparedIn(desk, "runPlot"), "Same time yesterday");
        auto& plot = desk.find<TrendPlot>("runPlot");
        emit plot.hovered(QPoint(plot.xOf(start + 330s), plot.plotArea().center().y()));
        const QString values = desk.find<QLabel>("runValues").text();
        QVERIFY2(values.contains(QRegularExpression("105(.0)? °C, against 65(.0)? °C")), qPrintable(values));
    }

    void aRunIsMadeFromTheCursorsAndRemoved() {
        TrendDesk desk;
        openDemoRuns(desk);
        auto& runs = desk.plant.part<PlantRuns>();
        desk.trigger("showRunInTrends");
        QCOMPARE(desk.view().cursors(), runs.runs().back().timeUntil({}));
        desk.click("yesterday");
        EVENTUALLY(comparedIn(desk, "trendPlot").endsWith(", yesterday"));
        desk.click("saveAsRun");
        desk.type("batch", "C-1");
        desk.click("ok");
        EVENTUALLY(desk.bannerText("runVerdict").startsWith("Run 5 · C-1 — Passed."));
        desk.trigger("referenceRun");
        QCOMPARE(runs.setupOf(11).reference, 5);
        desk.trigger("removeRun");
        desk.click("ok");
        QCOMPARE(runs.runs().size(), 4U);
        QCOMPARE(runs.setupOf(11).reference, 0);
    }
};

PANELSIDE_TEST(RunsPageTest)
#include "runs_page_test.moc"
