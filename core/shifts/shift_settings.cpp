#include "core/shifts/shift_settings.h"

#include <climits>
#include <nlohmann/json.hpp>

#include "core/base/civil_time.h"
#include "core/files/json_view.h"
#include "core/shifts/errors.h"

namespace panelside {
namespace {

std::string hourAndMinute(std::chrono::minutes time) {
    return formatTimeOfDay(time).substr(0, 5);
}

std::chrono::minutes readShiftTime(const JsonView& view) {
    const auto time = parseTimeOfDay(view.text());
    if (!time || *time % std::chrono::minutes(1) != TimeOfDay(0)) {
        view.reject();
    }
    return std::chrono::floor<std::chrono::minutes>(*time);
}

ShiftSettings readShiftSettings(const JsonView& view) {
    view.allowOnly({"shifts", "zone", "counters"});
    ShiftSettings settings;
    settings.zone = view.textOr("zone");
    if (const auto list = view.find("shifts")) {
        settings.shifts.clear();
        for (const JsonView& item : list->items()) {
            item.allowOnly({"name", "start", "end"});
            settings.shifts.push_back(
                {item.textOr("name"), readShiftTime(item["start"]), readShiftTime(item["end"])});
        }
        if (const Status checked = checkShifts(settings.shifts); !checked) {
            list->reject(checked.error());
        }
    }
    for (const JsonView& item : view.itemsOf("counters")) {
        item.allowOnly({"device", "point", "counted"});
        const SeriesKey key(static_cast<int>(item["device"].integer(1, INT_MAX)), item["point"].text());
        settings.counted[key] = item.booleanOr("counted", true);
    }
    return settings;
}

bool startsDuring(const Shift& shift, const Shift& other) {
    constexpr std::chrono::minutes day = std::chrono::days(1);
    return (shift.start - other.start + day) % day < other.length();
}

}  // namespace

std::string Shift::title() const {
    return name.empty() ? hourAndMinute(start) + "–" + hourAndMinute(end) : name;
}

Status checkShifts(const std::vector<Shift>& shifts) {
    if (shifts.empty() || shifts.size() > kMostShifts) {
        return fail(errc::kShiftCount, {{"limit", kMostShifts}});
    }
    for (auto first = shifts.begin(); first != shifts.end(); ++first) {
        for (auto second = first + 1; second != shifts.end(); ++second) {
            if (startsDuring(*first, *second) || startsDuring(*second, *first)) {
                return fail(errc::kShiftsOverlap, {{"first", first->title()}, {"second", second->title()}});
            }
            if (sameName(first->title(), second->title())) {
                return fail(errc::kShiftNameTwice, {{"name", first->title()}});
            }
        }
    }
    return {};
}

Result<ShiftSettings> parseShiftSettings(std::string_view json) {
    return json.empty() ? ShiftSettings() : readJson(parseJson(json), readShiftSettings);
}

std::string shiftSettingsJson(const ShiftSettings& settings) {
    Json shifts = Json::array();
    for (const Shift& shift : settings.shifts) {
        shifts.push_back(
            {{"name", shift.name}, {"start", hourAndMinute(shift.start)}, {"end", hourAndMinute(shift.end)}});
    }
    Json counters = Json::array();
    for (const auto& [key, counted] : settings.counted) {
        counters.push_back({{"device", key.device}, {"point", key.point}, {"counted", counted}});
    }
    return writeJson(
        {{"zone", settings.zone}, {"shifts", std::move(shifts)}, {"counters", std::move(counters)}});
}

}  // namespace panelside
