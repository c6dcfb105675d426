#include "core/project/project_change.h"

#include <algorithm>
#include <nlohmann/json.hpp>

#include "core/files/json_view.h"
#include "core/project/errors.h"

namespace panelside {
namespace {

template <typename Map>
std::optional<typename Map::mapped_type> entryIn(const Map& map, const std::string& key) {
    const auto found = map.find(key);
    return found == map.end() ? std::nullopt : std::optional(found->second);
}

/// Each step puts `was` in place of `now`, provided that `now` is still what the edit `left`.
class Reverter {
public:
    bool isWhole() const { return isWhole_; }

    template <typename T>
    void value(T& now, const T& left, const T& was) {
        if (left == was || now == was) {
            return;
        }
        if (now == left) {
            now = was;
        } else {
            isWhole_ = false;
        }
    }

    /// `inside` is for an entry that all three have.
    template <typename Map, typename Inside>
    void entries(Map& now, const Map& left, const Map& was, Inside inside) {
        Map either = left;
        either.insert(was.begin(), was.end());
        for (const auto& entry : either) {
            const std::string& key = entry.first;
            if (now.contains(key) && left.contains(key) && was.contains(key)) {
                inside(now.at(key), left.at(key), was.at(key));
                continue;
            }
            auto held = entryIn(now, key);
            value(held, entryIn(left, key), entryIn(was, key));
            if (held) {
                now[key] = *held;
            } else {
                now.erase(key);
            }
        }
    }

    /// Of a list of links or devices. One that comes back takes its old place.
    template <typename Item, typename Inside>
    void items(std::vector<Item>& now, const std::vector<Item>& left, const std::vector<Item>& was,
               Inside inside) {
        const auto has = [](const std::vector<Item>& list, int id) {
            return std::ranges::find(list, id, &Item::id) != list.end();
        };
        std::erase_if(now, [&](const Item& item) { return has(left, item.id) && !has(was, item.id); });
        std::ptrdiff_t place = 0;
        for (const Item& old : was) {
            const auto edited = std::ranges::find(left, old.id, &Item::id);
            auto present = std::ranges::find(now, old.id, &Item::id);
            if (edited == left.end() && present == now.end()) {
                present = now.insert(now.begin() + place, old);
            } else if (edited != left.end() && present != now.end()) {
                inside(*present, *edited, old);
            }
            place = present == now.end() ? place : present - now.begin() + 1;
        }
    }

    void device(DeviceConfig& now, const DeviceConfig& left, const DeviceConfig& was) {
        const auto text = [this](std::string& a, const std::string& b, const std::string& c) {
            value(a, b, c);
        };
        value(now.linkId, left.linkId, was.linkId);
        value(now.name, left.name, was.name);
        value(now.type, left.type, was.type);
        value(now.unit, left.unit, was.unit);
        value(now.profile, left.profile, was.profile);
        entries(now.settings, left.settings, was.settings, text);
        entries(now.tags, left.tags, was.tags,
                [&](Tag& a, const Tag& b, const Tag& c) { entries(a, b, c, text); });
    }

    void section(std::string& now, const std::string& left, const std::string& was) {
        if (now == left) {
            now = was;
            return;
        }
        const auto present = parseJson(now);
        const auto edited = parseJson(left);
        const auto old = parseJson(was);
        if (!present || !edited || !old) {
            isWhole_ = false;
            return;
        }
        Json merged = **present;
        json(merged, **edited, **old);
        now = merged == **present ? now : merged.dump();
    }

private:
    void json(Json& now, const Json& left, const Json& was) {
        const bool isAlike = now != left && now.type() == left.type() && now.type() == was.type();
        if (isAlike && now.is_object()) {
            using Members = std::map<std::string, Json>;
            auto members = now.get<Members>();
            entries(members, left.get<Members>(), was.get<Members>(),
                    [this](Json& a, const Json& b, const Json& c) { json(a, b, c); });
            now = members;
        } else if (isAlike && now.is_array() && now.size() == left.size() && now.size() == was.size()) {
            for (std::size_t i = 0; i < now.size(); ++i) {
                json(now[i], left[i], was[i]);
            }
        } else {
            value(now, left, was);
        }
    }

    bool isWhole_ = true;
};

Status checkChangedDevice(const Project& project, const DeviceConfig& device) {
    const LinkConfig* link = project.link(device.linkId);
    if (link == nullptr) {
        return fail(errc::kEndpointMissing);
    }
    return Project{.links = project.links, .devices = project.devices}.putDevice(device, *link).map([](int) {
    });
}

}  // namespace

ProjectChange ProjectChange::between(Project before, Project after) {
    for (DeviceConfig& device : before.devices) {
        const auto same = std::ranges::find(after.devices, device);
        if (same != after.devices.end()) {
            *same = device = DeviceConfig{.id = device.id};
        }
    }
    for (Project* side : {&before, &after}) {
        for (DeviceConfig& device : side->devices) {
            device.profile = device.profile.textAlone();
        }
    }
    std::erase_if(before.sections, [&](const auto& entry) {
        return entryIn(after.sections, entry.first) == entry.second && after.sections.erase(entry.first) > 0;
    });
    before.nextId = after.nextId;
    return {std::move(before), std::move(after)};
}

RevertedProject revertChange(Project present, const ProjectChange& change) {
    const Project& left = change.after;
    const Project& was = change.before;
    Reverter revert;
    revert.value(present.site, left.site, was.site);
    revert.value(present.engineer, left.engineer, was.engineer);
    revert.items(present.links, left.links, was.links,
                 [&](LinkConfig& a, const LinkConfig& b, const LinkConfig& c) { revert.value(a, b, c); });
    revert.items(
        present.devices, left.devices, was.devices,
        [&](DeviceConfig& a, const DeviceConfig& b, const DeviceConfig& c) { revert.device(a, b, c); });
    revert.entries(
        present.sections, left.sections, was.sections,
        [&](std::string& a, const std::string& b, const std::string& c) { revert.section(a, b, c); });
    return {std::move(present), revert.isWhole()};
}

Status checkChange(const Project& before, const Project& after) {
    Status checked;
    for (const DeviceConfig& device : after.devices) {
        if (const DeviceConfig* old = before.device(device.id); old == nullptr || *old != device) {
            checked = checked.and_then([&] { return checkChangedDevice(after, device); });
        }
    }
    for (const auto& section : after.sections) {
        if (entryIn(before.sections, section.first) != section.second) {
            checked = checked.and_then([&] { return checkSection(section.first, section.second); });
        }
    }
    return checked;
}

}  // namespace panelside
