#include "core/alarms/alarm_settings.h"

#include <nlohmann/json.hpp>

#include "core/alarms/errors.h"
#include "core/alarms/rule_json.h"
#include "core/drivers/catalog.h"
#include "core/files/errors.h"

namespace panelside {
namespace {

constexpr Millis kOfflineDelay = std::chrono::seconds(3);
constexpr Millis kNoValueDelay = std::chrono::seconds(10);

AlarmRules readAlarmRules(const JsonView& view) {
    view.allowOnly({"rules"});
    const auto items = view.itemsOf("rules");
    if (items.size() > kMostAlarmRules) {
        view["rules"].reject(Error(errc::kTooManyEntries, {{"limit", kMostAlarmRules}}));
    }
    AlarmRules rules;
    for (const JsonView& item : items) {
        const AlarmRule rule = readAlarmRule(item);
        const bool isOfPlant = rule.key.kind == AlarmKind::RecordingFailed;
        const bool isOfWhole = isOfPlant || rule.key.kind == AlarmKind::Offline;
        if (isOfPlant != (rule.key.device == 0) || isOfWhole != rule.key.point.empty() ||
            rule.key.kind == AlarmKind::LeftInManual || !rules.emplace(rule.key, rule).second) {
            item.reject();
        }
    }
    return rules;
}

void addNoValueRules(AlarmRules& rules, const AlarmRule& judging) {
    if (!judging.isEnabled || !judgesValue(judging.key.kind)) {
        return;
    }
    for (const std::string& point : {judging.key.point, judging.reference}) {
        if (const AlarmKey key{judging.key.device, point, AlarmKind::NoValue}; !point.empty()) {
            rules.emplace(key, AlarmRule{.key = key, .delay = kNoValueDelay});
        }
    }
}

bool isAmong(const std::vector<const Catalog*>& devices, int id) {
    return std::ranges::any_of(devices, [id](const Catalog* device) { return device->config().id == id; });
}

Status checkAlarmPoint(const Catalog& device, const std::string& name, bool needsNumber) {
    const std::vector<Fact> facts{{"device", device.config().name}, {"point", name}};
    const auto point = device.find(name);
    if (!point) {
        return fail(errc::kAlarmPointMissing, facts);
    }
    const bool fits = needsNumber ? canCarryAlarm(**point) : (*point)->readable;
    return fits ? Status() : fail(errc::kAlarmNeedsNumber, facts);
}

}  // namespace

Result<AlarmRules> parseAlarmRules(std::string_view json) {
    return json.empty() ? AlarmRules() : readJson(parseJson(json), readAlarmRules);
}

std::string alarmRulesJson(const AlarmRules& rules) {
    Json items = Json::array();
    for (const auto& [key, rule] : rules) {
        items.push_back(alarmRuleJson(rule));
    }
    return rules.empty() ? std::string() : Json{{"rules", std::move(items)}}.dump();
}

Result<std::vector<AlarmRule>> profileAlarms(const Profile& profile) {
    if (!profile.document) {
        return {};
    }
    return readJson(profile.document, [](const JsonView& root) {
        std::vector<AlarmRule> rules;
        for (const JsonView& item : root.itemsOf("alarms")) {
            rules.push_back(readAlarmRule(item));
            if (rules.size() > kMostAlarmRules) {
                item.reject(Error(errc::kTooManyEntries, {{"limit", kMostAlarmRules}}));
            }
            if (const AlarmKey& key = rules.back().key;
                key.device != 0 || !(judgesValue(key.kind) || key.kind == AlarmKind::NoValue)) {
                item.reject();
            }
        }
        return rules;
    });
}

AlarmRules standardRules(const std::vector<const Catalog*>& devices, const AlarmRules& set) {
    AlarmRules rules;
    const AlarmKey recording{.kind = AlarmKind::RecordingFailed};
    rules[recording] = {.key = recording, .priority = AlarmPriority::High};
    for (const Catalog* device : devices) {
        const AlarmKey offline{.device = device->config().id, .kind = AlarmKind::Offline};
        rules[offline] = {.key = offline, .priority = AlarmPriority::High, .delay = kOfflineDelay};
        for (AlarmRule rule : profileAlarms(device->profile()).value_or(std::vector<AlarmRule>())) {
            rule.key.device = offline.device;
            // A setting, or the point editor, may have taken its point away.
            if (device->find(rule.key.point)) {
                rules[rule.key] = rule;
                if (!set.contains(rule.key)) {
                    addNoValueRules(rules, rule);
                }
            }
        }
    }
    for (const auto& [key, rule] : set) {
        if (isAmong(devices, key.device)) {
            addNoValueRules(rules, rule);
        }
    }
    return rules;
}

AlarmRules rulesInForce(const std::vector<const Catalog*>& devices, const AlarmRules& set) {
    AlarmRules rules = standardRules(devices, set);
    for (const auto& [key, rule] : set) {
        if (key.device == 0 || isAmong(devices, key.device)) {
            rules[key] = rule;
        }
    }
    return rules;
}

AlarmLimits limitsIn(const AlarmRules& rules, int device, const std::string& point) {
    const auto limit = [&](AlarmKind kind) {
        const auto found = rules.find({device, point, kind});
        return found != rules.end() && found->second.isEnabled ? std::optional(found->second.limit)
                                                               : std::nullopt;
    };
    return {limit(AlarmKind::Low), limit(AlarmKind::High)};
}

Status checkRule(const AlarmRule& rule, const Catalog& device) {
    const AlarmKind kind = rule.key.kind;
    if (!judgesValue(kind)) {
        return kind == AlarmKind::NoValue ? checkAlarmPoint(device, rule.key.point, false) : Status();
    }
    if (!std::isfinite(rule.limit) || !std::isfinite(rule.deadband)) {
        return fail(errc::kBadAlarmNumber, {{"text", limitText(rule.limit)}});
    }
    if (rule.deadband < 0 || (hasReference(kind) && rule.limit < 0)) {
        return fail(errc::kNegativeAlarmDistance);
    }
    if (kind == AlarmKind::Deviation && rule.deadband > 0 && rule.deadband >= rule.limit) {
        return fail(errc::kDeadbandTooWide);
    }
    if (hasReference(kind) && (rule.reference.empty() || sameName(rule.reference, rule.key.point))) {
        return fail(errc::kBadAlarmReference);
    }
    return checkAlarmPoint(device, rule.key.point, true).and_then([&] {
        return hasReference(kind) ? checkAlarmPoint(device, rule.reference, true) : Status();
    });
}

Status checkLimits(const AlarmRules& rules, const AlarmKey& key) {
    const auto low = rules.find({key.device, key.point, AlarmKind::Low, key.level});
    const auto high = rules.find({key.device, key.point, AlarmKind::High, key.level});
    if (low == rules.end() || high == rules.end() || !low->second.isEnabled || !high->second.isEnabled ||
        low->second.limit < high->second.limit) {
        return {};
    }
    return fail(errc::kAlarmLimitsCrossed,
                {{"low", limitText(low->second.limit)}, {"high", limitText(high->second.limit)}});
}

bool canCarryAlarm(const Point& point) {
    return point.readable && (point.type == ValueType::Bit || isNumeric(point.type));
}

}  // namespace panelside
