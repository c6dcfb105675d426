#include "ui/session/tuning/step_tests.h"

#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"

namespace panelside {
namespace {

tuning::WaysBack waysBackIn(const Plant& plant) {
    // The project checked its sections when it was opened.
    return tuning::parseWaysBack(plant.section(tuning::kStepTestsSection)).value_or(tuning::WaysBack());
}

}  // namespace

StepTests::StepTests(Plant& plant) : plant_(plant) {
    connect(&plant, &Plant::aboutToReplace, this, &StepTests::endAll);
    connect(&plant, &Plant::devicesChanged, this, &StepTests::followProject);
    connect(&plant, &Plant::aboutToRemove, this, [this](const LiveDevice* device) {
        // Its link is still there, though the project no longer lists it.
        if (const auto removed = tests_.extract(device->id())) {
            removed.mapped()->cancelAndWait();
        }
    });
    followProject();
}

StepTests::~StepTests() {
    endAll();
}

void StepTests::endAll() {
    for (const auto& [id, test] : tests_) {
        test->cancelAndWait();
    }
}

void StepTests::followProject() {
    const tuning::WaysBack ways = waysBackIn(plant_);
    for (LiveDevice* device : plant_.devices()) {
        const bool isStranded =
            ways.contains(device->id()) && of(*device).phase() == StepTest::Phase::Stranded;
        plant_.part<PlantAlarms>().setLeftInManual(*device, isStranded);
    }
}

StepTest& StepTests::of(LiveDevice& device) {
    std::unique_ptr<StepTest>& test = tests_[device.id()];
    if (!test) {
        const tuning::WaysBack ways = waysBackIn(plant_);
        const auto left = ways.find(device.id());
        test = std::make_unique<StepTest>(device, systemClock(),
                                          left == ways.end() ? std::nullopt : std::optional(left->second));
        connect(test.get(), &StepTest::changed, this, [this, own = test.get()] {
            // An alarm stays while the way back is tried.
            if (own->phase() != StepTest::Phase::Returning) {
                plant_.part<PlantAlarms>().setLeftInManual(own->device(),
                                                           own->phase() == StepTest::Phase::Stranded);
            }
        });
    }
    return *test;
}

bool StepTests::isAnyUnderWay() const {
    return std::ranges::any_of(tests_, [](const auto& entry) { return entry.second->isUnderWay(); });
}

}  // namespace panelside
