#include "core/scan/scan.h"

#include "core/devices/factory.h"
#include "core/modbus/identification.h"
#include "core/scan/ranges.h"
#include "core/simulation/simulated_line.h"
#include "core/simulation/simulator.h"
#include "tests/support/registry.h"

using namespace panelside;

class ScanTest : public QObject {
    Q_OBJECT

    /// Devices that hear only their own baud rate and parity, behind a gateway if `absence` is set.
    struct Cabinet : modbus::Server {
        void add(const char* type, int unit, int baud = 9600, const char* format = "8N1") {
            buses[std::to_string(baud) + " " + format].add(
                makeSimulator(*makeCatalog({.type = type, .unit = unit}).value(), clock));
        }

        std::optional<modbus::Pdu> handle(std::uint8_t unit, const modbus::Pdu& request) override {
            ++requests;
            wasWritten = wasWritten ||
                         !(modbus::isStandardRead(request.front()) || modbus::isDeviceIdRequest(request));
            const auto reply = buses[setting].handle(unit, request);
            if (reply && hidesRefusals && (reply->front() & 0x80) != 0) {
                return std::nullopt;
            }
            return reply || !absence ? reply : modbus::exceptionReply(request.front(), absence(unit));
        }

        std::string scan(const ScanTask& task, const Progress& progress = {}) {
            const auto open = [this](const LinkConfig& link) {
                setting = std::to_string(link.serial.baud) + " " + link.serial.format();
                auto line = std::make_unique<SimulatedLine>(*this, clock, link.framing,
                                                            link.clientOptions().characterTime);
                line->setPlugged(isPlugged);
                line->behaviour().faults = faults;
                return line;
            };
            std::vector<std::string> events;
            const Instant start = clock.now();
            const auto found = [&](const FoundDevice& f) {
                events.push_back(f.device.type + "@" + std::to_string(f.device.unit) + " " + setting);
                lastFound = clock.now() - start;
            };
            const auto done =
                scanLine(task, open, clock,
                         {found, [&](const Error& e) { events.push_back(e.id); }, progress,
                          [&](const ScanStep& step) { steps.emplace_back(clock.now(), step); }});
            return done ? join(events, ", ") : done.error().id;
        }

        ManualClock clock;
        std::map<std::string, SimulatedBus> buses;
        std::string setting;
        std::function<std::uint8_t(int)> absence;
        std::vector<Fault> faults;
        std::vector<std::pair<Instant, ScanStep>> steps;
        Duration lastFound{};
        int requests = 0;
        bool wasWritten = false;
        bool isPlugged = true;
        bool hidesRefusals = false;
    };

    static ScanTask sweep() {
        return {atSerialSettings({.timeoutMs = 200}, usualBauds(), usualFormats()), *parseUnitList("1-32")};
    }

private slots:
    void everyBuiltInTypeIsRecognisedByReadingAlone() {
        for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Tcp}) {
            for (const ProfilePtr& profile : builtInProfiles()) {
                Cabinet cabinet;
                cabinet.add(profile->id.c_str(), 2);
                QCOMPARE(cabinet.scan({{{.framing = framing}}, {1, 2, 3}}), profile->id + "@2 9600 8N1");
                QVERIFY(!cabinet.wasWritten);
            }
        }
    }

    void everyBuiltInTypeIsFoundThoughItIgnoresAddressesThatItLacks() {
        for (const ProfilePtr& profile : builtInProfiles()) {
            const SerialSettings factory = profile->link.serial;
            const std::string line = std::to_string(factory.baud) + " " + factory.format();
            Cabinet cabinet;
            cabinet.hidesRefusals = true;
            cabinet.add(profile->id.c_str(), 3, factory.baud, factory.format().c_str());
            QCOMPARE(cabinet.scan({{{.serial = factory}}, {1, 2, 3}}), profile->id + "@3 " + line);
            cabinet.add(profile->id.c_str(), 1, 2400);
            QCOMPARE(cabinet.scan({{{.serial = {.baud = 2400}, .framing = modbus::Framing::Tcp}}, {1, 2}}),
                     profile->id + "@1 2400 8N1");
        }
    }

    void aGarbledReplyGetsASecondTryInTcpFramingToo() {
        Cabinet cabinet;
        cabinet.add("generic", 2, 2400);
        cabinet.faults = {{.kind = FaultKind::CutOff, .only = 1}};
        QCOMPARE(cabinet.scan({{{.serial = {.baud = 2400}, .framing = modbus::Framing::Tcp}}, {2}}),
                 "generic@2 2400 8N1");
    }

    void probesAreRepeatedOnlyOnRequest() {
        for (const int retries : {0, 2}) {
            Cabinet cabinet;
            QCOMPARE(cabinet.scan({.links = {LinkConfig()}, .units = {5}, .retries = retries}), "");
            QCOMPARE(cabinet.requests, 2 * (1 + retries));
        }
    }

    void theLikeliestComeFirst() {
        Cabinet cabinet;
        cabinet.add("generic", 20, 9600);
        cabinet.add("p900x", 1, 19200, "8E1");
        cabinet.add("generic", 31, 19200, "8E1");
        int last = 0;
        QCOMPARE(cabinet.scan(sweep(), [&](int done, int total) { return (last = done) <= total; }),
                 "generic@20 9600 8N1, p900x@1 19200 8E1, generic@31 19200 8E1");
        QCOMPARE(last, sweep().probeCount());
        QCOMPARE(sweep().links.front().serial, SerialSettings());
    }

    void anyUsualUnitAtTheUsualSettingIsFoundWithinFifteenSeconds() {
        ScanTask task = sweep();
        task.listensFirst = task.stopsAtFirstDevice = true;
        for (const char* type : {"p900x", "apb", "generic"}) {
            for (const int unit : {1, 3, 17, 32}) {
                for (const bool hidesRefusals : {false, true}) {
                    Cabinet cabinet;
                    cabinet.hidesRefusals = hidesRefusals;
                    cabinet.add(type, unit);
                    QCOMPARE(cabinet.scan(task), type + ("@" + std::to_string(unit)) + " 9600 8N1");
                    QVERIFY2(cabinet.lastFound < std::chrono::seconds(15), type);
                }
            }
        }
    }

    void aFullRowIsListedWithinFifteenSeconds() {
        Cabinet cabinet;
        for (int unit = 1; unit <= 32; ++unit) {
            cabinet.add("p900x", unit);
        }
        ScanTask task = sweep();
        task.listensFirst = true;
        QVERIFY(cabinet.scan(task).ends_with("p900x@31 9600 8N1, p900x@32 9600 8N1"));
        QVERIFY(cabinet.lastFound < std::chrono::seconds(15));
    }

    void aFullRowOfNoKnownTypeIsNamedWithinFifteenSeconds() {
        for (const bool hidesRefusals : {false, true}) {
            Cabinet cabinet;
            cabinet.hidesRefusals = hidesRefusals;
            std::vector<std::string> all;
            for (int unit = 1; unit <= 32; ++unit) {
                const char* type = unit == 20 ? "p900x" : "generic";
                cabinet.add(type, unit);
                all.push_back(join({type, "@", std::to_string(unit), " 9600 8N1"}, ""));
            }
            ScanTask task = sweep();
            task.listensFirst = true;
            const Instant start = cabinet.clock.now();
            QCOMPARE(cabinet.scan(task), join(all, ", "));
            const auto named = std::ranges::find_if(
                cabinet.steps, [](const auto& each) { return each.second.answered.size() == 31; });
            QVERIFY(named != cabinet.steps.end());
            QCOMPARE(named->second.answered.back(), 32);
            QVERIFY(named->first - start < std::chrono::seconds(15));
        }
    }

    void aNeighboursTypeMisleadsNoOther() {
        for (const ProfilePtr& first : builtInProfiles()) {
            for (const ProfilePtr& second : builtInProfiles()) {
                Cabinet cabinet;
                cabinet.add(first->id.c_str(), 1);
                cabinet.add(second->id.c_str(), 2);
                QCOMPARE(cabinet.scan({{LinkConfig()}, {1, 2}}),
                         join({first->id + "@1 9600 8N1", second->id + "@2 9600 8N1"}, ", "));
            }
        }
    }

    void factorySettingsComeFirstAndTheTimeLeftHolds() {
        Cabinet cabinet;
        QCOMPARE(cabinet.scan(sweep()), "");
        std::vector<std::string> order;
        for (const auto& [time, step] : cabinet.steps) {
            const std::string setting = std::to_string(step.link.serial.baud) + step.link.serial.format();
            if (order.empty() || order.back() != setting) {
                order.push_back(setting);
            }
            const Duration left = cabinet.clock.now() - time;
            QVERIFY(std::chrono::abs(step.timeLeft.value() - left) < left / 20 + std::chrono::seconds(1));
        }
        order.resize(4);
        QCOMPARE(join(order, " "), "96008N1 1152008E1 96008E1 192008N1");
        const auto firstRare = std::ranges::find_if(
            cabinet.steps, [](const auto& each) { return !isFactorySetting(each.second.link.serial); });
        QVERIFY(std::none_of(firstRare, cabinet.steps.end(),
                             [](const auto& each) { return isFactorySetting(each.second.link.serial); }));
    }

    void aRefusalIsADeviceButAGatewaysApologyIsNot() {
        Cabinet cabinet;
        cabinet.absence = [](int unit) { return static_cast<std::uint8_t>(unit); };
        QCOMPARE(cabinet.scan({{{.framing = modbus::Framing::Tcp}}, {2, 6, 0x0A, 0x0B}}),
                 "generic@2 9600 8N1, generic@6 9600 8N1");
        QCOMPARE(cabinet.scan({{{.framing = modbus::Framing::Tcp}}, {2, 6}, true}), "generic@2 9600 8N1");
    }

    void cancelAndFailureEndTheScan() {
        Cabinet cabinet;
        QCOMPARE(cabinet.scan(sweep(), [](int done, int) { return done < 3; }), "");
        // Register 0 of every unit, and coil 0 of four: unit 1 has further reads to come.
        QCOMPARE(cabinet.requests, 32 + 4);
        cabinet.isPlugged = false;
        QCOMPARE(cabinet.scan(sweep()), "link.port-missing");
    }

    void anEchoIsNoDevice() {
        Cabinet cabinet;
        cabinet.add("generic", 3);
        cabinet.faults = {{.kind = FaultKind::Echo}};
        QCOMPARE(cabinet.scan({{LinkConfig()}, *parseUnitList("1-8")}), "generic@3 9600 8N1");
    }

    void rangesAsTyped() {
        QCOMPARE(*parseUnitList("3，1 - 4, 0xF7"), (std::vector{3, 1, 2, 4, 247}));
        for (const char* bad : {"", "5-1", "1-256", "1,,2", "x"}) {
            QCOMPARE(test::outcome(parseUnitList(bad)), "scan.bad-units");
        }
        const auto hosts = [](const char* text) {
            const auto all = parseHostRange(text);
            return all ? all->front() + " " + all->back() + " " + std::to_string(all->size())
                       : all.error().id;
        };
        QCOMPARE(hosts("127.0.0.10-12"), "127.0.0.10 127.0.0.12 3");
        QCOMPARE(hosts("127.0.0.250 - 127.0.1.1, plc-2"), "127.0.0.250 plc-2 9");
        QCOMPARE(hosts("127.0.0.77/24"), "127.0.0.1 127.0.0.254 254");
        QCOMPARE(hosts("127.0.0.0/8"), "scan.too-many-hosts");
        for (const char* bad : {"", "127.0.0", "127.0.0.9-3", "127.0.0.1-x", "127.0.0.1/33", "127.0.0.300"}) {
            QCOMPARE(hosts(bad), "scan.bad-hosts");
        }
    }
};

PANELSIDE_TEST(ScanTest)
#include "scan_test.moc"
