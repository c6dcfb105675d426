#include "core/alarms/alarm_engine.h"

#include <utility>

#include "core/drivers/catalog.h"

namespace panelside {
namespace {

/// A single-precision 0.1 counts as the 0.1 that is shown, which is not above a limit of 0.1.
std::optional<double> judgedNumber(const Reading& reading) {
    const auto number = reading.number();
    if (!number || !std::isfinite(*number)) {
        return std::nullopt;
    }
    const auto shown = reading.point->type == ValueType::F32 ? Decimal::parse(reading.text()) : std::nullopt;
    return shown ? shown->toDouble() : *number;
}

bool isAnswer(const Reading& reading) {
    return reading.good() || !reading.raw.empty() ||
           (reading.error && reading.error->kind == ErrorKind::Device &&
            !modbus::isUnreachable(*reading.error));
}

/// How far the value is beyond the limit; negative inside it.
double excessOf(const AlarmRule& rule, double value, double reference) {
    switch (rule.key.kind) {
    case AlarmKind::Low:
        return rule.limit - value;
    case AlarmKind::Deviation:
        return std::abs(value - reference) - rule.limit;
    case AlarmKind::NearTarget:
        return rule.limit - (reference - value);
    default:
        return value - rule.limit;
    }
}

bool conditionHolds(const AlarmRule& rule, double value, double reference, bool isActive) {
    if (rule.key.kind == AlarmKind::Code) {
        const auto isValue = [value](std::int64_t code) { return static_cast<double>(code) == value; };
        return std::ranges::any_of(rule.codes, isValue) != rule.isInverted;
    }
    const double excess = excessOf(rule, value, reference) + (isActive ? rule.deadband : 0);
    // Decimal values that are equal may differ in their last bits after a subtraction.
    const double noise = 1e-12 * std::max({std::abs(value), std::abs(reference), std::abs(rule.limit)});
    // A counter whose target is 0 has none.
    return rule.key.kind == AlarmKind::NearTarget ? reference > 0 && excess >= -noise : excess > noise;
}

}  // namespace

AlarmSubject subjectOf(const AlarmKey& key, const Catalog* device) {
    if (device == nullptr) {
        return {};
    }
    AlarmSubject subject{.deviceName = device->config().name};
    if (const auto point = device->find(key.point); point && !key.point.empty()) {
        subject.label = (*point)->label.empty() ? Text::plain((*point)->alias) : (*point)->label;
        subject.unit = (*point)->unit;
    }
    return subject;
}

AlarmEngine::Judged& AlarmEngine::adopt(const AlarmRule& rule, const AlarmSubject& subject,
                                        std::map<AlarmKey, Judged>& before) {
    Judged& judged = judged_[rule.key];
    if (const auto old = before.find(rule.key); old != before.end() && old->second.rule == rule) {
        judged = old->second;
    }
    judged.rule = rule;
    judged.subject = subject;
    list_.follow(rule, subject);
    return judged;
}

void AlarmEngine::configure(const std::vector<AlarmedDevice>& devices, const AlarmRules& rules) {
    auto before = std::exchange(judged_, {});
    auto devicesBefore = std::exchange(devices_, {});
    std::map<int, const Catalog*> catalogs;
    for (const AlarmedDevice& device : devices) {
        const int id = device.catalog->config().id;
        const Device& old = devicesBefore[id];
        devices_[id] = {old.state, old.stateSince, old.lastAnswer, old.unansweredSince, old.lastSilence};
        catalogs[id] = device.catalog;
    }
    recording_ = nullptr;
    for (const auto& [key, rule] : rules) {
        if (!rule.isEnabled || (key.kind != AlarmKind::RecordingFailed && !devices_.contains(key.device))) {
            continue;
        }
        Judged& judged = adopt(rule, subjectOf(key, catalogs[key.device]), before);
        if (key.kind == AlarmKind::RecordingFailed) {
            recording_ = &judged;
        } else if (Device& device = devices_[key.device]; key.kind == AlarmKind::Offline) {
            device.offline = &judged;
        } else {
            // The values come anew, since a point may have another meaning now.
            const Input fresh{.heard = clock_.now()};
            device.inputs.try_emplace(key.point, fresh).first->second.alarms.push_back(&judged);
            if (hasReference(key.kind)) {
                device.inputs.try_emplace(rule.reference, fresh);
            }
        }
    }
    configureLinks(devices, before);
    for (const auto& [key, alarm] : std::map(list_.open())) {
        // A step test raises its alarm itself, by no rule.
        const bool needsNoRule = key.kind == AlarmKind::LeftInManual && devices_.contains(key.device);
        if (!judged_.contains(key) && !needsNoRule) {
            list_.remove(key);
        }
    }
}

std::vector<std::string> AlarmEngine::pointsOf(int device) const {
    std::vector<std::string> names;
    if (const auto found = devices_.find(device); found != devices_.end()) {
        for (const auto& [name, input] : found->second.inputs) {
            names.push_back(name);
        }
    }
    return names;
}

void AlarmEngine::takeAnswer(Device& device, Instant now) {
    device.lastAnswer = now;
    if (const auto since = std::exchange(device.unansweredSince, std::nullopt)) {
        device.lastSilence = std::pair(*since, now);
    }
}

void AlarmEngine::takeReadings(int device, const Readings& readings) {
    const auto found = devices_.find(device);
    if (found == devices_.end()) {
        return;
    }
    Device& source = found->second;
    const Instant now = clock_.now();
    std::vector<const Input*> good;
    for (const Reading& reading : readings) {
        if (isAnswer(reading)) {
            takeAnswer(source, now);
        } else if (reading.error && modbus::isUnreachable(*reading.error) && !source.unansweredSince &&
                   source.state != Presence::Lent) {
            source.unansweredSince = now;
        }
        if (const auto entry = source.inputs.find(reading.point->name); entry != source.inputs.end()) {
            Input& input = entry->second;
            input.heard = now;
            input.value = judgedNumber(reading);
            input.text = reading.text();
            if (input.value || (reading.good() && !canCarryAlarm(*reading.point))) {
                input.failingSince.reset();
                good.push_back(&input);
            } else if (!input.failingSince) {
                input.failingSince = now;
            }
        }
    }
    // After all are taken, so that a value meets the setpoint that was read with it.
    for (const Input* input : good) {
        for (Judged* judged : input->alarms) {
            judgeValue(*judged, *input, source);
        }
    }
}

void AlarmEngine::judgeValue(Judged& judged, const Input& input, const Device& device) {
    const AlarmRule& rule = judged.rule;
    if (rule.key.kind == AlarmKind::NoValue) {
        settle(&judged, false, input.text);
        return;
    }
    const auto reference =
        hasReference(rule.key.kind) ? device.inputs.find(rule.reference)->second.value : 0.0;
    if (!input.value || !reference) {
        return;
    }
    const Alarm* active = list_.active(rule.key);
    const bool holds = conditionHolds(rule, *input.value, *reference, active != nullptr);
    if (holds && active != nullptr && rule.key.kind == AlarmKind::Code && active->value != input.text) {
        // Another fault code is news, even if the first was acknowledged.
        list_.clear(rule.key, input.text);
        judged.since.reset();
    }
    if (holds && (rule.key.kind == AlarmKind::High || rule.key.kind == AlarmKind::Low)) {
        // Of an alarm that was raised before this run, the extreme is not known.
        const bool isFirst = active == nullptr && !judged.since;
        const double excess = excessOf(rule, *input.value, 0);
        if (isFirst || (!judged.extreme.empty() && excess > judged.worstExcess)) {
            judged.worstExcess = excess;
            judged.extreme = input.text;
        }
    }
    settle(&judged, holds, input.text);
}

void AlarmEngine::takeState(int device, Presence state) {
    const auto found = devices_.find(device);
    if (found == devices_.end() || std::exchange(found->second.state, state) == state) {
        return;
    }
    Device& changed = found->second;
    changed.stateSince = clock_.now();
    if (state == Presence::Offline) {
        changed.unansweredSince = changed.unansweredSince.value_or(changed.stateSince);
    } else if (state != Presence::Online) {
        changed.unansweredSince.reset();
    }
    for (auto& [name, input] : changed.inputs) {
        input.heard = changed.stateSince;
        input.failingSince.reset();
        if (state != Presence::Online) {
            input.value.reset();
            std::ranges::for_each(input.alarms, [this](Judged* judged) { settle(judged, std::nullopt); });
        }
    }
    if (state == Presence::Online) {
        takeAnswer(changed, changed.stateSince);
        settle(changed.offline, false);
    }
}

void AlarmEngine::tick(bool isRecordingFailing) {
    settle(recording_, isRecordingFailing);
    for (auto& [name, link] : links_) {
        judgeLink(link);
        judgeLoan(link);
    }
    for (const auto& [id, device] : devices_) {
        for (const auto& [name, input] : device.inputs) {
            judgeSilence(device, input);
        }
    }
    list_.unshelveExpired();
}

/// Only while the device answers, or each point of a dying link would be an alarm.
void AlarmEngine::judgeSilence(const Device& device, const Input& input) {
    if (device.state != Presence::Online || !device.lastAnswer) {
        return;
    }
    const bool isSilent = *device.lastAnswer - input.heard > kLongestSilence;
    for (Judged* judged : input.alarms) {
        const bool isFailing =
            input.failingSince && *device.lastAnswer >= *input.failingSince + judged->rule.delay;
        if (judged->rule.key.kind == AlarmKind::NoValue && (isFailing || isSilent)) {
            judged->since = input.failingSince.value_or(input.heard);
            settle(judged, true);
        }
    }
}

void AlarmEngine::settle(Judged* judged, std::optional<bool> holds, const std::string& value) {
    if (judged == nullptr) {
        return;
    }
    const AlarmRule& rule = judged->rule;
    if (holds != true) {
        judged->since.reset();
        if (holds.has_value()) {
            list_.clear(rule.key, value, std::exchange(judged->extreme, {}));
        }
    } else if (list_.active(rule.key) == nullptr) {
        const Instant since = judged->since.value_or(clock_.now());
        judged->since = since;
        if (clock_.now() - since >= rule.delay) {
            list_.raise(rule, judged->subject, value);
        }
    }
}

}  // namespace panelside
