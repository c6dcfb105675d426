#include "core/runs/run_figures.h"

#include "core/drivers/errors.h"
#include "core/trends/sample_reader.h"

namespace panelside {
namespace {

constexpr Millis kRampWindow = std::chrono::minutes(1);
/// A value that gets no further for this long is on no ramp.
constexpr Millis kRampStall = std::chrono::seconds(30);

void keepLarger(std::optional<Sample>& kept, const Sample& other) {
    if (!kept || std::abs(other.value) > std::abs(kept->value)) {
        kept = other;
    }
}

Result<bool> isClockSetBackIn(History& history, TimeRange time) {
    // The mark stands where the clock landed, which may be before the run.
    return history.marks({time.from - std::chrono::days(1), time.to}, 100'000)
        .map([&](const std::vector<Mark>& marks) {
            return std::ranges::any_of(marks, [&](const Mark& mark) {
                const std::chrono::seconds step(parseInteger(mark.text, -(1LL << 40), 0).value_or(0));
                return mark.kind == Mark::Kind::ClockStep && step.count() < 0 && mark.time - step > time.from;
            });
        });
}

}  // namespace

std::string_view nameOf(Judgement verdict) {
    return verdict == Judgement::Passed ? "passed"
                                        : (verdict == Judgement::Failed ? "failed" : "cannot-be-judged");
}

RunVerdict judgeRun(const RunCriteria& criteria, const RunFigures& figures) {
    RunVerdict verdict;
    const Millis soak = figures.soak ? figures.soak->span() : Millis(0);
    if (figures.isClockSetBack || soak < criteria.leastSoak) {
        const bool isCertain = !figures.isClockSetBack && figures.soakAtMost < criteria.leastSoak;
        verdict.soak = isCertain ? Judgement::Failed : Judgement::CannotBeJudged;
    }
    verdict.overall = verdict.soak;
    const auto atMost = [&](std::optional<double> limit, double seen) -> std::optional<Judgement> {
        if (!limit) {
            return std::nullopt;
        }
        // The difference of two decimal values is not exact.
        const bool isPast = seen > *limit + 1e-9 * std::max(1.0, std::abs(*limit));
        Judgement own = figures.isIncomplete ? Judgement::CannotBeJudged : Judgement::Passed;
        if (figures.isClockSetBack || isPast) {
            own = figures.isClockSetBack ? Judgement::CannotBeJudged : Judgement::Failed;
        }
        verdict.overall = std::max(verdict.overall, own);
        return own;
    };
    verdict.ceiling = atMost(criteria.ceiling, figures.values.max);
    verdict.rise = atMost(criteria.mostRise, figures.rise);
    verdict.fall = atMost(criteria.mostFall, figures.fall);
    return verdict;
}

// A reading may come early or late, but one that is missing makes two periods.
RunMeter::RunMeter(const Run& run, UtcTime now)
    : run_(run),
      time_(run.timeUntil(now)),
      overlooked_(run.criteria ? run.criteria->overlookedGap : Millis(0)),
      longestStep_(std::max(run.period * 7 / 4, overlooked_)) {}

bool RunMeter::isGapAtEdge(Millis uncovered, std::optional<UtcTime> outside, UtcTime inside) const {
    const bool isJoined = outside && std::chrono::abs(*outside - inside) <= longestStep_;
    return !isJoined && uncovered >= run_.period * 7 / 8 && uncovered > overlooked_;
}

void RunMeter::countGap(Millis length) {
    ++figures_.gaps;
    figures_.timeInGaps += length;
    figures_.longestGap = std::max(figures_.longestGap, length);
    figures_.isIncomplete = true;
}

void RunMeter::add(const Sample& sample, std::optional<double> setpoint) {
    if (sample.isGap()) {
        return;
    }
    if (sample.time < time_.from) {
        before_ = sample.time;
        return;
    }
    if (sample.time >= time_.to) {
        after_ = after_.value_or(sample.time);
        return;
    }
    UtcTime previous = last_ ? last_->time : time_.from;
    const Millis step = sample.time - previous;
    bool isAfterGap = last_ ? step > longestStep_ : isGapAtEdge(step, before_, sample.time);
    if (isAfterGap) {
        countGap(step);
    }
    if (!last_ && run_.earliestStart && sample.time - *run_.earliestStart > overlooked_) {
        previous = *run_.earliestStart;
        isAfterGap = figures_.isIncomplete = true;
    }
    followBand(sample, previous, isAfterGap);
    followRamps(sample, isAfterGap);
    figures_.values.add(Summary::of(sample));
    if (setpoint) {
        keepLarger(figures_.setpointDeviation, {sample.time, sample.value - *setpoint});
    }
    last_ = sample;
}

void RunMeter::followBand(const Sample& sample, UtcTime previous, bool isAfterGap) {
    if (!run_.criteria) {
        return;
    }
    if (isAfterGap) {
        possibleSoakFrom_ = possibleSoakFrom_.value_or(previous);
        figures_.soakAtMost = std::max(figures_.soakAtMost, sample.time - *possibleSoakFrom_);
        soakFrom_.reset();
    }
    followDeviation(sample, *run_.criteria);
    if (sample.value < run_.criteria->low || sample.value > run_.criteria->high) {
        soakFrom_.reset();
        possibleSoakFrom_.reset();
        return;
    }
    figures_.timeInBand += soakFrom_ ? sample.time - previous : Millis(0);
    soakFrom_ = soakFrom_.value_or(sample.time);
    possibleSoakFrom_ = possibleSoakFrom_.value_or(sample.time);
    if (!figures_.soak || sample.time - *soakFrom_ > figures_.soak->span()) {
        figures_.soak = TimeRange{*soakFrom_, sample.time};
    }
    figures_.soakAtMost = std::max(figures_.soakAtMost, sample.time - *possibleSoakFrom_);
}

void RunMeter::followDeviation(const Sample& sample, const RunCriteria& criteria) {
    const double halfBand = (criteria.high - criteria.low) / 2;
    const Sample now{sample.time, sample.value - (criteria.low + criteria.high) / 2};
    const bool isInBand = sample.value >= criteria.low && sample.value <= criteria.high;
    if (!figures_.deviation) {
        figures_.deviation = isInBand ? std::optional(now) : std::nullopt;
        return;
    }
    // A ramp is over once it crosses the middle, turns back by more than noise does, or stalls.
    const auto endsRampAt = [&](const Sample& furthest, double setback) {
        return now.value * furthest.value <= 0 || setback > halfBand / 5 ||
               (setback >= 0 && now.time - furthest.time >= kRampStall);
    };
    if (!hasArrived_) {
        const double setback = std::abs(now.value) - std::abs(figures_.deviation->value);
        hasArrived_ = endsRampAt(*figures_.deviation, setback);
        if (setback < 0) {
            figures_.deviation = now;
            pendingDeviation_.reset();
        }
    } else if (pendingDeviation_ && (isInBand || std::abs(pendingDeviation_->value) <= halfBand) &&
               endsRampAt(*pendingDeviation_, std::abs(pendingDeviation_->value) - std::abs(now.value))) {
        keepLarger(figures_.deviation, *pendingDeviation_);
        pendingDeviation_.reset();
    }
    keepLarger(pendingDeviation_, now);
}

void RunMeter::followRamps(const Sample& sample, bool isAfterGap) {
    const auto noteChange = [this](double change) {
        figures_.rise = std::max(figures_.rise, change);
        figures_.fall = std::max(figures_.fall, -change);
    };
    if (last_ && sample.time - last_->time > kRampWindow) {
        // Some minute of a gap had at least its share of the change. Samples cover a little less than one.
        const std::chrono::duration<double> step = sample.time - last_->time;
        const Millis covered = std::max(kRampWindow - run_.period * 7 / 4, kRampWindow / 2);
        noteChange((sample.value - last_->value) /
                   (isAfterGap ? std::ceil(step / covered) : step / kRampWindow));
    }
    for (const auto& [window, sign] : {std::pair(&lows_, 1.0), std::pair(&highs_, -1.0)}) {
        while (!window->empty() && sample.time - window->front().time > kRampWindow) {
            window->pop_front();
        }
        while (!window->empty() && sign * window->back().value >= sign * sample.value) {
            window->pop_back();
        }
        window->push_back(sample);
        noteChange(sample.value - window->front().value);
    }
}

RunFigures RunMeter::finish() {
    const UtcTime previous = last_ ? last_->time : time_.from;
    const bool endsInGap = isGapAtEdge(time_.to - previous, last_ ? after_ : std::nullopt, previous);
    if (endsInGap) {
        countGap(time_.to - previous);
    }
    const UtcTime from = last_ ? previous : run_.earliestStart.value_or(previous);
    const UtcTime to = run_.end ? run_.latestEnd.value_or(time_.to) : kAllTime.to;
    if (endsInGap || ((from < previous || to > time_.to) && to - from > overlooked_)) {
        figures_.isIncomplete = true;
        figures_.soakAtMost = std::max(figures_.soakAtMost, to - possibleSoakFrom_.value_or(from));
    }
    return figures_;
}

Result<RunFigures> measureRun(History& history, const Run& run, UtcTime now, const Progress& progress) {
    RunMeter meter(run, now);
    const TimeRange time = run.timeUntil(now);
    const TimeRange around{time.from - meter.longestStep(), time.to + meter.longestStep()};
    SampleReader values(history, {run.device, run.measurement}, around);
    SampleReader setpoints(history, {run.device, run.setpoint}, run.setpoint.empty() ? TimeRange() : around);
    Sample setpoint;
    for (unsigned count = 0; const Sample* sample = values.peek(); values.pop()) {
        if (count++ % 4096 == 0 && !proceed(progress, 0, 1)) {
            return fail(errc::kCancelled);
        }
        // The setpoint of the same scan may have been read just after the measurement.
        for (; setpoints.peek() != nullptr && setpoints.peek()->time <= sample->time + run.period / 2;
             setpoints.pop()) {
            setpoint = *setpoints.peek();
        }
        meter.add(*sample, setpoint.isGap() ? std::nullopt : std::optional(setpoint.value));
    }
    return values.status()
        .and_then([&] { return setpoints.status(); })
        .and_then([&] { return isClockSetBackIn(history, time); })
        .map([&](bool isSetBack) {
            RunFigures figures = meter.finish();
            figures.isClockSetBack = isSetBack;
            return figures;
        });
}

}  // namespace panelside
