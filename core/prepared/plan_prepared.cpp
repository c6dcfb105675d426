#include "core/prepared/plan_prepared.h"

#include <set>

#include "core/changes/changes.h"
#include "core/changes/held_values.h"
#include "core/prepared/errors.h"

namespace panelside {
namespace {

using HeldNames = std::set<std::string, NameLess>;

Result<Plan> planAllBut(const HeldNames& held, Driver& driver, const PreparedValues& values,
                        const Progress& progress) {
    std::vector<Edit> edits;
    for (const PreparedValue& value : values) {
        if (!held.contains(value.point)) {
            edits.push_back({value.point, value.text, value.raw});
        }
    }
    return planChanges(driver, edits, progress);
}

/// A prerequisite moves its own point. Such a value is held now, but would not be afterwards.
bool isDisturbedBy(const Plan& plan, const Point& point) {
    return altersMeaningOf(plan, point) || std::ranges::any_of(plan.steps, [&](const Step& step) {
               return sameName(step.point->name, point.name);
           });
}

}  // namespace

bool holdsPrepared(const Catalog& catalog, const Reading& reading, const PreparedValue& value) {
    return isInForce(catalog, {value.point, value.text, value.raw}, reading);
}

Result<Readings> readPrepared(Driver& driver, const PreparedValues& values, const Progress& progress) {
    Points points;
    for (const PreparedValue& value : values) {
        if (const auto point = driver.catalog().find(value.point);
            point && (*point)->readable && !(*point)->clearsOnRead) {
            points.push_back(*point);
        }
    }
    Readings readings = driver.read(points, progress);
    for (const Reading& reading : readings) {
        if (reading.error && modbus::isUnreachable(*reading.error)) {
            return fail(*reading.error);
        }
    }
    return readings;
}

Result<PreparedPlan> planPrepared(Driver& driver, const PreparedValues& values, const Progress& progress) {
    PreparedValues fromDesk = values;
    std::erase_if(fromDesk, [](const PreparedValue& value) { return !value.isFromDesk; });
    const auto present = readPrepared(driver, fromDesk, progress);
    if (!present) {
        return fail(present.error());
    }
    const Catalog& catalog = driver.catalog();
    HeldNames held;
    for (const Reading& reading : *present) {
        const PreparedValue* value = findPrepared(fromDesk, reading.point->name);
        if (value != nullptr && holdsPrepared(catalog, reading, *value)) {
            held.insert(reading.point->name);
        }
    }
    auto planned = planAllBut(held, driver, values, progress);
    const auto isDisturbed = [&](const std::string& name) {
        return planned && isDisturbedBy(*planned, *catalog.find(name).value());
    };
    if (std::erase_if(held, isDisturbed) > 0) {
        planned = planAllBut(held, driver, values, progress);
    }
    return std::move(planned).map([&](Plan plan) {
        if (!held.empty()) {
            plan.warnings.push_back({errc::kAlreadyHeld, {{"count", held.size()}}});
        }
        return PreparedPlan{std::move(plan), {held.begin(), held.end()}};
    });
}

}  // namespace panelside
