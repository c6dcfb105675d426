#include "core/changes/raw_values.h"
#include "core/devices/r6/r6_simulator.h"
#include "tests/core/changes/odd_device.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;
using test::OddDevice;
using test::Rig;

class WrongPlaceTest : public QObject {
    Q_OBJECT

    static std::string raw(Driver& driver, std::string_view hex) {
        return test::outcome(sendRaw(driver, fromHex(hex).value(), Consent::Given));
    }
    /// "change.caution-under AT"
    static std::string told(const std::vector<Error>& warnings) {
        std::vector<std::string> texts;
        texts.reserve(warnings.size());
        for (const Error& warning : warnings) {
            texts.emplace_back(trimmed(warning.id + " " + warning.fact("point")));
        }
        return join(texts, ", ");
    }
    static std::string toldOfRaw(const DeviceConfig& device, std::string_view hex) {
        return told(rawWarnings(*makeCatalog(device).value(), fromHex(hex).value()));
    }
    static DeviceConfig listed() {
        return {.profile =
                    R"({"format": "panelside-profile", "version": 1, "id": "x", "name": "X", "points": [
            {"name": "Limit", "address": 1, "access": "rw", "kind": "setting", "max": 100}]})"};
    }

private slots:
    void theValuesOfARawWriteAreJudgedAsInAReview() {
        const auto judged = [](Rig& rig, std::string_view hex) {
            return told(rawValueWarnings(rig.driver(), fromHex(hex).value()));
        };
        Rig oven({.type = "p900x"});
        QCOMPARE(judged(oven, "06 00 04 7F FF"), "p900x.target-beyond-limits SV");
        QCOMPARE(judged(oven, "10 00 04 00 01 02 7F FF"), "p900x.target-beyond-limits SV");
        QCOMPARE(judged(oven, "06 00 18 00 64"), "p900x.target-beyond-limits SV");
        QCOMPARE(judged(oven, "06 00 04 03 E9"), "");
        QCOMPARE(judged(oven, "03 00 04 00 01"), "");
        QCOMPARE(oven.writesSent(), "");
        Rig module({.type = "dam"});
        QCOMPARE(judged(module, "06 02 00 00 01"), "dam.watchdog-unfed");
        QCOMPARE(module.writesSent(), "");
    }

    void anAddressAtWhichAnythingAnswersIsRefused() {
        for (const char* type : {"apb", "p900x", "slimline", "generic"}) {
            OddDevice plc({.type = "apb"});
            plc.addNeighbour({.type = type, .unit = 2});
            QCOMPARE(plc.outcomeOf({{"address", "2"}}), "apb.address-taken");
            QCOMPARE(plc.outcomeOf({{"hr:0x7FFF", "0x0102"}}), "apb.address-taken");
            QCOMPARE(raw(plc.driver(), "10 7F FF 00 01 02 00 02"), "apb.address-taken");
            QCOMPARE(plc.writes, 0);
            QCOMPARE(plc.apply({{"address", "3"}}).newUnit, 3);
        }
    }

    void aNeighbourThatComesAfterTheReviewIsFound() {
        OddDevice plc({.type = "apb"});
        const Plan plan = planChanges(plc.driver(), {{"address", "2"}}).value();
        plc.addNeighbour({.type = "apb", .unit = 2});
        QCOMPARE(applyPlan(plc.driver(), plan, Consent::Given).error->id, "apb.address-taken");
        QCOMPARE(plc.writes, 0);
    }

    void aNeighbourDoesNotConfirmALostChangeOfAddress() {
        OddDevice plc({.type = "apb"});
        plc.onWrite = [&](const modbus::Pdu&) {
            plc.addNeighbour({.type = "apb", .unit = 2});
            return std::nullopt;
        };
        const ChangeReport report = plc.apply({{"address", "2"}});
        QCOMPARE(report.results.at(0).outcome, Outcome::Unknown);
        QVERIFY(!report.newUnit);
        QCOMPARE(plc.driver().bus().unit(), 1);
    }

    void aWriteToUnitZeroIsWarnedOfBeforehand() {
        const DeviceConfig zero{.type = "apb", .unit = 0};
        Rig rig(zero);
        QCOMPARE(told(rig.plan({{"address", "5"}})->warnings), "change.write-to-unit-zero");
        QCOMPARE(told(rig.plan({{"M1", "on"}})->warnings), "change.write-to-unit-zero");
        QCOMPARE(toldOfRaw(zero, "05 26 00 FF 00"), "change.write-to-unit-zero");
        QCOMPARE(toldOfRaw(zero, "01 00 00 00 01"), "");
        QCOMPARE(toldOfRaw({.type = "apb"}, "10 7F FF 00 01 02 00 02"), "consent.link-setting address");
    }

    void aWriteThatDoesNotParseIsRefusedOnEveryKnownDevice() {
        for (const DeviceConfig& config :
             {DeviceConfig{.type = "p900x"}, DeviceConfig{.type = "apb"}, DeviceConfig{.type = "slimline"},
              DeviceConfig{.type = "dam"}, DeviceConfig{.type = "r6"}, listed()}) {
            Rig rig(config);
            for (const char* hex :
                 {"10 00 00 00 01 01 03 E8", "06 00 00 03 E8 00", "10 7F FF 00 01 01 00 FF", "10",
                  "05 00 00 00 01", "0F 00 00 00 09 01 FF", "10 FF FF 00 02 04 00 00 03 E8",
                  "16 00 01 00 00 03", "17 00 00 00 01 00 01 00 01 01 03 E8"}) {
                const modbus::Pdu pdu = fromHex(hex).value();
                const auto sent = sendRaw(rig.driver(), pdu, Consent::Given);
                QVERIFY2(!sent && (sent.error().kind == ErrorKind::Safety ||
                                   !rig.driver().catalog().supports(pdu[0])),
                         hex);
            }
            QVERIFY(rig.requests.empty());
        }
        // Nothing is known of this one, so there is no rule to keep.
        Rig plain({}, {}, modbus::Framing::Tcp);
        raw(plain.driver(), "06 00 00 03 E8 00");
        QCOMPARE(plain.writesSent(), "06 00 00 03 E8 00");
    }

    void aMaskWriteKeepsTheRangeOfItsResult() {
        Rig rig(listed(), {}, modbus::Framing::Tcp);
        QCOMPARE(raw(rig.driver(), "16 00 01 00 00 03 E8"), "value.out-of-range");
        QCOMPARE(rig.writesSent(), "");
        raw(rig.driver(), "16 00 01 FF 00 03 08");
        QCOMPARE(rig.writesSent(), "16 00 01 FF 00 03 08");
    }

    void rawAccessKeepsAControllersRules() {
        Rig rig({.type = "p900x"});
        for (const char* inMenu : {"hr:1", "hr:3", "hr:161", "hr:163", "hr:257", "hr:258", "hr:1335"}) {
            QCOMPARE(rig.write({{inMenu, "5"}}, Consent::Given), "safety.partial-write");
        }
        QCOMPARE(raw(rig.driver(), "06 00 01 03 E8"), "safety.partial-write");
        QCOMPARE(raw(rig.driver(), "10 01 01 00 01 02 03 E8"), "safety.partial-write");
        QCOMPARE(rig.writesSent(), "");
    }

    void rawAccessGetsTheCautionOfWhatMayLieThere() {
        Rig open({.type = "p900x"});
        for (const char* name : {"hr:160", "hr:162"}) {
            QCOMPARE(told(open.plan({{name, "1"}})->steps.at(0).warnings), "change.caution-under AT");
        }
        QCOMPARE(toldOfRaw({.type = "p900x"}, "06 00 A2 00 01"), "change.caution-under AT");
        QCOMPARE(toldOfRaw({.type = "p900x", .settings = {{"tail-addresses", "decimal"}}}, "06 00 A0 00 01"),
                 "");
        QCOMPARE(toldOfRaw({.type = "apb"}, "10 46 94 00 01 02 00 01"), "change.caution-under AQ10");
        Rig module({.type = "dam"});
        QCOMPARE(told(module.plan({{"hr:128:u32", "1"}})->steps.at(0).warnings),
                 "change.caution-under mask1, change.caution-under mask2");
    }

    void bytesThatAreTheSameUnderEveryAnswerNeedNone() {
        const std::array<const char*, 4> cases[] = {{"apb", "D0", "0", "ok"},
                                                    {"apb", "D0", "-1", "ok"},
                                                    {"apb", "D0", "1", "safety.open-question"},
                                                    {"apb", "D1", "0", "safety.open-question"},
                                                    {"dam", "DI2.count", "65537", "ok"},
                                                    {"dam", "DO1.pulse-low", "0", "safety.open-question"},
                                                    {"p900x", "C1", "0", "ok"},
                                                    {"p900x", "T1", "0.1", "safety.open-question"},
                                                    {"p900x", "AT", "no", "safety.open-question"}};
        for (const auto& [type, point, value, expected] : cases) {
            QCOMPARE(Rig({.type = type}).write({{point, value}}), expected);
        }
    }

    void aPresetKeepsTheCountersTarget() {
        OddDevice robot({.type = "r6"});
        auto& counter = dynamic_cast<r6::R6Simulator&>(*robot.simulator).counters.at(2);
        std::uint32_t loses = 0;
        robot.onWrite = [&](const modbus::Pdu& request) {
            // Firmware that does not ignore the target.
            if (const Words values = modbus::parseAccess(request)->values; values.size() == 6) {
                counter.target = values[3] - loses;
            }
            return robot.carryOut(request);
        };
        const Plan plan = planChanges(robot.driver(), {{"counter.2.current", "8"}}).value();
        counter.target = 777;
        QVERIFY(!applyPlan(robot.driver(), plan, Consent::Given).error);
        QCOMPARE(counter.target, 777);
        loses = 777;
        const ChangeReport report = robot.apply({{"counter.2.current", "9"}});
        QCOMPARE(report.results.at(0).outcome, Outcome::Differs);
        QCOMPARE(report.error->id, "r6.target-changed");
    }

    void aModulesNetworkChangesInOneWrite() {
        OddDevice module({.type = "dam"});
        module.apply({{"net.ip", "10.0.0.5"},
                      {"DO1.safe", "on"},
                      {"net.mask", "255.0.0.0"},
                      {"net.gateway", "10.0.0.1"}});
        QCOMPARE(module.journal->rows(),
                 "DO1.safe:verified net.mask:verified net.gateway:verified net.ip:verified");
        QCOMPARE(module.writes, 2);
    }
};

PANELSIDE_TEST(WrongPlaceTest)
#include "wrong_place_test.moc"
