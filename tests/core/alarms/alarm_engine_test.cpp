#include "tests/support/alarm_bench.h"
#include "tests/support/registry.h"

using namespace panelside;
using namespace std::chrono_literals;

class AlarmEngineTest : public QObject {
    Q_OBJECT

    using Bench = test::AlarmBench;
    static constexpr const char* kLow =
        R"({"device": 1, "point": "PV1", "kind": "low", "limit": 90, "deadband": 1.5, "delayMs": 2000})";
    const AlarmKey low_{1, "pv1", AlarmKind::Low};

    AlarmState stateIn(Bench& bench) const {
        const auto& open = bench.engine->list().open();
        return open.contains(low_) ? open.at(low_).state() : AlarmState::Normal;
    }

private slots:
    void waitsForTheDelayAndTheDeadband() {
        Bench bench(kLow);
        bench.feed("PV1", {"90.0", "90.0", "90.0", "89.9", "89.9", "90.0", "89.9", "89.9"});
        QCOMPARE(bench.story(), "");
        bench.feed("PV1", {"89.9", "91.4", "89", "91.4"});
        QCOMPARE(bench.story(), "raised");
        bench.feed("PV1", {"91.5"});
        QCOMPARE(bench.story(), "cleared");
    }

    void goesThroughTheStates() {
        Bench bench(kLow);
        AlarmList& list = bench.engine->list();
        bench.feed("PV1", {"78", "78", "78"});
        QVERIFY(stateIn(bench) == AlarmState::Unacknowledged && list.takeCall());
        bench.feed("PV1", {"100"});
        QVERIFY(stateIn(bench) == AlarmState::Returned && !list.takeCall());
        bench.feed("PV1", {"78", "78", "78"});
        list.acknowledge(low_);
        list.acknowledge(low_);
        QVERIFY(stateIn(bench) == AlarmState::Acknowledged && list.takeCall());
        list.shelve(low_, 1min);
        bench.feed("PV1", {"100", "78", "78", "78"});
        bench.wait(55);
        QVERIFY(stateIn(bench) == AlarmState::Shelved && !list.takeCall());
        bench.wait(1);
        QVERIFY(stateIn(bench) == AlarmState::Unacknowledged && list.takeCall());
        list.acknowledge(low_);
        bench.feed("PV1", {"100"});
        QVERIFY(list.open().empty());
        QCOMPARE(bench.story(),
                 "raised cleared raised acknowledged shelved cleared raised unshelved acknowledged cleared");
    }

    void aFailedReadNeitherClearsNorHides() {
        Bench bench(kLow);
        bench.feed("PV1", {"78", "", "78", "", ""});
        QCOMPARE(bench.active(), "D1 PV1 low");
        bench.engine->takeState(1, Presence::Offline);
        bench.wait(100);
        QCOMPARE(bench.active(), "D1 offline, D1 PV1 low");
        bench.engine->takeState(1, Presence::Waiting);
        bench.wait(5);
        QCOMPARE(bench.active(), "D1 offline, D1 PV1 low");
        bench.engine->takeState(1, Presence::Online);
        bench.wait(5);
        QCOMPARE(bench.active(), "D1 PV1 low");
    }

    void aBlindAlarmSaysSo() {
        Bench bench(kLow);
        bench.feed("PV1", {""});
        bench.wait(30);
        QCOMPARE(bench.active(), "");
        bench.feed("SV", {"100", "100"});
        QCOMPARE(bench.active(), "D1 PV1 no-value");
        bench.feed("PV1", {"100"});
        QCOMPARE(bench.active(), "");
        bench.feed("SV", std::vector<std::string>(62, "100"));
        QCOMPARE(bench.active(), "D1 PV1 no-value");
    }

    void deviationFollowsTheSetpoint() {
        Bench bench(
            R"({"device": 1, "point": "PV1", "kind": "deviation", "reference": "SV", "limit": 0.3, "delayMs": 0})");
        bench.feed("PV1", {"20"});
        bench.feed("SV", {"100.1"});
        bench.feed("PV1", {"100.4", "99.8"});
        QCOMPARE(bench.story(), "");
        bench.feed("PV1", {"99.7"});
        bench.feed("SV", {""});
        bench.feed("PV1", {"100.1"});
        QCOMPARE(bench.story(), "raised");
        bench.feed("SV", {"100.1"});
        bench.feed("PV1", {"100.1", "100.5"});
        QCOMPARE(bench.story(), "cleared raised");
    }

    void aSingleOnItsLimitIsWithinIt() {
        Bench bench(R"({"device": 1, "point": "hr:0:f32", "kind": "high", "limit": 0.1, "delayMs": 0})", 1,
                    "generic");
        const Catalog& catalog = *bench.catalogs.front();
        const PointPtr point = catalog.find("hr:0:f32").value();
        bench.engine->takeReadings(1, {{point, catalog.decode(*point, Words{0x3DCC, 0xCCCD}).value()}});
        QCOMPARE(bench.story(), "");
        bench.engine->takeReadings(1, {{point, catalog.decode(*point, Words{0x3DCC, 0xCCCE}).value()}});
        QCOMPARE(bench.story(), "raised");
    }

    void aCounterNearsItsTarget() {
        Bench bench(R"({"device": 1, "point": "counter.0.current", "kind": "near-target",
                        "reference": "counter.0.target", "limit": 5, "delayMs": 0})",
                    1, "r6");
        bench.feed("counter.0.target", {"0"});
        bench.feed("counter.0.current", {"7"});
        bench.feed("counter.0.target", {"100"});
        bench.feed("counter.0.current", {"94"});
        QCOMPARE(bench.story(), "");
        bench.feed("counter.0.current", {"95", "101", "0"});
        QCOMPARE(bench.story(), "raised cleared");
    }

    void profilesBringTheirOwn() {
        Bench robot("", 1, "r6");
        robot.feed("alarm", {"0", "5", "5", "7", "0"});
        QCOMPARE(robot.story(), "raised cleared raised cleared");
        Bench module("", 1, "dam");
        module.feed("watchdog.tripped", {"off", "on"});
        QCOMPARE(module.active(), "D1 watchdog.tripped code");
        Bench relay("", 1, "apb");
        relay.feed("running", {"on", "off", "off", "off"});
        QCOMPARE(relay.active(), "D1 running code");
        relay.configure(R"({"device": 1, "point": "RUNNING", "kind": "code", "is": [0], "enabled": false})");
        QCOMPARE(relay.story(), "raised removed");
        QVERIFY(relay.engine->pointsOf(1).empty());
    }

    void aDeadLinkIsOneAlarm() {
        Bench bench(kLow, 32);
        bench.feed("PV1", {""});
        for (const Presence state : {Presence::Offline, Presence::Online}) {
            for (int device = 1; device <= 32; ++device) {
                bench.wait(state == Presence::Offline ? 4 : device % 4 / 3);
                bench.engine->takeState(device, state);
            }
            bench.wait(30);
            QCOMPARE(bench.active(), state == Presence::Offline ? "COM3 offline" : "");
        }
        QCOMPARE(bench.story(), "raised cleared");
    }

    void aLentLineIsNoDeadLink() {
        for (const int count : {1, 3}) {
            Bench bench("", count);
            const auto spend = [&](Presence state, int seconds) {
                for (int device = 1; device <= count; ++device) {
                    bench.engine->takeState(device, state);
                }
                bench.wait(seconds);
            };
            spend(Presence::Lent, 50);
            spend(Presence::Online, 20);
            spend(Presence::Lent, 50);
            QCOMPARE(bench.story(), "");
            bench.wait(15);
            QCOMPARE(bench.active(), "COM3 offline");
            QCOMPARE(bench.engine->list().open().begin()->first.level, kLentLineLevel);
            spend(Presence::Offline, 10);
            QCOMPARE(bench.story(), "raised cleared raised");
            QCOMPARE(bench.active(), count == 1 ? "D1 offline" : "COM3 offline");
        }
    }

    void onlyWhatStaysAwayAfterADeadLinkHasItsOwn() {
        Bench bench("", 32);
        for (int device = 1; device <= 32; ++device) {
            bench.engine->takeState(device, Presence::Offline);
        }
        bench.wait(10);
        for (int device = 1; device < 32; ++device) {
            bench.wait(1);
            bench.engine->takeState(device, Presence::Online);
        }
        QCOMPARE(bench.story(), "raised cleared");
        // A neighbour that keeps missing requests does not put it off.
        for (int round = 0; round < 10; ++round) {
            bench.feed("PV1", {"", "100"});
        }
        QCOMPARE(bench.active(), "D32 offline");
    }

    void aLongDeadLineCallsBeforeItsDevicesAreOffline() {
        Bench bench("", 32);
        bench.wait(1);
        for (int device = 1; device <= 7; ++device) {
            QCOMPARE(bench.active(), "");
            bench.engine->takeReadings(device, {bench.reading(device, "PV1", "")});
            bench.wait(device < 7 ? 2 : 7);
        }
        QCOMPARE(bench.active(), "COM3 offline");
        bench.feed("PV1", {"100", "100"});
        QCOMPARE(bench.story(), "raised cleared");
    }

    void aDeadDeviceOnALiveLinkHasItsOwn() {
        Bench bench("", 3);
        bench.wait(1);
        bench.engine->takeState(2, Presence::Offline);
        bench.engine->takeState(3, Presence::Offline);
        bench.feed("PV1", {"1", "1", "1", "1", "1"});
        QCOMPARE(bench.active(), "D2 offline, D3 offline");

        Bench silent("", 2);
        silent.engine->takeState(2, Presence::Offline);
        silent.wait(20);
        QCOMPARE(silent.active(), "D2 offline");
    }

    void recordingFails() {
        Bench bench("");
        bench.isRecordingFailing = true;
        bench.wait(3);
        QCOMPARE(bench.active(), "recording-failed");
        bench.isRecordingFailing = false;
        bench.wait(1);
        QCOMPARE(bench.story(), "raised cleared");
    }
};

PANELSIDE_TEST(AlarmEngineTest)
#include "alarm_engine_test.moc"
