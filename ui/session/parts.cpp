#include "ui/session/parts.h"

#include "ui/session/alarms/plant_alarms.h"
#include "ui/session/changelog/plant_log.h"
#include "ui/session/changelog/seen_changes.h"
#include "ui/session/editor/point_notes.h"
#include "ui/session/listen/heard_write_marks.h"
#include "ui/session/operator/operator_mode.h"
#include "ui/session/plant.h"
#include "ui/session/runs/plant_runs.h"
#include "ui/session/shifts/plant_shifts.h"
#include "ui/session/trends/recorder.h"
#include "ui/session/tuning/plant_tuning.h"
#include "ui/session/tuning/step_tests.h"

namespace panelside {

// A part may use those above it, since they end in the reverse order.
void startParts(Plant& plant) {
    plant.part<PlantLog>();
    plant.part<SeenChanges>();
    plant.part<OperatorMode>();
    plant.part<Recorder>();
    plant.part<PlantAlarms>();
    plant.part<PlantShifts>();
    plant.part<PlantRuns>();
    plant.part<PointNotes>();
    plant.part<HeardWriteMarks>();
    plant.part<PlantTuning>();
    plant.part<StepTests>();
}

}  // namespace panelside
