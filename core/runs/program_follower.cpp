#include "core/runs/program_follower.h"

#include <utility>

namespace panelside {

ProgramFollower::Outcome ProgramFollower::note(const Run* current, UtcTime time, bool isRunning) {
    const UtcTime unknown = current != nullptr ? current->start : kAllTime.from;
    const UtcTime heard = std::max(std::exchange(heard_, time).value_or(unknown), unknown);
    const bool wasStopped = !std::exchange(wasRunning_, isRunning).value_or(true);
    const bool isSeen = time - heard <= kLongestGlance;

    Outcome outcome;
    if (current != nullptr) {
        Run run = *current;
        if (run.tie == Run::Tie::Awaited && isRunning) {
            run.tie = Run::Tie::Running;
        } else if (run.tie == Run::Tie::Running && (!isRunning || time - heard > kLongestSilence)) {
            run.tie = Run::Tie::None;
            if (!run.end) {
                // The clock may have been set back.
                run.end = std::max(isSeen ? time : heard + Millis(1), run.start + Millis(1));
                run.latestEnd = isSeen ? std::nullopt : std::optional(isRunning ? kAllTime.to : time);
            }
        }
        if (run != *current) {
            outcome.changed = run;
        }
        if (!run.end || run.tie == Run::Tie::Running) {
            return outcome;
        }
    }
    outcome.startsRun = isRunning;
    if (isRunning && !(wasStopped && isSeen)) {
        outcome.earliestStart = wasStopped ? heard : kAllTime.from;
    }
    return outcome;
}

}  // namespace panelside
