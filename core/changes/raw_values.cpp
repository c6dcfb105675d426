#include "core/changes/raw_values.h"

#include "core/changes/errors.h"

namespace panelside {
namespace {

/// The request as edits of raw points, for the registers that hold a whole value.
std::vector<Edit> registerEditsIn(const Catalog& catalog, const modbus::Pdu& request) {
    const auto access = modbus::parseAccess(request);
    // Only a built-in driver has rules that rest on other values.
    if (!access || !access->written || access->written->table != modbus::Range().table ||
        !catalog.config().profile.empty()) {
        return {};
    }
    std::vector<Edit> edits;
    for (int i = 0; i < access->written->count; ++i) {
        const modbus::Range place{.address = access->written->address + i};
        const Points under = catalog.pointsAt(place);
        const auto isPlain = [&](const PointPtr& p) {
            return p->where == place && p->kind != PointKind::Link;
        };
        if (!under.empty() && std::ranges::all_of(under, isPlain)) {
            edits.push_back({"hr:" + std::to_string(place.address), std::to_string(access->values[i])});
        }
    }
    return edits;
}

}  // namespace

std::vector<Error> rawValueWarnings(Driver& driver, const modbus::Pdu& request) {
    const std::vector<Edit> edits = registerEditsIn(driver.catalog(), request);
    const auto plan = edits.empty() ? Result<Plan>() : planChanges(driver, edits);
    if (!plan) {
        return {};
    }
    std::vector<Error> warnings = plan->warnings;
    for (const Step& step : plan->steps) {
        if (!step.isPrerequisite) {
            warnings.insert(warnings.end(), step.warnings.begin(), step.warnings.end());
            if (step.consent) {
                warnings.push_back(*step.consent);
            }
        }
    }
    // These are told by rawWarnings(), or speak of reading, which a raw request does not do.
    std::erase_if(warnings, [](const Error& warning) {
        return warning.is(errc::kCautionUnder) || warning.is(errc::kWriteToUnitZero) ||
               warning.is(errc::kNoReadBack) || warning.is(errc::kOldValueUnknown);
    });
    return warnings;
}

}  // namespace panelside
