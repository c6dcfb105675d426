#pragma once

#include "core/points/point.h"

namespace panelside {

/// A second base for the catalog of a device that moves some of its own settings, as a program does a
/// setpoint.
class DrivenSettings {
public:
    virtual ~DrivenSettings() = default;

    /// The state in which the point's value is only a momentary one, if there is such a state.
    virtual std::optional<Requirement> drivenWhile(const Point& point) const = 0;
};

}  // namespace panelside
