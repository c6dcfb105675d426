#include <QDialog>
#include <QDir>
#include <QLabel>
#include <QTabWidget>

#include "core/drivers/errors.h"
#include "tests/support/files.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/text/span_text.h"
#include "ui/text/trends/trend_text.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class OperatorStoryTest : public QObject {
    Q_OBJECT

private slots:
    void anOperatorFindsMeasuresAndExportsLastNightsDip() {
        const QTemporaryDir folder;
        TrendDesk desk;
        desk.trigger("openDemo");
        VERIFY_OK(desk.plant.saveAs(folder.filePath("plant.panelside")));
        EVENTUALLY(QFile::exists(folder.filePath("plant.history")));
        desk.plant.replace({});

        // As `panelside --operator plant.panelside` does.
        desk.plant.setReadOnly(true);
        desk.window.files().open(folder.filePath("plant.panelside"));
        desk.find("operatorMode");
        desk.click("tile.11");
        EVENTUALLY_EQUAL(desk.find<QTabWidget>("trendDetails").tabText(1), "Limit crossings (1)");
        desk.clickTab("Limit crossings (1)");
        const QStringList dip = desk.row("crossings", 0);
        desk.clickRow("crossings", 0);

        const Samples day = desk.recorded(desk.view().pens().at(0).key());
        const auto isLow = [](const Sample& sample) { return sample.value < 85; };
        const auto first = std::ranges::find_if(day, isLow);
        const auto back = std::find_if_not(first, day.end(), isLow);
        const double lowest = std::ranges::min_element(first, back, {}, &Sample::value)->value;
        QCOMPARE(
            dip.mid(1),
            (QStringList{"below 85 °C", trendTimeText(first->time), trendTimeText(back->time),
                         SpanText::rounded(back->time - first->time), QString::number(lowest, 'f', 1) + " °C",
                         QString::number(85 - lowest, 'f', 1) + " °C"}));
        desk.clickTab("Statistics");
        EVENTUALLY_EQUAL(desk.row("statistics", 0).value(4), dip.at(5));
        QVERIFY(desk.find<QLabel>("measured").text().endsWith(dip.at(4)));

        desk.trigger("exportCsv");
        desk.click("confirm");
        EVENTUALLY(desk.find<QLabel>("exportMessage").text().startsWith("Saved"));
        const QFileInfoList saved = QDir(folder.filePath("plant reports")).entryInfoList({"*.csv"});
        QCOMPARE(saved.size(), 1);
        const QByteArray csv = QByteArray::fromStdString(contentOf(saved.first().filePath()));
        QVERIFY(csv.count('\n') > 2 * (back - first) && csv.count('\n') < 4 * (back - first));
        QVERIFY(csv.contains(localTimeOf(first->time).toString("\nyyyy-MM-dd HH:mm:ss,").toUtf8()));
        // The time of day decides whether the demo's setpoint steps before the dip or after it.
        const Samples setpoints = desk.recorded(desk.view().pens().at(1).key());
        const double setpoint = std::ranges::lower_bound(setpoints, first->time, {}, &Sample::time)->value;
        QVERIFY(csv.contains("Z," + QByteArray::number(lowest, 'f', 1) + ',' +
                             QByteArray::number(setpoint, 'f', 1) + ",100.0,\r\n"));
    }

    void nothingCanBeChangedUntilThePinIsGiven() {
        TrendDesk desk;
        LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        desk.clickInPlant("Trends");
        const int usualHeight = desk.find("penTile1").sizeHint().height();
        desk.clickInPlant("p900x");
        desk.trigger("enterOperatorMode");
        desk.click("usePin");
        desk.type("pin", "12", Qt::Key_Return);
        QVERIFY(desk.isShown("refusal") && !desk.plant.isReadOnly());
        desk.type("pin", "471147", Qt::Key_Return);
        desk.find("operatorMode");
        desk.clickInPlant("Trends");
        EVENTUALLY(desk.isShown("penTile1") && desk.find("penTile1").height() > usualHeight + 15);
        QVERIFY(!desk.isShown("editPage") && !desk.find("retention").isEnabled());
        QVERIFY(desk.plant.section("operator").find("471147") == std::string::npos);
        VERIFY_ERROR(oven.stage("SV", "120"), errc::kReadOnlyMode);
        VERIFY_ERROR(desk.recorder().setSettings({}), errc::kReadOnlyMode);

        desk.plant.replace({});
        desk.trigger("leaveOperatorMode");
        desk.type("pin", "000000", Qt::Key_Return);
        QVERIFY(desk.isShown("refusal") && desk.plant.isReadOnly());
        desk.type("pin", "４７１１４７", Qt::Key_Return);
        QVERIFY(!desk.plant.isReadOnly());
    }

    void aStrayEnterDoesNotLeave() {
        TrendDesk desk;
        desk.trigger("enterOperatorMode");
        desk.click("ok");
        desk.trigger("leaveOperatorMode");
        QTest::keyClick(&desk.find("leaveOperatorDialog"), Qt::Key_Return);
        QVERIFY(desk.plant.isReadOnly());
        desk.trigger("leaveOperatorMode");
        desk.click("ok");
        QVERIFY(!desk.plant.isReadOnly());
    }
};

PANELSIDE_TEST(OperatorStoryTest)
#include "operator_story_test.moc"
