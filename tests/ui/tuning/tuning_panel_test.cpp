#include <QAction>
#include <QDialog>
#include <QLabel>
#include <QMessageBox>
#include <QPushButton>
#include <QTableWidget>
#include <QTemporaryDir>

#include "core/changelog/change_log.h"
#include "core/devices/p900x/p900x_simulator.h"
#include "tests/core/tuning/made_steps.h"
#include "tests/support/files.h"
#include "tests/ui/trends/trend_desk.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/tuning/plant_tuning.h"
#include "ui/session/tuning/step_tests.h"
#include "ui/text/trends/trend_text.h"

using namespace panelside;
using test::Desk;

class TuningPanelTest : public QObject {
    Q_OBJECT

    using Phase = StepTest::Phase;
    static constexpr int kModeMenu = 0x80;

    static int menuOf(Desk& desk, const LiveDevice& oven, int address) {
        int value = 0;
        desk.atDevice<p900x::P900xSimulator>(oven, [&](auto& simulator) { value = simulator.menu(address); });
        return value;
    }
    static bool isAlarmed(Desk& desk) {
        return std::ranges::any_of(desk.plant.part<PlantAlarms>().present(), [](const Alarm& alarm) {
            return alarm.rule.key.kind == AlarmKind::LeftInManual && alarm.isActive;
        });
    }
    static StepTest& testOf(Desk& desk) {
        return desk.plant.part<StepTests>().of(*desk.plant.devices().front());
    }

    /// Through the banner and the review, with a test that needs no long wait.
    static void step(Desk& desk, LiveDevice& oven) {
        desk.clickTab("Tuning");
        const auto loop = desk.plant.part<PlantTuning>().loopOf(oven).value();
        EVENTUALLY(testOf(desk).phase() == Phase::Waiting || testOf(desk).begin(loop, {5, 0, 150, 50, 0.5}));
        desk.click("makeStep");
        desk.click("consent");
        QVERIFY(desk.bannerText("notes").contains("stays in manual"));
        QVERIFY(!desk.plant.section(tuning::kStepTestsSection).empty());
        desk.click("write");
        EVENTUALLY(testOf(desk).phase() == Phase::Running);
        QCOMPARE(menuOf(desk, oven, kModeMenu), 0);
    }

    QString stepFile() {
        QString text = "Time;Heater (%);Temperature\n";
        for (const tuning::TimedValue& sample : test::MadeSteps{.interval = 5}.data().output) {
            text += QString("%1;%2;%3\n").arg(sample.time).arg(sample.time < 30 ? 20 : 40).arg(sample.value);
        }
        test::putContent(folder_.filePath("step.csv"), text.toStdString());
        return folder_.filePath("step.csv");
    }

    /// Puts a step into the history and asks for its fit. The point `cut` has no samples from 190 to 214 s.
    static void fitRecordedStep(test::TrendDesk& desk, const LiveDevice& device, UtcTime start,
                                const std::string& cut = {}) {
        const auto loop = desk.plant.part<PlantTuning>().loopOf(device).value();
        HistoryBatch batch;
        const auto add = [&](const std::string& point, double time, double value) {
            if (point != cut || time <= 190 || time >= 214) {
                batch.samples[SeriesKey(device.id(), point)].push_back(
                    {start + Millis(qRound64(1000 * time)), value});
            }
        };
        const tuning::StepData made = test::MadeSteps().data();
        for (const tuning::TimedValue& sample : made.output) {
            add(loop.pv, sample.time, sample.value);
            add(loop.mv, sample.time, sample.time < 30 ? 20 : 40);
        }
        desk.recorder().file().change([batch](History& history) { return history.append(batch); });
        EVENTUALLY(std::ranges::count(desk.recorded({device.id(), loop.pv}), start, &Sample::time) == 1);
        desk.view().setCursors(TimeRange{start, start + std::chrono::seconds(701)});
        desk.click("fitHistory");
        desk.click("ok");
    }
    static UtcTime hoursAgo(int hours) {
        return floorTo(systemClock().utcNow(), std::chrono::seconds(1)) - std::chrono::hours(hours);
    }
    static std::optional<double> numberAt(const LiveDevice& device, const std::string& point) {
        const Reading* reading = device.liveReading(point);
        return reading != nullptr ? reading->number() : std::nullopt;
    }

    static LiveDevice& addKilnWithItsLoop(Desk& desk) {
        LiveDevice& kiln = desk.addSimulated(
            {.name = "Kiln", .profile = R"({"format": "panelside-profile", "version": 1, "id": "kiln",
            "name": "Kiln", "points": [
            {"name": "T", "address": 0, "scale": 0.1, "unit": "°C", "min": 0, "max": 200},
            {"name": "W", "address": 1, "access": "rw", "scale": 0.1, "unit": "°C"},
            {"name": "Y", "address": 2, "access": "rw", "unit": "%", "min": 0, "max": 100},
            {"name": "Hand", "address": 3, "access": "rw"},
            {"name": "Xp", "address": 4, "access": "rw", "scale": 0.1},
            {"name": "Tn", "address": 5, "access": "rw", "scale": 0.01}]})"});
        desk.trigger("controlLoop");
        desk.choose("pv", "T");
        desk.choose("sv", "W");
        desk.choose("mv", "Y");
        desk.choose("p", "Xp");
        desk.choose("i", "Tn");
        desk.choose("mode", "Hand");
        desk.type("manual", "1");
        desk.click("ok");
        return kiln;
    }

    QTemporaryDir folder_;

private slots:
    void fitsAStretchOfTheHistory() {
        test::TrendDesk desk;
        const LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        desk.clickTab("Tuning");
        desk.find("fitHistory");
        QVERIFY(!desk.isShown("dataPlot"));
        const UtcTime start = hoursAgo(1);
        fitRecordedStep(desk, oven, start);
        desk.find("suggestions");
        const QString model = desk.find<QLabel>("model").text();
        QVERIFY2(model.startsWith(trendTimeText(start) +
                                  ": gain 2.50 °C/%, time constant 120 s, dead time 14.0 s"),
                 qPrintable(model));
        QVERIFY(desk.isShown("dataPlot"));
    }

    void aGapInTheHistoryIsNamedByTheClock() {
        test::TrendDesk desk;
        const LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        desk.clickTab("Tuning");
        const auto gapAfter = [](UtcTime start) {
            return QString("from 190 s (%1) to 214 s (%2)")
                .arg(trendTimeText(start + std::chrono::seconds(190)),
                     trendTimeText(start + std::chrono::seconds(214)));
        };
        const UtcTime first = hoursAgo(2);
        fitRecordedStep(desk, oven, first, "PV1");
        EVENTUALLY(desk.bannerText("findings").contains(gapAfter(first)));
        const UtcTime second = hoursAgo(1);
        fitRecordedStep(desk, oven, second, "MV");
        QVERIFY(desk.find<QLabel>("refusal").text().contains(gapAfter(second)));
    }

    void anImportedControllerIsSteppedAndReturned() {
        Desk desk;
        const LiveDevice& kiln = addKilnWithItsLoop(desk);
        EVENTUALLY(numberAt(kiln, "T") && numberAt(kiln, "Y") == 50.0 && numberAt(kiln, "Hand") == 0.0);
        desk.click("startStepTest");
        desk.type("step", "60");
        desk.type("lowest", "70");
        desk.type("highest", "130.5");
        desk.type("steadyBand", "10");
        desk.type("steadyTime", "0.1");
        desk.click("ok");
        QVERIFY(desk.find<QLabel>("refusal").text().contains("110 %, outside its limits of 0 % to 100 %"));
        desk.type("step", "10");
        desk.click("ok");
        desk.click("makeStep");
        desk.click("consent");
        QVERIFY(desk.bannerText("notes").contains("70 °C or 130.5 °C"));
        desk.click("write");
        EVENTUALLY(desk.bannerText("stepTest").contains("stops at 70 °C or 130.5 °C"));
        EVENTUALLY(numberAt(kiln, "Y") == 60.0 && numberAt(kiln, "Hand") == 1.0);
        desk.click("stopStepTest");
        EVENTUALLY(desk.bannerText("stepTest").contains("back in its earlier mode"));
        EVENTUALLY(numberAt(kiln, "Y") == 50.0 && numberAt(kiln, "Hand") == 0.0);
    }

    void anImportedControllerTakesASuggestionInItsOwnUnits() {
        test::TrendDesk desk;
        const LiveDevice& kiln = addKilnWithItsLoop(desk);
        EVENTUALLY(!desk.recorded({kiln.id(), "T"}).empty() && !desk.recorded({kiln.id(), "Y"}).empty());
        fitRecordedStep(desk, kiln, hoursAgo(1));
        desk.click("stageSimc");
        desk.choose("pUnit", "Proportional band, in the unit of the process value");
        desk.choose("iUnit", "Minutes");
        desk.click("ok");
        desk.click("stageAmigo");
        QVERIFY(desk.bannerText("tuningRefusal").contains("derivative term"));
        desk.click("stageSimc");
        desk.click("reviewAndWrite");
        desk.writeReviewed();
        // Kc is 120 / (2.5 × 28), and Ti 112 s.
        EVENTUALLY_EQUAL(qRound(10 * numberAt(kiln, "Xp").value_or(0)), 583);
        EVENTUALLY_EQUAL(qRound(100 * numberAt(kiln, "Tn").value_or(0)), 187);
    }

    void aLoopIsOfferedOnlyWhereThereCanBeOne() {
        Desk desk;
        QStringList offered;
        for (const char* type : {"p900x", "dam", "apb", "r6", "generic"}) {
            desk.addSimulated({.type = type});
            QCoreApplication::processEvents();
            if (desk.window.findChild<QAction*>("controlLoop")->isVisible()) {
                offered << type;
            }
        }
        QCOMPARE(offered.join(' '), "p900x apb generic");
    }

    void removingAControllerThatIsLeftInManualAsksFirst() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        step(desk, oven);
        oven.takeStatus({.state = DeviceStatus::State::Offline});
        desk.trigger("removeDevice");
        auto& question = desk.find<QMessageBox>("confirmation");
        QVERIFY(question.text().contains("left Oven in manual"));
        question.reject();
        QCoreApplication::processEvents();
        QCOMPARE(desk.plant.devices().size(), 1U);
        QVERIFY(isAlarmed(desk));
        desk.trigger("removeDevice");
        desk.click("confirm");
        EVENTUALLY(desk.plant.devices().empty());
    }

    void undoingTheAddingOfAControllerThatIsLeftInManualAsksFirst() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        step(desk, oven);
        oven.takeStatus({.state = DeviceStatus::State::Offline});
        // Past the write.
        desk.trigger("undoStep");
        desk.trigger("undoStep");
        QCOMPARE(desk.plant.devices().size(), 1U);
        auto& question = desk.find<QMessageBox>("confirmation");
        QVERIFY(question.text().contains("left Oven in manual"));
        question.reject();
        QCoreApplication::processEvents();
        QVERIFY(isAlarmed(desk));
        desk.trigger("undoStep");
        desk.click("confirm");
        EVENTUALLY(desk.plant.devices().empty());
        QVERIFY(!isAlarmed(desk));
        desk.trigger("redoStep");
        QVERIFY(isAlarmed(desk));
    }

    void redoingTheRemovalOfAControllerThatIsLeftInManualAsksFirst() {
        Desk desk;
        desk.addSimulated({.name = "Oven", .type = "p900x"});
        // With no step before it, a write leaves the steps of Redo.
        desk.plant.replace(desk.plant.project());
        desk.clickInPlant("Oven");
        desk.trigger("removeDevice");
        desk.trigger("undoStep");
        desk.clickInPlant("Oven");
        step(desk, desk.device("Oven"));
        desk.device("Oven").takeStatus({.state = DeviceStatus::State::Offline});
        desk.trigger("redoStep");
        QCOMPARE(desk.plant.devices().size(), 1U);
        desk.click("confirm");
        EVENTUALLY(desk.plant.devices().empty());
    }

    void anotherControllerInAutoDoesNotEndTheAlarm() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        step(desk, oven);
        oven.takeStatus({.state = DeviceStatus::State::Offline});
        oven.takeStatus({.state = DeviceStatus::State::Online});
        DeviceConfig config = oven.config();
        ++config.unit;
        VERIFY_OK(desk.plant.putDevice(config, oven.link()));
        EVENTUALLY(oven.liveReading("MV") != nullptr && oven.liveReading("AM") != nullptr &&
                   oven.liveReading("AM")->text() == "auto");
        QVERIFY(isAlarmed(desk));
        EVENTUALLY(desk.bannerText("stepTest").contains("another address"));

        // As if it were the same controller.
        desk.atDevice<p900x::P900xSimulator>(oven, [](auto& simulator) { simulator.menu(kModeMenu) = 0; });
        desk.click("wayBack");
        desk.writeReviewed();
        QCOMPARE(menuOf(desk, oven, kModeMenu), 1);
        EVENTUALLY(!isAlarmed(desk));
    }

    void anotherTypeDoesNotEndTheAlarm() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        step(desk, oven);
        oven.takeStatus({.state = DeviceStatus::State::Offline});
        DeviceConfig config = oven.config();
        config.type = "generic";
        VERIFY_OK(desk.plant.putDevice(config, oven.link()));
        QVERIFY(isAlarmed(desk));
    }

    void stagesASuggestionOnlyOnceTheUnitsAreKnown() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        desk.clickTab("Tuning");
        desk.click("fitFile");
        desk.chooseFile(stepFile());
        desk.find("inputColumn");
        desk.click("ok");
        auto& table = desk.find<QTableWidget>("suggestions");
        QCOMPARE(table.item(1, 1)->text(), "58.3 °C");
        QCOMPARE(table.item(2, 1)->text(), "112 s (1.9 min)");
        QCOMPARE(table.item(0, 0)->text(), "Units not known");
        desk.click("stageSimc");
        desk.choose("pUnit", "Proportional band, in the unit of the process value");
        QVERIFY(oven.staged().empty());
        desk.choose("iUnit", "Seconds");
        desk.choose("dUnit", "Seconds");
        desk.click("ok");
        EVENTUALLY_EQUAL(table.item(1, 0)->text(), "30.0 °C");
        desk.click("stageSimc");
        desk.click("reviewAndWrite");
        desk.writeReviewed();
        QCOMPARE(menuOf(desk, oven, 0x10), 583);
        QCOMPARE(menuOf(desk, oven, 0x12), 1120);
        QCOMPARE(menuOf(desk, oven, 0x14), 0);
    }

    void anImportedControllerGetsTheTabOnceItsLoopIsNamed() {
        Desk desk;
        desk.addSimulated(
            {.name = "Kiln", .profile = R"({"format": "panelside-profile", "version": 1, "id": "kiln",
            "name": "Kiln", "points": [{"name": "T", "address": 0}, {"name": "W", "address": 1}, {"name": "Y", "address": 2}]})"});
        desk.trigger("controlLoop");
        desk.choose("pv", "T");
        desk.choose("sv", "W");
        desk.choose("mv", "Y");
        desk.click("ok");
        desk.click("fitFile");
        desk.chooseFile(stepFile());
        desk.find("inputColumn");
        desk.click("ok");
        desk.click("stageSimc");
        QVERIFY(desk.bannerText("tuningRefusal").contains("Name the points"));
    }

    void returnsOnCancelAndAtTheLimit() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        step(desk, oven);
        desk.click("stopStepTest");
        EVENTUALLY(desk.bannerText("stepTest").contains("back in its earlier mode"));
        QCOMPARE(menuOf(desk, oven, kModeMenu), 1);

        step(desk, oven);
        // The sensor's offset takes the value past the limit.
        desk.atDevice<p900x::P900xSimulator>(oven, [](auto& simulator) { simulator.menu(0x1A) = 900; });
        EVENTUALLY(desk.bannerText("stepTest").contains("reached a limit"));
        QCOMPARE(menuOf(desk, oven, kModeMenu), 1);
        QCOMPARE(desk.plant.section(tuning::kStepTestsSection), "");
        QCOMPARE(desk.brokenRules(oven), "");
        QVERIFY(!isAlarmed(desk));
    }

    void nothingTakesTheLinkFromARunningTest() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        step(desk, oven);
        for (const char* action : {"toggleLink", "removeDevice"}) {
            desk.trigger(action);
            QVERIFY2(desk.bannerText("problem").contains("step test is under way"), action);
            QCOMPARE(desk.plant.devices().size(), 1U);
        }
        for (const char* action : {"editLink", "editDevice"}) {
            desk.trigger(action);
            desk.click("ok");
            auto* dialog = qobject_cast<QDialog*>(desk.find("ok").window());
            QVERIFY2(dialog != nullptr, action);
            dialog->reject();
            QCoreApplication::processEvents();
        }
        // Past the write, to the adding of the device.
        desk.trigger("undoStep");
        desk.trigger("undoStep");
        QVERIFY(desk.bannerText("undoNotice").contains("step test is under way"));
        QVERIFY(testOf(desk).phase() == Phase::Running);
        desk.click("stopStepTest");
        EVENTUALLY(testOf(desk).phase() == Phase::Idle);
        desk.trigger("removeDevice");
        QVERIFY(desk.plant.devices().empty());
    }

    void heatThatWasCutAtTheKeysStaysOff() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        step(desk, oven);
        desk.atDevice<p900x::P900xSimulator>(oven, [](auto& simulator) { simulator.menu(0) = 0; });
        EVENTUALLY(desk.bannerText("stepTest").contains("turned the output down"));
        QVERIFY(isAlarmed(desk));
        QCOMPARE(menuOf(desk, oven, kModeMenu), 0);
        QCOMPARE(menuOf(desk, oven, 0), 0);
    }

    void aLostLinkRaisesTheAlarmAndOffersTheWayBack() {
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        step(desk, oven);
        oven.takeStatus({.state = DeviceStatus::State::Offline});
        QVERIFY(isAlarmed(desk));
        oven.takeStatus({.state = DeviceStatus::State::Online});
        desk.click("wayBack");
        desk.writeReviewed();
        QCOMPARE(menuOf(desk, oven, kModeMenu), 1);
        EVENTUALLY(!isAlarmed(desk));
    }

    void theFileKeepsTheWayBackThroughACrashAndClosingTakesIt() {
        const QString crashed = folder_.filePath("crashed.panelside");
        const QString closed = folder_.filePath("closed.panelside");
        Desk desk;
        LiveDevice& oven = desk.addSimulated({.name = "Oven", .type = "p900x"});
        VERIFY_OK(desk.plant.saveAs(closed));
        step(desk, oven);
        QVERIFY(QFile::copy(closed, crashed));
        VERIFY_OK(desk.plant.open(crashed));
        // Mode and output, there and back.
        QCOMPARE(desk.plant.services().openChangeLog(closed.toStdString())->list({}).value().size(), 4U);
        QVERIFY(isAlarmed(desk));
        // This simulator is a new one, in auto, as if somebody had returned it at its panel.
        EVENTUALLY(!isAlarmed(desk));
        QCOMPARE(desk.plant.section(tuning::kStepTestsSection), "");
    }
};

PANELSIDE_TEST(TuningPanelTest)
#include "tuning_panel_test.moc"
