#include <algorithm>
#include <utility>

#include "core/alarms/alarm_engine.h"
#include "core/drivers/catalog.h"

// The alarms for devices that do not answer, and for the links that they share.
namespace panelside {

/// A link's alarm takes the highest priority and the shortest delay of its devices' offline alarms.
void AlarmEngine::configureLinks(const std::vector<AlarmedDevice>& devices,
                                 std::map<AlarmKey, Judged>& before) {
    auto linksBefore = std::exchange(links_, {});
    std::map<std::string, std::vector<std::string>> names;
    for (const AlarmedDevice& device : devices) {
        links_[device.link].devices.push_back(&devices_[device.catalog->config().id]);
        names[device.link].push_back(device.catalog->config().name);
    }
    for (auto& [name, link] : links_) {
        link.dead = linksBefore[name].dead;
        AlarmRule rule{.key = {0, name, AlarmKind::Offline},
                       .priority = AlarmPriority::Low,
                       .delay = kLongestAlarmDelay,
                       .isEnabled = false};
        for (const Device* device : link.devices) {
            if (device->offline != nullptr) {
                rule.isEnabled = true;
                rule.priority = std::max(rule.priority, device->offline->rule.priority);
                rule.delay = std::min(rule.delay, device->offline->rule.delay);
            }
        }
        if (!rule.isEnabled) {
            continue;
        }
        const AlarmSubject subject{name, Text::plain(join(names[name], ", "))};
        if (link.devices.size() > 1) {
            link.offline = &adopt(rule, subject, before);
        }
        rule.key.level = kLentLineLevel;
        rule.delay = std::max(rule.delay, kLoanPatience);
        link.lent = &adopt(rule, subject, before);
    }
}

/// The devices of a dead link go offline one by one. So a device has its own alarm only once another has
/// answered since, or if it stays the only one.
void AlarmEngine::judgeLink(SharedLink& link) {
    const Instant now = clock_.now();
    std::optional<Instant> answered;
    for (const Device* device : link.devices) {
        answered = device->state == Presence::Online ? std::max(answered, device->lastAnswer) : answered;
    }
    std::size_t unexplained = 0;
    std::size_t gone = 0;
    Instant first = now;
    for (const Device* device : link.devices) {
        const bool isGone = device->state == Presence::Offline && answered <= device->stateSince;
        // On a long line, each device takes its time-outs before the first counts as offline.
        const bool isUnanswered = device->state != Presence::Waiting && device->unansweredSince > answered;
        if (isGone || isUnanswered) {
            ++unexplained;
            gone += isGone ? 1 : 0;
            first = std::min(first, isUnanswered ? *device->unansweredSince : device->stateSince);
        }
    }
    const bool hasWaited = now - first >= kLinkPatience;
    if (unexplained > 1 && (hasWaited || gone == link.devices.size())) {
        link.dead = now;
        settle(link.offline, true);
    } else {
        settle(link.offline, answered && unexplained == 0 ? std::optional(false) : std::nullopt);
    }
    // After a dead link, too, they come back one by one.
    const auto hasJustReturned = [&](const Device* device) {
        const auto& silence = device->lastSilence;
        return silence && silence->first <= link.dead && now - silence->second < kLinkPatience;
    };
    const bool isLinkToBlame =
        link.dead && (now - *link.dead < kLinkPatience || std::ranges::any_of(link.devices, hasJustReturned));
    for (const Device* device : link.devices) {
        if (device->state != Presence::Online) {
            const bool isAlone = link.devices.size() == 1 || answered > device->stateSince || hasWaited;
            const bool holds = device->state == Presence::Offline && isAlone && !isLinkToBlame;
            settle(device->offline, holds ? std::optional(true) : std::nullopt);
        }
    }
}

/// The devices learn of a loan's end one by one, so the first answer counts. A link that is opened anew
/// between two loans has read nothing, and its delay runs on.
void AlarmEngine::judgeLoan(const SharedLink& link) {
    const auto isAny = [&](Presence state) {
        return std::ranges::any_of(link.devices,
                                   [state](const Device* device) { return device->state == state; });
    };
    if (isAny(Presence::Online) || isAny(Presence::Offline) || isAny(Presence::Lent)) {
        settle(link.lent, isAny(Presence::Lent) && !isAny(Presence::Online));
    }
}

}  // namespace panelside
