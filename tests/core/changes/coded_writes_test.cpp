#include "core/backups/backup_file.h"
#include "core/backups/restore.h"
#include "core/editor/point_draft.h"
#include "tests/support/listed_rig.h"
#include "tests/support/registry.h"

using namespace panelside;
using test::listedDevice;
using test::ListedRig;

/// Writes, backups and restores of points with an exponent, a code for "no value" or an unlock code.
class CodedWritesTest : public QObject {
    Q_OBJECT

    static DeviceConfig limiter(const std::string& holder = {}) {
        return listedDevice(
            R"({"name": "limit", "address": 0, "scaleExponent": "SF", "max": 100, "access": "rw",
            "kind": "setting", "invalid": [65535]}, {"name": "SF", "address": 1, "type": "i16")" +
            holder + "}");
    }

    static DeviceBackup throughAFile(ListedRig& rig) {
        return parseBackup(backupJson({.devices = {takeBackup(rig.driver()).value()}}))
            .value()
            .devices.front();
    }

    static std::string restore(ListedRig& rig, const DeviceBackup& saved) {
        const auto choice = chooseRestore(compareWithDevice(saved, rig.driver()).value(), {}).value();
        if (!choice.obstacles.empty()) {
            return choice.obstacles.front().id;
        }
        const auto plan =
            planRestore(rig.driver(), saved, choice.points, [](const DeviceBackup&) { return Status(); });
        const auto error = plan ? applyPlan(rig.driver(), *plan, Consent::Given).error : plan.error();
        return error ? error->id : rig.writesSent();
    }

private slots:
    void aWriteUsesTheExponentThatIsInForce() {
        ListedRig rig(limiter());
        rig.hr(1) = 0xFFFE;
        QCOMPARE(rig.write({{"limit", "100.01"}}), "value.out-of-range");
        QCOMPARE(rig.write({{"hr:0", "10001"}}), "value.out-of-range");
        QCOMPARE(rig.write({{"hr:0", "65535"}}), "value.means-no-value");
        QCOMPARE(rig.write({{"limit", "50"}}), "ok");
        const Plan reviewed = rig.plan({{"limit", "60"}}).value();
        rig.hr(1) = 0xFFFF;
        QCOMPARE(applyPlan(rig.driver(), reviewed, Consent::Given).error->id, "value.exponent-changed");
        rig.hr(1) = 0x8000;
        QCOMPARE(rig.write({{"limit", "60"}}), "value.no-exponent");
        QCOMPARE(rig.writesSent(), "06 00 00 13 88");
    }

    void anExponentOfTheSamePlanGoesFirst() {
        ListedRig rig(limiter(R"(, "access": "rw")"));
        QCOMPARE(rig.write({{"limit", "12.5"}, {"SF", "-1"}}), "ok");
        QCOMPARE(rig.writesSent(), "06 00 01 FF FF | 06 00 00 00 7D");
    }

    void aRestoreKeepsTheValueAndNotTheDigits() {
        ListedRig rig(limiter());
        rig.hr(0) = 505;
        rig.hr(1) = 0xFFFF;
        const DeviceBackup saved = throughAFile(rig);
        QCOMPARE(saved.find("limit")->text(), "50.5");
        rig.hr(0) = 5050;
        rig.hr(1) = 0xFFFE;
        QCOMPARE(restore(rig, saved), "");
        rig.hr(0) = 505;
        QCOMPARE(restore(rig, saved), "06 00 00 13 BA");
        rig.hr(1) = 0;
        QCOMPARE(restore(rig, saved), "value.too-precise");
    }

    void aRestoreOfTheExponentTakesItsValuesAlong() {
        ListedRig rig(limiter(R"(, "access": "rw", "kind": "setting")"));
        rig.hr(0) = 50;
        const DeviceBackup saved = throughAFile(rig);
        rig.hr(0) = 500;
        rig.hr(1) = 0xFFFF;
        QCOMPARE(restore(rig, saved), "06 00 01 00 00 | 06 00 00 00 32");
    }

    void noValueIsBackedUpAsSuchAndNeverRestored() {
        ListedRig rig(limiter());
        rig.hr(0) = 0xFFFF;
        const DeviceBackup saved = throughAFile(rig);
        QVERIFY(saved.isComplete());
        QCOMPARE(saved.find("limit")->error->id, "value.none");
        rig.hr(0) = 7;
        QCOMPARE(restore(rig, saved), "restore.not-in-backup");
    }

    void anUnlockCodeGoesBeforeEachWrite() {
        ListedRig rig(listedDevice(R"({"name": "unlock", "address": 9, "access": "w"},
            {"name": "P{n}", "address": 0, "access": "rw", "repeat": {"count": 2},
             "requires": {"point": "unlock", "value": "0xA5A5"}})"));
        QCOMPARE(rig.write({{"P0", "1"}}), "safety.needs-consent");
        QCOMPARE(rig.write({{"P0", "1"}, {"hr:1", "2"}}, Consent::Given), "ok");
        QCOMPARE(rig.writesSent(), "06 00 09 A5 A5 | 06 00 00 00 01 | 06 00 09 A5 A5 | 06 00 01 00 02");
        QVERIFY(std::ranges::none_of(rig.requests, [](const modbus::Traffic& traffic) {
            return traffic.request[0] == 3 && traffic.request[2] + traffic.request[4] > 9;
        }));
    }

    void aBackupOutlastsAnEditAndKeepsItsOwnScale() {
        const DeviceConfig device =
            listedDevice(R"({"name": "A", "address": 0, "access": "rw", "kind": "setting"},
            {"name": "B", "address": 1, "access": "rw", "kind": "setting"},
            {"name": "events", "address": 7, "clearsOnRead": true})");
        ListedRig before(device);
        before.hr(0) = 250;
        const DeviceBackup saved = throughAFile(before);
        QCOMPARE(saved.readings.size(), 2U);
        auto draft = editor::PointDraft::of(before.driver().catalog()).value();
        VERIFY_OK(draft.set({0}, editor::Property::Scale, "0.1"));
        VERIFY_OK(draft.set({0}, editor::Property::Type, "i16"));
        VERIFY_OK(draft.set({1}, editor::Property::Address, "2"));
        ListedRig after(draft.applyTo(device));
        const Comparison sides = compareWithDevice(saved, after.driver()).value();
        QCOMPARE(sides.notices.front().id, "backup.scaled-otherwise");
        QCOMPARE(sides.rows[0].left->text(), "250");
        QVERIFY(sides.rows[0].canRestore());
        QCOMPARE(sides.rows[1].obstacle->id, "restore.other-layout");
        QCOMPARE(sides.rows[1].match, Match::Unknown);
        const Plan plan = planRestore(after.driver(), saved, {"A"}, {}).value();
        QCOMPARE(plan.steps[0].warnings.front().id, "restore.meaning-changes");
    }
};

PANELSIDE_TEST(CodedWritesTest)
#include "coded_writes_test.moc"
