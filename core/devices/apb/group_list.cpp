#include "core/devices/apb/group_list.h"

#include "core/changes/errors.h"
#include "core/devices/apb/errors.h"
#include "core/modbus/errors.h"

namespace panelside::apb {

std::vector<Fact> groupFacts(GroupId id) {
    return {{"block", blockTitle(id.block)}, {"group", id.group}};
}

Result<GroupBytes> readGroup(Bus& bus, GroupId id) {
    const auto reply = bus.send(readGroupRequest(id), modbus::Effect::Read);
    if (!reply && !modbus::isRefusal(reply.error())) {
        return fail(reply.error());
    }
    if (!reply || !holdsGroup(groupBytesIn(*reply))) {
        return fail(errc::kNoSuchGroup, groupFacts(id));
    }
    return groupBytesIn(*reply);
}

GroupList listGroups(Driver& driver, int block, const Progress& progress, int most) {
    GroupList list;
    for (GroupId id{block, 0}; id.group < most; ++id.group) {
        const auto bytes =
            proceed(progress, id.group, most) ? readGroup(driver.bus(), id) : fail(errc::kCancelled);
        if (bytes) {
            list.groups.push_back(*bytes);
            continue;
        }
        // Silence is the PLC's "no such group" only while it answers something else.
        const Error& error = bytes.error();
        const bool isSilence =
            error.is(errc::kTimeout) || modbus::exceptionCode(error) == modbus::exception::kGatewayTarget;
        if (!error.is(errc::kNoSuchGroup) && !(isSilence && driver.readValue("running"))) {
            list.error = Error(errc::kGroupListIncomplete, groupFacts(id)).because(error);
        }
        break;
    }
    return list;
}

Status checkGroupExists(Driver& driver, GroupId id) {
    const GroupList list = listGroups(driver, id.block, {}, id.group + 1);
    if (list.error) {
        return fail(*list.error);
    }
    return id.group < std::ssize(list.groups) ? Status() : fail(errc::kCannotAddGroup, groupFacts(id));
}

}  // namespace panelside::apb
