#include "core/drivers/plan.h"

#include <algorithm>
#include <array>

namespace panelside {
namespace {

constexpr auto kOutcomeNames =
    std::to_array<std::string_view>({"verified", "sent", "differs", "not-written", "unknown", "skipped"});

}  // namespace

bool Plan::needsConsent() const {
    return std::any_of(steps.begin(), steps.end(), [](const Step& step) { return step.consent.has_value(); });
}

const Step* Plan::stepFor(std::string_view pointName) const {
    // The last one, since a prerequisite may set the same point earlier.
    const auto found = std::find_if(steps.rbegin(), steps.rend(),
                                    [&](const Step& step) { return sameName(step.point->name, pointName); });
    return found == steps.rend() ? nullptr : &*found;
}

std::string_view outcomeName(Outcome outcome) {
    return kOutcomeNames[static_cast<std::size_t>(outcome)];
}

std::optional<Outcome> parseOutcome(std::string_view name) {
    const auto found = std::find(kOutcomeNames.begin(), kOutcomeNames.end(), name);
    return found == kOutcomeNames.end() ? std::nullopt
                                        : std::optional(static_cast<Outcome>(found - kOutcomeNames.begin()));
}

}  // namespace panelside
