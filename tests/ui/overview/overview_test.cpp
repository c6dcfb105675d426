#include <QComboBox>
#include <QScrollBar>

#include "core/drivers/errors.h"
#include "tests/support/registry.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/panels/overview/device_tile.h"
#include "ui/panels/overview/overview_page.h"
#include "ui/session/alarms/plant_alarms.h"

using namespace panelside;
using namespace panelside::test;

class OverviewTest : public QObject {
    Q_OBJECT

    static QString tileOf(const LiveDevice& device) { return "tile." + QString::number(device.id()); }

    static QString said(Desk& desk, const LiveDevice& device) {
        return desk.find(tileOf(device)).accessibleDescription();
    }

private slots:
    void thirtyTwoDevicesFitWithEveryBannerShowing() {
        Desk desk;
        Project project;
        for (int unit = 1; unit <= 32; ++unit) {
            const LinkConfig link{.port = "simulated-" + std::to_string(unit % 4), .simulated = true};
            VERIFY_OK(project.putDevice(
                {.name = "Oven " + std::to_string(unit), .type = "p900x", .unit = unit}, link));
        }
        desk.plant.replace(project);
        VERIFY_OK(desk.plant.part<PlantAlarms>().setLimits(desk.device("Oven 32").id(), "PV1", {.low = 900}));
        desk.plant.setReadOnly(true);
        // What a task bar and a title bar leave of 1366x768.
        desk.window.resize(1366, 700);
        desk.find("alarmBanner");
        const auto& page = desk.find<OverviewPage>("page.overview");
        EVENTUALLY(
            said(desk, desk.device("Oven 32")).contains("Process value below 900 °C · Unacknowledged"));
        EVENTUALLY_EQUAL(page.verticalScrollBar()->maximum(), 0);
        const auto tiles = page.findChildren<DeviceTile*>();
        QCOMPARE(tiles.size(), 32);
        for (const DeviceTile* tile : tiles) {
            QCOMPARE(tile->size().expandedTo(DeviceTile::leastSize(page.fontMetrics())), tile->size());
            QVERIFY(page.viewport()->rect().contains(tile->geometry()));
        }
        desk.plant.part<PlantAlarms>().shelve({{desk.device("Oven 32").id(), "PV1", AlarmKind::Low}},
                                              std::chrono::hours(1));
        EVENTUALLY(said(desk, desk.device("Oven 32")).contains("Shelved: Process value below 900 °C"));
    }

    void aClickLeadsToTheTrend() {
        TrendDesk desk;
        desk.addSimulated({.name = "First", .type = "p900x"});
        const LiveDevice& oven = desk.addSimulated({.name = "Second", .type = "p900x"});
        const LiveDevice& module = desk.addSimulated({.name = "Module", .type = "dam"});
        desk.clickInPlant("Overview");
        desk.click(tileOf(oven));
        QVERIFY(desk.isShown("page.trends") && desk.view().title() == "Second");

        desk.trigger("showOverview");
        desk.click(tileOf(module));
        desk.find("recentTrend");
        desk.click("recordMainValues");
        QVERIFY(desk.isShown("page.trends") && desk.view().title() == "Module");
        EVENTUALLY(!desk.recorded({module.id(), "DI1"}).empty());
    }

    void theEngineerChoosesTheMainValues() {
        Desk desk;
        desk.addSimulated({.name = "First", .type = "p900x"});
        desk.addSimulated({.name = "Second", .type = "p900x"});
        desk.trigger("mainValues");
        desk.choose("main2", "Mode AM");
        desk.choose("main3", "None");
        desk.click("forAllAlike");
        desk.click("ok");
        desk.plant.replace(Project(desk.plant.project()));
        const LiveDevice& reopened = desk.device("First");
        desk.clickInPlant("Overview");
        EVENTUALLY(said(desk, reopened).endsWith("°C\nMode Auto"));
        desk.plant.setReadOnly(true);
        VERIFY_ERROR(desk.plant.part<PlantOverview>().choose({reopened.id()}, {}), errc::kReadOnlyMode);
    }

    void aSilentDeviceShowsNoValue() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        desk.clickInPlant("Overview");
        EVENTUALLY(said(desk, oven).contains("°C"));
        oven.takeStatus({.state = DeviceStatus::State::Offline});
        desk.find<DeviceTile>(tileOf(oven)).refresh();
        QVERIFY(said(desk, oven).startsWith("Offline\nProcess value —\nSetpoint —"));
    }
};

PANELSIDE_TEST(OverviewTest)
#include "overview_test.moc"
