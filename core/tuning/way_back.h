#pragma once

#include "core/changes/changes.h"

namespace panelside::tuning {

/// Holds an entry from before a step test's first write until the controller is known to be back.
inline const std::string kStepTestsSection = "step-tests";

/// All that it takes to undo a step test. Values are as valueText.
struct WayBack {
    std::string mode;
    std::string manual;
    std::string earlierMode;
    std::string output;
    std::string earlierOutput;

    bool wasManual() const { return earlierMode == manual; }
    /// False once it is back, or somebody has taken it out of manual.
    bool isNeededAt(const std::string& modeNow, const std::string& outputNow) const {
        return modeNow == manual && (!wasManual() || outputNow != earlierOutput);
    }
    /// Whether somebody has set less than the earlier output in place of `stepped`, as to stop the heating.
    bool isTurnedDown(double outputNow, double stepped) const;
    bool operator==(const WayBack&) const = default;
};

/// By device id.
using WaysBack = std::map<int, WayBack>;

Result<WaysBack> parseWaysBack(std::string_view section);
std::string waysBackJson(const WaysBack& ways);

/// The output first, so that the controller takes over from where it was. No steps if it is not needed.
Result<Plan> planWayBack(Driver& driver, const WayBack& way, const Progress& progress = {});
/// Plans and writes it, under the consent that was given for the test. The last report tells how it ended.
/// That consent does not cover raising an output that was turned down from `stepped`.
Result<std::vector<ChangeReport>> takeWayBack(Driver& driver, const WayBack& way,
                                              std::optional<double> stepped = std::nullopt);

}  // namespace panelside::tuning
