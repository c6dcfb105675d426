#pragma once

#include <optional>

#include "core/base/error.h"
#include "core/trends/samples.h"

namespace panelside {

inline constexpr std::chrono::days kLongestSoak{30};
inline constexpr std::chrono::seconds kLongestOverlookedGap{600};

/// What a good run looks like, in the unit of its measurement. A value on a limit is within it.
struct RunCriteria {
    double low = 0;
    double high = 0;
    /// In the band without a break.
    Millis leastSoak{};
    std::optional<double> ceiling;
    /// Within any minute.
    std::optional<double> mostRise;
    std::optional<double> mostFall;
    /// Samples no further apart than this count as neighbours, by the engineer's choice.
    Millis overlookedGap{};

    bool operator==(const RunCriteria&) const = default;
};

Status checkCriteria(const RunCriteria& criteria);

/// What people say of a run.
struct RunDetails {
    std::string name;
    std::string batch;
    std::string operatorName;
    std::string remark;

    bool operator==(const RunDetails&) const = default;
};

/// A stretch of one device's history.
struct Run {
    enum class Origin { Program, Hand, Cursors };
    /// How it is tied to the controller's program. On a run that has ended, Running says that it was ended
    /// by hand and the program went on.
    enum class Tie { None, Awaited, Running };

    /// From 1, through the whole project.
    int number = 0;
    int device = 0;
    /// As it was then, for when the device is gone.
    std::string deviceName;
    Origin origin = Origin::Hand;
    Tie tie = Tie::None;
    RunDetails details;

    UtcTime start;
    /// Nothing while it is under way.
    std::optional<UtcTime> end;
    /// Where the program started or ended while nobody was reading: how far the run may really reach.
    /// The ends of kAllTime say that nothing is known.
    std::optional<UtcTime> earliestStart;
    std::optional<UtcTime> latestEnd;

    /// Names of series. There may be no setpoint.
    std::string measurement;
    std::string setpoint;
    std::string unit;
    /// Negative for as many as a value needs.
    int decimals = -1;
    /// How often the measurement is read.
    Millis period{1000};

    /// A run keeps those that it began with.
    std::optional<RunCriteria> criteria;
    /// When it was given others.
    std::optional<UtcTime> criteriaChanged;

    TimeRange timeUntil(UtcTime now) const { return {start, end.value_or(std::max(start, now))}; }
    bool operator==(const Run&) const = default;
};

/// "program", "hand" or "cursors", as it is stored.
std::string_view nameOf(Run::Origin origin);

/// Null if there is none.
const Run* runNumbered(const std::vector<Run>& runs, int number);
/// The run of the same device that started last before this one, or null.
const Run* runBefore(const std::vector<Run>& runs, const Run& run);

}  // namespace panelside
