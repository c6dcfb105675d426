#pragma once

#include "core/project/project.h"

// Edits of several devices at once. One that fails may leave the project half edited, so give each a copy.
namespace panelside {

struct Profile;

/// "Oven 3", if the stem is "Oven" and the first two are taken.
std::string freeDeviceName(const Project& project, const std::string& stem);
/// The one after the link's highest, or else its lowest free one.
int nextFreeUnit(const Project& project, int linkId, const Profile& type);

/// Gives the link of this id new settings, for all its devices. It never joins two links into one.
Status editLink(Project& project, const LinkConfig& link);

/// Copies the device, with its settings, labels, alarms and main values, to each of these units that is free
/// on its link. The number in its name counts on. Returns the copies' ids.
Result<std::vector<int>> duplicateDevice(Project& project, int deviceId, const std::vector<int>& units);

/// The other devices with the same type and the very same register list. That is stricter than a DeviceKind,
/// which takes in a list's revisions: there, the same question or name may stand for other points.
std::vector<DeviceConfig> othersOfProfile(const Project& project, const DeviceConfig& device);

}  // namespace panelside
