#include <QAbstractButton>
#include <QAbstractItemModelTester>
#include <QClipboard>
#include <QLabel>
#include <QTemporaryDir>

#include "core/devices/p900x/p900x_simulator.h"
#include "tests/support/files.h"
#include "tests/ui/support/desk.h"
#include "ui/panels/program/program_curve.h"
#include "ui/widgets/point_view.h"

using namespace panelside;
using test::Desk;

class ProgramEditorTest : public QObject {
    Q_OBJECT

    static QString total(Desk& desk) { return desk.find<QLabel>("total").text(); }

    static LiveDevice& openProgram(Desk& desk, const Settings& settings = {{"segment-scale", "10"}}) {
        LiveDevice& oven = desk.addSimulated({.type = "p900x", .settings = settings});
        desk.clickTab("Program");
        if (!QTest::qWaitFor([&] { return total(desk) == "Segments: 5 · total 20 min"; },
                             Desk::kPatienceMs)) {
            throw std::runtime_error(total(desk).toStdString());
        }
        return oven;
    }

    static int menu(Desk& desk, const LiveDevice& oven, int address) {
        int value = 0;
        desk.atDevice<p900x::P900xSimulator>(
            oven, [&](p900x::P900xSimulator& simulator) { value = simulator.menu(address); });
        return value;
    }

private slots:
    void onlyChangedSegmentsAreWrittenAfterAnAgreedStop() {
        Desk desk;
        const LiveDevice& oven = openProgram(desk);
        desk.click("RAP.run");
        desk.writeReviewed();
        auto& table = desk.find<PointView>("segments");
        const QAbstractItemModelTester tester(table.model());
        table.selectRow(4);
        desk.click("insertSegment");
        desk.editCell(table, desk.cellOf(table, "C5"), "200");
        QCOMPARE(total(desk), "Segments: 6 · total 30 min");
        QCOMPARE(desk.find<ProgramCurve>("curve").corners().at(5), QPointF(24, 200));
        QCOMPARE(oven.staged().size(), 6U);

        desk.click("reviewAndWrite");
        QCOMPARE(desk.writeReviewed(true), "Written, and confirmed by reading back.");
        QCOMPARE(menu(desk, oven, 130), 0);
        QCOMPARE(menu(desk, oven, 256 + 4 * 12), 2000);
        QCOMPARE(menu(desk, oven, 256 + 5 * 12), 1000);
        QCOMPARE(desk.brokenRules(oven), "");
        QVERIFY(oven.staged().empty());
    }

    void aProgramIsRunPausedAndStoppedFromItsTab() {
        Desk desk;
        const LiveDevice& oven = openProgram(desk);
        const auto progress = [&] { return desk.find<QLabel>("progress").text(); };
        EVENTUALLY_EQUAL(progress(), "Stopped");
        desk.click("RAP.run");
        desk.writeReviewed();
        EVENTUALLY(progress().startsWith("Estimated: segment 1 of 5, "));
        QVERIFY(desk.find<QAbstractButton>("RAP.run").isChecked() && desk.find("RAP.run").isEnabled());
        desk.click("RAP.pause");
        desk.writeReviewed();
        EVENTUALLY(progress().startsWith("Estimated: paused in segment 1 of 5, "));
        desk.click("RAP.stop");
        desk.writeReviewed();
        EVENTUALLY_EQUAL(progress(), "Stopped");
        QCOMPARE(desk.brokenRules(oven), "");
    }

    void typingWithTabFillsRowAfterRow() {
        Desk desk;
        const LiveDevice& oven = openProgram(desk);
        auto& table = desk.find<PointView>("segments");
        table.setFocus();
        table.setCurrentIndex(table.model()->index(0, 0));
        const auto type = [&](const QString& values) {
            for (const QChar key : values) {
                QWidget* target = desk.window.focusWidget();
                key == ' ' ? QTest::keyClick(target, Qt::Key_Tab) : QTest::keyClick(target, key.toLatin1());
                QCoreApplication::processEvents();
            }
        };
        type("101 11 91 102 12 92 103 13 93 104 14 94 105 15 95 ");
        QCOMPARE(oven.staged().size(), 15U);
        QCOMPARE(oven.staged().back().point + "=" + oven.staged().back().text, "OU5=95");

        // A refused value shifts nothing, and is still named after the good ones that follow it.
        type("106 16 960 107 17 97 ");
        QCOMPARE(oven.staged().back().point + "=" + oven.staged().back().text, "OU7=97");
        QCOMPARE(desk.bannerText("editProblem"), "960 is out of range: OU6 takes 0 to 100.");
        QTest::keyClick(desk.window.focusWidget(), Qt::Key_Escape);
        desk.editCell(table, desk.cellOf(table, "OU6"), "96");
        QVERIFY(!desk.isShown("editProblem"));
    }

    void aCancelledWriteKeepsTheRestStaged() {
        Desk desk;
        const LiveDevice& oven = openProgram(desk);
        QGuiApplication::clipboard()->setText(QString("111\t11\t11\n").repeated(40));
        desk.click("pasteSegments");
        QCOMPARE(oven.staged().size(), 120U);
        desk.click("reviewAndWrite");
        desk.click("write");
        EVENTUALLY_EQUAL(menu(desk, oven, 256), 1110);
        desk.click("close");
        EVENTUALLY(desk.bannerText("status").endsWith("of 120. Cancelled."));
        QVERIFY(!oven.staged().empty() && oven.staged().size() < 120);
        QCOMPARE(total(desk), "Segments: 40 · total 7 h 20 min");
    }

    void aProgramGoesThroughAFile() {
        Desk desk;
        const LiveDevice& oven = openProgram(desk);
        const QTemporaryDir folder;
        desk.click("saveProgram");
        desk.chooseFile(folder.filePath("cure.json"));
        EVENTUALLY(QFile::exists(folder.filePath("cure.json")));
        desk.find<PointView>("segments").selectRow(0);
        desk.click("removeSegments");
        QCOMPARE(total(desk), "Segments: 4 · total 18 min");
        desk.click("loadProgram");
        desk.chooseFile(folder.filePath("cure.json"));
        EVENTUALLY_EQUAL(total(desk), "Segments: 5 · total 20 min");
        QVERIFY(oven.staged().empty());
    }

    void aValueThatDoesNotFitPastesNothing() {
        Desk desk;
        const LiveDevice& oven = openProgram(desk);
        QGuiApplication::clipboard()->setText("100\t5\t50\n100\t5\t150\n");
        desk.click("pasteSegments");
        QCOMPARE(desk.bannerText("editProblem"), "150 is out of range: OU2 takes 0 to 100.");
        QVERIFY(oven.staged().empty());
    }

    void editingWaitsForTheScale() {
        Desk desk;
        openProgram(desk, {});
        QVERIFY(!desk.find("insertSegment").isEnabled());
        desk.click("answer");
        desk.click("answer.10");
        desk.click("confirm");
        EVENTUALLY(desk.find("insertSegment").isEnabled());
        QVERIFY(!desk.isShown("scaleQuestion"));
    }
};

PANELSIDE_TEST(ProgramEditorTest)
#include "program_editor_test.moc"
