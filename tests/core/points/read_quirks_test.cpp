#include "core/drivers/present_exponent.h"
#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::listedDevice;
using test::ListedRig;

class ReadQuirksTest : public QObject {
    Q_OBJECT

    static constexpr const char* kAcrossAGap =
        R"({"name": "A", "address": 2408}, {"name": "B", "address": 2410},
                                                  {"name": "C", "address": 2411})";

    static void fill(ListedRig& rig, const char* fault) {
        rig.hr(2408) = 55;
        rig.hr(2410) = 221;
        rig.hr(2411) = 2700;
        if (fault != nullptr) {
            rig.line->behaviour().faults = {parseFault(fault).value()};
        }
    }

private slots:
    void anAddressThatNobodyAskedForIsNotRead() {
        ListedRig rig(listedDevice(kAcrossAGap));
        fill(rig, "missing=2409");
        QCOMPARE(rig.driver().bus().read({.address = 2408, .count = 4}).value(), (Words{55, 221, 2700, 0}));
        QCOMPARE(rig.readTogether({"A", "B", "C"}), "55 221 2700 by 2408+1 2410+2");
    }

    void aGapThatTheEngineerAllowsIsCrossedOnlyOnceProven() {
        for (const char* fault : {"missing=2409", static_cast<const char*>(nullptr)}) {
            ListedRig rig(listedDevice(kAcrossAGap, {{"max-gap", "10"}}));
            fill(rig, fault);
            QVERIFY(rig.readTogether({"A", "B", "C"}).starts_with("55 221 2700 by"));
            QCOMPARE(rig.readTogether({"A", "B", "C"}),
                     fault != nullptr ? "55 221 2700 by 2408+1 2410+2" : "55 221 2700 by 2408+4");
        }
    }

    void equalValuesProveNothing() {
        ListedRig rig(listedDevice(kAcrossAGap, {{"max-gap", "10"}}));
        rig.line->behaviour().faults = {parseFault("missing=2409").value()};
        QVERIFY(rig.readTogether({"A", "B", "C"}).starts_with("0 0 0 by"));
        fill(rig, "missing=2409");
        QCOMPARE(rig.readTogether({"A", "B", "C"}), "55 221 2700 by 2408+1 2410+2");
    }

    void aProfileMayVouchForItsGapsButNotForARegisterThatClears() {
        const std::string rules = R"("rules": {"maxGap": 5}, )";
        QCOMPARE(ListedRig(listedDevice(kAcrossAGap, {}, rules)).readTogether({"A", "C"}), "0 0 by 2408+4");
        const std::string clearing = R"(, {"name": "events", "address": 2409, "clearsOnRead": true})";
        QCOMPARE(ListedRig(listedDevice(kAcrossAGap + clearing, {}, rules)).readTogether({"A", "C"}),
                 "0 0 by 2408+1 2411+1");
    }

    void oneAddressHoldsFourBytes() {
        const std::string points = R"({"name": "flow", "address": 2030, "type": "f32"},
            {"name": "limit", "address": 2031, "type": "f32", "access": "rw"})";
        for (const auto framing : {modbus::Framing::Rtu, modbus::Framing::Ascii, modbus::Framing::Tcp}) {
            ListedRig rig(listedDevice(points, {{"four-byte-addresses", "on"}}), {}, framing);
            rig.line->behaviour().faults = {parseFault("four-bytes").value()};
            rig.hr(2 * 2030) = 0x433F;
            QCOMPARE(rig.text("hr:0x7EE:f32"), "191");
            QCOMPARE(toHex(rig.requests.back().request), "03 07 EE 00 01");
            QCOMPARE(rig.write({{"limit", "1.5"}}), "ok");
            QCOMPARE(rig.writesSent(), "10 07 EF 00 01 04 3F C0 00 00");
            QCOMPARE(rig.readTogether({"flow", "limit"}), "191 1.5 by 2030+2");
        }
        ListedRig unset(listedDevice(points));
        unset.line->behaviour().faults = {parseFault("four-bytes").value()};
        QVERIFY(!unset.read("flow").good());
    }

    void anExponentComesInTheSameRequest() {
        ListedRig rig(
            listedDevice(R"({"name": "V", "address": 0, "scaleExponent": "SF"}, {"name": "B", "address": 1},
            {"name": "SF", "address": 2, "type": "i16", "invalid": [-32768]})"));
        rig.hr(0) = 2305;
        rig.hr(2) = 0xFFFF;
        QCOMPARE(rig.readTogether({"V"}), "230.5 by 0+3");
        rig.hr(2) = 0x8000;
        QCOMPARE(rig.readTogether({"V", "SF"}), "value.no-exponent value.none by 0+3");
    }

    void aDistantExponentIsReadBeforeAndAfter() {
        ListedRig rig(listedDevice(
            R"({"name": "PV", "address": 0, "decimalsFrom": "dp"}, {"name": "dp", "address": 9})"));
        rig.hr(0) = 2305;
        rig.hr(9) = 2;
        QCOMPARE(rig.readTogether({"PV"}), "23.05 by 9+1 0+1 9+1");
        const Reading before = rig.read("dp");
        rig.hr(9) = 1;
        QCOMPARE(test::outcome(exponentBetween(*rig.read("PV").point, {before}, {rig.read("dp")})),
                 "value.exponent-changed");
    }

    void theFlagsOfAWordWithNoValueHaveNone() {
        ListedRig rig(listedDevice(R"({"name": "status", "address": 0, "access": "rw", "invalid": [65535],
            "flags": [{"bit": 0, "key": "run"}, {"bit": 3, "key": "leak"}]})"));
        rig.hr(0) = 0x18;
        QCOMPARE(rig.readTogether({"status.run", "status.leak"}), "off on by 0+1");
        QCOMPARE(rig.write({{"status.run", "on"}}), "ok");
        QCOMPARE(rig.hr(0), 0x19);
        rig.hr(0) = 0xFFFF;
        QCOMPARE(rig.text("status.leak"), "value.none");
    }
};

PANELSIDE_TEST(ReadQuirksTest)
#include "read_quirks_test.moc"
