#include "core/profiles/common_settings.h"

#include <algorithm>

namespace panelside {
namespace {

SettingSpec millisecondSetting(std::string_view key, int usual, int most, Text label, Text help) {
    return {.key = std::string(key),
            .label = std::move(label),
            .help = std::move(help),
            .defaultValue = std::to_string(usual),
            .max = most};
}

SettingSpec onOffSetting(std::string_view key, Text label, Text help) {
    return {.key = std::string(key),
            .label = std::move(label),
            .help = std::move(help),
            .defaultValue = "off",
            .options = {{"off", {"Off", "关"}}, {"on", {"On", "开"}}}};
}

/// A profile's own setting of the same key may have let another value through.
std::string commonValue(const Settings& given, std::string_view key) {
    const SettingSpec* spec = findCommonSetting(key);
    if (spec == nullptr) {
        return {};
    }
    const auto found = given.find(key);
    return found == given.end() ? spec->defaultValue
                                : spec->accept(found->second).value_or(spec->defaultValue);
}

}  // namespace

const std::vector<SettingSpec>& commonSettings() {
    using namespace common_setting;
    static const std::vector<SettingSpec> all = {
        millisecondSetting(kConnectDelay, 0, 10'000, {"Pause after connecting (ms)", "连接后等待（ms）"},
                           {"For a device that hangs up or restarts if it is asked at once. Try 1500.",
                            "适用于连接后立即收到请求就会断开或重启的设备。可试 1500。"}),
        millisecondSetting(kRequestGap, 0, 10'000, {"Pause between requests (ms)", "请求间隔（ms）"},
                           {"For a device that ignores a request which follows its last reply too soon.",
                            "适用于应答后过早收到下一个请求便不予理会的设备。"}),
        onOffSetting(
            kIgnoreTransactionId, {"Ignore transaction numbers", "忽略事务号"},
            {"For a Modbus TCP device that does not return the request's number. Its replies are then "
             "matched by their order, as on a serial line.",
             "适用于不返回请求事务号的 Modbus TCP 设备。此时与串行线路一样按顺序匹配应答。"}),
        onOffSetting(kFourByteAddresses, {"32-bit values take one address", "32 位数值只占一个地址"},
                     {"For a device that answers with four bytes for each address, as Enron Modbus does.",
                      "适用于每个地址返回四个字节的设备，例如 Enron Modbus。"}),
        millisecondSetting(kSettleTime, 2000, 60'000, {"Time for a write to show (ms)", "写入生效时间（ms）"},
                           {"How long a written value may take to appear when it is read back.",
                            "回读时，等待写入值出现的最长时间。"}),
    };
    return all;
}

const SettingSpec* findCommonSetting(std::string_view key) {
    const auto& all = commonSettings();
    const auto found = std::find_if(all.begin(), all.end(),
                                    [&](const SettingSpec& spec) { return sameName(spec.key, key); });
    return found == all.end() ? nullptr : &*found;
}

Settings commonSettingsIn(Settings given) {
    std::erase_if(given, [](const auto& setting) { return findCommonSetting(setting.first) == nullptr; });
    return given;
}

Duration commonDuration(const Settings& given, std::string_view key) {
    return std::chrono::milliseconds(parseInteger(commonValue(given, key), 0, INT32_MAX).value_or(0));
}

bool isCommonSettingOn(const Settings& given, std::string_view key) {
    return commonValue(given, key) == "on";
}

}  // namespace panelside
