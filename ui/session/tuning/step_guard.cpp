#include "ui/session/tuning/step_guard.h"

#include "core/tuning/errors.h"
#include "ui/session/live_device.h"
#include "ui/session/plant.h"
#include "ui/session/tuning/step_tests.h"

namespace panelside {

Status checkNoStepTestOn(Plant& plant, int linkId) {
    for (LiveDevice* device : plant.devicesOn(linkId)) {
        if (plant.part<StepTests>().of(*device).isUnderWay()) {
            return fail(errc::kStepTestUnderWay);
        }
    }
    return {};
}

QString leftInManualQuestion(Plant& plant, const std::vector<int>& deviceIds) {
    QStringList paragraphs;
    for (const int id : deviceIds) {
        LiveDevice* device = plant.device(id);
        if (device != nullptr && plant.part<StepTests>().of(*device).phase() == StepTest::Phase::Stranded) {
            paragraphs +=
                StepTests::tr(
                    "A step test has left %1 in manual, so it is not controlling. If you remove it, it stays in manual, its alarm ends, and Panelside no longer offers to return it.")
                    .arg(device->name());
        }
    }
    return paragraphs.join("\n\n");
}

}  // namespace panelside
