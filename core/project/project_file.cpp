#include <nlohmann/json.hpp>

#include "core/alarms/alarm_settings.h"
#include "core/devices/factory.h"
#include "core/files/errors.h"
#include "core/files/json_view.h"
#include "core/files/parse_file.h"
#include "core/project/errors.h"
#include "core/project/project.h"

namespace panelside {
namespace {

constexpr std::string_view kProjectFormat = "panelside-project";
constexpr int kMaxId = 1'000'000'000;
constexpr std::size_t kMaxDevices = 1000;

Json linkJson(const LinkConfig& link) {
    Json json = {{"id", link.id}};
    if (link.medium == LinkConfig::Medium::Serial) {
        json.update({{"medium", "serial"},
                     {"port", link.port},
                     {"adapterSerial", link.adapterSerial},
                     {"baud", link.serial.baud},
                     {"format", link.serial.format()}});
    } else {
        json.update({{"medium", mediumName(link.medium)}, {"host", link.host}, {"port", link.tcpPort}});
    }
    json.update({{"framing", framingName(link.framing)},
                 {"timeoutMs", link.timeoutMs},
                 {"retries", link.retries},
                 {"echo", link.echo},
                 {"simulated", link.simulated}});
    // Only where they count, so that a project which uses none of them still opens in the first release.
    const auto putUnlessUsual = [&](const char* key, const Json& value, const Json& usual) {
        if (value != usual) {
            json[key] = value;
        }
    };
    putUnlessUsual("adapterIsUnique", link.adapterIsUnique, false);
    putUnlessUsual("rts", controlLineName(link.rts), "on");
    putUnlessUsual("dtr", controlLineName(link.dtr), "on");
    putUnlessUsual("listenOnly", link.listenOnly, false);
    putUnlessUsual("listenFirst", link.listenFirst, true);
    return json;
}

LinkConfig readLink(const JsonView& view) {
    view.allowOnly({"id", "medium", "port", "adapterSerial", "baud", "format", "host", "framing", "timeoutMs",
                    "retries", "echo", "simulated", "adapterIsUnique", "rts", "dtr", "listenOnly",
                    "listenFirst"});
    LinkConfig link;
    link.id = static_cast<int>(view["id"].integer(1, kMaxId));
    link.medium = static_cast<LinkConfig::Medium>(view["medium"].oneOf({"serial", "tcp", "udp"}));
    if (link.medium == LinkConfig::Medium::Serial) {
        link.port = view["port"].text();
        link.adapterSerial = view.textOr("adapterSerial");
        link.serial.baud = static_cast<int>(view["baud"].integer(50, 4'000'000));
        const auto serial = link.serial.withFormat(view["format"].text());
        if (!serial) {
            view["format"].reject();
        }
        link.serial = *serial;
    } else {
        link.host = view["host"].text();
        link.tcpPort = static_cast<int>(view["port"].integer(1, 0xFFFF));
    }
    link.framing = static_cast<modbus::Framing>(view["framing"].oneOf({"rtu", "ascii", "tcp"}));
    link.timeoutMs = view.integerOr("timeoutMs", 1, 600'000, link.timeoutMs);
    link.retries = view.integerOr("retries", 0, 100, link.retries);
    link.echo = view.booleanOr("echo", false);
    link.simulated = view.booleanOr("simulated", false);
    link.adapterIsUnique = view.booleanOr("adapterIsUnique", false);
    if (const auto rts = view.find("rts")) {
        link.rts = static_cast<ControlLine>(rts->oneOf({"on", "off", "sending"}));
    }
    if (const auto dtr = view.find("dtr")) {
        link.dtr = static_cast<ControlLine>(dtr->oneOf({"on", "off"}));
    }
    link.listenOnly = view.booleanOr("listenOnly", false);
    link.listenFirst = view.booleanOr("listenFirst", true);
    return link;
}

Json deviceJson(const DeviceConfig& device) {
    Json json = {{"id", device.id},
                 {"name", device.name},
                 {"type", device.type},
                 {"link", device.linkId},
                 {"unit", device.unit}};
    for (const auto& [key, value] : device.settings) {
        json["settings"][key] = value;
    }
    if (!device.tags.empty()) {
        json["tags"] = objectOf({device.tags.begin(), device.tags.end()});
    }
    if (!device.profile.empty()) {
        json["profile"] = nullptr;
    }
    return json;
}

DeviceConfig readDevice(const JsonView& view) {
    view.allowOnly({"id", "name", "type", "link", "unit", "settings", "tags", "profile"});
    DeviceConfig device{.id = static_cast<int>(view["id"].integer(1, kMaxId)),
                        .linkId = static_cast<int>(view["link"].integer(1, kMaxId)),
                        .name = view["name"].text(),
                        .type = view["type"].text(),
                        .unit = static_cast<int>(view["unit"].integer(0, 255))};
    for (const auto& [key, value] : view.membersOf("settings")) {
        device.settings[key] = value.literal();
    }
    for (const auto& [name, tag] : view.membersOf("tags")) {
        Tag& entries = device.tags[name];
        for (const auto& [key, value] : tag.members()) {
            entries[key] = value.literal();
        }
    }
    if (const auto profile = view.find("profile")) {
        device.profile = OwnProfile::ofDocument(profile->json());
    }
    const auto catalog = makeCatalog(device);
    if (!catalog) {
        view.reject(catalog.error());
    }
    return (*catalog)->config();
}

std::vector<JsonView> limitedItems(const JsonView& list) {
    auto items = list.items();
    if (items.size() > kMaxDevices) {
        list.reject(Error(errc::kTooManyEntries, {{"limit", kMaxDevices}}));
    }
    return items;
}

Project readProject(const JsonView& root) {
    root.allowOnly({"format", "version", "site", "engineer", "nextId", "links", "devices", "sections"});
    Project project{.site = root.textOr("site"),
                    .engineer = root.textOr("engineer"),
                    .nextId = root.integerOr("nextId", 1, kMaxId, 1)};
    for (const JsonView& item : limitedItems(root["links"])) {
        LinkConfig link = readLink(item);
        if (project.link(link.id) != nullptr) {
            item["id"].reject();
        }
        project.nextId = std::max(project.nextId, link.id + 1);
        project.links.push_back(std::move(link));
    }
    for (const JsonView& item : limitedItems(root["devices"])) {
        DeviceConfig device = readDevice(item);
        if (project.device(device.id) != nullptr) {
            item["id"].reject();
        }
        if (project.link(device.linkId) == nullptr) {
            item["link"].reject();
        }
        if (project.deviceNamed(device.name)) {
            item["name"].reject(Error(errc::kNameTaken, {{"name", device.name}}));
        }
        project.nextId = std::max(project.nextId, device.id + 1);
        project.devices.push_back(std::move(device));
    }
    for (const auto& [name, section] : root.membersOf("sections")) {
        project.sections[name] = section.json().dump();
    }
    movePenLimitsToAlarms(project.sections);
    for (const auto& [name, section] : root.membersOf("sections")) {
        if (const auto checked = checkSection(name, project.sections[name]); !checked) {
            section.reject(checked.error());
        }
    }
    return project;
}

}  // namespace

Result<Project> parseProject(std::string_view json) {
    return readJson(parseDocument(json, kProjectFormat, kProjectVersion), readProject);
}

std::string projectJson(const Project& project) {
    Json json = {{"format", kProjectFormat},     {"version", kProjectVersion}, {"site", project.site},
                 {"engineer", project.engineer}, {"nextId", project.nextId},   {"links", Json::array()},
                 {"devices", Json::array()}};
    for (const LinkConfig& link : project.links) {
        json["links"].push_back(linkJson(link));
    }
    std::vector<std::string_view> profiles;
    for (const DeviceConfig& device : project.devices) {
        json["devices"].push_back(deviceJson(device));
        if (!device.profile.empty()) {
            profiles.emplace_back(device.profile.text());
        }
    }
    for (const auto& [name, section] : project.sections) {
        json["sections"][name] = Json::parse(section);
    }
    return writeJsonAround(json, "profile", 3, profiles);
}

Result<Project> loadProject(const FileStore& files, const std::string& path) {
    return parseFile(files, path, parseProject);
}

Status saveProject(const FileStore& files, const std::string& path, const Project& project) {
    return files.save(path, projectJson(project));
}

}  // namespace panelside
