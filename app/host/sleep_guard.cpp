#include "app/host/sleep_guard.h"

#include "ui/session/plant.h"
#include "ui/session/plant_links.h"
#include "ui/session/trends/recorder.h"

namespace panelside {

SleepGuard::SleepGuard(Plant& plant, std::chrono::milliseconds checkEvery) {
    QObject::connect(&timer_, &QTimer::timeout, &plant, [this, &plant] {
        const bool records = plant.part<Recorder>().activity() != Recorder::Activity::NoPens;
        if (plant.isDemo() || !(records || plant.links().hasJobs())) {
            awake_.reset();
        } else if (!awake_) {
            awake_.emplace();
        }
    });
    timer_.start(checkEvery);
}

}  // namespace panelside
