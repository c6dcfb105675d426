#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMessageBox>

#include "core/drivers/driver.h"
#include "tests/support/registry.h"
#include "tests/ui/support/bench_device.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/panels/backups/side_picker.h"
#include "ui/session/plant_links.h"

using namespace panelside;
using namespace std::chrono_literals;
using test::BenchDevice;
using test::Desk;

/// What is not known to be right and present must not look so.
class DoubtsTest : public QObject {
    Q_OBJECT

    static std::string tryWriteJob(LiveDevice& device) {
        std::string outcome;
        QObject context;
        device.write(
            &context, [](Driver&, const Progress&) { return Status(); },
            [&](const Status& done) { outcome = done ? "ran" : done.error().id; });
        return QTest::qWaitFor([&] { return !outcome.empty(); }, Desk::kPatienceMs) ? outcome : "no end";
    }

private slots:
    void anotherDeviceAddedAsAControllerIsAskedAboutOnce() {
        Desk desk;
        const BenchDevice plc(desk, "slimline", {.name = "Oven", .type = "p900x"});
        // Before the polls have looked at it, and after.
        QCOMPARE(tryWriteJob(plc.live()), "identity.unconfirmed");
        EVENTUALLY(desk.bannerText("doubts").contains("It looks like “Elsist SlimLine"));
        QCOMPARE(desk.find<QLabel>("state").text(), "Wrong type?");
        QCOMPARE(tryWriteJob(plc.live()), "identity.unconfirmed");

        ReviewDialog::review(&desk.window, plc.live(), {{"hr:40001", "7"}});
        desk.click("write");
        QVERIFY(desk.find<QMessageBox>("confirmation").text().contains("Allow writes to Oven"));
        desk.click("confirm");
        EVENTUALLY_EQUAL(desk.bannerText("status"), "Written, and confirmed by reading back.");
        desk.click("close");
        QVERIFY(!desk.isShown("doubts"));
        ReviewDialog::review(&desk.window, plc.live(), {{"hr:40001", "8"}});
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
    }

    void twoDevicesOnOneUnitShowOnTheirPages() {
        Desk desk;
        desk.addSimulated({.name = "Left", .type = "p900x"});
        Project project = desk.plant.project();
        project.devices.push_back(project.devices.front());
        project.devices.back().id = project.nextId++;
        project.devices.back().name = "Right";
        desk.plant.replace(parseProject(projectJson(project)).value());
        desk.clickInPlant("Right");
        QVERIFY(desk.bannerText("doubts").startsWith("“Left” has unit 1 on this link too"));
        desk.plant.removeDevice(desk.device("Left").id());
        QVERIFY(!desk.isShown("doubts"));

        const BenchDevice twins(desk, "p900x", {.name = "Oven", .type = "p900x"},
                                {.faults = {parseFault("repeat").value()}});
        EVENTUALLY(desk.bannerText("doubts").contains("Two devices may share this unit"));
    }

    void nothingOfADeadControllerPassesAsLive() {
        Desk desk;
        BenchDevice oven(desk, "p900x", {.name = "Oven", .type = "p900x"});
        EVENTUALLY_EQUAL(desk.find<QLabel>("state.AM").text(), "Auto");
        EVENTUALLY(!desk.find<QLineEdit>("field.P1").text().isEmpty());
        const SidePicker picker(desk.plant, "side", "Side");
        QCOMPARE(picker.findChild<QComboBox*>()->itemText(0), "Oven (live)");
        desk.clickTab("Program");
        oven.switchOff();
        EVENTUALLY_EQUAL(desk.find<QLabel>("total").text(), "No program: the controller is offline");
        QCOMPARE(picker.findChild<QComboBox*>()->itemText(0), "Oven (offline)");
        QCOMPARE(desk.window.findChild<QLabel*>("state.AM")->text(), "—");
        QCOMPARE(desk.window.findChild<QLineEdit*>("field.P1")->text(), "");
    }

    void aWriteOfUnknownOutcomeIsNotCalledUnwritten() {
        struct PutsOffI1 final : modbus::Server {
            std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override {
                const bool writesI1 = request.front() != 0x03 && wordAt(request, 1) == 18;
                return writesI1 ? modbus::exceptionReply(request.front(), 5) : oven->handle(unit, request);
            }
            std::shared_ptr<Simulator> oven =
                makeSimulator(*makeCatalog({.type = "p900x"}).value(), systemClock());
        };
        LinkConfig link{.medium = LinkConfig::Medium::Tcp,
                        .host = "127.0.0.1",
                        .tcpPort = 0,
                        .framing = modbus::Framing::Tcp,
                        .timeoutMs = 3000};
        const auto host = ServerHost::start(std::make_shared<PutsOffI1>(), link).value();
        link.tcpPort = host->tcpPort();
        Desk desk;
        desk.window.showDevice(
            desk.plant.putDevice({.name = "Oven", .type = "p900x", .settings = {{"settle-time", "0"}}}, link)
                .value());
        LiveDevice& oven = desk.device("Oven");
        EVENTUALLY(oven.status().state == DeviceStatus::State::Online);
        for (const char* point : {"P1", "I1", "D1"}) {
            VERIFY_OK(oven.stage(point, "11"));
        }
        desk.click("reviewAndWrite");
        const QString said = desk.writeReviewed();
        QVERIFY2(said.startsWith("Confirmed: 1 of 3."), qPrintable(said));
        QCOMPARE(desk.bannerText("staged"),
                 "Changes left: 2. Sent but not confirmed, so check at the device: I1");
        oven.unstage("I1");
        QCOMPARE(desk.bannerText("staged"), "1 change, not written yet");
    }

    void aLinkThatIsLentOutLeavesNoValues() {
        Desk desk;
        const LiveDevice& plc = desk.addSimulated({.type = "apb"});
        EVENTUALLY(plc.reading("running") != nullptr && plc.reading("running")->good());
        desk.plant.links().suspend(plc.config().linkId, this, [] {});
        QCOMPARE(plc.reading("running")->error.value().id, "link.not-connected");
    }

    void valuesAgeEvenWhileNothingArrives() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.type = "p900x"});
        EVENTUALLY_EQUAL(desk.find<QLabel>("state.AM").text(), "Auto");
        Reading old = *oven.reading("AM");
        desk.plant.links().suspend(oven.config().linkId, this, [] {});
        old.time = systemClock().utcNow() - 14s;
        oven.takeReadings({old});
        EVENTUALLY_EQUAL(desk.find<QLabel>("state.AM").text(), "—");
    }
};

PANELSIDE_TEST(DoubtsTest)
#include "doubts_test.moc"
