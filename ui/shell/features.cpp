#include "ui/panels/features.h"

#include "ui/panels/alarms/alarms_page.h"
#include "ui/panels/apb/apb_features.h"
#include "ui/panels/backups/backup_features.h"
#include "ui/panels/changelog/changes_page.h"
#include "ui/panels/checks/check_panel.h"
#include "ui/panels/clocks/clocks_page.h"
#include "ui/panels/dam/dam_features.h"
#include "ui/panels/diagnose/diagnose_features.h"
#include "ui/panels/editor/editor_features.h"
#include "ui/panels/fleet/fleet_page.h"
#include "ui/panels/generic/generic_features.h"
#include "ui/panels/import/import_features.h"
#include "ui/panels/links/link_features.h"
#include "ui/panels/monitor/monitor_features.h"
#include "ui/panels/operator/operator_features.h"
#include "ui/panels/overview/overview_page.h"
#include "ui/panels/p900x/p900x_features.h"
#include "ui/panels/point_table.h"
#include "ui/panels/program/program_editor.h"
#include "ui/panels/r6/r6_features.h"
#include "ui/panels/recipes/recipes_page.h"
#include "ui/panels/report/report_dialog.h"
#include "ui/panels/runs/runs_page.h"
#include "ui/panels/scan/scan_features.h"
#include "ui/panels/shifts/shift_features.h"
#include "ui/panels/slimline/variables_panel.h"
#include "ui/panels/trends/trend_features.h"
#include "ui/panels/tuning/tuning_features.h"

namespace panelside {

Features collectFeatures() {
    Features features;
    addPointTableFeatures(features);
    addLinkFeatures(features);
    addOverviewFeatures(features);
    addTrendFeatures(features);
    addRunFeatures(features);
    addAlarmFeatures(features);
    addOperatorFeatures(features);
    addScanFeatures(features);
    addDiagnoseFeatures(features);
    addImportFeatures(features);
    addEditorFeatures(features);
    addGenericFeatures(features);
    addDamFeatures(features);
    addR6Features(features);
    addApbFeatures(features);
    addCheckFeatures(features);
    addSlimLineFeatures(features);
    addClockFeatures(features);
    addP900xFeatures(features);
    addMonitorFeatures(features);
    addBackupFeatures(features);
    addFleetFeatures(features);
    addRecipeFeatures(features);
    addChangeLogFeatures(features);
    addProgramFeatures(features);
    addTuningFeatures(features);
    addReportFeatures(features);
    addShiftFeatures(features);
    return features;
}

}  // namespace panelside
