#pragma once

#include "core/drivers/catalog.h"

namespace panelside::tuning {

inline const std::string kTuningSection = "tuning";

/// What the numbers in a controller's P, I and D mean.
struct TermUnits {
    enum class Proportional { Band, PercentBand, Gain };
    enum class Integral { Seconds, Minutes, RepeatsPerMinute };
    enum class Derivative { Seconds, Minutes };

    Proportional proportional = Proportional::Band;
    Integral integral = Integral::Seconds;
    Derivative derivative = Derivative::Seconds;
    /// What a PercentBand is a percentage of, in the process value's unit.
    double span = 100;
    /// The output at full power, which a band refers to.
    double fullOutput = 100;

    bool operator==(const TermUnits&) const = default;
};

/// The points of a device that make a control loop. All but the first three may be empty.
struct ControlLoop {
    std::string pv;
    std::string sv;
    std::string mv;
    /// The point that switches to manual, and its value for that.
    std::string mode;
    std::string manual;
    std::string p;
    std::string i;
    std::string d;
    /// The points that limit the output.
    std::string low;
    std::string high;
    /// While one of these holds, the controller is busy, as with a program, and takes no step test.
    std::vector<Requirement> busy;
    /// An open question until the engineer answers it. Nothing but the use of suggestions depends on it.
    std::optional<TermUnits> units;

    bool operator==(const ControlLoop&) const = default;
};

/// By device id.
using ControlLoops = std::map<int, ControlLoop>;

Result<ControlLoops> parseLoops(std::string_view section);
std::string loopsJson(const ControlLoops& loops);
/// The profile's member "loop", if it has one.
Result<std::optional<ControlLoop>> profileLoop(const Profile& profile);

/// Whether the device has these points, each fit for its part.
Status checkLoop(const ControlLoop& loop, const Catalog& catalog);
bool holdsPlainNumber(const Point& point);

}  // namespace panelside::tuning
