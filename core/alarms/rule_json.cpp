#include "core/alarms/rule_json.h"

#include <climits>
#include <nlohmann/json.hpp>

#include "core/profiles/profile.h"

namespace panelside {
namespace {

template <typename Enum, std::size_t Count>
Enum readAlarmName(const JsonView& view, const std::string_view (&names)[Count]) {
    const auto found = std::ranges::find(names, lowerCase(view.text()));
    if (found == std::end(names)) {
        view.reject();
    }
    return static_cast<Enum>(found - std::begin(names));
}

double readDistance(const JsonView& view) {
    if (view.number() < 0) {
        view.reject();
    }
    return view.number();
}

}  // namespace

AlarmRule readAlarmRule(const JsonView& view) {
    view.allowOnly({"device", "point", "kind", "level", "priority", "limit", "reference", "is", "isNot",
                    "deadband", "delayMs", "enabled", "message"});
    const auto kind = readAlarmName<AlarmKind>(view["kind"], kAlarmKindNames);
    const bool needsPoint = judgesValue(kind) || kind == AlarmKind::NoValue;
    AlarmRule rule{.key = {view.integerOr("device", 0, INT_MAX, 0),
                           needsPoint ? view["point"].text() : view.textOr("point"), kind,
                           view.integerOr("level", 1, kMostAlarmLevels, 1)}};
    if (const auto priority = view.find("priority")) {
        rule.priority = readAlarmName<AlarmPriority>(*priority, kAlarmPriorityNames);
    }
    if (hasReference(kind)) {
        rule.limit = readDistance(view["limit"]);
        rule.reference = view["reference"].text();
    } else if (hasLimit(kind)) {
        rule.limit = view["limit"].number();
    } else if (kind == AlarmKind::Code) {
        rule.isInverted = !view.find("is") && view.find("isNot");
        for (const JsonView& code : view[rule.isInverted ? "isNot" : "is"].items()) {
            rule.codes.push_back(code.integer(INT64_MIN, INT64_MAX));
        }
    }
    if (const auto deadband = view.find("deadband")) {
        rule.deadband = readDistance(*deadband);
    }
    rule.delay = Millis(view.integerOr("delayMs", 0, static_cast<int>(kLongestAlarmDelay.count()),
                                       static_cast<int>(kUsualAlarmDelay.count())));
    rule.isEnabled = view.booleanOr("enabled", true);
    rule.message = readTextOf(view, "message");
    return rule;
}

Json alarmRuleJson(const AlarmRule& rule) {
    Json json = Json::object();
    const auto putIf = [&](bool isWanted, const char* name, const Json& value) {
        if (isWanted) {
            json[name] = value;
        }
    };
    const AlarmKey& key = rule.key;
    putIf(key.device != 0, "device", key.device);
    putIf(!key.point.empty(), "point", key.point);
    json["kind"] = nameOf(key.kind);
    putIf(key.level != 1, "level", key.level);
    json["priority"] = nameOf(rule.priority);
    putIf(hasLimit(key.kind), "limit", rule.limit);
    putIf(hasReference(key.kind), "reference", rule.reference);
    putIf(key.kind == AlarmKind::Code, rule.isInverted ? "isNot" : "is", rule.codes);
    putIf(rule.deadband != 0, "deadband", rule.deadband);
    json["delayMs"] = rule.delay.count();
    putIf(!rule.isEnabled, "enabled", false);
    putIf(!rule.message.empty(), "message", alarmTextJson(rule.message));
    return json;
}

Json alarmTextJson(const Text& text) {
    return text.en == text.zh ? Json(text.en) : Json{{"en", text.en}, {"zh", text.zh}};
}

}  // namespace panelside
