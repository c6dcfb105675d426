#pragma once

#include "core/drivers/device_config.h"
#include "core/files/file_store.h"
#include "core/modbus/link_config.h"

namespace panelside {

inline constexpr int kProjectVersion = 1;
inline constexpr std::string_view kProjectSuffix = ".panelside";

struct Project {
    std::string site;
    std::string engineer;
    std::vector<LinkConfig> links;
    std::vector<DeviceConfig> devices;
    /// Each feature's own part, as JSON text, which only that feature reads. See project_sections.cpp.
    std::map<std::string, std::string> sections;
    /// The id of the next link or device.
    int nextId = 1;

    /// Null if there is none.
    const LinkConfig* link(int id) const;
    const DeviceConfig* device(int id) const;
    /// The link to the same port or address.
    const LinkConfig* linkLike(const LinkConfig& link) const;
    Result<DeviceConfig> deviceNamed(std::string_view name) const;
    std::vector<DeviceConfig> devicesOn(int linkId) const;

    /// Adds or updates the device and its link; an id of 0 means new, and a new link to a port or address
    /// that is in use already is that link. Returns the device's id, or changes nothing.
    Result<int> putDevice(DeviceConfig device, LinkConfig link);
    /// Its link goes too, if it was the last device there.
    void removeDevice(int id);

    bool operator==(const Project&) const = default;
};

Result<Project> parseProject(std::string_view json);
std::string projectJson(const Project& project);

Result<Project> loadProject(const FileStore& files, const std::string& path);
Status saveProject(const FileStore& files, const std::string& path, const Project& project);

/// Refuses a damaged section when the project opens, and not when its page does.
Status checkSection(const std::string& name, const std::string& json);

}  // namespace panelside
