#include <QLineEdit>
#include <QPushButton>

#include "app/transport/server_host.h"
#include "core/modbus/errors.h"
#include "tests/support/memory_server.h"
#include "tests/support/pty_pair.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/dialogs/device_dialog.h"
#include "ui/models/point_cell.h"
#include "ui/session/monitor/plant_traffic.h"
#include "ui/session/point_watch.h"

using namespace panelside;

class CureTest : public QObject {
    Q_OBJECT

private slots:
    void whatCameIsToldAndItsSettingIsAppliedWithOneClick() {
        LinkConfig link;
        link.medium = LinkConfig::Medium::Tcp;
        link.framing = modbus::Framing::Tcp;
        link.host = "127.0.0.1";
        link.tcpPort = 0;
        link.timeoutMs = 300;
        const auto host = ServerHost::start(std::make_shared<test::MemoryServer>(), link,
                                            {.faults = {{FaultKind::TransactionZero}}})
                              .value();
        link.tcpPort = host->tcpPort();
        test::Desk desk;
        VERIFY_OK(desk.plant.putDevice({.name = "Meter"}, link));
        desk.clickInPlant("Meter");
        LiveDevice& meter = desk.device("Meter");
        PointWatch watch(meter, std::chrono::milliseconds(200));
        watch.setPoints({"hr:0"});

        EVENTUALLY(desk.bannerText("fault").contains("with transaction number 0 instead of"));
        QCOMPARE(desk.find<QPushButton>("applyCure").text(), "Ignore transaction numbers");
        EVENTUALLY(meter.reading("hr:0") != nullptr);
        QCOMPARE(pointNote(meter, *meter.reading("hr:0")->point).text, "No valid reply");
        desk.click("applyCure");
        QCOMPARE(meter.catalog().setting("ignore-transaction-id"), "on");
        EVENTUALLY(meter.reading("hr:0") != nullptr && meter.reading("hr:0")->text() == "1000");
        EVENTUALLY(!desk.isShown("applyCure"));
    }

    void aDeviceThatIgnoresHurriedRequestsIsOfferedAPause() {
        const auto host = ServerHost::start(std::make_shared<test::MemoryServer>(), test::loopbackLink(),
                                            {.faults = {{FaultKind::RequestGap}}})
                              .value();
        LinkConfig link = test::loopbackLink(host->tcpPort());
        link.timeoutMs = 400;
        test::Desk desk;
        VERIFY_OK(desk.plant.putDevice({.name = "Meter"}, link));
        desk.clickInPlant("Meter");
        PointWatch watch(desk.device("Meter"), std::chrono::milliseconds(100));
        watch.setPoints({"hr:0", "hr:9"});
        EVENTUALLY(desk.isShown("setPause"));
        QVERIFY(desk.bannerText("doubts").contains("(350 ms)"));
        desk.click("setPause");
        QCOMPARE(desk.device("Meter").catalog().setting("request-gap"), "350");
        QVERIFY(!desk.isShown("setPause"));
    }

    void whatWasCountedUnderOtherSettingsIsForgotten() {
        test::Desk desk;
        const LiveDevice& meter = desk.addSimulated({.name = "Meter"});
        TrafficLog& log = desk.plant.part<PlantTraffic>().log();
        LinkConfig link = meter.link();
        const auto damaged = [&] { return log.health(link.id, systemClock().utcNow()).total.damaged; };
        modbus::Traffic failure;
        failure.kind = modbus::Traffic::Kind::Failure;
        failure.time = systemClock().utcNow();
        failure.error = errc::kBadFrame;
        log.add(link.id, link.framing, failure);
        VERIFY_OK(desk.plant.putDevice(meter.config(), link));
        QCOMPARE(damaged(), 1);
        link.framing = modbus::Framing::Ascii;
        VERIFY_OK(desk.plant.putDevice(meter.config(), link));
        QCOMPARE(damaged(), 0);
    }

    void theCommonSettingsAreFoldedAwayUntilOneIsGiven() {
        test::Desk desk;
        const LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        DeviceDialog::edit(&desk.window, desk.plant, oven.id());
        desk.clickTab("Device settings");
        QVERIFY(!desk.isShown("setting.request-gap"));
        desk.click("commonSettings");
        desk.type("setting.request-gap", "60");
        desk.click("ok");
        QCOMPARE(oven.config().settings, (Settings{{"request-gap", "60"}}));

        DeviceDialog::edit(&desk.window, desk.plant, oven.id());
        desk.clickTab("Device settings");
        QCOMPARE(desk.find<QLineEdit>("setting.request-gap").text(), "60");
    }
};

PANELSIDE_TEST(CureTest)
#include "cure_test.moc"
