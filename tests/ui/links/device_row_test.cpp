#include <QComboBox>
#include <QLabel>
#include <QMenu>
#include <QSpinBox>

#include "app/transport/server_host.h"
#include "core/devices/factory.h"
#include "core/simulation/simulator.h"
#include "tests/support/pty_pair.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/dialogs/question_dialog.h"
#include "ui/models/plant_model.h"
#include "ui/session/links/link_switch.h"
#include "ui/session/plant_links.h"

using namespace panelside;
using test::Desk;

/// The engineer with a row of controllers on one line.
class DeviceRowTest : public QObject {
    Q_OBJECT

    static std::unique_ptr<ServerHost> serveOvens(const test::PtyPair& cable, int count) {
        const auto bus = std::make_shared<SimulatedBus>();
        for (int unit = 1; unit <= count; ++unit) {
            bus->add(makeSimulator(**makeCatalog({.type = "p900x", .unit = unit}), systemClock()));
        }
        return ServerHost::start(bus, cable.deviceLink()).value();
    }

    static void duplicateTo(Desk& desk, const QString& units) {
        desk.trigger("duplicateDevice");
        desk.type("units", units);
        desk.click("ok");
    }

    static void pickInLinkMenu(Desk& desk, const QString& action) {
        const auto& tree = desk.find<QAbstractItemView>("plant");
        QTest::mouseClick(tree.viewport(), Qt::LeftButton, {},
                          tree.visualRect(tree.model()->index(0, 0)).center());
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu != nullptr);
        QTest::mouseClick(menu, Qt::LeftButton, {},
                          menu->actionGeometry(menu->findChild<QAction*>(action)).center());
    }

private slots:
    void aRowIsFoundAndAddedAtOnce() {
        const test::PtyPair cable;
        const auto host = serveOvens(cable, 3);
        Desk desk;
        desk.click("start.findDevices");
        desk.type("port", QString::fromStdString(cable.clientPort()));
        desk.type("timeout", "2000");
        desk.click("startScan");
        desk.find("add.3");
        EVENTUALLY(desk.find<QLabel>("scanStep").text().contains("9600 8N1, unit 4. About "));
        desk.click("add.2");
        desk.click("addAll");
        QCOMPARE(desk.plant.devices().size(), 3U);
        QVERIFY(!desk.find("addAll").isEnabled());
        desk.click("close");
        EVENTUALLY_EQUAL(desk.device("Controller 3").status().state, DeviceStatus::State::Online);
    }

    void aNewPortIsOneEditAndDisconnectingFreesIt() {
        const test::PtyPair cable;
        const test::PtyPair oldCable;
        const auto host = serveOvens(cable, 2);
        Desk desk;
        VERIFY_OK(desk.plant.putDevice({.name = "Oven 1", .type = "p900x"}, {.port = oldCable.clientPort()}));
        duplicateTo(desk, "1-2");
        pickInLinkMenu(desk, "link.edit");
        desk.type("port", QString::fromStdString(cable.clientPort()));
        desk.click("ok");
        LiveDevice& second = desk.device("Oven 2");
        EVENTUALLY_EQUAL(second.status().state, DeviceStatus::State::Online);
        EVENTUALLY_EQUAL(desk.device("Oven 1").status().state, DeviceStatus::State::Online);

        pickInLinkMenu(desk, "link.toggle");
        QCOMPARE(PlantModel::stateOrAlarmOf(second).text, "Disconnected");
        QVERIFY(desk.bannerText("fault").contains("is disconnected"));
        // A search that has borrowed the port does not connect it again.
        bool isClosed = false;
        desk.plant.links().suspend(second.config().linkId, this, [&] { isClosed = true; });
        EVENTUALLY(isClosed);
        desk.plant.part<LinkSwitch>().giveBack(second.config().linkId);
        QCOMPARE(PlantModel::stateOf(second).text, "Disconnected");
        EVENTUALLY(
            desk.plant.services().makeStream(second.link())->open(std::chrono::seconds(1)).has_value());
        desk.click("connectLink");
        EVENTUALLY_EQUAL(second.status().state, DeviceStatus::State::Online);

        desk.trigger("toggleLink");
        QCOMPARE(PlantModel::stateOf(second).text, "Disconnected");
        desk.plant.setReadOnly(true);
        EVENTUALLY_EQUAL(second.status().state, DeviceStatus::State::Online);
    }

    void disconnectingAFedWatchdogAsksFirst() {
        Desk desk;
        const int linkId = desk.addSimulated({.type = "dam", .settings = {{"feed", "on"}}}).config().linkId;
        desk.trigger("toggleLink");
        QVERIFY(!desk.plant.part<LinkSwitch>().isDisconnected(linkId));
        desk.click("confirm");
        EVENTUALLY(desk.plant.part<LinkSwitch>().isDisconnected(linkId));
    }

    void addDeviceOffersTheLastTypeAndLinkAndTheNextUnit() {
        const test::PtyPair cable;
        const test::PtyPair otherCable;
        Desk desk;
        const LinkConfig link{.port = cable.clientPort(), .serial = {.baud = 19'200}};
        VERIFY_OK(desk.plant.putDevice({.name = "Oven", .type = "p900x", .unit = 4}, link));
        desk.trigger("addDevice");
        desk.click("ok");
        const LiveDevice& added = desk.device("Controller 1");
        QCOMPARE(added.config().unit, 5);
        QCOMPARE(added.link().serial.baud, 19'200);
        QCOMPARE(desk.plant.project().links.size(), 1U);

        desk.trigger("addDevice");
        desk.type("port", QString::fromStdString(otherCable.clientPort()));
        QCOMPARE(desk.find<QSpinBox>("unit").value(), 1);
        desk.type("unit", "20");
        desk.type("port", QString::fromStdString(cable.clientPort()));
        desk.click("ok");
        QCOMPARE(desk.device("Controller 2").config().unit, 20);
    }

    void oneAnswerServesAllOfTheType() {
        Desk desk;
        const LiveDevice& other = desk.addSimulated({.name = "PLC", .type = "apb"});
        const LiveDevice& odd =
            desk.addSimulated({.name = "Odd", .type = "p900x", .settings = {{"segment-scale", "1"}}});
        LiveDevice& first = desk.addSimulated({.name = "Oven 1", .type = "p900x"});
        duplicateTo(desk, "2-3");
        QuestionDialog::ask(&desk.window, first, "segment-scale");
        desk.click("answer.10");
        desk.click("forAll");
        QCOMPARE(desk.bannerText("otherAnswers"), "This replaces the different answer of: Odd.");
        desk.click("confirm");
        QCOMPARE(desk.device("Oven 3").config().settings.at("segment-scale"), "10");
        QCOMPARE(odd.config().settings.at("segment-scale"), "10");
        QVERIFY(other.config().settings.empty());
    }

    void thePagesStayInSightBesideThirtyTwoDevices() {
        Desk desk;
        desk.window.resize(1024, 650);
        desk.addSimulated({.name = "Oven 1", .type = "p900x"});
        duplicateTo(desk, "2-32");
        desk.clickInPlant("Oven 32");
        auto& tree = desk.find<QAbstractItemView>("plant");
        QCOMPARE(tree.currentIndex().data(PlantModel::kUnitRole).toInt(), 32);
        const auto& pages = desk.find<QAbstractItemView>("pages");
        for (int row = 1; row < pages.model()->rowCount(); ++row) {
            const QModelIndex page = pages.model()->index(row, 0);
            const QRect box = pages.visualRect(page);
            // These controllers have no clock.
            QCOMPARE(!box.isEmpty() && pages.viewport()->visibleRegion().contains(box.center()),
                     page.data().toString() != "Clocks");
        }
        QTest::keyClick(&tree, Qt::Key_Down);
        QVERIFY(desk.isShown("page.overview"));
        QTest::keyClick(&desk.find("pages"), Qt::Key_Up);
        QCOMPARE(desk.window.currentDevice()->name(), "Oven 32");
    }
};

PANELSIDE_TEST(DeviceRowTest)
#include "device_row_test.moc"
