#include <QAbstractItemModelTester>
#include <QDateTimeEdit>
#include <QTableView>
#include <QTemporaryDir>
#include <QToolButton>

#include "core/devices/apb/apb_simulator.h"
#include "core/devices/slimline/slimline_simulator.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/models/clocks/clocks_model.h"
#include "ui/session/clocks/zones.h"
#include "ui/shell/preferences.h"
#include "ui/text/clocks/clock_text.h"

using namespace panelside;
using namespace std::chrono_literals;
using apb::ApbSimulator;
using slimline::SlimLineSimulator;
using test::Desk;

class ClocksPageTest : public QObject {
    Q_OBJECT

    static QString cell(Desk& desk, int row, ClocksModel::Column column) {
        return desk.find<QTableView>("clocks").model()->index(row, column).data().toString();
    }

    /// By the simulator's own insides. How close it comes is tested on the injected clock.
    template <typename Plc>
    static bool keepsTime(Desk& desk, const LiveDevice& device, const TimeZone& zone) {
        std::chrono::milliseconds error{};
        desk.atDevice<Plc>(device, [&](Plc& plc) {
            error = plc.rtc().precise() - civilTimeIn(zone, systemClock().utcNow());
        });
        return std::chrono::abs(error) < 2s;
    }

private slots:
    void serviceStaffSetEveryClockInThreeClicks() {
        const QTemporaryDir folder;
        const Services services = Desk::defaultServices();
        const QString path = folder.filePath("site.panelside");
        VERIFY_OK(saveProject(*services.files, path.toStdString(),
                              loadProject(*services.files, ":/demo/plant.json").value()));
        preferences::addRecentProject(path);
        Desk desk(services);

        desk.click("recent.site");
        const auto buttons = desk.window.findChildren<QToolButton*>();
        const auto setClocks = std::find_if(buttons.begin(), buttons.end(), [](const QToolButton* button) {
            return button->isVisible() && button->defaultAction() != nullptr &&
                   button->defaultAction()->objectName() == "setClocks";
        });
        QVERIFY(setClocks != buttons.end());
        QTest::mouseClick(*setClocks, Qt::LeftButton);
        desk.click("confirm");

        EVENTUALLY_EQUAL(desk.bannerText("clocksSummary"), "Clocks set and confirmed: 2 of 2.");
        QVERIFY(keepsTime<ApbSimulator>(desk, desk.device("Parts washer"), localZone()));
        QVERIFY(keepsTime<SlimLineSimulator>(desk, desk.device("Packing conveyor"), localZone()));
        QVERIFY2(cell(desk, 0, ClocksModel::StateColumn).startsWith("Set. Before: −1 min 3"),
                 qPrintable(cell(desk, 0, ClocksModel::StateColumn)));
        QVERIFY(cell(desk, 0, ClocksModel::LastSetColumn).startsWith("20"));
        QCOMPARE(cell(desk, 0, ClocksModel::DriftColumn), "too early");
    }

    void faultsShowAndAnOfflineDeviceStopsNobody() {
        Desk desk;
        VERIFY_OK(desk.plant.putDevice({.name = "Unplugged", .type = "apb"},
                                       {.port = QTemporaryDir().filePath("port").toStdString()}));
        const LiveDevice& washer = desk.addSimulated({.type = "apb"});
        const LiveDevice& belt = desk.addSimulated({.type = "slimline"});
        desk.addSimulated({.type = "p900x"});
        desk.atDevice<ApbSimulator>(washer, [](ApbSimulator& plc) { plc.weekdayError = 3; });
        desk.atDevice<SlimLineSimulator>(belt, [](SlimLineSimulator& plc) { plc.hasLostTime = true; });
        desk.clickInPlant("Clocks");
        const QAbstractItemModelTester tester(desk.find<QTableView>("clocks").model());
        QCOMPARE(tester.model()->rowCount(), 3);
        EVENTUALLY(cell(desk, 1, ClocksModel::StateColumn).contains("weekday is wrong"));
        EVENTUALLY(cell(desk, 2, ClocksModel::StateColumn).contains("battery"));

        desk.choose("timeSource", "The time of a zone");
        desk.choose("timeZone", "Asia/Kathmandu");
        QCOMPARE(desk.plant.section("clocks"), R"({"zone":"Asia/Kathmandu"})");
        desk.click("setAllClocks");
        desk.click("confirm");
        EVENTUALLY(desk.bannerText("clocksSummary").startsWith("Clocks set: 2 of 3."));
        QVERIFY(cell(desk, 0, ClocksModel::StateColumn).startsWith("Not written"));
        QVERIFY(cell(desk, 2, ClocksModel::StateColumn).startsWith("Set. Before: no date"));
        QVERIFY(keepsTime<ApbSimulator>(desk, washer, fixedZone(5h + 45min)));
        QCOMPARE(desk.brokenRules(washer) + desk.brokenRules(belt), "");
    }

    void aTypedYearBeyondOneDeviceIsRefusedThere() {
        Desk desk;
        desk.addSimulated({.type = "apb"});
        desk.addSimulated({.type = "slimline"});
        desk.clickInPlant("Clocks");
        desk.choose("timeSource", "A typed time");
        desk.find<QDateTimeEdit>("typedTime").setDateTime(QDateTime(QDate(2040, 5, 6), QTime(7, 0), Qt::UTC));
        desk.click("setAllClocks");
        desk.click("confirm");
        EVENTUALLY(desk.bannerText("clocksSummary").startsWith("Clocks set: 1 of 2."));
        QVERIFY(cell(desk, 0, ClocksModel::TimeColumn).startsWith("2040-05-06 07:0"));
        QVERIFY(cell(desk, 1, ClocksModel::StateColumn).contains("2037-12-31"));
    }

    void zonesKnowDaylightSaving() {
        const TimeZone rome = zoneNamed("europe/rome").value();
        const UtcTime change = std::chrono::sys_days(2026y / 3 / 29) + 1h;
        QVERIFY(rome(change - 1ms) == 1h && rome(change) == 2h);
        QCOMPARE(test::outcome(zoneNamed("Mars")), "clock.unknown-zone");
        QCOMPARE(ClockText::offset(-40ms) + ClockText::offset(59'960ms) + ClockText::offset(-3'599'600ms),
                 "0.0 s+1 min 0 s−1 h 0 min");
    }
};

PANELSIDE_TEST(ClocksPageTest)
#include "clocks_page_test.moc"
