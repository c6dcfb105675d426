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

}  // namespace panelside
