#include "ui/session/program/program_tracker.h"

#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/point_watch.h"

namespace panelside {

ProgramTracker& ProgramTracker::of(LiveDevice& device) {
    auto* found = device.findChild<ProgramTracker*>();
    return found != nullptr ? *found : *new ProgramTracker(device);
}

void ProgramTracker::followAll(Plant& plant) {
    const auto follow = [&plant] {
        for (LiveDevice* device : plant.devices()) {
            if (device->config().type == "p900x") {
                of(*device);
            }
        }
    };
    connect(&plant, &Plant::devicesChanged, &plant, follow);
    follow();
}

ProgramTracker::ProgramTracker(LiveDevice& device)
    : QObject(&device),
      device_(device),
      watch_(new PointWatch(device, std::chrono::seconds(5), this)),
      linkAndUnit_(device.config().linkId, device.config().unit) {
    watch_->setPoints({"RAP"});
    connect(&device, &LiveDevice::readingsArrived, this, &ProgramTracker::takeReadings);
    connect(&device.plant(), &Plant::changesApplied, this, &ProgramTracker::takeWrites);
    connect(&device, &LiveDevice::catalogChanged, this, [this] {
        const std::pair place(device_.config().linkId, device_.config().unit);
        if (std::exchange(linkAndUnit_, place) != place) {
            estimator_ = {};
            startTemperature_.reset();
        }
        collectSegments();
        emit changed();
    });
}

std::optional<bool> ProgramTracker::isRunning() const {
    const Reading* state = device_.liveReading("RAP");
    return state != nullptr && state->good() ? std::optional(state->text() == "run") : std::nullopt;
}

void ProgramTracker::collectSegments() {
    held_.reset();
    program::Program segments;
    for (int index = 0; index < program::kSegmentCount; ++index) {
        for (int field = 0; field < program::kFieldCount; ++field) {
            const Reading* reading = device_.reading(program::pointName(index, field));
            if (reading == nullptr || !reading->good() || reading->unconfirmed) {
                return;
            }
            segments[index][field] = std::get<Decimal>(*reading->value);
        }
    }
    held_ = segments;
}

void ProgramTracker::takeState(const Reading& reading) {
    const bool wasRunning = estimator_.isRunning();
    estimator_.noteState(reading.text() == "run", reading.time);
    if (estimator_.isRunning() == wasRunning) {
        return;
    }
    const auto position = estimator_.positionAt(held_.value_or(program::Program()), reading.time);
    const bool sawStart = position || position.error() != program::Doubt::StartNotSeen;
    const Reading* temperature = device_.liveReading("PV1");
    startTemperature_ = sawStart && temperature != nullptr ? temperature->number() : std::nullopt;
    watch_->setPoints(wasRunning ? std::vector<std::string>{"RAP"} : std::vector<std::string>{"RAP", "SV"});
}

void ProgramTracker::takeReadings(const Readings& readings) {
    if (std::ranges::any_of(readings, [](const Reading& reading) {
            return reading.point->requirement && reading.point->requirement->point == "RAP";
        })) {
        collectSegments();
    }
    for (const Reading& reading : readings) {
        if (reading.good() && reading.point->name == "RAP") {
            takeState(reading);
        } else if (const auto degrees = reading.number(); degrees && held_ && reading.point->name == "SV") {
            estimator_.noteSetpoint(*held_, *degrees, reading.time);
        }
    }
    emit changed();
}

void ProgramTracker::takeWrites(const LiveDevice* device, const ChangeReport& report) {
    for (std::size_t i = 0; device == &device_ && i < report.results.size(); ++i) {
        const Step& step = report.plan.steps[i];
        if (step.point->name != "RAP" || step.text() != "pause") {
            continue;
        }
        if (report.results[i].succeeded()) {
            estimator_.notePauseToggled(systemClock().utcNow());
        } else if (report.results[i].outcome == Outcome::Unknown) {
            estimator_.lose(program::Doubt::PauseUnknown);
        }
        emit changed();
    }
}

}  // namespace panelside
