#include "core/tuning/way_back.h"

#include <cmath>
#include <nlohmann/json.hpp>

#include "core/tuning/errors.h"

namespace panelside::tuning {

bool WayBack::isTurnedDown(double outputNow, double stepped) const {
    // A 32-bit float does not come back as it was typed.
    const double slack = 1e-6 * std::abs(outputNow);
    const auto earlier = Decimal::parse(earlierOutput);
    return earlier && outputNow < earlier->toDouble() - slack && std::abs(outputNow - stepped) > slack;
}

Result<WaysBack> parseWaysBack(std::string_view section) {
    return section.empty() ? WaysBack() : readJson(parseJson(section), [](const JsonView& view) {
        WaysBack ways;
        for (const auto& [key, item] : view.members()) {
            item.allowOnly({"mode", "manual", "earlierMode", "output", "earlierOutput"});
            const auto id = parseInteger(key, 1, INT32_MAX);
            if (!id) {
                item.reject();
            }
            ways[static_cast<int>(*id)] = {item["mode"].text(), item["manual"].text(),
                                           item["earlierMode"].text(), item["output"].text(),
                                           item["earlierOutput"].text()};
        }
        return ways;
    });
}

std::string waysBackJson(const WaysBack& ways) {
    Json all = Json::object();
    for (const auto& [id, way] : ways) {
        all[std::to_string(id)] = {{"mode", way.mode},
                                   {"manual", way.manual},
                                   {"earlierMode", way.earlierMode},
                                   {"output", way.output},
                                   {"earlierOutput", way.earlierOutput}};
    }
    return ways.empty() ? std::string() : all.dump();
}

Result<Plan> planWayBack(Driver& driver, const WayBack& way, const Progress& progress) {
    const auto mode = driver.readValue(way.mode);
    if (!mode) {
        return fail(mode.error());
    }
    if (!way.isNeededAt(valueText(*mode), driver.readValue(way.output).map(valueText).value_or(""))) {
        return Plan{.catalog = driver.sharedCatalog()};
    }
    std::vector<Edit> edits{{way.output, way.earlierOutput}};
    if (!way.wasManual()) {
        edits.push_back({way.mode, way.earlierMode});
    }
    return planChanges(driver, edits, progress);
}

Result<std::vector<ChangeReport>> takeWayBack(Driver& driver, const WayBack& way,
                                              std::optional<double> stepped) {
    constexpr int tries = 3;
    std::vector<ChangeReport> reports;
    std::optional<Error> failure;
    for (int i = 1; i <= tries; ++i) {
        // Each try reads first, so nothing that has arrived is taken for lost. The last one is for the mode
        // alone: an output that cannot be written must not keep the controller in manual.
        auto plan = planWayBack(driver, way);
        if (plan && plan->steps.empty()) {
            return std::vector<ChangeReport>();
        }
        if (plan && stepped && reports.empty()) {
            const PointPtr output = driver.catalog().find(way.output).value();
            const auto now = driver.read(output).number();
            if (now && way.isTurnedDown(*now, *stepped)) {
                return fail(errc::kOutputTurnedDown);
            }
        }
        if (i == tries && !way.wasManual() && driver.readValue(way.mode).map(valueText) == way.manual) {
            plan = planChanges(driver, {{way.mode, way.earlierMode}});
        }
        if (!plan) {
            failure = plan.error();
            continue;
        }
        reports.push_back(applyPlan(driver, std::move(*plan), Consent::Given));
        if (!reports.back().error) {
            break;
        }
    }
    return reports.empty() ? Result<std::vector<ChangeReport>>(fail(*failure)) : reports;
}

}  // namespace panelside::tuning
