#pragma once

#include "core/changes/open_questions.h"

namespace panelside {

/// What the named points under some addresses ask of a raw write to them.
struct InheritedRules {
    std::vector<Requirement> requirements;
    std::vector<Error> cautions;
    bool changesLink = false;
};

/// Refuses a raw write that would reach a read-only point, part of an indivisible one, or a value out of
/// range. Interlocks and cautions also come from the points that an open question may put there.
Result<InheritedRules> rulesUnder(Driver& driver, OpenQuestions& questions, const modbus::Range& range,
                                  WordView values);
/// Each different caution once, as errc::kCautionUnder.
std::vector<Error> cautionsOf(const Points& points);

/// Whether this device's address is one that the other devices on a line take for a broadcast.
bool isTakenForBroadcast(const Catalog& catalog, int unit);

/// Whether the required point is write-only, so that its value can be sent but never checked.
bool isUnlockCode(const Catalog& catalog, const Requirement& requirement);
/// Whether the required point has its value now. Reads the device.
Result<bool> isMet(Driver& driver, const Requirement& requirement);
/// For errc::kInterlock and errc::kPrerequisite.
std::vector<Fact> factsOf(const Catalog& catalog, const Requirement& requirement, std::string_view needer);
/// Refuses unless all are met, since the device may have changed since the review.
Status checkRequirements(Driver& driver, std::string_view point,
                         const std::vector<Requirement>& requirements);

}  // namespace panelside
