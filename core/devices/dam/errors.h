#pragma once

#include "core/base/error.h"

namespace panelside::errc {

// Facts: point, value.
inline constexpr ErrorCode kNotAMask{"dam.not-a-mask", ErrorKind::Input};
inline constexpr ErrorCode kNotAHostAddress{"dam.not-a-host", ErrorKind::Input};
// Facts: ip, mask.
inline constexpr ErrorCode kEdgeOfSubnet{"dam.edge-of-subnet", ErrorKind::Input};
// Facts: ip, mask.
inline constexpr ErrorCode kNetworkImplausible{"dam.network-implausible", ErrorKind::Safety};
inline constexpr ErrorCode kFileProtected{"dam.file-protected", ErrorKind::Safety};
inline constexpr ErrorCode kWatchdogBits{"dam.watchdog-bits", ErrorKind::Safety};

// Warnings.
inline constexpr ErrorCode kAppliesAfterRestart{"dam.after-restart", ErrorKind::Notice};
// Facts: ip.
inline constexpr ErrorCode kIpUnchecked{"dam.address-unchecked", ErrorKind::Notice};
// Facts: gateway, ip, mask.
inline constexpr ErrorCode kGatewayOutside{"dam.gateway-outside", ErrorKind::Notice};
inline constexpr ErrorCode kWatchdogUnfed{"dam.watchdog-unfed", ErrorKind::Notice};
inline constexpr ErrorCode kFedWhileConnected{"dam.fed-while-connected", ErrorKind::Notice};

}  // namespace panelside::errc
