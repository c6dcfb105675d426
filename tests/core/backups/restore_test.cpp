#include "core/backups/errors.h"
#include "core/changes/errors.h"
#include "core/files/errors.h"
#include "core/simulation/memory_simulator.h"
#include "tests/core/backups/backup_rig.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::differences;
using test::restored;
using test::Rig;
using test::savedFrom;

class RestoreTest : public QObject {
    Q_OBJECT

    static DeviceConfig oven(const Settings& settings = {{"tail-addresses", "hex"},
                                                         {"segment-scale", "10"}}) {
        return {.name = "Oven", .type = "p900x", .settings = settings};
    }
    static DeviceBackup ovenAfter(const std::vector<Edit>& edits,
                                  const std::vector<std::string>& extra = {}) {
        Rig rig(oven());
        rig.write(edits, Consent::Given);
        return savedFrom(rig, extra);
    }
    static DeviceConfig meter(int limitAddress = 1) {
        return {
            .name = "Meter",
            .profile =
                R"({"format": "panelside-profile", "version": 1, "id": "meter", "name": "Meter", "points": [
                    {"name": "Flow", "address": 0, "access": "r", "kind": "measurement"},
                    {"name": "Limit", "address": )" +
                std::to_string(limitAddress) + R"(, "access": "rw", "kind": "setting"},
                    {"name": "Pump", "address": 5, "access": "rw", "kind": "state", "siteDefined": true}]})"};
    }

private slots:
    void writesOnlyTheDifferencesInASafeOrder() {
        const DeviceBackup saved = ovenAfter({{"SV", "250"}, {"AL1", "300"}, {"ALD1", "7"}, {"C77", "55.5"}});
        Rig spare(oven());
        QCOMPARE(restored(saved, spare), "ALD1 SV AL1 C77");
        QCOMPARE(spare.text("AL1"), "300");
        QCOMPARE(differences(saved, spare), "");
        QCOMPARE(restored(saved, spare), "");
        QCOMPARE(split(spare.writesSent(), '|').size(), 4);
        QCOMPARE(spare.brokenRules(), "");
    }

    void neverRestoresLiveStateEvenByNameOrAddress() {
        const std::vector<std::string> live = {"MV", "AM", "RAP", "AT", "PV1", "hr:0"};
        const DeviceBackup saved = ovenAfter({{"AM", "manual"}, {"MV", "80"}}, live);
        Rig spare(oven());
        QCOMPARE(restored(saved, spare, {}, Consent::Given), "");
        for (const std::string& name : live) {
            QCOMPARE(restored(saved, spare, {name}, Consent::Given), "restore.never");
            VERIFY_ERROR(planRestore(spare.driver(), saved, {name}, test::keepNothing), errc::kNeverRestored);
        }
        QCOMPARE(spare.writesSent(), "");
    }

    void aUnitsOwnValuesNeedNaming() {
        const DeviceBackup saved = ovenAfter({{"CAL", "12"}, {"SN", "34"}});
        Rig spare(oven());
        QCOMPARE(compareWithDevice(saved, spare.driver())->notices.at(0).id, "backup.other-identity");
        QCOMPARE(restored(saved, spare, {}, Consent::Given), "");
        QCOMPARE(restored(saved, spare, {"cal"}), "CAL");
        QCOMPARE(differences(saved, spare), "SN");
        QCOMPARE(restored(saved, spare, {"hr:9000"}), "restore.not-in-backup");
        QCOMPARE(restored(saved, spare, {"nonsense"}), "point.unknown");
    }

    void stopsARunningProgramOnlyByConsent() {
        const DeviceBackup saved = ovenAfter({{"C2", "77"}});
        Rig spare(oven());
        QCOMPARE(spare.write({{"RAP", "run"}}), "ok");
        QCOMPARE(restored(saved, spare), "safety.needs-consent");
        QCOMPARE(spare.text("RAP"), "run");
        // The program has moved the setpoint.
        QCOMPARE(restored(saved, spare, {}, Consent::Given), "RAP SV C2");
        QCOMPARE(spare.brokenRules(), "");
    }

    void segmentsAreCopiedRawWhateverTheScale() {
        const DeviceBackup saved = ovenAfter({{"C2", "77"}});
        Rig undecided(oven({}));
        QCOMPARE(restored(saved, undecided), "C2");
        Rig otherScale(oven({{"segment-scale", "1"}}), {{"segment-scale", "10"}});
        QCOMPARE(restorePlan(saved, otherScale)->steps.at(0).consent->fact("value"), "770");
        QCOMPARE(restored(saved, otherScale, {}, Consent::Given), "C2");
        QCOMPARE(otherScale.read("C2").raw, Words{770});
    }

    void anOpenAddressIsNeverGuessed() {
        const DeviceBackup saved = ovenAfter({{"END", "1"}, {"SV", "50"}});
        Rig undecided(oven({}));
        const RestoreChoice choice =
            chooseRestore(*compareWithDevice(saved, undecided.driver()), {"END"}).value();
        QCOMPARE(choice.waiting.size(), 1);
        QCOMPARE(choice.waiting[0].fact("point") + " " + choice.waiting[0].fact("setting"),
                 "END tail-addresses");
        VERIFY_ERROR(planRestore(undecided.driver(), saved, {"END"}, test::keepNothing), errc::kOpenQuestion);
        QCOMPARE(restored(saved, undecided, {}, Consent::Given), "SV");
        QCOMPARE(undecided.writesSent(), "06 00 04 01 F4");
    }

    void aCopyOfSegmentsIsWarnedOfWhileEitherSideHasNoScale() {
        Rig answered(oven());
        Rig open(oven({}));
        QCOMPARE(answered.write({{"C2", "77"}, {"C3", "78"}}), "ok");
        QCOMPARE(restorePlan(savedFrom(answered), open)->warnings.size(), 1);
        QCOMPARE(restorePlan(savedFrom(open), answered)->warnings.at(0).id, "restore.copy-unconfirmed");
        Rig spare(oven());
        QVERIFY(restorePlan(savedFrom(answered), spare)->warnings.empty());
    }

    void aTargetBeyondTheLimitsIsPointedOut() {
        const DeviceBackup saved = ovenAfter({{"SV", "250"}, {"C2", "260"}});
        Rig narrow(oven());
        QCOMPARE(narrow.write({{"USPL", "200"}}), "ok");
        const Plan plan = planRestore(narrow.driver(), saved, {"SV", "C2"}, test::keepNothing).value();
        QCOMPARE(plan.stepFor("SV")->consent->id, "p900x.target-beyond-limits");
        QCOMPARE(plan.stepFor("C2")->warnings.at(0).id, "p900x.target-beyond-limits");

        // Here it is the limit that moves, past the setpoint that stays.
        Rig hot(oven());
        QCOMPARE(hot.write({{"SV", "250"}}), "ok");
        QCOMPARE(planRestore(hot.driver(), savedFrom(narrow), {"USPL"}, test::keepNothing)
                     ->warnings.at(0)
                     .fact("value"),
                 "250.0");
    }

    void aSetpointSavedDuringARampNeedsNaming() {
        Rig source(oven());
        QVERIFY(!savedFrom(source).find("RAP"));
        QCOMPARE(source.write({{"P1", "12"}, {"C1", "300"}, {"T1", "30"}, {"RAP", "run"}}), "ok");
        source.clock.sleepFor(std::chrono::minutes(9));
        const DeviceBackup saved = savedFrom(source);
        QVERIFY(saved.isComplete());
        Rig spare(oven());
        QCOMPARE(compareWithDevice(saved, spare.driver())->notices.at(0).id, "backup.momentary");
        QCOMPARE(compareWithDevice(savedFrom(spare), source.driver())->notices.at(0).id,
                 "backup.target-driven");
        QCOMPARE(restored(saved, spare), "P1 C1 T1");
        QCOMPARE(differences(saved, spare), "SV");
        QCOMPARE(restored(saved, spare, {"SV"}), "SV");
        QCOMPARE(spare.text("RAP"), "stop");
    }

    void aValueReadUnderAWrongAssumptionStays() {
        Rig source(oven({}), {{"tail-addresses", "decimal"}});
        const DeviceBackup saved = savedFrom(source);
        Rig spare(oven({{"tail-addresses", "decimal"}}));
        QCOMPARE(spare.write({{"END", "5"}}), "ok");
        const RestoreChoice choice = chooseRestore(*compareWithDevice(saved, spare.driver())).value();
        QVERIFY(choice.points.empty());
        QCOMPARE(choice.obstacles.back().id, "restore.wrong-assumption");
        VERIFY_ERROR(planRestore(spare.driver(), saved, {"END"}, test::keepNothing), errc::kWrongAssumption);
    }

    void keepsTheOldValuesFirstAndTheyUndoIt() {
        const DeviceBackup saved = ovenAfter({{"SV", "250"}, {"P1", "9.9"}});
        Rig spare(oven());
        const DeviceBackup original = savedFrom(spare);
        const auto restoreWith = [&](const KeepOldValues& keep) {
            return applyPlan(spare.driver(), planRestore(spare.driver(), saved, {"SV", "P1"}, keep).value(),
                             Consent::Given);
        };
        const auto refused =
            restoreWith([](const DeviceBackup&) -> Status { return fail(errc::kCannotSave); });
        QCOMPARE(refused.error->id, "restore.old-values-not-saved");
        QCOMPARE(spare.writesSent(), "");

        std::string kept;
        const auto report = restoreWith([&](const DeviceBackup& old) {
            kept = spare.writesSent().empty() ? backupJson({.devices = {old}}) : "too late";
            return Status();
        });
        QVERIFY(!report.error);
        const DeviceBackup undo = parseBackup(kept).value().devices.at(0);
        QCOMPARE(differences(undo, spare), "SV P1");
        QCOMPARE(restored(undo, spare), "SV P1");
        QCOMPARE(differences(original, spare), "");
    }

    void whatOnlyTheSiteKnowsNeedsAMarkOrAName() {
        Rig source(meter());
        for (const int address : {0, 1, 5}) {
            source.device<MemorySimulator>().at(modbus::Table::HoldingRegister, address) = 7;
        }
        const DeviceBackup saved = savedFrom(source);
        QCOMPARE(saved.find("Flow")->text(), "7");
        Rig spare(meter());
        QCOMPARE(differences(saved, spare), "Limit Pump");
        QCOMPARE(restored(saved, spare), "Limit");
        QCOMPARE(restored(saved, spare, {"Pump"}), "Pump");

        DeviceConfig marked = meter();
        marked.tags["Pump"]["setting"] = "yes";
        Rig other(marked);
        QCOMPARE(restored(saved, other), "Limit Pump");
    }

    void refusesAnotherKindOfDeviceUnasked() {
        Rig source(meter());
        Rig otherList(meter(2));
        Rig controller(oven());
        QCOMPARE(restored(savedFrom(source), otherList), "backup.other-list");
        QCOMPARE(restored(savedFrom(source), controller), "backup.other-type");
        QCOMPARE(restored(ovenAfter({}), otherList), "backup.other-type");
        QVERIFY(otherList.requests.empty() && controller.requests.empty());
    }

    void readOnlyModeComparesButDoesNotRestore() {
        const DeviceBackup saved = ovenAfter({{"SV", "250"}});
        Rig spare(oven());
        spare.policy.setReadOnly(true);
        QCOMPARE(differences(saved, spare), "SV");
        QCOMPARE(restored(saved, spare), "safety.read-only");
    }

    void twoBackupsShowWhatOnlyOneHolds() {
        Rig plain({});
        const auto comparison =
            compareBackups(savedFrom(plain, {"hr:1", "hr:2"}), savedFrom(plain, {"hr:2", "hr:3"}));
        QCOMPARE(comparison->rows.size(), 3);
        QCOMPARE(comparison->rows[0].match, Match::OnlyLeft);
        QCOMPARE(comparison->rows[1].match, Match::Same);
        QCOMPARE(comparison->rows[2].match, Match::OnlyRight);
    }
};

PANELSIDE_TEST(RestoreTest)
#include "restore_test.moc"
