#include "core/backups/errors.h"
#include "core/changes/errors.h"
#include "core/devices/factory.h"
#include "core/files/errors.h"
#include "core/prepared/errors.h"
#include "core/prepared/from_backup.h"
#include "core/prepared/plan_prepared.h"
#include "core/project/errors.h"
#include "core/project/project_change.h"
#include "core/project/unsaved_project.h"
#include "tests/support/files.h"
#include "tests/support/rig.h"

using namespace panelside;
using test::Rig;

class PreparedValuesTest : public QObject {
    Q_OBJECT

    static DeviceConfig oven(const Settings& settings = {{"tail-addresses", "hex"},
                                                         {"segment-scale", "10"}}) {
        return {.name = "Oven", .type = "p900x", .settings = settings};
    }
    static PreparedValue fromDesk(const std::string& point, const std::string& text) {
        return {.point = point, .text = text, .isFromDesk = true};
    }
    static std::string stepsOf(const Result<PreparedPlan>& prepared) {
        std::vector<std::string> steps;
        for (const Step& step : prepared.value().plan.steps) {
            steps.push_back(step.point->name);
        }
        return join(steps, " ");
    }
    static std::string textIn(const BackupValues& taken, std::string_view point) {
        const PreparedValue* value = findPrepared(taken.values, point);
        return value != nullptr ? value->text : "none";
    }
    static std::string sample() {
        return test::contentOf(test::sourcePath("data/formats/unsaved-project-v1.json"));
    }
    static Project twoOvens() {
        Project project;
        (void)project.putDevice({.name = "A", .type = "p900x", .unit = 1}, {.port = "COM1"}).value();
        (void)project.putDevice({.name = "B", .type = "p900x", .unit = 2}, {.port = "COM1"}).value();
        return project;
    }

private slots:
    void theFirstVersionsOpen() {
        UnsavedProject unsaved = parseUnsavedProject(sample()).value();
        QCOMPARE(unsaved.project.site, "Müller 烤漆线");
        QCOMPARE(unsaved.time, UtcTime(std::chrono::seconds(1'797'848'400)));
        const PreparedPlant prepared = parsePrepared(unsaved.project.sections[kPreparedSection]).value();
        QVERIFY(prepared.at(2).values ==
                PreparedValues({fromDesk("SV", "180.5"), {"AL1", "5.0", Words{50}}}));
        QVERIFY(parsePrepared(preparedJson(prepared)) == prepared);
        QVERIFY(parseUnsavedProject(unsavedProjectJson(unsaved)).value().project == unsaved.project);
    }

    void newerAndDamagedOnesAreRefused() {
        const auto with = [](const std::string& from, const std::string& to) {
            return parseUnsavedProject(test::replaced(sample(), from, to));
        };
        VERIFY_ERROR(with("\"version\": 1", "\"version\": 2"), errc::kNewerFormat);
        VERIFY_ERROR(with("        \"version\": 1", "\"version\": 2"), errc::kBadField);
        VERIFY_ERROR(with("\"AL1\"", "\"sv\""), errc::kBadField);
        VERIFY_ERROR(with("[50]", "[65536]"), errc::kBadField);
        VERIFY_ERROR(parseUnsavedProject(sample().substr(0, 400)), errc::kBadJson);
    }

    void onlyWhatDiffersIsPlanned() {
        Rig rig(oven());
        const auto prepared = planPrepared(rig.driver(), {fromDesk("SV", "100"), fromDesk("C1", "55")});
        QCOMPARE(stepsOf(prepared), "C1");
        QCOMPARE(join(prepared->held, " "), "SV");
        QCOMPARE(stepsOf(planPrepared(rig.driver(), {{"SV", "100"}})), "SV");
        QCOMPARE(rig.writesSent(), "");
    }

    void aHeldValueThatAnotherWouldRescaleIsWrittenToo() {
        Rig rig(oven());
        QCOMPARE(rig.write({{"AL1", "5"}}), "ok");
        const auto prepared = planPrepared(rig.driver(), {fromDesk("AL1", "5"), fromDesk("ALD1", "7")});
        QCOMPARE(stepsOf(prepared), "ALD1 AL1");
        QVERIFY(!applyPlan(rig.driver(), prepared->plan, Consent::Given).error);
        QCOMPARE(rig.text("AL1"), "5");
    }

    void anUnconfirmedReadingProvesNothing() {
        Rig rig(oven({}));
        QCOMPARE(rig.text("C1"), "120.0");
        VERIFY_ERROR(planPrepared(rig.driver(), {fromDesk("C1", "120")}), errc::kOpenQuestion);
    }

    void aBackupGivesItsSettingsInTheirUnits() {
        Rig source(oven());
        const DeviceBackup saved = takeBackup(source.driver()).value();
        const BackupValues taken =
            preparedFrom(saved, *makeCatalog(oven({{"segment-scale", "1"}})).value()).value();
        QCOMPARE(textIn(taken, "C1"), "120.0");
        QCOMPARE(textIn(taken, "PV1"), "none");
        QCOMPARE(textIn(taken, "RAP"), "none");
        QVERIFY(taken.notices.empty());
        QCOMPARE(stepsOf(planPrepared(source.driver(), taken.values)), "");
        VERIFY_ERROR(preparedFrom(saved, *makeCatalog({.type = "apb"}).value()), errc::kOtherDeviceType);
    }

    void aBackupsGuessIsNotTakenForAValue() {
        Rig source(oven({{"tail-addresses", "hex"}}));
        const DeviceBackup saved = takeBackup(source.driver()).value();
        const BackupValues unsure = preparedFrom(saved, source.driver().catalog()).value();
        QCOMPARE(textIn(unsure, "C1"), "none");
        QCOMPARE(textIn(unsure, "SV"), "100.0");
        QVERIFY(unsure.notices.at(0).is(errc::kLeftOutUnanswered));
        QCOMPARE(textIn(preparedFrom(saved, *makeCatalog(oven()).value()).value(), "C1"), "120.0");
    }

    void revertingLeavesWhatChangedApart() {
        Project before = twoOvens();
        before.sections["sheet"] = R"({"I0": {"remark": "old", "seen": false}})";
        Project after = before;
        after.devices[0].name = "Left";
        after.sections["sheet"] = R"({"I0": {"remark": "new", "seen": false}})";
        Project present = after;
        present.devices[0].unit = 9;
        present.sections["sheet"] = R"({"I0": {"remark": "new", "seen": true}})";
        RevertedProject reverted = revertChange(present, ProjectChange::between(before, after));
        QVERIFY(reverted.isWhole);
        QCOMPARE(reverted.project.devices[0].name, "A");
        QCOMPARE(reverted.project.devices[0].unit, 9);
        QCOMPARE(reverted.project.sections["sheet"], R"({"I0":{"remark":"old","seen":true}})");

        after.devices[0].unit = 5;
        reverted = revertChange(present, ProjectChange::between(before, after));
        QVERIFY(!reverted.isWhole);
        QCOMPARE(reverted.project.devices[0].unit, 9);
    }

    void aRemovedDeviceGetsItsPlaceBackUnlessItIsTaken() {
        const Project before = twoOvens();
        Project after = before;
        after.removeDevice(before.devices[0].id);
        const ProjectChange removal = ProjectChange::between(before, after);
        QVERIFY(revertChange(after, removal).project == before);
        after.devices[0].unit = 1;
        VERIFY_ERROR(checkChange(after, revertChange(after, removal).project), errc::kUnitTaken);
    }
};

PANELSIDE_TEST(PreparedValuesTest)
#include "prepared_values_test.moc"
