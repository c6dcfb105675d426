#include "core/devices/apb/modes.h"

#include <array>

#include "core/devices/apb/bcd.h"

namespace panelside::apb {

const std::vector<Choice>& modeChoices() {
    static const std::vector<Choice> choices = {
        {1, "yearly", {"Yearly", "每年"}},
        {2, "monthly", {"Monthly", "每月"}},
        {3, "daily", {"Daily", "每天"}},
        {4, "fixed", {"Fixed date", "固定日期"}},
        {5, "mon", {"Monday", "星期一"}},
        {6, "tue", {"Tuesday", "星期二"}},
        {7, "wed", {"Wednesday", "星期三"}},
        {8, "thu", {"Thursday", "星期四"}},
        {9, "fri", {"Friday", "星期五"}},
        {10, "sat", {"Saturday", "星期六"}},
        {11, "sun", {"Sunday", "星期日"}},
        {12, "mon-thu", {"Mon–Thu", "周一至周四"}},
        {13, "mon-fri", {"Mon–Fri", "周一至周五"}},
        {14, "mon-sat", {"Mon–Sat", "周一至周六"}},
        {15, "fri-sun", {"Fri–Sun", "周五至周日"}},
        {16, "sat-sun", {"Sat–Sun", "周六至周日"}},
    };
    return choices;
}

const std::string& modeKey(Mode mode) {
    return modeChoices()[static_cast<std::size_t>(mode) - 1].key;
}

std::optional<Mode> modeNamed(std::string_view key) {
    for (const Choice& choice : modeChoices()) {
        if (choice.key == key) {
            return static_cast<Mode>(choice.code);
        }
    }
    return std::nullopt;
}

unsigned weekdaysOf(Mode mode) {
    constexpr auto days = std::to_array<unsigned>(
        {0, 0, 0x7F, 0, 0x01, 0x02, 0x04, 0x08, 0x10, 0x20, 0x40, 0x0F, 0x1F, 0x3F, 0x70, 0x60});
    return days[static_cast<std::size_t>(mode) - 1];
}

bool dateSuits(Mode mode, Date date) {
    switch (mode) {
    case Mode::Fixed:
        return date.ok();
    case Mode::Yearly:
        return (date.month() / date.day()).ok();
    case Mode::Monthly:
        return date.day().ok();
    default:
        return true;
    }
}

std::uint8_t modeByte(Mode mode, std::string_view coding) {
    return coding == kBinary ? static_cast<std::uint8_t>(mode) : toBcd(static_cast<int>(mode));
}

std::optional<Mode> modeOfByte(unsigned byte, std::string_view coding) {
    const int number = coding == kBinary ? static_cast<int>(byte) : fromBcd(byte).value_or(0);
    return number >= 1 && number <= static_cast<int>(Mode::SatSun) ? std::optional(static_cast<Mode>(number))
                                                                   : std::nullopt;
}

std::string_view codingProvenBy(unsigned byte) {
    const bool isBcd = modeOfByte(byte, kBcd).has_value();
    if (isBcd == modeOfByte(byte, kBinary).has_value()) {
        return {};
    }
    return isBcd ? kBcd : kBinary;
}

}  // namespace panelside::apb
