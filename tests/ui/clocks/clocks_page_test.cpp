#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QCompleter>
#include <QDateTimeEdit>
#include <QLabel>
#include <QMessageBox>
#include <QTableView>
#include <QTemporaryDir>
#include <QToolButton>

#include "core/clocks/zone_offset.h"
#include "core/devices/apb/apb_simulator.h"
#include "core/devices/slimline/slimline_simulator.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/models/clocks/clocks_model.h"
#include "ui/session/clocks/places.h"
#include "ui/session/clocks/zones.h"
#include "ui/shell/preferences.h"
#include "ui/text/clocks/clock_text.h"
#include "ui/text/display.h"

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
        QCOMPARE(desk.plant.part<PlantClocks>().zoneName(), ownZoneName());
    }

    void aWrongZoneIsCalledOutBeforeAndAfter() {
        Desk desk;
        desk.addSimulated({.name = "Washer", .type = "apb", .unit = 0});
        const QTemporaryDir folder;
        VERIFY_OK(desk.plant.putDevice({.name = "Gone", .type = "slimline"},
                                       {.port = folder.filePath("port").toStdString()}));
        const UtcTime now = systemClock().utcNow();
        const auto own = std::chrono::floor<std::chrono::minutes>(localZone()(now));
        if (own % 1h != 0min) {
            QSKIP("This computer's zone is no whole hours from the fixed ones.");
        }
        const bool isWest = own <= 0h;
        const auto site = (own + (isWest ? 7h : -7h)) / 1h;
        const QString zone = QString::asprintf("UTC%+03d:00", static_cast<int>(site));
        desk.plant.part<PlantClocks>().setZoneName(zone.toStdString());
        desk.trigger("setClocks");
        const QString question = desk.find<QMessageBox>("confirmation").text();
        QVERIFY2(question.contains("site's time in " + zone) && question.contains("zone is probably wrong") &&
                     question.contains(isWest ? "Washer: jumps forward by 7 h 1 min"
                                              : "Washer: jumps back by 6 h"),
                 qPrintable(question));
        QCOMPARE(cell(desk, 0, ClocksModel::StateColumn), "7 hours off: another time zone?");
        QVERIFY(question.contains("broadcast"));
        QVERIFY(desk.find<QLabel>("sourceHint").text().contains(zone + ". This computer is in"));
        desk.click("confirm");
        EVENTUALLY(desk.bannerText("clocksSummary").contains("Moved by hours: 1."));
        EVENTUALLY(desk.bannerText("clocksSummary").startsWith("Clocks set: 1 of 2."));
        QCOMPARE(panelside::Display::title(*desk.device("Washer").catalog().find("clock").value()), "Clock");
    }

    void theGoodNewsGoesWhenAClockIsFoundWrong() {
        Desk desk;
        const LiveDevice& belt = desk.addSimulated({.type = "slimline"});
        desk.trigger("setClocks");
        desk.click("confirm");
        EVENTUALLY_EQUAL(desk.bannerText("clocksSummary"), "Clocks set and confirmed: 1 of 1.");
        desk.atDevice<SlimLineSimulator>(belt, [](SlimLineSimulator& plc) { plc.hasLostTime = true; });
        desk.plant.part<PlantClocks>().checkAll(false);
        EVENTUALLY(desk.bannerText("clocksSummary").contains("now wrong or cannot be read: 1 of 1"));
    }

    void onlyOffsetsThatZonesMakeAreTakenForThem() {
        QCOMPARE(zoneHoursIn(-7h + 94s), 7.0);
        QCOMPARE(zoneHoursIn(150min), 2.5);
        for (const std::chrono::minutes drift : {0min, 30min, 50min, 430min, 2880min}) {
            QVERIFY(!zoneHoursIn(drift));
        }
        QCOMPARE(zoneText(QTimeZone("America/St_Johns"), std::chrono::sys_days(2026y / 7 / 1)),
                 "America/St_Johns (UTC-02:30)");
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

    void aZoneIsFoundByItsCityInEitherLanguage() {
        Desk desk;
        desk.plant.setSection("clocks", R"({"zone":"Europe/London"})");
        desk.window.showDevice(desk.addSimulated({.name = "Washer", .type = "apb"}).id());
        desk.window.showPage("clocks");
        auto& box = desk.find<QComboBox>("timeZone");
        const auto zoneAfter = [&](const QString& typed) {
            box.setEditText(typed);
            QTest::keyClick(&box, Qt::Key_Return);
            QCoreApplication::processEvents();
            return qs(desk.plant.section("clocks")).section('"', 3, 3);
        };
        QCOMPARE(zoneAfter("beijing"), "Asia/Shanghai");
        QCOMPARE(zoneAfter("米兰"), "Europe/Rome");
        QCOMPARE(zoneAfter("Port Moresby"), "Pacific/Port_Moresby");
        QCOMPARE(zoneAfter("北京时间"), "Asia/Shanghai");
        for (const char* unclear : {"Atlantis", "San"}) {
            QCOMPARE(zoneAfter(unclear), "Asia/Shanghai");
            QVERIFY(desk.find<QLabel>("sourceHint").text().contains(unclear));
            QVERIFY(box.currentText().contains("Asia/Shanghai"));
        }
        box.completer()->setCompletionPrefix("深圳");
        QCOMPARE(box.completer()->currentCompletion(), "Shenzhen · Asia/Shanghai");
        for (const ZonePlaces& places : zonePlaces()) {
            QCOMPARE(findZone(places.chinese.last().toStdString()).value().id(), places.zone);
        }
    }

    void daylightSavingIsSuggestedOnlyWhereTheZoneHasIt() {
        QCOMPARE(ClockText::zoneHint(1h, zoneNamed("Beijing").value()), "An hour off: another time zone?");
        const UtcTime summer = std::chrono::sys_days(2023y / 7 / 1);
        QVERIFY(hasDaylightSaving(zoneNamed("Rome").value(), summer));
        QVERIFY(hasDaylightSaving(zoneNamed("Sydney").value(), summer));
        QVERIFY(!hasDaylightSaving(zoneNamed("Phoenix").value(), summer));
        // It changed its offset once, in 2015.
        QVERIFY(
            !hasDaylightSaving(zoneNamed("Asia/Pyongyang").value(), std::chrono::sys_days(2015y / 9 / 1)));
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
