#include "ui/session/tuning/step_test.h"

#include <cmath>
#include <future>

#include "core/drivers/errors.h"
#include "core/tuning/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"
#include "ui/session/tuning/plant_tuning.h"
#include "ui/session/undo/edit_step.h"

namespace panelside {
namespace {

using StepReports = Result<std::vector<ChangeReport>>;
constexpr Millis kStepTestPeriod{500};

std::pair<std::string, int> steppedPlaceOf(const LiveDevice& device) {
    return {device.link().endpoint(), device.config().unit};
}

}  // namespace

using tuning::StepTestEnd;

StepTest::StepTest(LiveDevice& device, const Clock& clock, const std::optional<tuning::WayBack>& left)
    : device_(device), clock_(clock), polls_(new PointWatch(device, kStepTestPeriod, this)) {
    connect(&device, &LiveDevice::readingsArrived, this, &StepTest::take);
    connect(&device, &LiveDevice::statusChanged, this, &StepTest::tick);
    connect(&device.plant(), &Plant::readOnlyChanged, this, &StepTest::tick);
    connect(&device.plant(), &Plant::changesApplied, this,
            [this](const LiveDevice* written, const ChangeReport& report) {
                if (written == &device_ && tuning::isStepPlan(report.plan)) {
                    takeReport(report);
                }
            });
    connect(&tick_, &QTimer::timeout, this, &StepTest::tick);
    if (left) {
        way_ = *left;
        leftAt_ = steppedPlaceOf(device);
        enter(Phase::Stranded);
    }
}

void StepTest::enter(Phase phase) {
    phase_ = phase;
    std::vector<std::string> names;
    if (phase == Phase::Waiting || phase == Phase::InReview) {
        names = tuning::watchedPoints(loop_);
    } else if (phase != Phase::Idle) {
        names = {loop_.pv, way_.output, way_.mode};
    }
    polls_->setPoints(std::move(names));
    phase == Phase::Idle ? tick_.stop() : tick_.start(kStepTestPeriod);
    emit changed();
}

bool StepTest::hasMoved() const {
    return phase_ == Phase::Stranded && leftAt_ != steppedPlaceOf(device_);
}

const Reading* StepTest::goodReading(const std::string& point) const {
    const Reading* reading = device_.liveReading(point);
    return reading != nullptr && reading->good() ? reading : nullptr;
}

Status StepTest::check(const tuning::ControlLoop& loop, const tuning::StepTestSettings& settings,
                       double output) const {
    const Plant& plant = device_.plant();
    if (plant.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    // A simulator ends with the program.
    if (plant.path().isEmpty() && !device_.link().simulated) {
        return fail(errc::kStepTestNeedsFile);
    }
    return tuning::checkStepTest(loop, device_.catalog(), settings, output,
                                 [this](std::string_view point) { return device_.liveReading(point); });
}

Status StepTest::begin(const tuning::ControlLoop& loop, const tuning::StepTestSettings& settings) {
    if (phase_ != Phase::Idle) {
        return fail(errc::kStepTestUnfinished);
    }
    const Reading* output = goodReading(loop.mv);
    return check(loop, settings, output != nullptr ? output->number().value_or(0) : 0).map([&] {
        loop_ = loop;
        watch_ = std::make_unique<tuning::StepWatch>(clock_, settings);
        stepped_.reset();
        end_.reset();
        failure_.reset();
        enter(Phase::Waiting);
    });
}

Result<tuning::StepOrder> StepTest::beginReview() {
    if (phase_ != Phase::Waiting || !watch_->isSteady()) {
        return fail(errc::kNotSteady);
    }
    if (const Status ready = check(loop_, watch_->settings(), watch_->restingOutput()); !ready) {
        return fail(ready.error());
    }
    auto order = tuning::orderStep(loop_, device_.catalog(), *watch_, *goodReading(loop_.mode)->value);
    way_ = order.way;
    place_ = steppedPlaceOf(device_);
    leftAt_ = place_;
    keepWayBack(true);
    if (const Status saved = device_.plant().saveNow(); !saved) {
        keepWayBack(false);
        return fail(Error(errc::kStepTestNeedsFile).because(saved.error()));
    }
    enter(Phase::InReview);
    return order;
}

void StepTest::endReview() {
    if (phase_ == Phase::InReview) {
        keepWayBack(false);
        enter(Phase::Waiting);
    }
}

void StepTest::keepWayBack(bool isKept) {
    Plant& plant = device_.plant();
    auto ways = tuning::parseWaysBack(plant.section(tuning::kStepTestsSection)).value_or(tuning::WaysBack());
    ways.erase(device_.id());
    if (isKept) {
        ways[device_.id()] = way_;
    }
    const EditStep step(plant, EditStep::Unrecorded());
    plant.setSection(tuning::kStepTestsSection, tuning::waysBackJson(ways));
}

void StepTest::takeReport(const ChangeReport& report) {
    const bool isUntouched = std::ranges::all_of(report.results, [](const StepResult& result) {
        return result.outcome == Outcome::Skipped || result.outcome == Outcome::NotWritten;
    });
    if (isUntouched || phase_ != Phase::InReview) {
        return;
    }
    const Step& step = report.plan.steps.back();
    watch_->noteStep(valueNumber(*step.point, *step.value).value_or(0));
    stepped_ = report.error ? std::nullopt : valueNumber(*step.point, *step.value);
    guardsLimit_ = true;
    failure_ = report.error;
    enter(Phase::Running);
    if (report.error) {
        finish(StepTestEnd::Failed);
    }
}

void StepTest::take(const Readings& readings) {
    for (const Reading& reading : readings) {
        const auto number = reading.number();
        if (!watch_ || !number || phase_ == Phase::Idle || phase_ == Phase::Returning) {
            continue;
        }
        if (sameName(reading.point->name, loop_.pv)) {
            watch_->takeValue(*number);
        } else if (sameName(reading.point->name, loop_.mv)) {
            watch_->takeOutput(*number);
        }
    }
    tick();
}

void StepTest::tick() {
    const bool isOnline = device_.status().state == DeviceStatus::State::Online;
    const bool canWrite = !device_.plant().isReadOnly() && place_ == steppedPlaceOf(device_);
    const Reading* mode = goodReading(way_.mode);
    const Reading* output = goodReading(way_.output);
    const bool isBack =
        mode != nullptr && output != nullptr && !way_.isNeededAt(mode->text(), output->text());
    const bool isTurnedDown =
        stepped_ && output != nullptr && way_.isTurnedDown(output->number().value_or(*stepped_), *stepped_);
    if (phase_ == Phase::Waiting && device_.plant().isReadOnly()) {
        cancel();
    } else if (phase_ == Phase::Running && (!isOnline || !canWrite)) {
        handOverData();
        strand(device_.status().error);
    } else if (phase_ == Phase::Running && (isBack || isTurnedDown || watch_->end())) {
        finish(isBack || isTurnedDown ? StepTestEnd::TakenOver : *watch_->end());
    } else if (phase_ == Phase::Stranded && isBack && !hasMoved()) {
        dismiss();
    } else if (phase_ == Phase::Stranded && guardsLimit_ && isOnline && canWrite &&
               watch_->end() == StepTestEnd::Limit) {
        finish(StepTestEnd::Limit);
    } else if (phase_ != Phase::Idle) {
        emit changed();
    }
}

void StepTest::cancel() {
    if (phase_ == Phase::Running) {
        finish(StepTestEnd::Cancelled);
    } else if (phase_ == Phase::Waiting) {
        enter(Phase::Idle);
    }
}

void StepTest::handOverData() {
    tuning::StepData data = watch_->data();
    if (data.output.empty() || failure_) {
        return;
    }
    const double start = data.output.front().time;
    for (tuning::Signal* signal : {&data.input, &data.output}) {
        for (tuning::TimedValue& sample : *signal) {
            sample.time -= start;
        }
    }
    const UtcTime began = systemClock().utcNow() - Millis(std::llround(1000 * data.output.back().time));
    device_.plant().part<PlantTuning>().fit(device_.id(), {.start = began, .data = std::move(data)});
}

void StepTest::finish(StepTestEnd end) {
    const bool wasRunning = phase_ == Phase::Running;
    end_ = end;
    guardsLimit_ = guardsLimit_ && end != StepTestEnd::Limit;
    enter(Phase::Returning);
    device_.write(
        this,
        [way = way_, stepped = stepped_](Driver& driver, const Progress&) {
            return tuning::takeWayBack(driver, way, stepped);
        },
        [this](const StepReports& reports) { returned(reports); });
    if (wasRunning) {
        handOverData();
    }
}

void StepTest::returned(const StepReports& reports) {
    if (phase_ != Phase::Returning) {
        return;
    }
    for (const ChangeReport& report : reports.value_or(std::vector<ChangeReport>())) {
        device_.noteChanges(report);
    }
    if (!reports || (!reports->empty() && reports->back().error)) {
        strand(reports ? *reports->back().error : reports.error());
        return;
    }
    keepWayBack(false);
    enter(Phase::Idle);
}

void StepTest::strand(const std::optional<Error>& why) {
    failure_ = why;
    enter(Phase::Stranded);
}

void StepTest::cancelAndWait() {
    if (!isUnderWay()) {
        return;
    }
    // A dropped job destroys its promise, which also ends the wait.
    auto promise = std::make_shared<std::promise<void>>();
    const auto isBack = std::make_shared<std::atomic<bool>>(false);
    const std::future<void> ended = promise->get_future();
    device_.write(
        this,
        [way = way_, stepped = stepped_, isBack, promise = std::move(promise)](Driver& driver,
                                                                               const Progress&) {
            const StepReports reports = tuning::takeWayBack(driver, way, stepped);
            *isBack = reports && (reports->empty() || !reports->back().error);
            promise->set_value();
            return Status();
        },
        [](const Status&) {});
    ended.wait_for(std::chrono::seconds(10));
    phase_ = Phase::Idle;
    if (*isBack) {
        keepWayBack(false);
        (void)device_.plant().saveNow();
    }
}

void StepTest::dismiss() {
    if (phase_ == Phase::Stranded || phase_ == Phase::Idle) {
        end_.reset();
        failure_.reset();
        keepWayBack(false);
        enter(Phase::Idle);
    }
}

}  // namespace panelside
