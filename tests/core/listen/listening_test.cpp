#include "core/changes/changes.h"
#include "core/devices/factory.h"
#include "core/drivers/write_policy.h"
#include "core/links/line_listener.h"
#include "core/listen/heard_values.h"
#include "core/listen/survey.h"
#include "core/scan/scan.h"
#include "tests/support/busy_line.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class ListeningTest : public QObject {
    Q_OBJECT

    /// A link that only listens, with one device whose points are watched.
    struct Post {
        Post(const char* type, const std::vector<std::string>& watched)
            : catalog(makeCatalog({.id = 1, .type = type}).value()) {
            link.setDevices({catalog});
            listener.setSubscriptions({{1, catalog->findAll(watched).value(), 1s}});
        }

        void listenFor(Duration span) {
            for (const Instant end = line.clock.now() + span; line.clock.now() < end;) {
                listener.listenOnce();
            }
        }
        void take(const Readings& readings) {
            for (const Reading& reading : readings) {
                shown[reading.point->name] = reading.error ? reading.error->id : reading.text();
            }
        }

        test::BusyLine line;
        WritePolicy policy;
        CatalogPtr catalog;
        Link link{{.port = "COM3", .listenOnly = true}, line.tap(), line.clock, policy};
        std::map<std::string, std::string> shown;
        std::string state;
        std::vector<std::string> marks;
        LineListener listener{
            link,
            {[this](int, const Readings& readings) { take(readings); },
             [this](int, const DeviceStatus& status) { state = status.error ? status.error->id : "online"; }},
            {{}, [this](int, const listening::HeardWrite& write) { marks.push_back(write.text); }}};
    };

    static inline const std::vector<std::string> kPoll = {"01 03 00 00 00 01", "01 03 02 00 07"};

private slots:
    void nothingCanBeSent() {
        Post post("generic", {});
        Driver& driver = *post.link.driver(1);
        QCOMPARE(test::outcome(driver.readValue("hr:0")), "listen.listen-only");
        QCOMPARE(test::outcome(driver.bus().write({}, Words{1})), "listen.listen-only");
        QCOMPARE(test::outcome(post.link.client().broadcast({.pdu = modbus::writeRegisterRequest(0, 1)})),
                 "listen.listen-only");
        QVERIFY(!modbus::mayHaveArrived(driver.bus().write({}, Words{1}).error()));
        post.listenFor(20s);
        QCOMPARE(post.line.bytesSent, 0U);
    }

    void valuesHaveTheirNamesAndAPointThatNobodyPollsSaysSo() {
        Post post("p900x", {"PV1", "SV", "AL1"});
        const auto exchange = [&](const char* name, const char* reply) {
            return std::vector<std::string>{
                "01 " + toHex(*modbus::readRequest((*post.catalog->find(name))->where)), reply};
        };
        post.line.repeat(exchange("PV1", "01 03 02 03 E9"), 8);
        post.listenFor(100ms);
        post.line.repeat(exchange("AL1", "01 03 02 00 10"), 40);
        post.listenFor(7s);
        QCOMPARE(post.state, "online");
        QCOMPARE(post.shown["PV1"], "100.1");
        QCOMPARE(post.shown["SV"], "listen.not-polled");
        // Its scale depends on another menu.
        QCOMPARE(post.shown["AL1"], "listen.unclear-value");
        post.listenFor(20s);
        QCOMPARE(post.shown["PV1"], "listen.not-polled");
    }

    void aPointByAddressNeedsAllItsRegisters() {
        Post post("generic", {"hr:1:u32", "hr:2:u32", "ir:1"});
        post.line.repeat({"01 03 00 00 00 03", "01 03 06 00 09 00 01 00 02"}, 7);
        post.listenFor(6s);
        QCOMPARE(post.shown["hr:1:u32"], "65538");
        QCOMPARE(post.shown["hr:2:u32"], "listen.not-polled");
        QCOMPARE(post.shown["ir:1"], "listen.not-polled");
    }

    void flagsAndFourByteAddressesAreHeardToo() {
        const auto heard = [](const DeviceConfig& device, const char* request, const char* reply) {
            const CatalogPtr catalog = makeCatalog(device).value();
            const modbus::Traffic exchange{.request = *fromHex(request), .reply = *fromHex(reply)};
            const auto shape = listening::unusualReplyShape(*catalog, exchange.request);
            std::string text = shape ? std::to_string(shape->size) + " bytes" : "usual";
            for (const Reading& reading :
                 listening::valuesRead(*catalog, exchange, listening::secondaryPoints(*catalog))) {
                text += " " + reading.point->name + "=" + reading.text();
            }
            return text;
        };
        DeviceConfig meter{.type = "meter", .profile = R"({"format": "panelside-profile", "version": 1,
            "id": "meter", "name": "Meter", "points": [
            {"name": "S", "table": "hr", "address": 1, "flags": [{"bit": 2, "key": "trip", "label": "Trip"}]},
            {"name": "F", "table": "hr", "address": 2030, "type": "f32"}]})"};
        QCOMPARE(heard(meter, "03 00 01 00 01", "03 02 00 04"), "usual S=4 S.trip=on");
        meter.settings["four-byte-addresses"] = "on";
        QCOMPARE(heard(meter, "03 07 EE 00 01", "03 04 43 3F 00 00"), "6 bytes F=191");
    }

    void theStateSaysWhatIsHeard() {
        Post post("generic", {"hr:0"});
        post.listenFor(6s);
        QCOMPARE(post.state, "listen.nothing-heard");
        post.line.script.emplace(post.line.clock.now(), Bytes(20, 0xF8));
        post.listenFor(2s);
        QCOMPARE(post.state, "listen.only-noise");
        post.line.repeat({"02 03 00 00 00 01", "02 03 02 00 07"}, 2);
        post.listenFor(2s);
        QCOMPARE(post.state, "listen.unit-not-polled");
        post.line.repeat(kPoll, 2);
        post.listenFor(2s);
        QCOMPARE(post.state + " " + post.shown["hr:0"], "online 7");
        post.line.repeat({kPoll.front()}, 4);
        post.listenFor(4s);
        QCOMPARE(post.state, "listen.unit-not-answering");
        QCOMPARE(post.shown["hr:0"], post.state);
    }

    void writesAreMarkedOnceAndAreNoReadings() {
        Post post("generic", {"hr:0"});
        post.line.repeat(kPoll, 1);
        post.listenFor(1s);
        post.line.repeat({"01 06 00 00 00 64", "01 06 00 00 00 64"}, 8);
        post.listenFor(8s);
        QCOMPARE(post.shown["hr:0"], "7");
        post.line.repeat({"01 06 00 01 00 01", "01 86 02", "01 06 00 02 00 05"}, 1);
        post.listenFor(6s);
        post.line.repeat({"00 06 00 03 00 09"}, 1);
        post.listenFor(1s);
        QCOMPARE(join(post.marks, "; "), "hr:0: 7 → 100; hr:2: → 5 (?); hr:3: → 9 (?)");
    }

    void nothingIsSentUntilTheLineHasBeenFreeForAWhile() {
        test::BusyLine line;
        line.repeat(kPoll, 5, 1s);
        const Instant lastHeard = line.script.rbegin()->first;
        const auto stream = listening::listeningFirst({.port = "COM3"}, line.tap(), line.clock);
        modbus::Client client(*stream, line.clock, {.retries = 0});
        const modbus::Request read{.pdu = *modbus::readRequest({}), .effect = modbus::Effect::Read};
        while (line.clock.now() < lastHeard + 8s) {
            QCOMPARE(test::outcome(client.transact(read)), "listen.line-in-use");
        }
        QCOMPARE(line.bytesSent, 0U);
        line.clock.sleepFor(3s);
        QCOMPARE(test::outcome(client.transact(read)), "modbus.timeout");
    }

    void aLateReplyIsNoMasterButAnotherBaudRateIsNoticed() {
        test::BusyLine line;
        const auto check = [&](bool isInTune) {
            return test::outcome(listening::checkLineIsFree({}, {*line.tap(isInTune), line.clock}));
        };
        line.repeat({"01 06 00 00 00 64"}, 1);
        QCOMPARE(check(true), "ok");
        line.repeat({kPoll.back()}, 1);
        QCOMPARE(check(true), "ok");
        line.repeat(kPoll, 3);
        QCOMPARE(check(false), "listen.line-not-quiet");
    }

    void aScanWarnsOfAnotherMasterAndCanListenInstead() {
        for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Ascii}) {
            test::BusyLine line;
            line.framing = framing;
            line.repeat(
                {"05 03 00 00 00 01", "05 03 02 00 07", "06 03 00 00 00 01", "09 01 00 00 00 01", "09 81 02"},
                40);
            std::vector<std::string> found;
            const ScanListener listener{[&](const FoundDevice& each) {
                found.push_back(std::to_string(each.device.unit) + "@" +
                                std::to_string(each.link.serial.baud));
                QVERIFY(each.link.listenOnly && each.link.framing == framing);
            }};
            const auto open = [&](const LinkConfig& link) { return line.tap(link.serial.baud == 38400); };
            QCOMPARE(
                test::outcome(scanLine({.links = {{.serial = {38400}}}, .units = {1}, .listensFirst = true},
                                       open, line.clock, listener)),
                "listen.line-in-use");
            VERIFY_OK(
                scanLine({listening::settingsToHear({.listenOnly = true}), {1}}, open, line.clock, listener));
            std::ranges::sort(found);
            QCOMPARE(join(found, " "), "5@38400 9@38400");
            QCOMPARE(line.bytesSent, 0U);
        }
    }

    void theSearchForSettingsSaysWhyItFailed() {
        test::BusyLine line;
        const auto search = [&] {
            return test::outcome(listening::findSettings(
                listening::settingsToHear({}), [&](const LinkConfig&) { return line.tap(false); },
                line.clock));
        };
        QCOMPARE(search(), "listen.nothing-heard");
        line.repeat(kPoll, 200);
        QCOMPARE(search(), "listen.no-settings-fit");
    }
};

PANELSIDE_TEST(ListeningTest)
#include "listening_test.moc"
