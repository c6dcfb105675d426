#pragma once

#include "core/modbus/link_config.h"
#include "core/modbus/usual_settings.h"

namespace panelside {

inline constexpr std::size_t kMaxScanHosts = 1024;

/// "1-32, 247", in the order given and without repeats.
Result<std::vector<int>> parseUnitList(std::string_view text);

/// "192.168.1.10-20", "192.168.1.10-192.168.2.20", "192.168.1.0/24" or a single host; several with commas.
Result<std::vector<std::string>> parseHostRange(std::string_view text);

/// Whether one of the built-in devices comes with these settings.
bool isFactorySetting(const SerialSettings& serial);

/// The link at every pair of a baud rate and a format. Those that the built-in devices come with go first.
std::vector<LinkConfig> atSerialSettings(const LinkConfig& link, const std::vector<int>& bauds,
                                         const std::vector<std::string>& formats);

}  // namespace panelside
