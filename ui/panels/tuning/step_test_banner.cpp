#include "ui/panels/tuning/step_test_banner.h"

#include "core/tuning/errors.h"
#include "ui/dialogs/review_dialog.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/tuning/step_tests.h"
#include "ui/text/display.h"
#include "ui/text/span_text.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/prompts.h"

namespace panelside {

StepTestBanner::StepTestBanner(LiveDevice& device)
    : Banner("stepTest"),
      test_(device.plant().part<StepTests>().of(device)),
      step_(addButton("makeStep", tr("Step the output…"), [this] { reviewStep(); })),
      stop_(addButton("stopStepTest", tr("Stop the test"), [this] { test_.cancel(); })),
      back_(addButton("wayBack", tr("Return it…"), [this] { reviewWayBack(); })),
      leave_(addButton(
          "leaveInManual", tr("Leave it…"),
          [this] {
              askToConfirm(
                  this,
                  tr("The controller stays as it is, and the alarm ends. In manual it does not control."),
                  tr("Leave it as it is"), [this] { test_.dismiss(); });
          })),
      dismiss_(addButton("dismissStepTest", tr("Dismiss"), [this] { test_.dismiss(); })) {
    connect(&test_, &StepTest::changed, this, &StepTestBanner::refresh);
    refresh();
}

void StepTestBanner::refresh() {
    using Phase = StepTest::Phase;
    const Phase phase = test_.phase();
    const bool mayWrite = !test_.device().plant().isReadOnly();
    step_->setVisible(phase == Phase::Waiting);
    step_->setEnabled(phase == Phase::Waiting && test_.watch()->isSteady());
    stop_->setVisible(phase == Phase::Waiting || phase == Phase::Running);
    back_->setVisible(phase == Phase::Stranded && mayWrite);
    back_->setEnabled(test_.device().status().state == DeviceStatus::State::Online);
    leave_->setVisible(phase == Phase::Stranded && mayWrite);
    dismiss_->setVisible(phase == Phase::Idle);
    if (phase != Phase::Waiting) {
        refusal_.reset();
    }
    if (refusal_) {
        showError(*refusal_);
    } else if (phase == Phase::Stranded) {
        showMessage(Tone::Fault, strandedText());
    } else if (phase != Phase::Idle) {
        showMessage(phase == Phase::Waiting ? Tone::Pending : Tone::Warning, progressText());
    } else {
        showMessage(test_.end() == tuning::StepTestEnd::Levelled ? Tone::Good : Tone::Warning, endText());
    }
}

QString StepTestBanner::progressText() const {
    const tuning::StepWatch& watch = *test_.watch();
    const auto span = [](double seconds) {
        return SpanText::exact(std::chrono::seconds(static_cast<std::int64_t>(seconds)));
    };
    const Reading* reading = test_.device().liveReading(test_.loop().pv);
    const QString value = reading != nullptr ? Display::reading(*reading) : QString("–");
    const auto limit = [this](double number) {
        const auto point = test_.device().catalog().find(test_.loop().pv);
        return QString("%1 %2")
            .arg(QString::number(number, 'g', 7), point ? Display::unit(**point) : QString())
            .trimmed();
    };
    switch (test_.phase()) {
    case StepTest::Phase::Running:
        return tr("Step test: in manual for %1, at %2. It stops at %3 or %4, or when the value has levelled off.")
            .arg(span(watch.sinceStep()), value, limit(watch.settings().lowestValue),
                 limit(watch.settings().highestValue));
    case StepTest::Phase::Returning:
        return tr("Step test: returning the controller to its earlier mode…");
    default:
        return watch.isSteady() ? tr("Step test: steady at %1, and ready for the step.").arg(value)
                                : tr("Step test: waiting for a steady value. %1, steady for %2 of %3.")
                                      .arg(value, span(watch.steadyFor()), span(watch.settings().steadyTime));
    }
}

QString StepTestBanner::endText() const {
    if (!test_.end()) {
        return {};
    }
    if (test_.end() == tuning::StepTestEnd::TakenOver) {
        return tr("The step test has ended, since something else changed the controller's mode or output.");
    }
    const QString reasons[] = {tr("The step test is complete."),
                               tr("The step test has reached its longest time."),
                               tr("The process value has reached a limit of the step test."),
                               tr("The step test has ended, since the process value could not be read."),
                               tr("The step test was stopped."),
                               {},
                               test_.failure() ? describe(*test_.failure()) : QString()};
    return reasons[static_cast<int>(*test_.end())] + ' ' + tr("The controller is back in its earlier mode.");
}

QString StepTestBanner::strandedText() const {
    const tuning::WayBack& way = test_.wayBack();
    const Catalog& catalog = test_.device().catalog();
    const auto shown = [&](const std::string& name, const std::string& text) {
        const auto point = catalog.find(name);
        const auto value = point.and_then([&](const PointPtr& found) { return catalog.parse(*found, text); });
        return value ? Display::valueWithUnit(**point, *value) : qs(text);
    };
    const QString before = tr("Before the test: %1, with the output at %2.")
                               .arg(shown(way.mode, way.earlierMode), shown(way.output, way.earlierOutput));
    if (test_.hasMoved()) {
        return tr("A step test has left a controller in manual, and this device has been given another address since. Check that controller. If it is back already, choose “Leave it…”.") +
               ' ' + before;
    }
    if (test_.device().status().state != DeviceStatus::State::Online) {
        return tr("A step test has left this controller in manual, and it cannot be reached. Return it at its own panel, or here once it answers.") +
               ' ' + before;
    }
    if (const auto& why = test_.failure(); why && why->is(errc::kOutputTurnedDown)) {
        return describe(*why) + ' ' + before;
    }
    return tr("A step test has left this controller in manual, so it is not controlling.") + ' ' + before;
}

void StepTestBanner::reviewStep() {
    const auto order = test_.beginReview();
    if (!order) {
        refusal_ = order.error();
        refresh();
        return;
    }
    auto* review = ReviewDialog::review(
        this, test_.device(),
        [order = *order](Driver& driver, const Progress& progress) {
            return tuning::planStep(driver, order, progress);
        },
        6);
    connect(review, &QDialog::finished, &test_, &StepTest::endReview);
    // It would stand between the engineer and the button that stops the test.
    connect(review, &ReviewDialog::applied, review, [review](const ChangeReport& report) {
        if (!report.error) {
            review->accept();
        }
    });
}

void StepTestBanner::reviewWayBack() {
    auto* review = ReviewDialog::review(
        this, test_.device(),
        [way = test_.wayBack()](Driver& driver, const Progress& progress) {
            return tuning::planWayBack(driver, way, progress);
        },
        2);
    // At another address, no reading ends the alarm.
    connect(review, &ReviewDialog::applied, &test_, [&test = test_](const ChangeReport& report) {
        if (!report.error && test.hasMoved()) {
            test.dismiss();
        }
    });
}

}  // namespace panelside
