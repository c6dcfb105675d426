#include "core/alarms/alarm_engine.h"
#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/live_device.h"

namespace panelside {

void PlantAlarms::setLeftInManual(const LiveDevice& device, bool isLeft) {
    const AlarmRule rule{.key = {.device = device.id(), .kind = AlarmKind::LeftInManual},
                         .priority = AlarmPriority::High};
    applyTo({rule.key}, [&](const AlarmKey& key) {
        AlarmList& list = engine_->list();
        if (!isLeft) {
            list.clear(key, {});
        } else if (list.active(key) == nullptr) {
            list.raise(rule, subjectOf(key, &device.catalog()), {});
        }
    });
}

}  // namespace panelside
