#include <QPushButton>
#include <QTabWidget>
#include <QTableWidget>

#include "app/transport/server_host.h"
#include "core/devices/factory.h"
#include "core/simulation/simulator.h"
#include "tests/support/pty_pair.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"

using namespace panelside;
using test::Desk;

class FindDialogTest : public QObject {
    Q_OBJECT

    static std::unique_ptr<ServerHost> serve(const DeviceConfig& device, const LinkConfig& where) {
        return ServerHost::start(makeSimulator(**makeCatalog(device), systemClock()), where).value();
    }

private slots:
    void aDeviceIsAddedWhileTheSearchGoesOn() {
        const test::PtyPair cable;
        const auto host = serve({.type = "apb"}, cable.deviceLink());
        Desk desk;
        desk.click("start.findDevices");
        desk.type("port", QString::fromStdString(cable.clientPort()));
        desk.type("timeout", "1000");
        desk.click("startScan");
        desk.find("add.1");
        desk.find("found").setFocus();
        QTest::keyClick(&desk.find("found"), Qt::Key_Return);
        QVERIFY(desk.bannerText("scanStatus").startsWith("Searching"));
        desk.click("close");
        EVENTUALLY_EQUAL(desk.device("APB PLC 1").status().state, DeviceStatus::State::Online);

        // Now the project holds the port, and lends it.
        desk.trigger("findDevices");
        desk.type("port", QString::fromStdString(cable.clientPort()));
        desk.type("timeout", "1000");
        desk.click("startScan");
        QCOMPARE(desk.find<QPushButton>("add.1").text(), "In the project");
        desk.click("startScan");
        EVENTUALLY_EQUAL(desk.bannerText("scanStatus"), "Stopped. Devices found: 1.");
        EVENTUALLY_EQUAL(desk.device("APB PLC 1").status().state, DeviceStatus::State::Online);
    }

    void aRangeOfAddressesIsSearched() {
        const auto host = serve({.type = "dam"}, test::loopbackLink());
        Desk desk;
        desk.click("start.findDevices");
        desk.find<QTabWidget>("medium").setCurrentIndex(1);
        desk.type("hosts", "127.0.0.9-1");
        desk.click("startScan");
        QVERIFY(desk.bannerText("scanStatus").contains("no address range"));
        desk.type("hosts", "127.0.0.1-40");
        desk.type("tcpPort", QString::number(host->tcpPort()));
        desk.type("timeout", "5000");
        desk.click("startScan");
        EVENTUALLY_EQUAL(desk.bannerText("scanStatus"), "Done. Devices found: 1.");
        desk.click("add.1");
        QCOMPARE(desk.device("I/O module 1").link().tcpPort, host->tcpPort());
    }
};

PANELSIDE_TEST(FindDialogTest)
#include "find_dialog_test.moc"
