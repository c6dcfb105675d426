#pragma once

#include <map>

#include "core/files/json_view.h"
#include "core/runs/run.h"

namespace panelside {

/// How one device's runs are made and judged.
struct RunSetup {
    /// Names of points. Only the measurement is needed.
    std::string measurement;
    std::string setpoint;
    /// Other than zero while the controller's program runs.
    std::string running;
    std::optional<RunCriteria> criteria;
    /// The number of the run that others are drawn over, or 0.
    int reference = 0;

    bool operator==(const RunSetup&) const = default;
};

/// The project's "runs" section, by device. One that is not in it has what its type suggests.
using RunSettings = std::map<int, RunSetup>;

inline constexpr const char* kRunsSection = "runs";

/// Without a measurement for a type that has no program.
RunSetup usualRunSetup(std::string_view deviceType);

/// No text gives no entries.
Result<RunSettings> parseRunSettings(std::string_view json);
std::string runSettingsJson(const RunSettings& settings);

RunCriteria readRunCriteria(const JsonView& view);
Json runCriteriaJson(const RunCriteria& criteria);

}  // namespace panelside
