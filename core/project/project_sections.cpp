#include "core/alarms/alarm_settings.h"
#include "core/checks/check_sheet.h"
#include "core/checks/set_outputs.h"
#include "core/clocks/clock_section.h"
#include "core/files/json_view.h"
#include "core/overview/main_values.h"
#include "core/prepared/prepared_values.h"
#include "core/project/project.h"
#include "core/recipes/recipe.h"
#include "core/report/report_settings.h"
#include "core/runs/run_settings.h"
#include "core/shifts/shift_settings.h"
#include "core/trends/trend_settings.h"
#include "core/tuning/control_loop.h"
#include "core/tuning/way_back.h"

namespace panelside {

Status checkSection(const std::string& name, const std::string& json) {
    if (name == kAlarmsSection) {
        return parseAlarmRules(json).map([](const auto&) {});
    }
    if (name == checks::kChecksSection) {
        return checks::parseSheets(json).map([](const auto&) {});
    }
    if (name == checks::kOutputsSection) {
        return checks::parseReleases(json).map([](const auto&) {});
    }
    if (name == kReportSection) {
        return parseReportSettings(json).map([](const auto&) {});
    }
    if (name == kClocksSection) {
        return readClockZone(json).map([](const auto&) {});
    }
    if (name == "window") {
        return readJson(parseJson(json),
                        [](const JsonView& view) { return view.textOr("selected") + view.textOr("tab"); })
            .map([](const auto&) {});
    }
    if (name == "plantBackup") {
        return readJson(parseJson(json), [](const JsonView& view) { return view.textOr("file"); })
            .map([](const auto&) {});
    }
    if (name == kPreparedSection) {
        return parsePrepared(json).map([](const auto&) {});
    }
    if (name == kRecipesSection) {
        return parseRecipes(json).map([](const auto&) {});
    }
    if (name == kRunsSection) {
        return parseRunSettings(json).map([](const auto&) {});
    }
    if (name == kShiftsSection) {
        return parseShiftSettings(json).map([](const auto&) {});
    }
    if (name == kOverviewSection) {
        return parseMainValues(json).map([](const auto&) {});
    }
    if (name == kTrendsSection) {
        return parseTrendSettings(json).map([](const auto&) {});
    }
    if (name == tuning::kTuningSection) {
        return tuning::parseLoops(json).map([](const auto&) {});
    }
    if (name == tuning::kStepTestsSection) {
        return tuning::parseWaysBack(json).map([](const auto&) {});
    }
    // A section of a later release is kept as it is.
    return {};
}

}  // namespace panelside
