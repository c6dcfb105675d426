#pragma once

#include "core/devices/apb/groups.h"
#include "core/drivers/driver.h"

namespace panelside::apb {

/// errc::kNoSuchGroup if it is refused or holds no valid time.
Result<GroupBytes> readGroup(Bus& bus, GroupId id);

struct GroupList {
    std::vector<GroupBytes> groups;
    /// Why there may be more.
    std::optional<Error> error;
};

/// A block's groups from the first, up to `most`. The list ends where the PLC has no more.
GroupList listGroups(Driver& driver, int block, const Progress& progress = {}, int most = kGroupCount);

/// Refuses a group beyond the end of its block's list, since a write there would add one.
Status checkGroupExists(Driver& driver, GroupId id);

std::vector<Fact> groupFacts(GroupId id);

}  // namespace panelside::apb
