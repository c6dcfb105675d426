#include "core/alarms/alarm.h"

#include <charconv>
#include <tuple>

namespace panelside {

bool AlarmKey::operator<(const AlarmKey& other) const {
    if (device != other.device) {
        return device < other.device;
    }
    if (!sameName(point, other.point)) {
        return NameLess()(point, other.point);
    }
    return std::tie(kind, level) < std::tie(other.kind, other.level);
}

bool AlarmKey::operator==(const AlarmKey& other) const {
    return device == other.device && kind == other.kind && level == other.level &&
           sameName(point, other.point);
}

AlarmState Alarm::state() const {
    if (shelvedUntil) {
        return AlarmState::Shelved;
    }
    if (isActive) {
        return isAcknowledged ? AlarmState::Acknowledged : AlarmState::Unacknowledged;
    }
    return isAcknowledged ? AlarmState::Normal : AlarmState::Returned;
}

bool isMoreUrgent(const Alarm& a, const Alarm& b) {
    const auto rank = [](const Alarm& alarm) {
        // An oven that may be heating uncontrolled matters more than the lost link that is reported after it.
        return std::tuple(!alarm.shelvedUntil, alarm.isActive, !alarm.isAcknowledged, alarm.rule.priority,
                          alarm.rule.key.kind == AlarmKind::LeftInManual, alarm.raised);
    };
    return rank(a) > rank(b);
}

bool judgesValue(AlarmKind kind) {
    return hasLimit(kind) || kind == AlarmKind::Code;
}

bool hasLimit(AlarmKind kind) {
    return kind == AlarmKind::High || kind == AlarmKind::Low || hasReference(kind);
}

bool hasReference(AlarmKind kind) {
    return kind == AlarmKind::Deviation || kind == AlarmKind::NearTarget;
}

std::string limitText(double limit) {
    // Wide enough for any double without an exponent.
    char text[400];
    return {text, std::to_chars(std::begin(text), std::end(text), limit, std::chars_format::fixed).ptr};
}

}  // namespace panelside
