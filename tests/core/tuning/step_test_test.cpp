#include "core/alarms/alarm.h"
#include "core/tuning/errors.h"
#include "core/tuning/model_fit.h"
#include "core/tuning/prediction.h"
#include "core/tuning/step_plan.h"
#include "core/tuning/terms.h"
#include "tests/core/tuning/made_steps.h"
#include "tests/support/registry.h"
#include "tests/support/rig.h"

using namespace panelside;

class StepTestTest : public QObject {
    Q_OBJECT

    /// The simulated oven, steady at 100 °C.
    struct Bench : test::Rig {
        explicit Bench(const tuning::StepTestSettings& settings = {10, 50, 200})
            : Rig({.type = "p900x"}), watch(clock, settings) {
            clock.sleepFor(std::chrono::minutes(10));
            while (!watch.isSteady()) {
                poll();
            }
        }
        void poll() {
            clock.sleepFor(std::chrono::milliseconds(500));
            watch.takeValue(read("PV1").number().value());
            watch.takeOutput(read("MV").number().value());
        }
        tuning::StepOrder order() {
            return tuning::orderStep(loop, driver().catalog(), watch, *read("AM").value);
        }
        tuning::StepTestEnd run() {
            const tuning::StepOrder ordered = order();
            applyPlan(driver(), tuning::planStep(driver(), ordered).value(), Consent::Given);
            watch.noteStep(read("MV").number().value());
            while (!watch.end()) {
                poll();
            }
            tuning::takeWayBack(driver(), ordered.way).value();
            return *watch.end();
        }

        tuning::ControlLoop loop = tuning::profileLoop(driver().catalog().profile()).value().value();
        tuning::StepWatch watch;
    };

private slots:
    /// docs/tuning.md gives the figures that this prints.
    void theOvenDoesWhatWasPredicted() {
        // The draught keeps the oven from staying within 2 % of a small step.
        constexpr double step = 60;
        // The oven has a draught worth 2 % of output, which a small step would not stand out from.
        Bench bench({30, 50, 300});
        QVERIFY(bench.run() == tuning::StepTestEnd::Levelled);
        QCOMPARE(bench.text("AM"), "auto");
        const tuning::ModelFit fit = tuning::fitModel(bench.watch.data()).value();
        const tuning::ProcessModel& model = fit.forRules;
        qInfo("gain %.2f, time constant %.1f, dead time %.1f", model.gain, model.timeConstant,
              model.deadTime);
        VERIFY_NEAR(model.gain, 4, 0.2);
        VERIFY_NEAR(model.timeConstant, 120, 8);
        bench.loop.units = tuning::TermUnits();
        for (const tuning::PidSettings& pid : {tuning::simc(model), tuning::amigo(model),
                                               tuning::simc(model, 0.5), tuning::amigo(model, 0.5)}) {
            QCOMPARE(bench.write(tuning::editsFor(pid, bench.loop, bench.driver().catalog()).value()), "ok");
            QCOMPARE(bench.write({{"SV", "100"}}), "ok");
            bench.clock.sleepFor(std::chrono::minutes(15));
            QCOMPARE(bench.write({{"SV", "160"}}), "ok");
            double overshoot = 0;
            double settling = 0;
            for (const Instant start = bench.clock.now();
                 bench.clock.now() < start + std::chrono::minutes(8);) {
                bench.clock.sleepFor(std::chrono::milliseconds(500));
                const double error = bench.read("PV1").number().value() - 160;
                overshoot = std::max(overshoot, 100 * error / step);
                if (std::abs(error) > 0.02 * step + 1e-6) {
                    settling = std::chrono::duration<double>(bench.clock.now() - start).count();
                }
            }
            const auto predicted =
                tuning::predict(model, pid, {step, 0, bench.watch.restingOutput(), 0, 100});
            qInfo("Kc %.2f Ti %.1f Td %.1f: overshoot %.1f %% for %.1f %%, settling %.0f s for %.0f s",
                  pid.kc, pid.ti, pid.td, overshoot, predicted.overshootPercent, settling,
                  predicted.settlingTime.value());
            VERIFY_NEAR(overshoot, predicted.overshootPercent, 3);
            VERIFY_NEAR(settling / predicted.settlingTime.value(), 1, 0.1);
        }
        QCOMPARE(bench.brokenRules(), "");
    }

    void stopsAtTheLimitAndAtTheLongestTime() {
        Bench limited({10, 50, 110});
        QVERIFY(limited.run() == tuning::StepTestEnd::Limit);
        QCOMPARE(limited.text("AM"), "auto");
        VERIFY_NEAR(limited.read("PV1").number().value(), 110, 1);
        QVERIFY(Bench({-10, 90, 200}).run() == tuning::StepTestEnd::Limit);
        QVERIFY(Bench({10, 50, 200, 1, 60, 30}).run() == tuning::StepTestEnd::TimeUp);
    }

    void endsWhenTheLimitCannotBeWatched() {
        Bench bench;
        bench.watch.noteStep(30);
        QVERIFY(!bench.watch.end());
        bench.clock.sleepFor(std::chrono::seconds(11));
        QVERIFY(bench.watch.end() == tuning::StepTestEnd::NoValue);
    }

    void writesNothingWithoutConsentOrAfterAChange() {
        Bench bench;
        const Plan plan = tuning::planStep(bench.driver(), bench.order()).value();
        QVERIFY(applyPlan(bench.driver(), plan, Consent::Withheld).error);
        QCOMPARE(bench.writesSent(), "");
        QCOMPARE(bench.write({{"RAP", "run"}}), "ok");
        QVERIFY(applyPlan(bench.driver(), plan, Consent::Given).error->is(errc::kLoopBusy));
        QCOMPARE(bench.text("AM"), "auto");

        Bench tooLarge({90, 50, 200});
        VERIFY_ERROR(tuning::planStep(tooLarge.driver(), tooLarge.order()), errc::kStepBeyondLimits);
        Bench tooHot({10, 50, 90});
        VERIFY_ERROR(tuning::planStep(tooHot.driver(), tooHot.order()), errc::kOutsideTestLimits);
    }

    void theWayBackKeepsManualAndNeverEntersIt() {
        Bench bench;
        const tuning::WayBack way{"AM", "manual", "manual", "MV", "12.0"};
        QVERIFY(tuning::takeWayBack(bench.driver(), way).value().empty());
        QCOMPARE(bench.write({{"AM", "manual"}, {"MV", "40"}}), "ok");
        VERIFY_OK(tuning::takeWayBack(bench.driver(), way));
        QCOMPARE(bench.text("AM") + bench.text("MV"), "manual12.0");
        QVERIFY(tuning::parseWaysBack(tuning::waysBackJson({{3, way}})).value().at(3) == way);
    }

    void anOutputThatWasTurnedDownIsNotRaised() {
        Bench bench;
        const tuning::WayBack way{"AM", "manual", "auto", "MV", "40.0"};
        const auto after = [&](const std::string& output, std::optional<double> stepped) {
            bench.write({{"AM", "manual"}, {"MV", output}});
            const auto reports = tuning::takeWayBack(bench.driver(), way, stepped);
            return reports ? bench.text("AM") : bench.text("AM") + bench.text("MV");
        };
        QCOMPARE(after("0", 50), "manual0.0");
        QCOMPARE(after("0", 30), "manual0.0");
        QCOMPARE(after("30", 30), "auto");
        QCOMPARE(after("90", 50), "auto");
        // The step itself failed, and left the output where the controller had it.
        QCOMPARE(after("39.8", std::nullopt), "auto");
    }

    void itsAlarmStandsBeforeTheLaterOneOfTheLink() {
        Alarm stranded;
        stranded.rule.key.kind = AlarmKind::LeftInManual;
        Alarm offline = stranded;
        offline.rule.key.kind = AlarmKind::Offline;
        offline.raised += std::chrono::seconds(5);
        QVERIFY(isMoreUrgent(stranded, offline));
    }

    void onlySuggestionsWaitForTheUnits() {
        using Units = tuning::TermUnits;
        Bench bench;
        const Catalog& catalog = bench.driver().catalog();
        VERIFY_ERROR(tuning::editsFor({4, 90, 12}, bench.loop, catalog), errc::kTermUnitsOpen);
        QVERIFY(!bench.read("P1").unconfirmed);
        QCOMPARE(bench.write({{"P1", "25"}}), "ok");
        const auto texts = [&](const Units& units) {
            bench.loop.units = units;
            const auto edits = tuning::editsFor({-4, 90, 12}, bench.loop, catalog).value();
            return edits[0].text + " " + edits[1].text + " " + edits[2].text;
        };
        QCOMPARE(texts({}), "25.0 90.0 12.0");
        QCOMPARE(texts({Units::Proportional::Gain, Units::Integral::Minutes, Units::Derivative::Minutes}),
                 "4.0 1.5 0.2");
        QCOMPARE(texts({Units::Proportional::PercentBand, Units::Integral::RepeatsPerMinute, {}, 500}),
                 "5.0 0.7 12.0");
        QCOMPARE(tuning::settingsOf({5, 0.5, 12}, *bench.loop.units, -1).value().kc, -4.0);
        VERIFY_ERROR(tuning::editsFor({4, 9000, 0}, bench.loop, catalog), errc::kTermTooFine);
        QVERIFY(tuning::parseLoops(tuning::loopsJson({{2, bench.loop}})).value().at(2) == bench.loop);
    }
};

PANELSIDE_TEST(StepTestTest)
#include "step_test_test.moc"
