#pragma once

#include <map>

#include "core/changelog/change_log.h"

namespace panelside::checks {

inline constexpr const char* kOutputsSection = "outputs";

/// An output that holds, or may hold, what Panelside wrote to it.
struct SetOutput {
    int device = 0;
    std::string point;
    /// As valueText gives them. `before` is from before the first write, and empty if it was not read.
    std::string value;
    std::string before;
    /// Of the last write.
    UtcTime time;
    bool operator==(const SetOutput&) const = default;
};

/// By device and point: writes up to this time mark the output no more, since it was then seen with another
/// value, or the engineer chose to keep it.
using Releases = std::map<int, std::map<std::string, UtcTime>>;

Result<Releases> parseReleases(std::string_view json);
std::string releasesJson(const Releases& releases);

/// The change log tells which they are, so that writes of the command line count too. An output that was
/// written back to its first value is not among them.
std::vector<SetOutput> setOutputsIn(const std::vector<ChangeRecord>& newestFirst, const Releases& releases);

/// Whether the reading shows that the device has since set it otherwise.
bool isOverridden(const SetOutput& output, const Reading* reading);

}  // namespace panelside::checks
