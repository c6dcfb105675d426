#include "core/fleet/link_names.h"

#include <algorithm>
#include <array>

#include "core/base/strings.h"

namespace panelside {
namespace {

bool isSmallLetter(char c) {
    return c >= 'a' && c <= 'z';
}

bool isCapitalLetter(char c) {
    return c >= 'A' && c <= 'Z';
}

/// " slave id " for "SlaveID" and "slave_id2". Only ASCII letters are kept.
std::string spacedWords(std::string_view name) {
    std::string words = " ";
    for (std::size_t i = 0; i < name.size(); ++i) {
        const bool isLetter = isSmallLetter(name[i]) || isCapitalLetter(name[i]);
        const bool beginsWord =
            i > 0 && isCapitalLetter(name[i]) &&
            (isSmallLetter(name[i - 1]) || (i + 1 < name.size() && isSmallLetter(name[i + 1])));
        if ((!isLetter || beginsWord) && words.back() != ' ') {
            words += ' ';
        }
        if (isLetter) {
            words += name[i];
        }
    }
    return lowerCase(words) + ' ';
}

}  // namespace

bool readsLikeLinkSetting(std::string_view name) {
    // A space stands for the edge of a word.
    constexpr auto words = std::to_array<std::string_view>(
        {" addr",      "address ",  " adr ",          " adress",       " indirizzo ", " baud",
         " bit rate ", " bitrate ", " bps ",          " parit",        " stop bit",   " stopbit",
         " data bit",  " databit",  " slave ",        " slaveid ",     " station ",   " node ",
         " unit id",   " unitid ",  " unit no ",      " unit number ", " device id",  " modbus ",
         " comm ",     " comms ",   " communication", " protocol ",    " rs ",        " ip ",
         " ipv ",      " mac ",     " gateway ",      " subnet",       " netmask ",   " net mask ",
         " dhcp ",     " dns ",     " hostname ",     " port ",        " serial ",    " sn "});
    constexpr auto chinese = std::to_array<std::string_view>(
        {"地址", "站号", "机号", "从站", "从机", "波特率", "校验", "停止位", "数据位", "通讯", "通信", "协议",
         "网关", "掩码", "端口", "序列号", "设备编号"});
    const std::string spaced = spacedWords(name);
    return std::ranges::any_of(words,
                               [&](std::string_view w) { return spaced.find(w) != std::string::npos; }) ||
           std::ranges::any_of(chinese,
                               [&](std::string_view w) { return name.find(w) != std::string_view::npos; });
}

}  // namespace panelside
