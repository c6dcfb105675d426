#include "core/tuning/margins.h"
#include "core/tuning/prediction.h"
#include "tests/core/tuning/made_steps.h"
#include "tests/support/registry.h"

using namespace panelside;

class TuningRulesTest : public QObject {
    Q_OBJECT

private slots:
    void simcGivesThePublishedFigures() {
        const tuning::ProcessModel model{1, 4, 1};
        const tuning::PidSettings pid = tuning::simc(model);
        QCOMPARE(pid.kc, 2.0);
        QCOMPARE(pid.ti, 4.0);
        const tuning::Margins margins = tuning::marginsOf(model, pid);
        VERIFY_NEAR(margins.peakSensitivity, 1.59, 0.005);
        VERIFY_NEAR(margins.gain.value(), 3.14, 0.005);
        VERIFY_NEAR(margins.phase.value(), 61.4, 0.06);
        VERIFY_NEAR(tuning::predict(model, pid, {.setpointStep = 1}).integratedError, 2.17, 0.01);
        // Without overshoot, the integral of the error after a load is Ti / Kc.
        VERIFY_NEAR(tuning::predict(model, pid, {.load = 1}).integratedError, 2, 0.01);
    }

    void amigoGivesThePublishedFigures() {
        const tuning::PidSettings pid = tuning::amigo({1, 2.9, 1.42});
        VERIFY_NEAR(pid.kc, 1.12, 0.005);
        VERIFY_NEAR(pid.ti, 2.40, 0.005);
        VERIFY_NEAR(pid.td, 0.62, 0.005);
    }

    void everySpeedIsStableAndGentlerIsSafer() {
        for (const double delay : {0.01, 0.1, 1.0, 10.0}) {
            for (const auto rule : {tuning::simc, tuning::amigo}) {
                const tuning::ProcessModel model{-3, 1, delay};
                double before = 1;
                for (const double speed : {tuning::kGentlestSpeed, 0.5, 1.0, tuning::kFastestSpeed}) {
                    const tuning::Margins margins = tuning::marginsOf(model, rule(model, speed));
                    QVERIFY(margins.isStable && margins.peakSensitivity > before);
                    VERIFY_NEAR(margins.peakSensitivity, 1.7, 0.7);
                    before = margins.peakSensitivity;
                }
            }
        }
    }

    void tellsAnUnstableLoop() {
        const tuning::ProcessModel model{1, 4, 1};
        QVERIFY(!tuning::marginsOf(model, {6.5, 4, 0}).isStable);
        QVERIFY(!tuning::predict(model, {6.5, 4, 0}, {.setpointStep = 1}).settlingTime);
        QVERIFY(!tuning::marginsOf(model, {-1, 4, 0}).isStable);
    }

    void keepsTheOutputWithinItsLimits() {
        const tuning::ProcessModel model{4, 120, 6};
        const auto unlimited = tuning::predict(model, tuning::simc(model), {100, 0, 20});
        const auto limited = tuning::predict(model, tuning::simc(model), {100, 0, 20, 0, 60});
        QVERIFY(limited.reachesLimit && !unlimited.reachesLimit);
        QCOMPARE(std::ranges::max(limited.output, {}, &tuning::TimedValue::value).value, 60.0);
        QVERIFY(limited.integratedError > 2 * unlimited.integratedError && limited.settlingTime);
        // 40 % more output gives 160 degrees at most.
        QVERIFY(!tuning::predict(model, tuning::simc(model), {200, 0, 20, 0, 60}).settlingTime);
    }
};

PANELSIDE_TEST(TuningRulesTest)
#include "tuning_rules_test.moc"
