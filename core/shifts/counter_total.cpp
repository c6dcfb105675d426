#include "core/shifts/counter_total.h"

#include "core/shifts/counter_steps.h"
#include "core/trends/statistics.h"

namespace panelside {
namespace {

/// A rise is a jump if it is this many times the pace, and more than this many counts.
constexpr double kJumpFactor = 10;
constexpr double kSmallestJump = 20;
/// The last seconds of a range that ends now may not be stored yet.
constexpr Millis kUnstored = std::chrono::seconds(10);

struct StepVerdict {
    double made = 0;
    bool isReset = false;
    /// Preset or Jump.
    std::optional<CounterEvent::Kind> setBy;
};

class CounterTally {
public:
    CounterTally(History& history, const Counter& counter, TimeRange range)
        : history_(history), counter_(counter), range_(range) {}

    void take(const CounterStep& step) {
        const TimeRange time{step.from.time, step.to.time};
        if (time.to < range_.from || (step.isOutage ? time.from : time.to) >= range_.to) {
            return;
        }
        const StepVerdict verdict = step.writes.empty() ? judge(step) : judgeWritten(step);
        const bool isBroken = verdict.isReset || verdict.setBy;
        CounterEvent event{{}, time, step.from.value, step.to.value, verdict.made};
        if (step.isOutage && (time.from < range_.from || time.to >= range_.to)) {
            total.isAtLeast = total.isAtLeast || isBroken || verdict.made > 0;
            note(event, CounterEvent::Kind::OutageAtEdge);
            return;
        }
        made += verdict.made;
        total.resets += verdict.isReset ? 1 : 0;
        if (step.isOutage) {
            total.isAtLeast = total.isAtLeast || isBroken;
            note(event, isBroken ? CounterEvent::Kind::OutageReset : CounterEvent::Kind::Outage);
        } else if (verdict.setBy) {
            note(event, *verdict.setBy);
        }
    }

    void note(CounterEvent event, CounterEvent::Kind kind) {
        event.kind = kind;
        if (total.eventCount++ < CounterTotal::kMostEvents) {
            total.events.push_back(event);
        }
    }

    CounterTotal total;
    double made = 0;

private:
    StepVerdict judge(const CounterStep& step) const {
        const double usual = step.pace * step.seconds();
        const double most = std::max(kJumpFactor * usual, kSmallestJump * counter_.step);
        if (step.rise() >= 0) {
            return step.rise() <= most ? StepVerdict{step.rise()}
                                       : StepVerdict{.setBy = CounterEvent::Kind::Jump};
        }
        // In a long outage any drop could pass for a wrap, so that takes a counter near its end.
        if (const double wrapped = step.rise() + counter_.modulus;
            wrapped > 0 && wrapped <= std::min(most, counter_.modulus / 4)) {
            return {wrapped, !step.isOutage};
        }
        if (step.to.value < 0 || step.to.value > 2 * usual) {
            return {.setBy = CounterEvent::Kind::Jump};
        }
        return {step.to.value + unseenBeforeTarget(step, usual), true};
    }

    /// A counter that starts again at its target may show that value too briefly to be read.
    double unseenBeforeTarget(const CounterStep& step, double usual) const {
        if (!counter_.target || step.isOutage) {
            return 0;
        }
        const auto target = history_.lastBefore(*counter_.target, step.to.time).value_or(std::nullopt);
        const double left = target && !target->isGap() ? target->value - step.from.value : 0;
        return left > 0 && left <= std::round(usual) ? left : 0;
    }

    /// Counts up to what the write found, and on from what it wrote.
    StepVerdict judgeWritten(const CounterStep& step) const {
        StepVerdict verdict;
        CounterStep part = step;
        for (const CounterWrite& write : step.writes) {
            const double found = write.before.value_or(part.from.value);
            const bool hasShown =
                step.to.value >= write.after && (step.to.value < found || write.after > found);
            if (write.isConfirmed || hasShown) {
                part.to.value = found;
                verdict.made += judge(part).made;
                verdict.setBy = CounterEvent::Kind::Preset;
                part.from.value = write.after;
            }
        }
        part.to.value = step.to.value;
        const StepVerdict rest = judge(part);
        return verdict.setBy ? StepVerdict{verdict.made + rest.made, rest.isReset, verdict.setBy} : rest;
    }

    History& history_;
    const Counter& counter_;
    TimeRange range_;
};

}  // namespace

Result<CounterTotal> totalOf(History& history, const Counter& counter, TimeRange range,
                             const Progress& progress) {
    CounterTally tally(history, counter, range);
    const auto seen = statisticsOf(history, counter.key, range);
    const auto ends = seen.and_then([&](const Summary&) {
        return walkCounter(
            history, counter, range, [&](const CounterStep& step) { tally.take(step); }, progress);
    });
    if (!ends) {
        return fail(ends.error());
    }
    if (seen->count == 0 || !ends->first || !ends->last) {
        return tally.total;
    }
    for (const TimeRange unknown :
         {TimeRange{range.from, ends->first->time}, TimeRange{ends->last->time, range.to}}) {
        if (unknown.span() > kUnstored) {
            tally.total.isAtLeast = true;
            tally.note({.time = unknown}, CounterEvent::Kind::Unrecorded);
        }
    }
    std::ranges::stable_sort(tally.total.events, {},
                             [](const CounterEvent& event) { return event.time.from; });
    tally.total.made = tally.made;
    tally.total.isUnused = seen->min == 0 && seen->max == 0 && tally.made == 0;
    return tally.total;
}

}  // namespace panelside
