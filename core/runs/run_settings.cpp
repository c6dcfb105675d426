#include "core/runs/run_settings.h"

#include <climits>
#include <nlohmann/json.hpp>

namespace panelside {
namespace {

RunSettings readRunSettings(const JsonView& view) {
    view.allowOnly({"devices"});
    RunSettings settings;
    for (const JsonView& item : view.itemsOf("devices")) {
        item.allowOnly({"device", "measurement", "setpoint", "running", "criteria", "reference"});
        RunSetup& setup = settings[static_cast<int>(item["device"].integer(1, INT_MAX))];
        setup = {item["measurement"].text(), item.textOr("setpoint"), item.textOr("running"), std::nullopt,
                 item.integerOr("reference", 0, INT_MAX, 0)};
        if (const auto criteria = item.find("criteria")) {
            setup.criteria = readRunCriteria(*criteria);
        }
    }
    return settings;
}

}  // namespace

RunSetup usualRunSetup(std::string_view deviceType) {
    return deviceType == "p900x" ? RunSetup{"PV1", "SV", "RAP"} : RunSetup();
}

RunCriteria readRunCriteria(const JsonView& view) {
    view.allowOnly({"low", "high", "leastSoakMs", "ceiling", "mostRise", "mostFall", "overlookedGapMs"});
    const auto limit = [&](std::string_view key) {
        const auto found = view.find(key);
        return found ? std::optional(found->number()) : std::nullopt;
    };
    const RunCriteria criteria{view["low"].number(),
                               view["high"].number(),
                               Millis(view["leastSoakMs"].integer(0, INT64_MAX)),
                               limit("ceiling"),
                               limit("mostRise"),
                               limit("mostFall"),
                               Millis(view.integerOr("overlookedGapMs", 0, INT_MAX, 0))};
    if (const Status checked = checkCriteria(criteria); !checked) {
        view.reject(checked.error());
    }
    return criteria;
}

Json runCriteriaJson(const RunCriteria& criteria) {
    Json json{{"low", criteria.low}, {"high", criteria.high}, {"leastSoakMs", criteria.leastSoak.count()}};
    for (const auto& [key, limit] :
         {std::pair("ceiling", criteria.ceiling), std::pair("mostRise", criteria.mostRise),
          std::pair("mostFall", criteria.mostFall)}) {
        if (limit) {
            json[key] = *limit;
        }
    }
    json["overlookedGapMs"] = criteria.overlookedGap.count();
    return json;
}

Result<RunSettings> parseRunSettings(std::string_view json) {
    return json.empty() ? RunSettings() : readJson(parseJson(json), readRunSettings);
}

std::string runSettingsJson(const RunSettings& settings) {
    Json devices = Json::array();
    for (const auto& [device, setup] : settings) {
        Json item{{"device", device},
                  {"measurement", setup.measurement},
                  {"setpoint", setup.setpoint},
                  {"running", setup.running},
                  {"reference", setup.reference}};
        if (setup.criteria) {
            item["criteria"] = runCriteriaJson(*setup.criteria);
        }
        devices.push_back(std::move(item));
    }
    return writeJson({{"devices", std::move(devices)}});
}

}  // namespace panelside
