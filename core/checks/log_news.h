#pragma once

#include <algorithm>

#include "core/changelog/change_log.h"
#include "core/changes/errors.h"

namespace panelside::checks {

/// Tells from a change log's newest row whether a long listing must be made again. Rows are only added, but a
/// write that is announced or under way gets its outcome in the row that it has.
class LogNews {
public:
    /// Costs one row, however long the log is.
    static ChangeFilter newestRow() { return {.withForeign = true, .limit = 1}; }

    /// Takes the answer to newestRow().
    bool callsForListing(const std::vector<ChangeRecord>& newest) {
        const auto id = newest.empty() ? std::nullopt : std::optional(newest.front().id);
        isSettled_ = isSettled_ && id == newest_;
        newest_ = id;
        return !isSettled_;
    }

    /// The last listing no longer counts, even if the next one fails.
    void forget() { isSettled_ = false; }

    void takeListing(const std::vector<ChangeRecord>& records, UtcTime now) {
        isSettled_ = std::ranges::none_of(records, [now](const ChangeRecord& write) {
            const bool isOpen = !write.isFinished || (write.error && write.error->is(errc::kNotReached));
            // A program that was killed leaves its rows open for good.
            return isOpen && std::chrono::abs(now - write.entry.time) < std::chrono::hours(1);
        });
    }

private:
    std::optional<std::int64_t> newest_;
    bool isSettled_ = false;
};

}  // namespace panelside::checks
