#pragma once

#include "core/base/civil_time.h"
#include "core/points/point.h"

namespace panelside::apb {

/// When a clock-switch group applies, numbered as in the manual.
enum class Mode {
    Yearly = 1,
    Monthly,
    Daily,
    Fixed,
    Mon,
    Tue,
    Wed,
    Thu,
    Fri,
    Sat,
    Sun,
    MonThu,
    MonFri,
    MonSat,
    FriSun,
    SatSun,
};

const std::vector<Choice>& modeChoices();
const std::string& modeKey(Mode mode);
std::optional<Mode> modeNamed(std::string_view key);

/// The days of the week on which it applies, Monday in bit 0. None for a mode that goes by the date.
unsigned weekdaysOf(Mode mode);
inline bool usesDate(Mode mode) {
    return weekdaysOf(mode) == 0;
}
/// Whether the parts of the date that this mode uses exist in the calendar.
bool dateSuits(Mode mode, Date date);

inline constexpr std::string_view kModeCoding = "mode-coding";
inline constexpr std::string_view kBcd = "bcd";
inline constexpr std::string_view kBinary = "binary";

std::uint8_t modeByte(Mode mode, std::string_view coding);
std::optional<Mode> modeOfByte(unsigned byte, std::string_view coding);
/// The one coding in which the byte is a mode; empty if it is one in both or in neither.
std::string_view codingProvenBy(unsigned byte);
/// Saturday in BCD, and Saturday to Sunday in binary.
inline constexpr std::uint8_t kAmbiguousModeByte = 0x10;

}  // namespace panelside::apb
