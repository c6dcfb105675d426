#include "core/devices/apb/apb_driver.h"
#include "core/devices/candidates.h"
#include "tests/core/apb/apb_rig.h"
#include "tests/support/frame_match.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::ApbRig;
using test::typedApb;
using Missing = apb::ApbSimulator::MissingGroup;

class ApbGroupsTest : public QObject {
    Q_OBJECT

    static apb::ApbSimulator::Group groupWithMode(std::uint8_t mode) {
        return {1, mode, 0, 0, 0, 0x08, 0, 0};
    }

private slots:
    void framesAreTheManuals() {
        ApbRig rig;
        rig.plc().groups(0) = {{1, 1, 0x09, 0x12, 0x08, 0x17, 0x05, 0x21}};
        const auto points =
            rig.driver().catalog().findAll({"B0.G0.state", "B0.G0.mode", "B0.G0.date", "b0.g0.TIME"});
        std::string texts;
        for (const Reading& reading : rig.driver().read(*points)) {
            texts += reading.text() + " ";
        }
        QCOMPARE(texts, "on yearly 2009-12-08 17:05:21 ");
        QCOMPARE(rig.requests.size(), 1U);
        QCOMPARE(test::exchanged(rig, test::manualFrame("apb", "read B0.G0")), "ok");

        QCOMPARE(rig.write({{"B2.G1.state", "on"},
                            {"B2.G0.time", "6:00"},
                            {"B2.G1.mode", "fixed"},
                            {"B2.G1.date", "2009-07-30"},
                            {"B2.G1.time", "08:08:59"}}),
                 "ok");
        QCOMPARE(test::exchanged(rig, test::manualFrame("apb", "write B2.G1")), "ok");
        QCOMPARE(rig.writesSent(),
                 "42 02 08 00 04 08 01 04 09 07 30 08 08 59 | 42 02 00 00 04 08 01 13 24 01 01 06 00 00");
        QCOMPARE(rig.brokenRules(), "");
    }

    void otherFieldsGoBackAsTheyAreNow() {
        ApbRig rig;
        rig.plc().groups(9) = {{1, 0x10, 0xFF, 0x00, 0x7A, 0x08, 0, 0}};
        const auto plan = rig.plan({{"B9.G0.time", "09:15"}}).value();
        rig.plc().groups(9)[0][0] = 0;
        QVERIFY(!applyPlan(rig.driver(), plan, Consent::Withheld).error);
        QCOMPARE(rig.writesSent(), "42 09 00 00 04 08 00 10 FF 00 7A 09 15 00");
        QCOMPARE(rig.write({{"B9.G0.mode", "fixed"}}), "apb.group-needs-date");
        QCOMPARE(rig.write({{"B9.G0.date", "1999-01-01"}}), "value.out-of-range");
        const Words junk = rig.read("B9.G0.date").raw;
        QCOMPARE(rig.write({{.point = "B2.G0.date", .raw = junk}}), "ok");
        QCOMPARE(rig.plc().groups(2)[0][4], 0x7A);
    }

    void theListEndsHoweverThePlcSaysSo() {
        for (const Missing missing : {Missing::Refused, Missing::Zeros, Missing::Silence}) {
            ApbRig rig(typedApb());
            rig.plc().missingGroup = missing;
            const Discovery found = rig.driver().discover({});
            QCOMPARE(found.points.size(), 16U);
            QCOMPARE(found.points.back()->name, "B2.G3.time");
            QVERIFY(found.errors.empty());
            QCOMPARE(rig.write({{"B2.G4.time", "08:00"}}),
                     missing == Missing::Silence ? "modbus.timeout" : "apb.no-such-group");
            QCOMPARE(rig.writesSent(), "");
        }
    }

    void aDeadLineLeavesTheListIncomplete() {
        ApbRig rig(typedApb());
        const Discovery found = rig.driver().discover([&](int done, int) {
            if (done == 2) {
                rig.line->behaviour().faults.push_back({.kind = FaultKind::LoseReply});
            }
            return true;
        });
        QCOMPARE(found.points.size(), 8U);
        QCOMPARE(found.errors.at(0).id, "apb.group-list-incomplete");
    }

    void whatLiesPastTheEndIsNeverWritten() {
        ApbRig rig;
        rig.plc().groups(2)[1] = {};
        QCOMPARE(rig.write({{"B2.G2.time", "08:00"}}), "apb.cannot-add-group");
        QCOMPARE(rig.writesSent(), "");
    }

    void anUntypedBlockIsDiscoveredForWhatItIs() {
        ApbRig rig({.type = "apb", .tags = {{"B0006", {}}, {"b5", {}}}});
        const Discovery found = rig.driver().discover({});
        QCOMPARE(found.points.size(), 8U + 12U);
        QCOMPARE(found.points.front()->name + " " + found.points.back()->name, "B5.P0 B6.G2.time");
    }

    void theCodingIsProvenByReading() {
        ApbRig bcd;
        QCOMPARE(bcd.text("B2.G2.mode"), "sat");
        QVERIFY(!bcd.read("B2.G2.mode").unconfirmed);
        QCOMPARE(bcd.write({{"B2.G0.mode", "sun"}}), "ok");
        QCOMPARE(bcd.plc().groups(2)[0][1], 0x11);

        ApbRig binary({.type = "apb"}, {{"mode-coding", "binary"}});
        binary.plc().groups(9) = {groupWithMode(0x10), groupWithMode(0x05), groupWithMode(0x0C)};
        QCOMPARE(binary.text("B9.G0.mode"), "sat-sun");
        QCOMPARE(binary.write({{"B9.G1.mode", "sat"}}), "ok");
        QCOMPARE(binary.plc().groups(9)[1][1], 0x0A);
        QCOMPARE(binary.write({{.point = "B9.G1.mode", .raw = Words{0x13}}}), "apb.mode-coding-disproved");
        QCOMPARE(bcd.brokenRules() + binary.brokenRules(), "");
    }

    void withoutProofOnlyHighModesAreRefused() {
        ApbRig rig(typedApb());
        rig.plc().groups(2) = {groupWithMode(0x10), groupWithMode(0x03)};
        QVERIFY(rig.read("B2.G0.mode").unconfirmed);
        QVERIFY(!rig.read("B2.G1.mode").unconfirmed);
        QCOMPARE(rig.write({{"B2.G1.mode", "sat"}}), "safety.open-question");
        QCOMPARE(rig.write({{"B2.G1.mode", "fri"}}), "ok");
        const auto candidates =
            readCandidates(rig.driver(), *rig.driver().catalog().profile().findSetting("mode-coding"), {});
        QCOMPARE(candidates.at(0).readings.at(0).text() + " " + candidates.at(1).readings.at(0).text(),
                 "sat sat-sun");
    }

    void aWrongAnswerIsCaught() {
        ApbRig rig(typedApb({{"mode-coding", "binary"}}), {{"mode-coding", "bcd"}});
        QCOMPARE(rig.text("B2.G0.mode"), "apb.mode-coding-disproved");
        QCOMPARE(rig.write({{"B2.G0.mode", "sun"}}), "apb.mode-coding-disproved");
        QCOMPARE(rig.writesSent(), "");
    }
};

PANELSIDE_TEST(ApbGroupsTest)
#include "apb_groups_test.moc"
