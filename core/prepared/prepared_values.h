#pragma once

#include <map>
#include <optional>
#include <vector>

#include "core/base/bytes.h"
#include "core/base/error.h"

namespace panelside {

inline constexpr const char* kPreparedSection = "prepared";
inline constexpr int kPreparedVersion = 1;
inline constexpr std::size_t kMostPreparedValues = 100'000;

/// An edit that waits for its review, as the project keeps it.
struct PreparedValue {
    std::string point;
    std::string text;
    /// As Edit::raw.
    std::optional<Words> raw;
    /// Given with no sight of the device's own value, so the device may hold it already.
    bool isFromDesk = false;

    bool operator==(const PreparedValue&) const = default;
};

using PreparedValues = std::vector<PreparedValue>;

struct PreparedDevice {
    /// The values mean nothing to a device of another type.
    std::string type;
    PreparedValues values;

    bool operator==(const PreparedDevice&) const = default;
};

/// By the device's id.
using PreparedPlant = std::map<int, PreparedDevice>;

/// An empty text holds none. Refuses a newer version.
Result<PreparedPlant> parsePrepared(std::string_view json);
/// Empty if there are none.
std::string preparedJson(const PreparedPlant& plant);

/// Null if there is none.
const PreparedValue* findPrepared(const PreparedValues& values, std::string_view point);

}  // namespace panelside
