#pragma once

#include "core/base/clock.h"
#include "core/profiles/profile.h"

namespace panelside {

/// The keys of the settings that any device has, whatever its profile.
namespace common_setting {
inline constexpr std::string_view kConnectDelay = "connect-delay";
inline constexpr std::string_view kRequestGap = "request-gap";
inline constexpr std::string_view kIgnoreTransactionId = "ignore-transaction-id";
inline constexpr std::string_view kFourByteAddresses = "four-byte-addresses";
inline constexpr std::string_view kSettleTime = "settle-time";
}  // namespace common_setting

/// They say how to talk to a device and not what its values mean, so backups leave them out.
/// Profile::findSetting() and Profile::setting() know them too.
const std::vector<SettingSpec>& commonSettings();
const SettingSpec* findCommonSetting(std::string_view key);
/// Those of the given settings that are common ones.
Settings commonSettingsIn(Settings given);

/// A common setting in milliseconds: the given value, or else the default.
Duration commonDuration(const Settings& given, std::string_view key);
/// A common setting that is "on" or "off".
bool isCommonSettingOn(const Settings& given, std::string_view key);

}  // namespace panelside
