#include "core/tuning/model_fit.h"

#include "core/tuning/errors.h"
#include "tests/core/tuning/made_steps.h"
#include "tests/support/registry.h"

using namespace panelside;

class ModelFitTest : public QObject {
    Q_OBJECT

    static std::string noticesOf(const tuning::StepData& data) {
        const auto fit = tuning::fitModel(data);
        std::string ids = fit ? "" : fit.error().id;
        for (const Error& notice : fit ? fit->notices : std::vector<Error>()) {
            ids += notice.id;
        }
        return ids;
    }

private slots:
    void findsAnExactModel() {
        const auto fit = tuning::fitModel(test::MadeSteps{.model = {2.5, 120, 14.4}}.data());
        VERIFY_OK(fit);
        VERIFY_NEAR(fit->model.gain, 2.5, 1e-4);
        VERIFY_NEAR(fit->model.timeConstant, 120, 0.01);
        VERIFY_NEAR(fit->model.deadTime, 14.4, 0.01);
        QVERIFY(fit->rms < 1e-3 && fit->notices.empty());
    }

    void takesSeveralStepsUnevenSamplesNoiseAndCooling() {
        for (unsigned seed = 0; seed < 6; ++seed) {
            const tuning::ProcessModel truth{seed % 2 == 0 ? 0.8 : -1.7, 30.0 + 40 * seed,
                                             5.0 + 9 * (seed % 5)};
            const test::MadeSteps made{truth, {{40, 60}, {400, 5}, {800, 35}}, 1400, 1, 0.4, true};
            const auto fit = tuning::fitModel(made.data(seed));
            VERIFY_OK(fit);
            VERIFY_NEAR(fit->model.gain / truth.gain, 1, 0.02);
            VERIFY_NEAR(fit->model.timeConstant / truth.timeConstant, 1, 0.03);
            VERIFY_NEAR(fit->model.deadTime, truth.deadTime, 1.5);
            VERIFY_NEAR(fit->rms, 0.4, 0.05);
        }
    }

    void findsADeadTimeLongerThanTheLag() {
        const auto fit =
            tuning::fitModel(test::MadeSteps{{1, 8, 90}, {{30, 40}, {200, 20}, {370, 40}}}.data());
        VERIFY_NEAR(fit.value().model.deadTime, 90, 0.1);
    }

    void allowsForAStartThatIsNotSteady() {
        tuning::StepData data = test::MadeSteps{.steps = {{100, 40}}}.data();
        for (tuning::TimedValue& sample : data.output) {
            sample.value += 25 * std::exp(-sample.time / 120);
        }
        QCOMPARE(noticesOf(data), "tuning.unsteady-start");
        VERIFY_NEAR(tuning::fitModel(data)->model.gain, 2.5, 0.01);
    }

    void saysWhatItCannotKnow() {
        QCOMPARE(noticesOf(test::MadeSteps{.length = 100, .noise = 0.1}.data()), "tuning.too-short");
        const tuning::StepData prompt = test::MadeSteps{.model = {2.5, 120, 0}}.data();
        QCOMPARE(noticesOf(prompt), "tuning.dead-time-unseen");
        VERIFY_NEAR(tuning::fitModel(prompt)->forRules.deadTime, 6, 0.01);
    }

    void refusesWithTheReason() {
        QCOMPARE(noticesOf({}), "tuning.too-few-samples");
        QCOMPARE(noticesOf(test::MadeSteps{.steps = {}, .noise = 1}.data()), "tuning.no-step");
        QCOMPARE(noticesOf(test::MadeSteps{.steps = {{697, 50}}}.data()), "tuning.too-few-samples");
        QCOMPARE(noticesOf(test::MadeSteps{.model = {0, 1, 1}}.data()), "tuning.no-response");
        QCOMPARE(noticesOf(test::MadeSteps{.model = {0, 1, 1}, .noise = 1}.data()), "tuning.no-response");

        tuning::StepData data = test::MadeSteps().data();
        for (tuning::TimedValue& sample : data.output) {
            sample.value += 15 * std::sin(sample.time / 20);
        }
        QCOMPARE(noticesOf(data), "tuning.poor-fit");

        data = test::MadeSteps().data();
        data.output.erase(data.output.begin() + 101, data.output.begin() + 160);
        const auto gap = tuning::fitModel(data);
        VERIFY_ERROR(gap, errc::kGapInStepData);
        QCOMPARE(gap.error().fact("from") + " " + gap.error().fact("to"), "100 160");
    }

    void faultyReadingsAreLeftOutAndNamed() {
        for (const auto& [at, value] : {std::pair(0U, 0.0), std::pair(300U, 3276.7), std::pair(700U, 0.0)}) {
            tuning::StepData data = test::MadeSteps{.noise = 0.1}.data();
            data.output.at(at).value = value;
            QCOMPARE(noticesOf(data), "tuning.strays-left-out");
            VERIFY_NEAR(tuning::fitModel(data)->model.deadTime, 14, 0.5);
        }
        const tuning::StepData quick = test::MadeSteps{{2.5, 1, 0}, {{0, 40}}}.data();
        QVERIFY(noticesOf(quick).find("strays") == std::string::npos);
    }

    void warnsOfASensorAtTheEndOfItsRange() {
        tuning::StepData rounded = test::MadeSteps{.length = 1500}.data();
        tuning::StepData cut = rounded;
        for (std::size_t i = 0; i < cut.output.size(); ++i) {
            rounded.output[i].value = std::round(rounded.output[i].value);
            cut.output[i].value = std::min(cut.output[i].value, 115.0);
        }
        QCOMPARE(noticesOf(rounded), "");
        QCOMPARE(noticesOf(cut), "tuning.cut-off");
    }

    void slowerSamplingLaterIsNoGap() {
        tuning::StepData data = test::MadeSteps().data();
        std::erase_if(data.output,
                      [](const auto& sample) { return sample.time > 200 && int(sample.time) % 20 != 0; });
        QCOMPARE(noticesOf(data), "");
    }
};

PANELSIDE_TEST(ModelFitTest)
#include "model_fit_test.moc"
