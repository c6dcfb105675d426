#pragma once

#include "core/base/error.h"

namespace panelside {

// The project's section that says which time its clocks keep: {"zone": "Asia/Shanghai"}.

inline constexpr const char* kClocksSection = "clocks";

/// An IANA name or "UTC". Empty, also for a project without the section, is the computer's own zone.
Result<std::string> readClockZone(const std::string& section);
std::string clockSectionFor(const std::string& zone);

}  // namespace panelside
