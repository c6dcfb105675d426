#pragma once

#include <deque>

#include "core/base/progress.h"
#include "core/runs/run.h"
#include "core/trends/history.h"

namespace panelside {

/// Samples newer than this may not be on the disk yet, and must not pass for a gap.
inline constexpr Millis kUsualStoringDelay = std::chrono::seconds(2);

/// From best to worst.
enum class Judgement { Passed, CannotBeJudged, Failed };

/// "passed", "cannot-be-judged" or "failed"
std::string_view nameOf(Judgement verdict);

/// What the samples of a run show.
struct RunFigures {
    Summary values;
    /// Within the run. A start or an end that was not seen does not count here.
    int gaps = 0;
    Millis timeInGaps{};
    Millis longestGap{};
    /// Whether anything is hidden, before and after the run too.
    bool isIncomplete = false;
    /// The computer's clock was set back, so that samples of two times lie among each other.
    bool isClockSetBack = false;

    Millis timeInBand{};
    /// From the first to the last sample of the longest stretch in the band that has no gap.
    std::optional<TimeRange> soak;
    /// The longest that it can have been, had the value been in the band in every gap.
    Millis soakAtMost{};
    /// Signed. From the band's middle, between the ramp into the band and the last ramp out of it.
    std::optional<Sample> deviation;
    /// Signed, over the whole run.
    std::optional<Sample> setpointDeviation;
    /// The most within any minute. Neither is negative.
    double rise = 0;
    double fall = 0;
};

/// One for each criterion that is set.
struct RunVerdict {
    Judgement overall = Judgement::Passed;
    Judgement soak = Judgement::Passed;
    std::optional<Judgement> ceiling;
    std::optional<Judgement> rise;
    std::optional<Judgement> fall;
};

/// Passed or failed only if it would be so whatever happened in the gaps.
RunVerdict judgeRun(const RunCriteria& criteria, const RunFigures& figures);

/// Takes a run's samples one by one, in bounded memory. A gap is wherever a sample is missing, whether or
/// not the history says so.
class RunMeter {
public:
    /// A run that is under way is measured until `now`.
    RunMeter(const Run& run, UtcTime now);

    /// Samples further apart than this have a gap between them.
    Millis longestStep() const { return longestStep_; }
    /// In order of time. The samples on either side of the run tell whether its ends are covered.
    void add(const Sample& sample, std::optional<double> setpoint = std::nullopt);
    RunFigures finish();

private:
    bool isGapAtEdge(Millis uncovered, std::optional<UtcTime> outside, UtcTime inside) const;
    void countGap(Millis length);
    void followBand(const Sample& sample, UtcTime previous, bool isAfterGap);
    void followDeviation(const Sample& sample, const RunCriteria& criteria);
    void followRamps(const Sample& sample, bool isAfterGap);

    Run run_;
    TimeRange time_;
    Millis overlooked_;
    Millis longestStep_;
    RunFigures figures_;
    std::optional<UtcTime> before_;
    std::optional<UtcTime> after_;
    std::optional<Sample> last_;
    std::optional<UtcTime> soakFrom_;
    std::optional<UtcTime> possibleSoakFrom_;
    /// The ramp into the band is over.
    bool hasArrived_ = false;
    /// The largest that may yet prove to be part of the last ramp out of the band.
    std::optional<Sample> pendingDeviation_;
    /// The candidates for the lowest and the highest value of the last minute.
    std::deque<Sample> lows_;
    std::deque<Sample> highs_;
};

/// From the samples as they were recorded, never from summaries. `progress` may cancel.
Result<RunFigures> measureRun(History& history, const Run& run, UtcTime now, const Progress& progress = {});

}  // namespace panelside
