#include "core/devices/r6/count_rate.h"
#include "core/devices/r6/r6_simulator.h"
#include "tests/support/manual_frames.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;
using namespace std::chrono_literals;
using r6::R6Simulator;

class R6Test : public QObject {
    Q_OBJECT

    struct Robot : test::Rig {
        explicit Robot(std::uint32_t count = 2) : Rig({.type = "r6"}, {}, modbus::Framing::Tcp) {
            own.counters.clear();
            for (std::uint32_t id = 0; id < count; ++id) {
                own.counters.push_back({id, 10, 5 * id});
            }
        }
        IdList ids() { return std::get<IdList>(read("counters").value.value()); }
        R6Simulator& own = device<R6Simulator>();
    };

private slots:
    void framesAreTheManuals() {
        Robot rig;
        QCOMPARE(rig.text("version"), "AM8-QC-RXE-7.8.02-bate7_FAKE_TGF_ENCODER");
        QCOMPARE(rig.text("Counter.1.Target"), "10");
        // The manual's preset carries a target of 0.
        std::ranges::find(rig.device<r6::R6Simulator>().counters, 1U, &r6::R6Simulator::Counter::id)->target =
            0;
        QCOMPARE(rig.write({{"counter.1.current", "8"}}), "ok");
        for (const auto& row : test::manualFrames("r6")) {
            const auto sent = std::ranges::find(rig.replies, row.requestPdu(), &modbus::Traffic::request);
            QVERIFY2(sent != rig.replies.end(), row.what.c_str());
            modbus::Pdu reply = row.replyPdu();
            reply.resize(reply.size() + (row.what == "version text" ? 1 : 0));
            QCOMPARE(toHex(sent->reply), toHex(reply));
            QCOMPARE(toHex(ByteView(rig.requests[sent - rig.replies.begin()].frame).subspan(2)),
                     toHex(ByteView(row.request).subspan(2)));
        }
        QCOMPARE(rig.brokenRules(), "");
    }

    void theManualsShortVersionReplyIsAccepted() {
        struct AsPrinted : modbus::Server {
            std::optional<modbus::Pdu> handle(std::uint8_t /*unit*/, const modbus::Pdu& request) override {
                const auto rows = test::manualFrames("r6");
                const auto row = std::ranges::find(rows, request, &test::ManualFrame::requestPdu);
                return row == rows.end() ? std::nullopt : std::optional(row->replyPdu());
            }
        } server;
        Robot rig;
        Link link({.framing = modbus::Framing::Tcp},
                  std::make_unique<SimulatedLine>(server, rig.clock, modbus::Framing::Tcp), rig.clock,
                  rig.policy);
        link.setDevices({rig.driver().sharedCatalog()});
        QCOMPARE(valueText(link.driver(0)->readValue("version").value()), rig.own.version);
        QCOMPARE(valueText(link.driver(0)->readValue("counter.1.current").value()), "5");
    }

    void everyPointReadsWithinTheRules() {
        Robot rig;
        rig.own.alarm = 812;
        for (const Reading& reading : rig.driver().read(rig.driver().catalog().points())) {
            const bool isFitted = reading.point->name != "J7" && reading.point->name != "J8";
            QCOMPARE(reading.error ? reading.error->id : "", isFitted ? "" : "r6.not-fitted");
        }
        const std::pair<const char*, const char*> expected[] = {{"mode", "auto"},
                                                                {"alarm", "812"},
                                                                {"J2", "-21.500"},
                                                                {"U", "180.000"},
                                                                {"last-cycle-time", "4200"},
                                                                {"X10", "on"},
                                                                {"X13", "off"},
                                                                {"X20", "on"},
                                                                {"X47", "on"},
                                                                {"Y30", "on"},
                                                                {"homed", "on"},
                                                                {"X18", "point.unknown"},
                                                                {"board1.in5", "on"},
                                                                {"board2.in0", "r6.not-fitted"}};
        for (const auto& [name, text] : expected) {
            QCOMPARE(rig.text(name), text);
        }
        QCOMPARE(rig.brokenRules(), "");
    }

    void listsOfEverySize() {
        for (const std::uint32_t count : {0, 1, 62, 63, 1024}) {
            Robot rig(count);
            const IdList ids = rig.ids();
            QCOMPARE(ids.size(), count);
            QVERIFY(std::ranges::equal(ids, rig.own.counters, {}, {}, &R6Simulator::Counter::id));
            QCOMPARE(rig.driver().discover({}).points.size(), 2 * count);
            QCOMPARE(rig.brokenRules(), "");
        }
        QCOMPARE(Robot(1025).text("counters"), "value.invalid-content");
    }

    void aListThatChangesAtAnyRequestIsNeverTorn() {
        for (int at = 0; at < 8; ++at) {
            for (const bool isReplaced : {false, true}) {
                Robot rig(130);
                rig.own.beforeRequest = [&, seen = 0](const modbus::Pdu&) mutable {
                    if (seen++ == at) {
                        rig.own.counters.erase(rig.own.counters.begin());
                        rig.own.counters.resize(isReplaced ? 130 : 129, {.id = 0x12345});
                    }
                };
                const IdList ids = rig.ids();
                QVERIFY(std::ranges::equal(ids, rig.own.counters, {}, {}, &R6Simulator::Counter::id));
            }
        }
        Robot restless;
        restless.own.beforeRequest = [&](const modbus::Pdu&) { ++restless.own.counters.back().id; };
        QCOMPARE(restless.text("counters"), "r6.list-unsteady");
    }

    void anotherClientsSelectionIsNeverShown() {
        Robot rig;
        int thefts = 2;
        rig.own.beforeRequest = [&](const modbus::Pdu& request) {
            if (toHex(request) == "03 08 83 00 06" && thefts-- > 0) {
                rig.own.selected = 0;
            }
        };
        QCOMPARE(rig.text("counter.1.current"), "5");
        thefts = 100;
        QCOMPARE(rig.text("counter.1.current"), "r6.other-counter");
    }

    void selectingIsPartOfARead() {
        Robot rig;
        rig.policy.setReadOnly(true);
        QCOMPARE(rig.text("counter.1.current"), "5");
        QCOMPARE(rig.write({{"counter.1.current", "0"}}), "safety.read-only");
    }

    void unknownCountersAreNeitherReadNorWritten() {
        Robot rig;
        QCOMPARE(rig.text("counter.9.current"), "r6.no-such-counter");
        QCOMPARE(rig.write({{"counter.9.current", "0"}}), "r6.no-such-counter");
        QCOMPARE(rig.write({{"counter.1.target", "0"}}), "point.read-only");
        QCOMPARE(rig.write({{"counter.1.current", "-1"}}), "value.out-of-range");
        QCOMPARE(rig.writesSent(), "");
    }

    void olderFirmwareStillShowsVersionAndIds() {
        for (const auto firmware : {R6Simulator::Firmware::Refuses, R6Simulator::Firmware::Ignores}) {
            Robot rig;
            rig.own.firmware = firmware;
            const auto points =
                rig.driver().catalog().findAll({"mode", "J1", "counter.1.current", "version", "counters"});
            const Readings readings = rig.driver().read(*points);
            for (std::size_t i = 0; i < readings.size(); ++i) {
                QCOMPARE(readings[i].good(), i >= 3);
                QVERIFY(i >= 3 || !modbus::isUnreachable(*readings[i].error));
            }
            const Discovery found = rig.driver().discover({});
            QVERIFY(found.points.empty());
            QCOMPARE(found.errors.empty(), firmware != R6Simulator::Firmware::Ignores);
        }
    }

    void nothingStartsTheRobot() {
        Robot rig;
        for (const char* name : {"hr:0x4E20", "hr:0x4E26", "hr:0x4E1F:u32"}) {
            QCOMPARE(rig.write({{name, "1"}}, Consent::Given), "safety.forbidden-address");
        }
        QCOMPARE(rig.write({{"hr:0x4E56:u32", "1"}}, Consent::Given), "safety.partial-write");
        QCOMPARE(rig.write({{"hr:0x85", "1"}}, Consent::Given), "point.read-only");
        for (const char* hex :
             {"06 4E20 0001", "10 4E1F 0002 04 0000 0001", "10 4E20 0001 03 0001 00", "06 4E21 0001 00",
              "16 4E20 0000 0001", "17 0000 0001 4E20 0001 02 0001", "06 4E52 0001"}) {
            QVERIFY2(!sendRaw(rig.driver(), *fromHex(hex), Consent::Given), hex);
        }
        QCOMPARE(rig.writesSent(), "");
    }

    void partsAnHour() {
        r6::CountRate rate;
        UtcTime time;
        const auto run = [&](int seconds, auto countAt) {
            for (int s = 0; s < seconds; ++s) {
                rate.add(time += 1s, countAt(s));
            }
        };
        run(5, [](int s) { return 100 + s / 4; });
        QVERIFY(!rate.perHour());
        run(60, [](int s) { return 100 + (s + 5) / 4; });
        QCOMPARE(rate.perHour(), 900.0);
        run(600, [](int) { return 116; });
        QVERIFY(*rate.perHour() < 20);
        run(30, [](int s) { return s / 2; });
        QCOMPARE(rate.perHour(), 1800.0);
        run(61, [](int) { return 50'000; });
        QCOMPARE(rate.perHour(), 0.0);
    }
};

PANELSIDE_TEST(R6Test)
#include "r6_test.moc"
