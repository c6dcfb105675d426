#include "core/project/device_rows.h"

#include <algorithm>
#include <set>

#include "core/alarms/alarm_settings.h"
#include "core/overview/main_values.h"
#include "core/project/errors.h"
#include "core/trends/trend_settings.h"

namespace panelside {
namespace {

std::set<int> unitsOnLink(const Project& project, int linkId) {
    std::set<int> units;
    for (const DeviceConfig& device : project.devices) {
        if (device.linkId == linkId) {
            units.insert(device.unit);
        }
    }
    return units;
}

/// A name around the number that tells it from its neighbours: "Oven 1", "1号炉", "TC-09".
struct NumberedName {
    std::string before;
    int number = 1;
    std::size_t width = 1;
    std::string after;

    std::string with(int other) const {
        const std::string digits = std::to_string(other);
        return before + std::string(width - std::min(width, digits.size()), '0') + digits + after;
    }
};

/// The number that equals the unit, or else the last. One inside a word, as in "P900X", is a model's.
NumberedName numberedName(const DeviceConfig& device) {
    constexpr const char* digits = "0123456789";
    const std::string& name = device.name;
    const auto isLetter = [&](std::size_t at) {
        return at < name.size() && (name[at] | ' ') >= 'a' && (name[at] | ' ') <= 'z';
    };
    NumberedName best{.before = name + " "};
    bool isUnit = false;
    for (std::size_t end = 0, start = 0; (start = name.find_first_of(digits, end)) != std::string::npos;) {
        end = std::min(name.find_first_not_of(digits, start), name.size());
        const bool isInWord = start > 0 && isLetter(start - 1) && end < name.size();
        if (end - start > 6 || isInWord || isLetter(end)) {
            continue;
        }
        const int number = std::stoi(name.substr(start, end - start));
        if (!isUnit || number == device.unit) {
            best = {name.substr(0, start), number, name[start] == '0' ? end - start : 1, name.substr(end)};
            isUnit = number == device.unit;
        }
    }
    return best;
}

std::string nameOfCopy(const Project& project, const DeviceConfig& original, int unit) {
    const NumberedName name = numberedName(original);
    int number = name.number == original.unit ? unit : name.number + 1;
    while (project.deviceNamed(name.with(number))) {
        ++number;
    }
    return name.with(number);
}

Status copyAlarms(Project& project, int from, const std::vector<int>& copies) {
    const auto section = project.sections.find(kAlarmsSection);
    if (section == project.sections.end()) {
        return {};
    }
    return parseAlarmRules(section->second).map([&](const AlarmRules& rules) {
        AlarmRules all = rules;
        for (const auto& [key, rule] : rules) {
            for (std::size_t i = 0; key.device == from && i < copies.size(); ++i) {
                AlarmRule copy = rule;
                copy.key.device = copies[i];
                all[copy.key] = copy;
            }
        }
        section->second = alarmRulesJson(all);
    });
}

Status copyMainValues(Project& project, int from, const std::vector<int>& copies) {
    const auto section = project.sections.find(kOverviewSection);
    if (section == project.sections.end()) {
        return {};
    }
    return parseMainValues(section->second).map([&](MainValueChoices choices) {
        for (std::size_t i = 0; choices.contains(from) && i < copies.size(); ++i) {
            choices[copies[i]] = choices[from];
        }
        section->second = mainValuesJson(choices);
    });
}

/// The device's own page. Without one in the project, a copy gets its type's like any new device.
Status copyTrendPage(Project& project, int from, const std::vector<int>& copies) {
    const auto section = project.sections.find(kTrendsSection);
    if (section == project.sections.end()) {
        return {};
    }
    return parseTrendSettings(section->second).map([&](TrendSettings trends) {
        const auto own = std::ranges::find(trends.pages, from, &TrendPage::device);
        if (own == trends.pages.end()) {
            return;
        }
        const std::vector<PenConfig> pens = own->pens;
        for (std::size_t i = 0; i < copies.size() && trends.pages.size() < kMostTrendPages; ++i) {
            trends.offered.insert(copies[i]);
            trends.pages.push_back({.device = copies[i], .pens = pens});
            for (PenConfig& pen : trends.pages.back().pens) {
                pen.device = pen.device == from ? copies[i] : pen.device;
            }
        }
        section->second = trendSettingsJson(trends);
    });
}

}  // namespace

std::string freeDeviceName(const Project& project, const std::string& stem) {
    const NumberedName name{.before = stem + " "};
    int number = 1;
    while (project.deviceNamed(name.with(number))) {
        ++number;
    }
    return name.with(number);
}

int nextFreeUnit(const Project& project, int linkId, const Profile& type) {
    const std::set<int> taken = unitsOnLink(project, linkId);
    // 0 is the broadcast address, and the standard reserves those above 247.
    const int first = std::min(std::max(type.minUnit, 1), type.maxUnit);
    const int last = std::min(type.maxUnit, 247);
    if (!taken.empty() && *taken.rbegin() >= first && *taken.rbegin() < last) {
        return *taken.rbegin() + 1;
    }
    int unit = first;
    while (unit < type.maxUnit && taken.contains(unit)) {
        ++unit;
    }
    return unit;
}

Status editLink(Project& project, const LinkConfig& link) {
    if (const LinkConfig* other = project.linkLike(link); other != nullptr && other->id != link.id) {
        const auto there = project.devicesOn(other->id);
        return fail(errc::kEndpointTaken,
                    {{"link", link.endpoint()}, {"name", there.empty() ? "" : there.front().name}});
    }
    // Each device is checked, since another framing may not allow its unit.
    for (const DeviceConfig& device : project.devicesOn(link.id)) {
        if (const auto stored = project.putDevice(device, link); !stored) {
            return fail(stored.error());
        }
    }
    return {};
}

Result<std::vector<int>> duplicateDevice(Project& project, int deviceId, const std::vector<int>& units) {
    const DeviceConfig original = *project.device(deviceId);
    const LinkConfig link = *project.link(original.linkId);
    std::set<int> taken = unitsOnLink(project, link.id);
    std::vector<int> copies;
    for (const int unit : units) {
        if (!taken.insert(unit).second) {
            continue;
        }
        DeviceConfig copy = original;
        copy.id = 0;
        copy.unit = unit;
        // Feeding a watchdog is writing, and keeps outputs from their safe values: each module's own choice.
        if (copy.type == "dam") {
            copy.settings.erase("feed");
        }
        copy.name = nameOfCopy(project, original, unit);
        const auto id = project.putDevice(std::move(copy), link);
        if (!id) {
            return fail(id.error());
        }
        copies.push_back(*id);
    }
    if (copies.empty()) {
        return fail(errc::kNoFreeUnit);
    }
    return copyAlarms(project, deviceId, copies)
        .and_then([&] { return copyMainValues(project, deviceId, copies); })
        .and_then([&] { return copyTrendPage(project, deviceId, copies); })
        .map([&] { return copies; });
}

std::vector<DeviceConfig> othersOfProfile(const Project& project, const DeviceConfig& device) {
    std::vector<DeviceConfig> others = project.devices;
    std::erase_if(others, [&](const DeviceConfig& other) {
        return other.id == device.id || other.type != device.type || other.profile != device.profile;
    });
    return others;
}

}  // namespace panelside
