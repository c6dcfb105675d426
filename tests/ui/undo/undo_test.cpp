#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QRandomGenerator>

#include "core/prepared/prepared_values.h"
#include "tests/support/registry.h"
#include "tests/ui/support/desk.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/trends/recorder.h"
#include "ui/session/undo/edit_step.h"

using namespace panelside;
using test::Desk;

class UndoTest : public QObject {
    Q_OBJECT

    static QAction& undoOf(Desk& desk) { return *desk.window.findChild<QAction*>("undoStep"); }
    static QAction& redoOf(Desk& desk) { return *desk.window.findChild<QAction*>("redoStep"); }
    static std::string stagedIn(const LiveDevice& device) {
        std::vector<std::string> edits;
        for (const Edit& edit : device.staged()) {
            edits.push_back(join({edit.point, edit.text}, "="));
        }
        std::ranges::sort(edits);
        return join(edits, " ");
    }
    static LiveDevice& addOnline(Desk& desk, DeviceConfig config = {.name = "Oven", .type = "p900x"}) {
        LiveDevice& device = desk.addSimulated(std::move(config));
        if (!QTest::qWaitFor([&] { return device.status().state == DeviceStatus::State::Online; },
                             Desk::kPatienceMs)) {
            throw std::runtime_error("The device stays offline");
        }
        return device;
    }
    /// All that can be edited, in a form that does not depend on the order of the edits.
    static std::string stateOf(const Plant& plant) {
        Project project = plant.project();
        project.nextId = 1;
        project.sections.erase("window");
        project.sections.erase(kPreparedSection);
        std::string state = projectJson(project);
        for (const LiveDevice* device : plant.devices()) {
            state += stagedIn(*device);
            state += ';';
        }
        return state;
    }

private slots:
    void aRemovedDeviceComesBackWhole() {
        Desk desk;
        LiveDevice& oven = addOnline(desk);
        const int id = oven.id();
        addOnline(desk, {.name = "Other", .type = "p900x"});
        auto& alarms = desk.plant.part<PlantAlarms>();
        auto& recorder = desk.plant.part<Recorder>();
        VERIFY_OK(alarms.setLimits(id, "PV1", {.high = 250}));
        TrendSettings trends = recorder.settings();
        VERIFY_OK(trends.pages.front().put({.device = id, .point = "AL1"}));
        VERIFY_OK(recorder.setSettings(trends));
        VERIFY_OK(oven.stage("SV", "55"));
        const std::string before = stateOf(desk.plant);

        desk.window.showDevice(id);
        desk.trigger("removeDevice");
        QCOMPARE(undoOf(desk).text(), "&Undo: remove Oven");
        QVERIFY(desk.isShown("undoLast"));
        // These save their sections without the device.
        VERIFY_OK(alarms.setLimits(desk.device("Other").id(), "PV1", {.high = 99}));
        VERIFY_OK(recorder.setSettings(recorder.settings()));
        for (int step = 0; step < 3; ++step) {
            desk.trigger("undoStep");
        }
        QCOMPARE(stateOf(desk.plant), before);
        QCOMPARE(desk.window.currentDevice()->id(), id);
        QCOMPARE(alarms.limitsOf(id, "PV1").high.value_or(0), 250.0);
        QVERIFY(recorder.settings().periods().contains({id, "AL1"}));
        EVENTUALLY_EQUAL(desk.find<QLabel>("state").text(), "Online");
        desk.trigger("redoStep");
        QVERIFY(desk.plant.device(id) == nullptr);
    }

    void theKeysWorkFromAFieldAndBringBackWhatWasDiscarded() {
        Desk desk;
        LiveDevice& oven = addOnline(desk);
        desk.type("field.SV", "120", Qt::Key_Return);
        QCOMPARE(undoOf(desk).text(), "&Undo: change SV of Oven");
        QTest::keyClick(&desk.find("field.SV"), Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(stagedIn(oven), "");
        QTest::keyClick(&desk.find("field.SV"), Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(stagedIn(oven), "SV=120");
        VERIFY_OK(oven.stage("AL1", "9"));
        desk.click("discard");
        QCOMPARE(desk.bannerText("undoNotice"), "Done: discard changes to Oven.");
        desk.click("undoLast");
        QCOMPARE(stagedIn(oven), "AL1=9 SV=120");
    }

    void whatWasWrittenIsNeitherUndoneNorStagedAgain() {
        Desk desk;
        LiveDevice& oven = addOnline(desk);
        VERIFY_OK(oven.restage({}, {{"SV", "110"}, {"AL1", "9"}}));
        desk.click("discard");
        VERIFY_OK(oven.stage("SV", "120"));
        desk.click("reviewAndWrite");
        QCOMPARE(desk.writeReviewed(), "Written, and confirmed by reading back.");
        int writes = 0;
        connect(&desk.plant, &Plant::changesApplied, &oven, [&] { ++writes; });

        desk.trigger("undoStep");
        QVERIFY(desk.bannerText("undoNotice").startsWith("Undo never changes a device"));
        QCOMPARE(stagedIn(oven), "");
        QVERIFY(!redoOf(desk).isEnabled());
        desk.trigger("undoStep");
        QCOMPARE(stagedIn(oven), "AL1=9");
        desk.trigger("undoStep");
        desk.trigger("redoStep");
        desk.trigger("redoStep");
        QCOMPARE(stagedIn(oven), "");
        QVERIFY(!redoOf(desk).isEnabled());
        QCOMPARE(oven.reading("SV")->text(), "120.0");
        QCOMPARE(writes, 0);
    }

    void aStepHasItsNameAndLeavesWhatWasNoticed() {
        Desk desk;
        LiveDevice& oven = addOnline(desk);
        {
            const EditStep step(desk.plant, "apply R&D");
            VERIFY_OK(oven.stage("SV", "55"));
            VERIFY_OK(oven.setTag("SV", "label", "Zone 1"));
        }
        {
            const EditStep step(desk.plant, EditStep::Unrecorded());
            DeviceConfig moved = oven.config();
            moved.unit = 7;
            VERIFY_OK(oven.setConfig(moved));
        }
        QCOMPARE(undoOf(desk).text(), "&Undo: apply R&&D");
        desk.trigger("undoStep");
        QCOMPARE(stagedIn(oven) + oven.config().tag("SV", "label"), "");
        QCOMPARE(oven.config().unit, 7);
    }

    void anOperatorNeitherUndoesNorSeesNorLosesEdits() {
        Desk desk;
        LiveDevice& oven = addOnline(desk);
        VERIFY_OK(oven.stage("SV", "55"));
        desk.plant.setReadOnly(true);
        QVERIFY(!undoOf(desk).isEnabled());
        EVENTUALLY(desk.window.findChild<QAction*>("undoStep") == nullptr);
        QCOMPARE(stagedIn(oven), "");
        oven.discardStaged();
        oven.unstage("SV");
        desk.plant.setReadOnly(false);
        QCOMPARE(stagedIn(oven), "SV=55");
        EVENTUALLY(desk.window.findChild<QAction*>("undoStep") != nullptr);
        QCOMPARE(undoOf(desk).text(), "&Undo: change SV of Oven");
        desk.plant.replace({});
        QVERIFY(!undoOf(desk).isEnabled());
    }

    void anyRunOfEditsIsUndoneAndRedoneStateByState() {
        Desk desk;
        QRandomGenerator random(16);
        std::vector<std::string> states = {stateOf(desk.plant)};
        for (int round = 1; round <= 60; ++round) {
            const auto devices = desk.plant.devices();
            LiveDevice* device =
                devices.empty() ? nullptr : devices[random.bounded(static_cast<int>(devices.size()))];
            DeviceConfig config = device != nullptr ? device->config() : DeviceConfig();
            const std::string number = std::to_string(round);
            switch (device == nullptr ? 0 : random.bounded(8)) {
            case 0:
                VERIFY_OK(desk.plant.putDevice({.name = number, .type = "p900x", .unit = round},
                                               {.port = round % 2 == 0 ? "no-such-port" : "nor-this"}));
                break;
            case 1:
                desk.plant.removeDevice(device->id());
                break;
            case 2:
                device->discardStaged();
                break;
            case 3:
                config.settings["segment-scale"] = round % 2 == 0 ? "1" : "10";
                VERIFY_OK(device->setConfig(config));
                break;
            case 4:
                VERIFY_OK(desk.plant.part<PlantAlarms>().setLimits(device->id(), "PV1", {.high = round}));
                break;
            default:
                VERIFY_OK(device->stage(round % 2 == 0 ? "SV" : "C1", number));
            }
            if (std::string state = stateOf(desk.plant); state != states.back()) {
                states.push_back(std::move(state));
            }
        }
        QVERIFY(states.size() > 40);
        for (std::size_t i = states.size() - 1; i > 0; --i) {
            undoOf(desk).trigger();
            QCOMPARE(stateOf(desk.plant), states[i - 1]);
        }
        QVERIFY(!undoOf(desk).isEnabled());
        for (std::size_t i = 1; i < states.size(); ++i) {
            redoOf(desk).trigger();
            QCOMPARE(stateOf(desk.plant), states[i]);
        }
    }
};

PANELSIDE_TEST(UndoTest)
#include "undo_test.moc"
