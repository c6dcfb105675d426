#pragma once

#include "core/devices/apb/blocks.h"

namespace panelside::apb {

// A clock-switch group on the wire: functions 41 and 42, and the eight bytes that they carry.

inline constexpr std::uint8_t kReadGroup = 0x41;
inline constexpr std::uint8_t kWriteGroup = 0x42;
inline constexpr std::string_view kGroupSpace = "clock-switch";

/// State, mode, then YY MM DD hh mm ss in BCD.
using GroupBytes = std::array<std::uint8_t, 8>;

modbus::Pdu readGroupRequest(GroupId id);
modbus::Pdu writeGroupRequest(GroupId id, const GroupBytes& bytes);
/// Nothing unless it is a well-formed request for one whole group.
std::optional<GroupId> groupAskedBy(const modbus::Pdu& request);
/// The last eight bytes of a read's reply or a write's request.
GroupBytes groupBytesIn(const modbus::Pdu& pdu);

/// False for what lies beyond a block's last group: no time at which it could switch.
bool holdsGroup(const GroupBytes& bytes);

/// A field's raw form has one byte in each word.
Words fieldRaw(const GroupBytes& bytes, Field field);
void putField(GroupBytes& bytes, Field field, WordView raw);

Point fieldPoint(const Block& block, int group, Field field);
/// The group and field, if it is such a point.
std::optional<BlockName> fieldOf(const Point& point);

}  // namespace panelside::apb
