#include "core/diagnose/diagnose.h"

#include "core/devices/factory.h"
#include "core/simulation/simulated_line.h"
#include "core/simulation/simulator.h"
#include "tests/support/busy_line.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class DiagnoseTest : public QObject {
    Q_OBJECT

    static inline const LinkConfig kSerial{.port = "COM3"};
    static inline const LinkConfig kNetwork{
        .medium = LinkConfig::Medium::Tcp, .host = "127.0.0.1", .framing = modbus::Framing::Tcp};

    /// Devices that hear only what comes over their own kind of link.
    struct Site : modbus::Server {
        explicit Site(LinkConfig link) : truth(std::move(link)) {}

        void add(const char* type, int unit) {
            bus.add(makeSimulator(*makeCatalog({.type = type, .unit = unit}).value(), clock));
        }

        std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override {
            wasWritten = wasWritten || !modbus::isStandardRead(request.front());
            const bool isTooSoon = clock.now() - std::exchange(lastRequest, clock.now()) < gap;
            return isInTune && !isTooSoon && clock.now() - opened >= startUp ? bus.handle(unit, request)
                                                                             : std::nullopt;
        }

        std::string diagnose(const diagnose::Task& task, const diagnose::Observer& observer = {}) {
            const auto open = [this](const LinkConfig& link) {
                isInTune =
                    link.serial == truth.serial && link.rts == truth.rts && link.framing == truth.framing;
                opened = clock.now();
                auto line = std::make_unique<SimulatedLine>(*this, clock, link.framing,
                                                            link.clientOptions().characterTime);
                line->setPlugged(link.medium == truth.medium);
                line->behaviour().replyDelay = replyDelay;
                line->behaviour().faults = faults;
                return line;
            };
            const auto proposals = diagnose::diagnoseDevice(task, open, clock, observer);
            std::vector<std::string> words;
            for (const diagnose::Proposal& proposal : proposals.value_or(std::vector<diagnose::Proposal>())) {
                for (const auto& [key, value] : proposal.changes) {
                    words.push_back(join({key, value}, "="));
                }
                std::ranges::transform(proposal.cautions, std::back_inserter(words), &Error::id);
            }
            return wasWritten ? "WRITTEN" : proposals ? join(words, " ") : proposals.error().id;
        }

        LinkConfig truth;
        ManualClock clock;
        SimulatedBus bus;
        std::vector<Fault> faults;
        Duration gap{};
        Duration startUp{};
        Duration replyDelay{};
        Instant lastRequest;
        Instant opened;
        bool isInTune = false;
        bool wasWritten = false;
    };

    static std::string cure(const LinkConfig& link, const std::function<void(Site&)>& spoil) {
        Site site(link);
        site.add("generic", 1);
        spoil(site);
        return site.diagnose({{link, {}}});
    }

private slots:
    void eachMistakeGetsItsOwnCureAndNoOther() {
        QCOMPARE(cure(kSerial, [](Site&) {}), "");
        QCOMPARE(cure(kSerial,
                      [](Site& site) {
                          site.truth.serial = {19200, 8, 'E'};
                      }),
                 "baud=19200 format=8E1");
        QCOMPARE(cure(kSerial, [](Site& site) { site.truth.framing = modbus::Framing::Ascii; }),
                 "framing=ascii");
        QCOMPARE(cure(kSerial, [](Site& site) { site.truth.rts = ControlLine::WhileSending; }),
                 "rts=sending");
        QCOMPARE(cure(kNetwork, [](Site& site) { site.truth.framing = modbus::Framing::Rtu; }),
                 "framing=rtu");
        QCOMPARE(cure(kNetwork, [](Site& site) { site.truth.medium = LinkConfig::Medium::Serial; }),
                 "link.port-missing");
        for (const LinkConfig& link : {kSerial, kNetwork}) {
            QCOMPARE(cure(link, [](Site& site) { site.replyDelay = 1600ms; }), "timeout=3500");
            QCOMPARE(cure(link, [](Site& site) { site.gap = 300ms; }), "request-gap=350");
            QCOMPARE(cure(link, [](Site& site) { site.startUp = 1s; }), "connect-delay=1200");
        }
    }

    void whatCameInsteadNamesTheSetting() {
        QCOMPARE(cure(kNetwork, [](Site& site) { site.faults = {{FaultKind::TransactionZero}}; }),
                 "ignore-transaction-id=on");
        for (const LinkConfig& link : {kSerial, kNetwork}) {
            QCOMPARE(cure(link, [](Site& site) { site.faults = {{FaultKind::FourBytes}}; }),
                     "four-byte-addresses=on");
        }
    }

    void twoMistakesAreFoundTogether() {
        QCOMPARE(cure(kNetwork,
                      [](Site& site) {
                          site.truth.framing = modbus::Framing::Rtu;
                          site.gap = 300ms;
                      }),
                 "framing=rtu request-gap=350");
        Site site({.serial = {4800}});
        site.add("p900x", 1);
        QCOMPARE(site.diagnose({{kSerial, {.type = "p900x", .unit = 5}}}),
                 "baud=4800 unit=1 diagnose.may-be-another-device");
    }

    void savedRtuWithSevenBitsIsLedToAscii() {
        const LinkConfig saved{.port = "COM3", .serial = {9600, 7, 'E'}};
        QCOMPARE(cure(saved, [](Site& site) { site.truth.framing = modbus::Framing::Ascii; }),
                 "framing=ascii");
    }

    void aNeighbourIsNotTakenForTheDevice() {
        Site site(kSerial);
        site.add("p900x", 2);
        site.add("apb", 3);
        site.add("p900x", 7);
        const diagnose::Task task{{kSerial, {.type = "p900x"}}, {{.name = "Oven 2", .unit = 2}}};
        QCOMPARE(site.diagnose(task), "unit=7 diagnose.may-be-another-device unit=3 diagnose.another-type");
        site.add("p900x", 1);
        site.truth.serial.baud = 2400;
        QCOMPARE(site.diagnose(task), "baud=2400 diagnose.changes-shared-line");
    }

    void itEndsWithTheReason() {
        Site site(kSerial);
        QCOMPARE(site.diagnose({{kSerial, {}}}), "diagnose.nothing-worked");
        QCOMPARE(site.diagnose({{{.simulated = true}, {}}}), "diagnose.simulated");
        int asked = 0;
        QCOMPARE(site.diagnose({{kSerial, {}}}, [&](const auto&) { return ++asked < 3; }), "job.cancelled");
        QCOMPARE(asked, 3);
    }

    void besideAnotherMasterNothingIsSent() {
        test::BusyLine line;
        line.repeat({"01 03 00 00 00 01", "01 03 02 00 07"}, 30);
        const auto open = [&](const LinkConfig& link) { return line.tap(link.serial.baud == 19200); };
        diagnose::Task task{{kSerial, {}}};
        QCOMPARE(test::outcome(diagnose::diagnoseDevice(task, open, line.clock)), "listen.line-not-quiet");
        task.setup.link.listenOnly = true;
        QVERIFY((diagnose::diagnoseDevice(task, open, line.clock).value().front().changes ==
                 std::vector<diagnose::Change>{{"baud", "19200"}}));
        QCOMPARE(line.bytesSent, 0U);
    }
};

PANELSIDE_TEST(DiagnoseTest)
#include "diagnose_test.moc"
