#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QMenuBar>
#include <QMessageBox>
#include <QPushButton>

#include "app/transport/server_host.h"
#include "core/devices/factory.h"
#include "tests/support/files.h"
#include "tests/support/pty_pair.h"
#include "tests/ui/support/desk.h"
#include "ui/session/point_watch.h"
#include "ui/style/theme.h"
#include "ui/text/language.h"
#include "ui/widgets/readout.h"

using namespace panelside;
using test::Desk;

class ShellTest : public QObject {
    Q_OBJECT

    static std::unique_ptr<ServerHost> startOvens(const LinkConfig& where) {
        auto bus = std::make_shared<SimulatedBus>();
        for (const int unit : {1, 2}) {
            bus->add(makeSimulator(*makeCatalog({.type = "p900x", .unit = unit}).value(), systemClock()));
        }
        return ServerHost::start(bus, where).value();
    }

    static void addOven(Desk& desk, const QString& name, const std::string& port, int unit) {
        desk.trigger("addDevice");
        desk.choose("type", "p900x");
        desk.type("name", name);
        desk.type("port", qs(port));
        desk.type("unit", QString::number(unit));
        desk.click("ok");
    }

    static QString state(Desk& desk) { return desk.find<QLabel>("state").text(); }

private slots:
    void twoOvensShareAPortAndComeBackByThemselves() {
        test::PtyPair cable;
        auto ovens = startOvens(cable.deviceLink());
        Desk desk;
        const QAbstractItemModelTester tester(desk.window.findChild<QAbstractItemView*>("plant")->model());
        addOven(desk, "<b>Left</b>", cable.clientPort(), 1);
        addOven(desk, "Right", cable.clientPort(), 1);
        QCOMPARE(desk.bannerText("deviceProblem"), "<b>Left</b> already has unit 1 on this link.");
        desk.type("unit", "2");
        desk.click("ok");
        QCOMPARE(desk.plant.project().links.size(), 1U);
        EVENTUALLY_EQUAL(desk.find<Readout>("readout.SV").valueText(), "100.0");

        ovens.reset();
        cable.unplug();
        EVENTUALLY_EQUAL(state(desk), "Offline");
        QCOMPARE(desk.find<Readout>("readout.SV").valueText(), "—");
        EVENTUALLY(desk.bannerText("fault").contains(qs(cable.clientPort())));
        cable.plugIn();
        ovens = startOvens(cable.deviceLink());
        EVENTUALLY_EQUAL(desk.find<Readout>("readout.SV").valueText(), "100.0");
        QVERIFY(!desk.isShown("fault"));
    }

    void aDeviceIsEditedAndRemoved() {
        const auto ovens = startOvens(test::loopbackLink());
        Desk desk;
        desk.click("start.addDevice");
        desk.choose("type", "p900x");
        desk.choose("medium", "Network (TCP)");
        desk.type("host", "127.0.0.1");
        desk.type("tcpPort", QString::number(ovens->tcpPort()));
        desk.type("unit", "9");
        desk.clickTab("Link options");
        desk.type("timeout", "200");
        desk.click("ok");
        EVENTUALLY_EQUAL(state(desk), "Offline");
        desk.click("AM.manual");
        desk.find("retry");
        QVERIFY(desk.bannerText("status").endsWith("Nothing was written."));
        desk.click("close");

        desk.trigger("editDevice");
        desk.type("unit", "2");
        desk.click("ok");
        EVENTUALLY_EQUAL(state(desk), "Online");
        QCOMPARE(desk.window.currentDevice()->name(), "Controller 1");
        desk.trigger("removeDevice");
        desk.find("startPage");
        QVERIFY(desk.plant.project().links.empty());
    }

    void noReadingOutlivesTheSettingThatItWasMadeWith() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        PointWatch watch(oven, Duration());
        watch.setPoints({"C1"});
        std::string seen;
        connect(&oven, &LiveDevice::readingsArrived, &watch, [&](const Readings& readings) {
            seen = seen.empty() && readings.front().point->name == "C1" ? readings.front().text() : seen;
        });
        for (int round = 0; round < 10; ++round) {
            DeviceConfig config = oven.config();
            config.settings["segment-scale"] = round % 2 == 0 ? "1" : "10";
            VERIFY_OK(oven.setConfig(config));
            seen.clear();
            EVENTUALLY(!seen.empty());
            QCOMPARE(seen, round % 2 == 0 ? "1200" : "120.0");
        }
    }

    void aDeviceOfAnotherTypeComesOnlineAgain() {
        const auto ovens = startOvens(test::loopbackLink());
        Desk desk;
        const int id =
            desk.plant
                .putDevice({.name = "Oven", .tags = {{"hr:4", {}}}}, test::loopbackLink(ovens->tcpPort()))
                .value();
        EVENTUALLY_EQUAL(state(desk), "Online");
        desk.trigger("editDevice");
        desk.choose("type", "p900x");
        desk.click("ok");
        desk.click("confirm");
        EVENTUALLY_EQUAL(desk.plant.device(id)->config().type, "p900x");
        EVENTUALLY_EQUAL(state(desk), "Online");
    }

    void thePortListFollowsPlugging() {
        const auto plugged = std::make_shared<std::atomic<bool>>(false);
        Services services = Desk::defaultServices();
        services.listPorts = [plugged] {
            return *plugged ? std::vector<PortInfo>{{"no-such-port", "USB RS-485", "A1"}}
                            : std::vector<PortInfo>();
        };
        Desk desk(services);
        desk.trigger("addDevice");
        desk.choose("type", "p900x");
        desk.click("ok");
        QCOMPARE(desk.bannerText("deviceProblem"), "Choose a port, or type an address.");
        *plugged = true;
        EVENTUALLY_EQUAL(desk.find<QComboBox>("port").currentText(), "no-such-port — USB RS-485");
        desk.click("ok");
        QCOMPARE(desk.plant.project().links.at(0).adapterSerial, "A1");
    }

    void aProjectReopensAsItWasLeft() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("Line 3.panelside");
        {
            Desk desk;
            desk.addSimulated({.name = "First", .type = "p900x"});
            desk.trigger("saveProject");
            desk.chooseFile(path);
            EVENTUALLY_EQUAL(desk.window.windowTitle(), "Line 3 — Panelside");
            desk.addSimulated({.name = "Second", .type = "p900x"});
            EVENTUALLY(test::contentOf(path).find("Second") != std::string::npos);
            desk.clickTab("Parameters");
            desk.trigger("newProject");
            desk.click("recent.Line 3");
            QCOMPARE(desk.window.currentDevice()->name(), "Second");
        }
        Desk desk;
        desk.trigger("openProject");
        desk.chooseFile(path);
        desk.find("panel.parameters");
        QCOMPARE(desk.window.currentDevice()->name(), "Second");
    }

    void aProjectIsOpenInOneWindowAtATime() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("line.panelside");
        Plant other(Desk::defaultServices());
        VERIFY_OK(other.saveAs(path));
        Desk desk;
        desk.window.files().open(folder.path() + "/./line.panelside");
        QVERIFY(desk.bannerText("problem").contains("is open in another Panelside window"));
        QCOMPARE(test::outcome(desk.plant.saveAs(path)), "project.open-elsewhere");
        VERIFY_OK(other.open(path));
        QVERIFY(!other.open(folder.filePath("missing.panelside")));
        QCOMPARE(test::outcome(desk.plant.open(path)), "project.open-elsewhere");
        other.replace({});
        VERIFY_OK(desk.plant.open(path));
    }

    void whatAnotherProgramSavedIsNotOverwritten() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("line.panelside");
        Desk desk;
        desk.addSimulated({.name = "Washer", .type = "apb"});
        VERIFY_OK(desk.plant.saveAs(path));
        // As the command line does after it has changed the PLC's address.
        const std::string theirs = test::replaced(test::contentOf(path), "\"unit\": 1", "\"unit\": 7");
        test::putContent(path, theirs);
        desk.clickInPlant("Clocks");
        VERIFY_OK(desk.plant.saveNow());
        QCOMPARE(test::contentOf(path), theirs);

        desk.plant.setSite("North works", "");
        EVENTUALLY(desk.isShown("problem"));
        QVERIFY(desk.bannerText("problem").startsWith("Another program has changed"));
        QVERIFY(desk.plant.hasUnsavedChanges());
        desk.window.files().open(path);
        desk.find<QMessageBox>("saveFirst").button(QMessageBox::Discard)->click();
        EVENTUALLY_EQUAL(desk.device("Washer").config().unit, 7);
        QCOMPARE(test::contentOf(path), theirs);

        QVERIFY(QFile::remove(path));
        desk.plant.setSite("South works", "");
        VERIFY_OK(desk.plant.saveNow());
        QVERIFY(test::contentOf(path).find("South works") != std::string::npos);
    }

    void aDamagedProjectIsNamedAndLeftAlone() {
        const QTemporaryDir folder;
        const QString path = folder.filePath("cut.panelside");
        test::putContent(path, "{\n\"format\": \"panelside-project\",\n\"vers");
        Desk desk;
        desk.click("start.openDemo");
        desk.window.files().open(path);
        QCOMPARE(desk.bannerText("problem"), path + " cannot be used. It is damaged or cut off at line 3.");
        QVERIFY(desk.plant.isDemo());
        QVERIFY(test::contentOf(path).ends_with("\"vers"));
    }

    void closingAsksBeforeAnythingIsLost() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        EVENTUALLY_EQUAL(state(desk), "Online");
        VERIFY_OK(oven.stage("SV", "50"));
        QVERIFY(!desk.window.close());
        desk.click("confirm");
        desk.find<QMessageBox>("saveFirst").button(QMessageBox::Discard)->click();
        EVENTUALLY(!desk.window.isVisible());
    }

    void theLanguageSwitchesAtOnceAndKeepsEdits() {
        Desk desk;
        desk.addSimulated({.type = "p900x"});
        EVENTUALLY_EQUAL(state(desk), "Online");
        desk.type("field.SV", "１２０", Qt::Key_Return);
        desk.clickTab("Parameters");
        desk.trigger("language.2");
        EVENTUALLY_EQUAL(desk.bannerText("staged"), "1 项更改，尚未写入");
        QCOMPARE(desk.window.menuBar()->actions().first()->text(), "文件(&F)");
        desk.find("panel.parameters");
        QCOMPARE(QCoreApplication::translate("QPlatformTheme", "Cancel"), "取消");
        desk.trigger("theme.2");
        EVENTUALLY(isDarkTheme());
        desk.trigger("language.1");
        EVENTUALLY_EQUAL(desk.bannerText("staged"), "1 change, not written yet");
    }
};

PANELSIDE_TEST(ShellTest)
#include "shell_test.moc"
