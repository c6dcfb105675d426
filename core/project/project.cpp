#include "core/project/project.h"

#include <algorithm>

#include "core/devices/factory.h"
#include "core/drivers/errors.h"
#include "core/modbus/link_check.h"
#include "core/project/errors.h"

namespace panelside {
namespace {

template <typename Item>
const Item* withId(const std::vector<Item>& items, int id) {
    const auto found =
        std::find_if(items.begin(), items.end(), [&](const Item& item) { return item.id == id; });
    return found == items.end() ? nullptr : &*found;
}

template <typename Item>
void putById(std::vector<Item>& items, Item item) {
    const auto found =
        std::find_if(items.begin(), items.end(), [&](const Item& other) { return other.id == item.id; });
    (found == items.end() ? items.emplace_back() : *found) = std::move(item);
}

Status checkNeighbours(const Project& project, const DeviceConfig& device, const LinkConfig& link) {
    for (const DeviceConfig& other : project.devices) {
        if (other.id == device.id) {
            continue;
        }
        if (sameName(other.name, device.name)) {
            return fail(errc::kNameTaken, {{"name", other.name}});
        }
        if (other.linkId == link.id && other.unit == device.unit) {
            return fail(errc::kUnitTaken, {{"unit", device.unit}, {"name", other.name}});
        }
        if (other.linkId == link.id && link.framing != modbus::Framing::Tcp &&
            (other.unit == 0 || device.unit == 0)) {
            return fail(errc::kUnitZeroOnSharedLine);
        }
    }
    return {};
}

void dropUnusedLinks(Project& project) {
    std::erase_if(project.links, [&](const LinkConfig& link) { return project.devicesOn(link.id).empty(); });
}

}  // namespace

const LinkConfig* Project::link(int id) const {
    return withId(links, id);
}

const DeviceConfig* Project::device(int id) const {
    return withId(devices, id);
}

const LinkConfig* Project::linkLike(const LinkConfig& link) const {
    const auto isSameLine = [&](const LinkConfig& other) {
        return other.medium == link.medium && other.simulated == link.simulated &&
               sameName(other.endpoint(), link.endpoint());
    };
    // A file may hold two connections to one server, and each then stays itself.
    if (const LinkConfig* own = this->link(link.id); own != nullptr && isSameLine(*own)) {
        return own;
    }
    const auto found = std::find_if(links.begin(), links.end(), isSameLine);
    return found == links.end() ? nullptr : &*found;
}

Result<DeviceConfig> Project::deviceNamed(std::string_view name) const {
    std::vector<std::string> known;
    for (const DeviceConfig& device : devices) {
        if (sameName(device.name, name)) {
            return device;
        }
        known.push_back(device.name);
    }
    return fail(errc::kNoSuchDevice, {{"name", name}, {"known", join(known, ", ")}});
}

std::vector<DeviceConfig> Project::devicesOn(int linkId) const {
    std::vector<DeviceConfig> found;
    std::copy_if(devices.begin(), devices.end(), std::back_inserter(found),
                 [&](const DeviceConfig& device) { return device.linkId == linkId; });
    return found;
}

Result<int> Project::putDevice(DeviceConfig device, LinkConfig link) {
    device.name = std::string(trimmed(device.name));
    if (device.name.empty()) {
        return fail(errc::kNameMissing);
    }
    if ((link.medium == LinkConfig::Medium::Serial ? link.port : link.host).empty()) {
        return fail(errc::kEndpointMissing);
    }
    if (const LinkConfig* existing = linkLike(link); existing != nullptr && existing->id != link.id) {
        link = *existing;
    }
    // A link that was saved with such settings must not keep its devices from being edited.
    if (const LinkConfig* stored = this->link(link.id); stored == nullptr || *stored != link) {
        if (const Status usable = checkLink(link); !usable) {
            return fail(usable.error());
        }
    }
    const auto catalog = checkNeighbours(*this, device, link).and_then([&] { return makeCatalog(device); });
    if (!catalog) {
        return fail(catalog.error());
    }
    device = (*catalog)->config();
    link.id = link.id == 0 ? nextId++ : link.id;
    device.id = device.id == 0 ? nextId++ : device.id;
    device.linkId = link.id;
    const int id = device.id;
    putById(links, std::move(link));
    putById(devices, std::move(device));
    dropUnusedLinks(*this);
    return id;
}

void Project::removeDevice(int id) {
    std::erase_if(devices, [&](const DeviceConfig& device) { return device.id == id; });
    dropUnusedLinks(*this);
}

}  // namespace panelside
