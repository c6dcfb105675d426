#include <QLineEdit>
#include <QPushButton>

#include "app/transport/server_host.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/dialogs/device_dialog.h"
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
        desk.click("applyCure");
        QCOMPARE(meter.catalog().setting("ignore-transaction-id"), "on");
        EVENTUALLY(meter.reading("hr:0") != nullptr && meter.reading("hr:0")->text() == "1000");
        EVENTUALLY(!desk.isShown("applyCure"));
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
