#pragma once

#include <climits>

#include "core/base/clock.h"
#include "core/base/strings.h"
#include "core/files/json_view.h"

namespace panelside::checks {

/// The key of an object that holds one member for each device.
inline int deviceIdFrom(const std::string& key, const JsonView& member) {
    const auto id = parseInteger(key, 1, INT_MAX);
    if (!id) {
        member.reject();
    }
    return static_cast<int>(*id);
}

/// Milliseconds since 1970, up to the year 9999.
inline UtcTime timeFrom(const JsonView& view) {
    return UtcTime(std::chrono::milliseconds(view.integer(0, 253'402'300'799'999)));
}

}  // namespace panelside::checks
