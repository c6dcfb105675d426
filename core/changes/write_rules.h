#pragma once

#include "core/drivers/driver.h"

namespace panelside {

/// What the named points under some addresses ask of a raw write to them.
struct InheritedRules {
    std::vector<Requirement> requirements;
    bool changesLink = false;
};

/// Refuses a raw write that would reach a read-only point, part of an indivisible one, or a value out of
/// range.
Result<InheritedRules> rulesUnder(Driver& driver, const modbus::Range& range, WordView values);

/// Whether the required point has its value now. Reads the device.
Result<bool> isMet(Driver& driver, const Requirement& requirement);
/// For errc::kInterlock and errc::kPrerequisite.
std::vector<Fact> factsOf(const Catalog& catalog, const Requirement& requirement, std::string_view needer);
/// Refuses unless all are met, since the device may have changed since the review.
Status checkRequirements(Driver& driver, std::string_view point,
                         const std::vector<Requirement>& requirements);

/// errc::kOpenQuestion
Error openQuestion(const Catalog& catalog, const Point& point, std::string_view setting);

}  // namespace panelside
