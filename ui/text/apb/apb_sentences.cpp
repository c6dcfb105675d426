#include <QtGlobal>

#include "core/devices/apb/errors.h"
#include "ui/text/sentence_tables.h"

namespace panelside {

Sentences apbSentences() {
    static constexpr Sentence table[] = {
        {errc::kNoSuchGroup,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{block} has no clock-switch group {group}. Groups are added in the APB's own software.")},
        {errc::kCannotAddGroup,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Group {group} lies beyond the last group of {block}. Over Modbus a group can be changed, but not added: use the APB's own software.")},
        {errc::kGroupListIncomplete,
         QT_TRANSLATE_NOOP("Errors", "The list of {block} is incomplete: group {group} could not be read.")},
        {errc::kGroupNeedsDate,
         QT_TRANSLATE_NOOP(
             "Errors", "Group {group} of {block} holds no valid date for this mode. Give a date with it.")},
        {errc::kBadGroupRequest,
         QT_TRANSLATE_NOOP("Errors",
                           "Function 42 must write one whole group, with a valid state, mode and time.")},
        {errc::kModeCodingDisproved,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} would use the mode coding {setting}, but the PLC's own groups prove {proven}. Change that answer in the device settings (mode-coding={proven}).")},
        {errc::kOneValueARequest,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{point} lies among the clock, the address and the blocks, which take exactly one whole value a request.")},
        {errc::kAddressTaken,
         QT_TRANSLATE_NOOP("Errors", "Another device on this link has the address {unit}.")},
        {errc::kAddressUnchecked,
         QT_TRANSLATE_NOOP("Errors",
                           "It is not certain that the address {unit} is free, so it was not written.")},
        {errc::kAddressNotInForce,
         QT_TRANSLATE_NOOP(
             "Errors",
             "The PLC stored the new address, but still answers at {unit}. If it moves after a restart, edit the device.")},
        {errc::kAddressZero,
         QT_TRANSLATE_NOOP("Errors",
                           "Other devices take address 0 as a broadcast. Keep this PLC alone on its line.")},
        {errc::kBadBlockRange,
         QT_TRANSLATE_NOOP("Errors",
                           "“{value}” names no blocks. Type numbers from 0 to 511, such as 5 or 0-9, 12.")},
        {errc::kBadBlockScale,
         QT_TRANSLATE_NOOP("Errors", "“{value}” is no scale. Type a number other than 0, such as 0.1.")},
        {errc::kBlockListed,
         QT_TRANSLATE_NOOP("Errors",
                           "{block} is in the list already. Edit it there, or leave it out of the range.")},
        {errc::kSwitchOutOfReach,
         QT_TRANSLATE_NOOP(
             "Errors",
             "{block} cannot be reached as a clock switch: the protocol has room for B0000 to B0255 only.")},
        {errc::kGroupNotKnown,
         QT_TRANSLATE_NOOP("Errors",
                           "Group {group} has not been read, or lacks its date. Nothing was shifted.")},
        {errc::kNeverSwitchedOff,
         QT_TRANSLATE_NOOP("Errors", "Group {group} switches on, and no group switches off after it.")},
        {errc::kGroupsConflict,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Groups {group} and {other} conflict: one switches on and the other off, both at {time} on the same day.")},
        {errc::kDateInThePast,
         QT_TRANSLATE_NOOP("Errors", "Group {group} will not switch again: {date} has passed.")},
        {errc::kCannotShiftGroup,
         QT_TRANSLATE_NOOP(
             "Errors",
             "Group {group} would move to other days, which its mode or date cannot express. Nothing was shifted.")},
    };
    return table;
}

}  // namespace panelside
