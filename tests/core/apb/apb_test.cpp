#include "core/devices/candidates.h"
#include "core/devices/factory.h"
#include "tests/core/apb/apb_rig.h"
#include "tests/support/frame_match.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;
using test::ApbRig;
using test::typedApb;

class ApbTest : public QObject {
    Q_OBJECT

    static std::string sawRow(const ApbRig& rig, std::string_view what) {
        return test::exchanged(rig, test::manualFrame("apb", what));
    }
    static std::string raw(ApbRig& rig, std::string_view hex) {
        return test::outcome(sendRaw(rig.driver(), fromHex(hex).value(), Consent::Given));
    }

private slots:
    void blockFramesAreTheManuals() {
        ApbRig rig(typedApb());
        rig.plc().setRunning(false);
        rig.plc().parameter(0, 0) = 1000;
        rig.plc().runningValue(5) = 1201;
        rig.plc().runningValue(1) = 24570;
        QCOMPARE(rig.text("b0000.p0"), "1000");
        QCOMPARE(rig.write({{"B0.P0", "3m20s"}}), "ok");
        QCOMPARE(rig.text("B5.P0"), "1.00");
        QCOMPARE(rig.text("B5.value"), "12.01");
        QCOMPARE(rig.text("B1.value"), "24570");
        rig.plc().parameter(0, 0) = 12345678;
        QCOMPARE(rig.write({{"B0.P0", "99999999"}}), "ok");
        for (const char* row : {"read B0.P0 = 1000", "write B0.P0 = 200000", "read B0.P0 = 12345678",
                                "write B0.P0 = 99999999", "read B5.P0", "read B5.value", "read B1.value"}) {
            QCOMPARE(sawRow(rig, row), "ok");
        }
        QCOMPARE(rig.brokenRules(), "");
    }

    void clockFramesAreTheManuals() {
        ApbRig rig;
        QCOMPARE(rig.write({{"clock", "2009-12-15T10:40:30"}}), "ok");
        QCOMPARE(sawRow(rig, "set clock 2009"), "ok");
        QCOMPARE(rig.text("clock.weekday"), "tue");
        QCOMPARE(rig.brokenRules(), "");

        const auto printed = test::manualFrame("apb", "set clock, as printed");
        QCOMPARE(raw(rig, toHex(printed.requestPdu())), "ok");
        QCOMPARE(test::exchanged(rig, printed), "ok");
        QCOMPARE(rig.text("clock.weekday"), "fri");
        QCOMPARE(rig.brokenRules(), "weekday");
    }

    void valuesKeepToTheirBlocksTerms() {
        DeviceConfig config = typedApb();
        apb::putBlock(config, {9, apb::BlockType::Generic, "", 3});
        config.tags["B9.P1"] = {{"scale", "0.5"}, {"label", "Gap"}};
        ApbRig rig(config);
        QCOMPARE(
            rig.write({{"B0.P0", "00:03:20.000"}, {"B5.P1", "-1.25"}, {"B9.P1", "2.5"}, {"B400.P7", "-7"}}),
            "ok");
        QCOMPARE(rig.plc().parameter(0, 0), 200'000);
        QCOMPARE(rig.plc().parameter(5, 1), -125);
        QCOMPARE(rig.plc().parameter(9, 1), 5);
        QCOMPARE(rig.plc().parameter(400, 7), -7);
        QCOMPARE(rig.write({{"B3.P0", "100000000"}}), "value.out-of-range");
        QCOMPARE(rig.write({{"B0.P0", "-1"}}), "value.out-of-range");
        QCOMPARE(rig.write({{"B5.P0", "1.005"}}), "value.too-precise");
        QCOMPARE(rig.write({{"B0.value", "1"}}), "point.read-only");
        QCOMPARE(rig.write({{"clock", "2100-01-01T00:00:00"}}), "value.out-of-range");
        for (const char* name :
             {"B512.P0", "B0.P8", "B0", "B.P0", "B256.G0.time", "B0.G32.time", "B0x1.P0", "Q256"}) {
            QCOMPARE(rig.text(name), "point.unknown");
        }
        std::vector<std::string> settings;
        for (const PointPtr& point : rig.driver().catalog().points()) {
            if (point->kind == PointKind::Setting) {
                settings.push_back(point->name);
            }
        }
        QCOMPARE(join(settings, " "), "B0.P0 B1.P0 B3.P0 B5.P0 B5.P1 B5.P2 B5.P3 B9.P0 B9.P1 B9.P2");
    }

    void blockRangesAreRead() {
        QCOMPARE(apb::parseBlockRange("B0003–b5，９, 4").value(), (std::vector{3, 4, 5, 9}));
        for (const char* bad : {"", "5-3", "512", "1-", "1,,2", "x", "1.P0"}) {
            QCOMPARE(test::outcome(apb::parseBlockRange(bad)), "apb.bad-block-range");
        }
    }

    void everyAnswerReachesTheRightItem() {
        for (const char* stride : {"1", "2", "4", "16"}) {
            const bool isOdd = stride[0] == '1';
            ApbRig rig(typedApb({{"d-stride", stride},
                                 {"word-stride", isOdd ? "1" : "2"},
                                 {"d-order", isOdd ? "high-first" : "low-first"}}));
            QCOMPARE(rig.write({{"D510", "-2"},
                                {"D511", "305419896"},
                                {"AM127", "-5"},
                                {"AQ15", "9"},
                                {"M1999", "on"},
                                {"Q255", "on"}}),
                     "ok");
            QCOMPARE(rig.plc().d(510), -2);
            QCOMPARE(rig.plc().d(511), 0x12345678);
            QCOMPARE(rig.plc().am(127), -5);
            QCOMPARE(rig.plc().coil(0x2600 + 1999), 1);
            for (const Reading& reading : rig.driver().read(rig.driver().catalog().points())) {
                QVERIFY2(reading.good() && !reading.unconfirmed, reading.point->name.c_str());
                QVERIFY(reading.point->name != "D3" || reading.text() == "42");
            }
            QCOMPARE(rig.brokenRules(), "");
        }
    }

    void openQuestionsBindOnlyWhatDependsOnThem() {
        ApbRig rig({.type = "apb"}, {{"d-stride", "4"}});
        QCOMPARE(rig.write({{"AM0", "1"}, {"AQ0", "1"}}), "ok");
        QCOMPARE(rig.write({{"AM1", "1"}}), "safety.open-question");
        QCOMPARE(rig.write({{"D0", "1"}}), "safety.open-question");
        QVERIFY(rig.read("D1").unconfirmed);
        const SettingSpec& question = *rig.driver().catalog().profile().findSetting("d-stride");
        std::vector<std::string> agreeing;
        for (const Candidate& candidate : readCandidates(rig.driver(), question, question.evidence)) {
            if (candidate.readings.at(0).text() == "250") {
                agreeing.push_back(candidate.option.key);
            }
        }
        QCOMPARE(join(agreeing, ","), "4");
    }

    void aNewAddressKeepsTheConnection() {
        ApbRig rig;
        QCOMPARE(rig.write({{"address", "7"}}), "safety.needs-consent");
        QCOMPARE(rig.write({{"address", "255"}}, Consent::Given), "value.out-of-range");
        const auto report =
            applyPlan(rig.driver(), rig.plan({{"address", "7"}, {"Q3", "on"}}).value(), Consent::Given);
        QVERIFY(!report.error);
        QCOMPARE(report.newUnit, 7);
        QCOMPARE(rig.writesSent(), "05 02 03 FF 00 | 10 7F FF 00 01 02 00 07");
        QCOMPARE(rig.text("running"), "on");

        // The acknowledgement is lost, and the PLC is found at its new address all the same.
        const auto plan = rig.plan({{"address", "0"}}).value();
        QCOMPARE(plan.warnings.at(0).id, "apb.address-zero");
        rig.clock.sleepFor(5s);
        // The old value and two probes of the new address go first.
        rig.line->strikeOnce(FaultKind::LoseReply, 3);
        QCOMPARE(applyPlan(rig.driver(), plan, Consent::Given).newUnit, 0);
        QCOMPARE(rig.text("address"), "0");
    }

    void aSharedLineLimitsTheAddress() {
        ApbRig rig;
        rig.link->setDevices(
            {rig.driver().sharedCatalog(), makeCatalog({.id = 9, .type = "p900x", .unit = 2}).value()});
        QCOMPARE(rig.write({{"address", "0"}}, Consent::Given), "safety.unit-zero");
        QCOMPARE(rig.write({{"hr:0x7FFF", "256"}}, Consent::Given), "safety.unit-zero");
        QCOMPARE(raw(rig, "10 7F FF 00 01 02 00 00"), "safety.unit-zero");
        QCOMPARE(rig.write({{"address", "2"}}, Consent::Given), "apb.address-taken");
        QCOMPARE(rig.writesSent(), "");
    }

    void rawAccessKeepsTheRules() {
        ApbRig rig(typedApb());
        QCOMPARE(rig.write({{"hr:0x8060:i32", "100000000"}}), "value.out-of-range");
        QCOMPARE(rig.write({{"hr:0x9001", "1"}}), "safety.partial-write");
        QCOMPARE(rig.write({{"hr:0x9000:u64", "1"}}), "apb.one-value-a-request");
        QCOMPARE(rig.write({{"hr:0xD000:i32", "1"}}), "point.read-only");
        QCOMPARE(rig.write({{"hr:0x7FFA", "1"}}), "safety.partial-write");
        QCOMPARE(rig.write({{"coil:0x100", "on"}}), "point.read-only");
        QCOMPARE(raw(rig, "06 47 00 00 01"), "device.unsupported-function");
        QCOMPARE(raw(rig, "42 02 20 00 04 08 01 03 24 01 01 08 00 00"), "apb.cannot-add-group");
        QCOMPARE(raw(rig, "42 02 00 00 04 08 01 03 24 01 01 25 00 00"), "apb.bad-group-request");
        QCOMPARE(rig.writesSent(), "");
        VERIFY_OK(sendRaw(rig.driver(), fromHex("41 02 00 00 04").value(), Consent::Withheld));
        QCOMPARE(rig.write({{"hr:0x4700", "5"}, {"coil:0x8000", "on"}}), "modbus.exception");
        QCOMPARE(rig.writesSent(), "10 47 00 00 01 02 00 05 | 05 80 00 FF 00");
    }

    void theMonitorSeesMeanings() {
        const CatalogPtr catalog = makeCatalog(typedApb()).value();
        const auto meaning = [&](std::string_view what) {
            const auto row = test::manualFrame("apb", what);
            std::vector<std::string> parts;
            for (const Reading& reading : catalog->interpret(row.requestPdu(), row.replyPdu())) {
                parts.push_back(reading.point->name + "=" + reading.text());
            }
            return join(parts, " ");
        };
        QCOMPARE(meaning("write B2.G1"),
                 "B2.G1.state=on B2.G1.mode=fixed B2.G1.date=2009-07-30 B2.G1.time=08:08:59");
        QCOMPARE(meaning("read B0.G0"),
                 "B0.G0.state=on B0.G0.mode=yearly B0.G0.date=2009-12-08 B0.G0.time=17:05:21");
        QCOMPARE(meaning("read B5.value"), "B5.value=12.01");
        QCOMPARE(meaning("set clock 2009"), "clock=2009-12-15T10:40:30");
    }

    void theProgramRuns() {
        ApbRig rig(typedApb());
        QCOMPARE(rig.write({{"B0.P0", "5s"}, {"clock", "2026-03-02T06:29:50"}}), "ok");
        QCOMPARE(rig.text("Q0") + rig.text("Q2"), "offoff");
        rig.clock.sleepFor(6s);
        QCOMPARE(rig.text("Q0") + rig.text("B0.value"), "on5000");
        rig.clock.sleepFor(44s);
        QCOMPARE(rig.text("B3.value") + rig.text("Q2"), "1288on");
    }
};

PANELSIDE_TEST(ApbTest)
#include "apb_test.moc"
