#include "core/scan/identity.h"

#include "core/devices/factory.h"
#include "core/devices/slimline/slimline_simulator.h"
#include "core/drivers/write_policy.h"
#include "core/links/poller.h"
#include "core/scan/shared_unit.h"
#include "core/simulation/simulated_line.h"
#include "tests/support/memory_server.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class IdentityTest : public QObject {
    Q_OBJECT

    /// A device of the type `listed` in the project, and whatever is plugged in.
    struct Socket final : modbus::Server {
        Socket(const std::string& listed, const std::string& real,
               modbus::Framing framing = modbus::Framing::Rtu) {
            plugIn(real);
            auto stream =
                std::make_unique<SimulatedLine>(*this, clock, framing, SerialSettings().characterTime());
            line = stream.get();
            link.emplace(LinkConfig{.framing = framing}, std::move(stream), clock, policy);
            link->setDevices({makeCatalog({.id = 1, .type = listed}).value()});
            link->client().setObserver([this](const modbus::Traffic& traffic) { meter.add(traffic); });
        }

        void plugIn(const std::string& type) {
            device = type.empty() ? nullptr : makeSimulator(*makeCatalog({.type = type}).value(), clock);
        }

        std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override {
            auto reply = device ? device->handle(unit, request) : std::nullopt;
            return reply && hidesRefusals && reply->front() != request.front() ? std::nullopt : reply;
        }

        std::string verdict() {
            const auto found = checkIdentity(*link->driver(1));
            return !found ? "undecided" : !*found ? "fits" : "like " + (*found)->fact("like-id");
        }

        std::string twinAfterPolls() {
            for (int poll = 0; poll < 12; ++poll) {
                (void)link->driver(1)->readValue("hr:4");
                clock.sleepFor(1s);
            }
            const auto sign = unitAnsweredTwice(meter.read(clock.utcNow()), 1);
            return sign ? sign->id : "";
        }

        ManualClock clock;
        WritePolicy policy;
        std::shared_ptr<modbus::Server> device;
        bool hidesRefusals = false;
        SimulatedLine* line = nullptr;
        HealthMeter meter;
        std::optional<Link> link;
    };

private slots:
    void everyTypeIsToldFromEveryOther() {
        const std::string types[] = {"apb", "p900x", "slimline", "dam", "r6"};
        for (const std::string& real : types) {
            for (const std::string& listed : types) {
                QCOMPARE(listed + " " + Socket(listed, real).verdict(),
                         listed + " " + (listed == real ? "fits" : "like " + real));
            }
            QCOMPARE(Socket("generic", real).verdict(), "fits");
        }
    }

    void aStrangerIsNamedByThePointThatGaveItAway() {
        Socket socket("p900x", "");
        socket.device = std::make_shared<test::MemoryServer>();
        const Error mismatch = checkIdentity(*socket.link->driver(1)).value().value();
        QCOMPARE(mismatch.id, "identity.unknown-type");
        QCOMPARE(mismatch.cause->fact("point") + "=" + mismatch.cause->fact("value"), "AM=1896");
    }

    void aDeviceThatNeedsPausesIsNoStranger() {
        Socket socket("p900x", "p900x", modbus::Framing::Tcp);
        socket.line->behaviour().faults = {{FaultKind::RequestGap}};
        QCOMPARE(socket.verdict(), "fits");
    }

    void otherTypesAreAskedWithTheDevicesOwnPauses() {
        Socket socket("p900x", "apb");
        socket.link->setDevices(
            {makeCatalog({.id = 1, .type = "p900x", .settings = {{"request-gap", "350"}}}).value()});
        socket.line->behaviour().faults = {{FaultKind::RequestGap}};
        QCOMPARE(socket.verdict(), "like apb");
    }

    void silenceCountsOnlyFromADeviceThatAnswersOtherwise() {
        QCOMPARE(Socket("p900x", "").verdict(), "undecided");
        for (const FaultKind fault : {FaultKind::LoseRequest, FaultKind::FlipBit, FaultKind::Busy}) {
            for (int skip = 0; skip < 5; ++skip) {
                Socket socket("p900x", "p900x");
                socket.line->strikeOnce(fault, skip);
                QVERIFY(!socket.verdict().starts_with("like"));
            }
        }
        Socket socket("p900x", "");
        const auto meter = std::make_shared<test::MemoryServer>();
        meter->refused = {128};
        socket.device = meter;
        socket.hidesRefusals = true;
        QCOMPARE(socket.verdict(), "like ");
    }

    void aFlatBatteryMakesNoStranger() {
        Socket socket("slimline", "slimline");
        dynamic_cast<slimline::SlimLineSimulator&>(*socket.device).hasLostTime = true;
        QCOMPARE(socket.verdict(), "fits");
    }

    void aDeviceSwappedDuringAnOutageIsNeverPlainlyOnline() {
        Socket socket("p900x", "p900x");
        std::string seen;
        Poller poller(*socket.link,
                      {[](int, const Readings&) {},
                       [&](int, const DeviceStatus& status) {
                           seen += status.error ? "offline " : status.mismatch ? "other " : "online ";
                       }});
        poller.setSubscriptions({{1, socket.link->driver(1)->catalog().findAll({"PV1"}).value(), 1s}});
        for (const char* type : {"p900x", "", "r6", "", "p900x"}) {
            socket.plugIn(type);
            for (const Instant end = socket.clock.now() + 9s; socket.clock.now() < end;) {
                if (!poller.pollOnce()) {
                    socket.clock.sleepUntil(poller.nextDue().value());
                }
            }
        }
        QCOMPARE(seen, "online offline other offline online ");
    }

    void twinsShowInTheTrafficAndOtherFaultsDoNot() {
        const std::pair<const char*, const char*> cases[] = {{"repeat", "identity.unit-answers-twice"},
                                                             {"repeat=40", "identity.unit-answers-twice"},
                                                             {"flip", "identity.unit-collides"},
                                                             {"flip/10", ""},
                                                             {"late=1200/3", ""},
                                                             {"echo", ""}};
        for (const auto& [fault, sign] : cases) {
            Socket socket("generic", "p900x");
            socket.line->behaviour().faults = {parseFault(fault).value()};
            QCOMPARE(fault + (" " + socket.twinAfterPolls()), fault + std::string(" ") + sign);
        }
    }

    void twinsInTheProjectAreFoundAcrossTwoLinksToOnePort() {
        Project project{
            .links = {{.id = 1, .port = "COM3"}, {.id = 2, .port = "com3"}, {.id = 3, .port = "COM4"}},
            .devices = {{.id = 4, .linkId = 1, .name = "A"},
                        {.id = 5, .linkId = 2, .name = "B"},
                        {.id = 6, .linkId = 3, .name = "C"},
                        {.id = 7, .linkId = 1, .name = "D", .unit = 2}}};
        QCOMPARE(unitListedTwice(project, project.devices[0]).value().fact("name"), "B");
        QVERIFY(!unitListedTwice(project, project.devices[2]) &&
                !unitListedTwice(project, project.devices[3]));
    }
};

PANELSIDE_TEST(IdentityTest)
#include "identity_test.moc"
