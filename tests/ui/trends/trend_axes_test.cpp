#include <QComboBox>
#include <QLabel>

#include "tests/support/registry.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/panels/trends/pen_dialog.h"
#include "ui/plot/trends/trend_plot.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/shifts/plant_shifts.h"

using namespace panelside;
using namespace panelside::test;
using namespace std::chrono_literals;

class TrendAxesTest : public QObject {
    Q_OBJECT

private slots:
    void eachUnitHasItsOwnAxis() {
        TrendPlot plot;
        plot.resize(900, 400);
        for (int round = 0; round < 2; ++round) {
            plot.setPens({});
            plot.setPens({{"PV", "°C"}, {"Current", "A"}, {"SV", "°C"}});
            plot.setRange({UtcTime(0s), UtcTime(9s)});
            plot.setTrace(0, {{UtcTime(1s), 180}});
            plot.setTrace(1, {{UtcTime(1s), 4}});
            plot.setTrace(2, {{UtcTime(1s), 200}});
            plot.redraw();
            QVERIFY(plot.axisOf(0) == plot.axisOf(2) && plot.axisOf(0).min > 170);
            QVERIFY(plot.axisOf(1).max < 5);
        }
    }

    void aFixedAxisLeavesTheAlarmAndItsPastAlone() {
        TrendDesk desk;
        desk.trigger("openDemo");
        desk.clickInPlant("Trends");
        const auto& plot = desk.find<TrendPlot>("trendPlot");
        EVENTUALLY(!plot.content().alarms.empty());
        QVERIFY(plot.axisOf(2).min <= 0 && plot.axisOf(2).max >= 100);
        const PenConfig pen = desk.view().page()->pens.at(0);
        new PenDialog(desk.view(), pen.device, {pen.point}, &desk.window);
        desk.type("axisMin", "0");
        desk.click("ok");
        QVERIFY(desk.find<QLabel>("refusal").text().contains("both ends"));
        desk.type("axisMax", "200");
        desk.click("ok");
        EVENTUALLY(plot.axisOf(1) == (AxisRange{-4, 204}));
        QVERIFY(plot.content().pens.at(0).limits == (AlarmLimits{85, std::nullopt}));

        VERIFY_OK(desk.plant.part<PlantAlarms>().setLimits(pen.device, pen.point, {10, 115}));
        EVENTUALLY(plot.content().pens.at(0).limits.low == 10);
        QVERIFY(plot.content().alarms.front().text.contains("85"));
    }

    void aPointIsOfferedItsOwnDevicesPage() {
        TrendDesk desk;
        desk.addSimulated({.name = "First", .type = "p900x"});
        const int second = desk.addSimulated({.name = "Second", .type = "p900x"}).id();
        const int meter = desk.addSimulated({.name = "Meter", .type = "generic"}).id();
        new PenDialog(desk.view(), second, {"P1"}, &desk.window);
        QCOMPARE(desk.find<QComboBox>("page").currentText(), "Second");
        desk.click("ok");
        new PenDialog(desk.view(), meter, {"hr:1"}, &desk.window);
        desk.click("ok");
        QCOMPARE(desk.view().title(), "Meter");
    }

    void leavingLiveIsAnnounced() {
        TrendDesk desk;
        desk.addSimulated({.type = "p900x"});
        desk.clickInPlant("Trends");
        desk.choose("span", "12 h");
        QCOMPARE(desk.view().span(), 12h);
        desk.choose("span", "This shift");
        QVERIFY(desk.view().isLive() && !desk.isShown("notLive"));
        const TimeRange shown = desk.view().range();
        const UtcTime start = desk.plant.part<PlantShifts>().calendar()->shiftAt(shown.to).time.from;
        QCOMPARE(shown.from, std::min(start, shown.to - 1min));
        desk.choose("span", "Last shift");
        QVERIFY(desk.bannerText("notLive").startsWith("Not live"));
        desk.click("backToLive");
        QVERIFY(desk.view().isLive() && !desk.isShown("notLive"));
    }
};

PANELSIDE_TEST(TrendAxesTest)
#include "trend_axes_test.moc"
