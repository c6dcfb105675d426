#include <QCheckBox>
#include <QPushButton>
#include <QSpinBox>

#include "app/transport/server_host.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"
#include "tests/support/tapped_line.h"
#include "tests/ui/support/desk.h"
#include "ui/session/trends/recorder.h"

using namespace panelside;
using test::Desk;

class ListenStoryTest : public QObject {
    Q_OBJECT

    /// mbpoll reads a P900X's SV from units 1 and 2.
    struct Cabinet {
        Cabinet() {
            const auto devices = std::make_shared<test::MemoryServer>();
            devices->units = {1, 2};
            host = ServerHost::start(devices, {.port = line.devicePort()}).value();
            line.startMbpoll("-a 1,2 -r 4 -l 100 -o 10");
        }

        test::TappedLine line;
        std::unique_ptr<ServerHost> host;
    };

    static std::string shown(const LiveDevice& device, const char* point) {
        const Reading* reading = device.reading(point);
        return reading == nullptr ? "" : reading->error ? reading->error->id : reading->text();
    }

    static std::vector<Mark> marksOf(Plant& plant) {
        const QString path = plant.part<Recorder>().file().path();
        return plant.services()
            .openHistory(path.toStdString())
            .and_then([](const std::unique_ptr<History>& history) { return history->marks(kAllTime, 10); })
            .value_or(std::vector<Mark>());
    }

private slots:
    void aLineThatIsInUseIsOnlyListenedTo() {
        Cabinet cabinet;
        Desk desk;
        const int id =
            desk.plant.putDevice({.name = "Oven", .type = "p900x"}, {.port = cabinet.line.tapPort()}).value();
        desk.window.showDevice(id);
        EVENTUALLY(desk.bannerText("fault").startsWith("Another master"));
        desk.click("listenInstead");
        const LiveDevice& oven = desk.device("Oven");
        EVENTUALLY_EQUAL(shown(oven, "SV"), "102.8");
        EVENTUALLY_EQUAL(shown(oven, "MV"), "listen.not-polled");
        const auto buttons = desk.window.findChildren<QPushButton*>();
        const auto manual = std::ranges::find(buttons, QString("Manual"), &QPushButton::text);
        QVERIFY(manual != buttons.end() && !(*manual)->isEnabled());

        desk.window.showPage("monitor");
        QCOMPARE(desk.find<QPushButton>("addHeard.1").text(), "Add unit 2…");
        desk.click("addHeard.1");
        desk.click("ok");
        EVENTUALLY_EQUAL(shown(desk.device("Controller 1"), "SV"), "102.8");
        QVERIFY(!desk.isShown("heardUnits"));

        cabinet.line.startMbpoll("-1 -r 4 -o 10", {"1200"});
        EVENTUALLY_EQUAL(marksOf(desk.plant).size(), 1U);
        const Mark mark = marksOf(desk.plant).front();
        QVERIFY(mark.kind == Mark::Kind::OtherMastersWrite && mark.device == id);
        QVERIFY2(mark.text.find("→ 120.0") != std::string::npos, mark.text.c_str());
        QCOMPARE(cabinet.line.bytesSentByTap(), 0);
    }

    void aSearchListensInsteadAndItsUnitsAreAdded() {
        Cabinet cabinet;
        Desk desk;
        desk.click("start.findDevices");
        desk.type("port", QString::fromStdString(cabinet.line.tapPort()));
        desk.click("startScan");
        desk.click("listenInstead");
        desk.click("add.2");
        desk.click("close");
        QVERIFY(desk.device("Device 1").link().listenOnly);
        EVENTUALLY_EQUAL(desk.device("Device 1").status().state, DeviceStatus::State::Online);
        QCOMPARE(cabinet.line.bytesSentByTap(), 0);
    }

    void aDiagnosisIsAppliedWithAClick() {
        const auto host = ServerHost::start(std::make_shared<test::MemoryServer>(), test::loopbackLink(),
                                            {.replyDelay = std::chrono::milliseconds(150)})
                              .value();
        LinkConfig link = test::loopbackLink(host->tcpPort());
        link.timeoutMs = 30;
        Desk desk;
        desk.window.showDevice(desk.plant.putDevice({.name = "Meter"}, link).value());
        desk.click("diagnose");
        desk.find("apply.1");
        QVERIFY(desk.bannerText("proposal.1").startsWith("It answers with a time-out of"));
        desk.click("apply.1");
        EVENTUALLY_EQUAL(desk.device("Meter").status().state, DeviceStatus::State::Online);
    }
};

PANELSIDE_TEST(ListenStoryTest)
#include "listen_story_test.moc"
