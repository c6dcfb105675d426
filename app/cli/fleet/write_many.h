#pragma once

#include "app/cli/connection.h"

namespace panelside::cli {

/// The devices that --name gives, each once.
Result<std::vector<Target>> namedTargets(const Invocation& call);
bool namesSeveralDevices(const Invocation& call);

/// Refuses what no device should share with another, and whatever is wrong without asking a device.
Status checkForMany(const Invocation& call, const std::vector<Target>& targets,
                    const std::vector<Edit>& edits);

struct DeviceWrite {
    Target target;
    std::vector<Edit> edits;
};

using WritePlanner = std::function<Result<Plan>(Connection&, const std::vector<Edit>&)>;

/// Plans and writes device after device, whatever becomes of the one before, and prints one table or array.
/// Gives the exit status: 1 if any device failed, else the highest.
int writeToMany(const Invocation& call, const std::vector<DeviceWrite>& writes, const WritePlanner& planner);

}  // namespace panelside::cli
