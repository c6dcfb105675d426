#include "core/devices/apb/apb_simulator.h"
#include "tests/core/backups/backup_rig.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::differences;
using test::restored;
using test::Rig;
using test::savedFrom;

class EveryDeviceTest : public QObject {
    Q_OBJECT

    static DeviceConfig washer(const Settings& settings = {}) {
        return {.type = "apb",
                .settings = settings,
                .tags = {{"B0", {{"type", "on-delay"}}},
                         {"B2", {{"type", "clock-switch"}}},
                         {"B5", {{"type", "analog-monitor"}}},
                         {"M0", {{"label", "Test"}}},
                         {"Q0", {{"label", "Pump"}}}}};
    }

private slots:
    void anApbsBlocksAndGroupsAreClonedAndItsAddressGoesLast() {
        Rig source(washer());
        QCOMPARE(source.write({{"B0.P0", "3m20s"}, {"B2.G1.time", "08:00"}, {"B5.P0", "2.5"}, {"M0", "on"}}),
                 "ok");
        const DeviceBackup saved = savedFrom(source);
        QVERIFY(saved.isComplete());
        QVERIFY(!saved.find("M1") && !saved.find("D0") && !saved.find("Q0") && !saved.find("clock"));

        DeviceConfig second = washer();
        second.unit = 2;
        Rig spare(second);
        QCOMPARE(restored(saved, spare, {}, Consent::Given), "B0.P0 B5.P0 B2.G1.time");
        QCOMPARE(differences(saved, spare), "address M0");
        QCOMPARE(restored(saved, spare, {"address", "M0"}), "safety.needs-consent");
        QCOMPARE(restored(saved, spare, {"address", "M0"}, Consent::Given), "M0 address");
        QCOMPARE(spare.simulator->unit(), 1);
        QCOMPARE(spare.brokenRules(), "");
    }

    void aPlcWithAnotherProgramIsNotGivenGroupsOrOtherBlocksValues() {
        Rig source(washer());
        QCOMPARE(source.write({{"B0.P0", "3m20s"}}), "ok");
        DeviceConfig other = washer();
        other.tags["B0"]["type"] = "counter";
        Rig spare(other);
        spare.device<apb::ApbSimulator>().groups(2).pop_back();
        const Comparison comparison = compareWithDevice(savedFrom(source), spare.driver()).value();
        QCOMPARE(comparison.rows.back().match, Match::OnlyLeft);
        const RestoreChoice choice = chooseRestore(comparison).value();
        QVERIFY(choice.points.empty());
        QCOMPARE(choice.obstacles.front().id, "restore.other-layout");
        QCOMPARE(choice.obstacles.back().id, "restore.not-on-target");
        QCOMPARE(compareWithDevice(savedFrom(spare), source.driver())->rows.back().match, Match::OnlyRight);
    }

    void anUntypedTargetTakesTheSameRegisters() {
        Rig source(washer());
        QCOMPARE(source.write({{"B5.P0", "2.5"}}), "ok");
        Rig spare({.type = "apb"});
        QCOMPARE(restored(savedFrom(source), spare), "B5.P0");
        QCOMPARE(spare.text("B5.P0"), "250");
    }

    void slimlineVariablesAreSavedAndOnlyMarkedOnesRestored() {
        const DeviceConfig conveyor{.type = "slimline",
                                    .tags = {{"MX100.1000:REAL", {{"setting", "yes"}}},
                                             {"MX100.1004:STRING(9)", {{"setting", "yes"}}},
                                             {"MX100.1020:BOOL", {{"label", "Start"}}}}};
        Rig source(conveyor);
        QCOMPARE(
            source.write(
                {{"MX100.1000:REAL", "0.1"}, {"MX100.1004:STRING(9)", "a \"b\""}, {"MX100.1020:BOOL", "on"}}),
            "ok");
        const DeviceBackup saved = savedFrom(source);
        Rig spare(conveyor);
        QCOMPARE(restored(saved, spare), "MX100.1000:REAL MX100.1004:STRING(9)");
        QCOMPARE(spare.text("MX100.1004:STRING(9)"), "a \"b\"");
        QCOMPARE(differences(saved, spare), "MX100.1020:BOOL");
        QCOMPARE(spare.brokenRules(), "");
    }

    void aDamKeepsItsOutputsWatchdogAndNetworkUnlessAsked() {
        const DeviceConfig module{.type = "dam"};
        Rig source(module, {}, modbus::Framing::Tcp);
        QCOMPARE(source.write({{"DO2.safe", "on"},
                               {"watchdog.timeout", "77"},
                               {"watchdog.enabled", "on"},
                               {"mask1", "9"},
                               {"mask4", "9"},
                               {"hr:0", "999"},
                               {"net.ip", "192.168.2.99"}},
                              Consent::Given),
                 "ok");
        const DeviceBackup saved = savedFrom(source);
        QVERIFY(saved.isComplete() && saved.find("version") && !saved.find("DO1"));
        Rig spare(module, {}, modbus::Framing::Tcp);
        QCOMPARE(restored(saved, spare, {}, Consent::Given), "DO2.safe watchdog.timeout");
        QCOMPARE(restored(saved, spare, {"net.ip"}, Consent::Given), "net.ip");
        QCOMPARE(restored(saved, spare, {"mask4"}), "mask4");
        // The pulse width waits for the answer to its open question.
        QCOMPARE(differences(saved, spare), "DO1.pulse-high mask1 watchdog.enabled");
        QCOMPARE(spare.brokenRules(), "");
    }

    void anR6sCountersAreRestoredOnlyByName() {
        const DeviceConfig robot{.type = "r6"};
        Rig source(robot, {}, modbus::Framing::Tcp);
        const std::string counter =
            "counter." + std::to_string(std::get<IdList>(*source.read("counters").value).back()) + ".current";
        QCOMPARE(source.write({{counter, "4321"}}, Consent::Given), "ok");
        source.policy.setReadOnly(true);
        const DeviceBackup saved = savedFrom(source);
        QVERIFY(saved.isComplete() && saved.find("version"));
        Rig spare(robot, {}, modbus::Framing::Tcp);
        QCOMPARE(restored(saved, spare, {}, Consent::Given), "");
        QCOMPARE(restored(saved, spare, {counter}, Consent::Given), counter);
        QCOMPARE(spare.text(counter), "4321");
        QCOMPARE(spare.brokenRules(), "");
    }
};

PANELSIDE_TEST(EveryDeviceTest)
#include "every_device_test.moc"
