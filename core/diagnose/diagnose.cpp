#include "core/diagnose/diagnose.h"

#include <utility>

#include "core/diagnose/candidates.h"
#include "core/diagnose/errors.h"
#include "core/drivers/cure.h"
#include "core/drivers/errors.h"
#include "core/listen/survey.h"
#include "core/modbus/errors.h"
#include "core/modbus/link_check.h"

namespace panelside::diagnose {
namespace {

using Verdict = Trial::Verdict;

/// For the many settings and units at which nothing answers.
constexpr int kQuickTimeoutMs = 300;
constexpr int kPatientTimeoutMs = 5000;

Proposal proposalOf(const Task& task, const Setup& setup, std::optional<bool> fitsType) {
    Proposal proposal{setup, changesBetween(task.setup, setup)};
    const std::vector<Fact> unit = {{"unit", setup.device.unit}};
    if (fitsType == false) {
        proposal.cautions.emplace_back(errc::kIsAnotherType, unit);
    } else if (setup.device.unit != task.setup.device.unit) {
        proposal.cautions.emplace_back(errc::kMayBeAnotherDevice, unit);
    }
    const LinkConfig& before = task.setup.link;
    const bool isOtherLine = setup.link.serial != before.serial || setup.link.framing != before.framing ||
                             setup.link.medium != before.medium;
    if (isOtherLine && !before.listenOnly && !task.neighbours.empty()) {
        std::vector<std::string> names;
        std::ranges::transform(task.neighbours, std::back_inserter(names), &DeviceConfig::name);
        proposal.cautions.push_back({errc::kChangesSharedLine, {{"names", join(names, ", ")}}});
    }
    return proposal;
}

class Search {
public:
    Search(const Task& task, const StreamFactory& makeStream, Clock& clock, const Observer& observer)
        : task_(task), makeStream_(makeStream), clock_(clock), observer_(observer) {}

    Result<std::vector<Proposal>> run() {
        const Setup& own = task_.setup;
        const Trial first = attempt(own);
        const Error failure = first.error.value_or(errc::kCancelled);
        if (failure.is(errc::kCannotConnect) && !own.link.isSerial()) {
            tryEach(overOtherProtocol(own));
        } else if (checkLink(own.link) && failure.kind == ErrorKind::Link &&
                   !modbus::mayHaveArrived(failure)) {
            // No setting helps a port that does not open.
            return fail(failure);
        } else {
            tryCure(own, failure);
            tryAll(own);
        }
        if (!found_.empty()) {
            return found_;
        }
        return fail(isCancelled_ ? Error(errc::kCancelled)
                                 : Error(wasEverAnswered_ ? errc::kNeverSteady : errc::kNothingWorked,
                                         {{"count", tried_.size()}})
                                       .because(failure));
    }

private:
    bool isOver() const { return isCancelled_ || !found_.empty(); }

    /// What came instead of the reply may already name the setting.
    void tryCure(Setup setup, const Error& failure) {
        if (const auto cure = cureFor(failure); cure && !isOver()) {
            if (cure->framing) {
                setup.link.framing = *cure->framing;
            } else {
                setup.device.settings[cure->setting] = cure->value;
            }
            attempt(setup);
        }
    }

    void tryAll(const Setup& own) {
        // First, since a slow device's late replies would confuse every other trial.
        tryLongerTimeout(own);
        tryEach(withQuirks(own));
        tryEach(atLineSettings(own), kQuickTimeoutMs);
        tryUnits(own);
        // Two mistakes at once: the line's settings, and a device that is still at its factory unit.
        if (Setup atFirstUnit = own; own.device.unit != 1 && isFree(1)) {
            atFirstUnit.device.unit = 1;
            tryEach(atLineSettings(atFirstUnit), kQuickTimeoutMs);
        }
        if (!own.link.isSerial()) {
            for (const Setup& framed : atLineSettings(own)) {
                tryUnits(framed);
            }
        }
        tryEach(overOtherProtocol(own));
    }

    void tryEach(const std::vector<Setup>& setups, std::optional<int> timeoutMs = {}) {
        for (auto setup = setups.begin(); setup != setups.end() && !isOver(); ++setup) {
            attempt(*setup, timeoutMs);
        }
    }

    void tryLongerTimeout(Setup setup) {
        constexpr int step = 500;
        if (isOver() || setup.link.timeoutMs >= kPatientTimeoutMs) {
            return;
        }
        setup.link.timeoutMs = kPatientTimeoutMs;
        const Trial trial = attempt(setup);
        if (trial.verdict == Verdict::Steady) {
            const auto twice =
                std::chrono::ceil<std::chrono::milliseconds>(2 * trial.longestRoundTrip).count();
            setup.link.timeoutMs =
                std::max(task_.setup.link.timeoutMs, static_cast<int>(twice / step + 1) * step);
            found_ = {proposalOf(task_, setup, trial.fitsType)};
        }
    }

    /// On a line with several devices, only the engineer can tell which is meant, so all are tried.
    void tryUnits(Setup setup) {
        if (isOver()) {
            return;
        }
        // Many network devices answer to any unit.
        constexpr std::size_t mostProposals = 6;
        for (const int unit : likelyUnits(setup.link)) {
            setup.device.unit = unit;
            if (isFree(unit) && found_.size() < mostProposals) {
                attempt(setup, kQuickTimeoutMs);
            }
        }
        std::stable_partition(found_.begin(), found_.end(), [](const Proposal& each) {
            return !each.cautions.front().is(errc::kIsAnotherType);
        });
    }

    bool isFree(int unit) const {
        return unit != task_.setup.device.unit &&
               std::ranges::count(task_.neighbours, unit, &DeviceConfig::unit) == 0;
    }

    /// Keeps the setup if it works. One that works now and then is tried with pauses.
    Trial attempt(const Setup& setup, std::optional<int> timeoutMs = {}) {
        Trial trial = attemptOnce(setup, timeoutMs);
        if (trial.verdict == Verdict::Unsteady) {
            for (const Setup& paused : withPauses(setup)) {
                if (attemptOnce(paused, {}).verdict == Verdict::Steady) {
                    break;
                }
            }
        }
        return trial;
    }

    Trial attemptOnce(const Setup& setup, std::optional<int> timeoutMs) {
        if (const Status usable = checkLink(setup.link); !usable) {
            return {.error = usable.error()};
        }
        if (isCancelled_ || std::ranges::count(tried_, setup) > 0) {
            return {};
        }
        if (observer_ && !observer_(changesBetween(task_.setup, setup))) {
            isCancelled_ = true;
            return {};
        }
        tried_.push_back(setup);
        if (std::exchange(wasAnswered_, false)) {
            // Else a device that needs pauses would ignore this trial's first request.
            clock_.sleepFor(std::chrono::milliseconds(1100));
        }
        Setup hurried = setup;
        hurried.link.timeoutMs = std::min(setup.link.timeoutMs, timeoutMs.value_or(setup.link.timeoutMs));
        Trial trial = runTrial(hurried, makeStream_, clock_);
        wasAnswered_ = trial.verdict == Verdict::Unsteady;
        wasEverAnswered_ = wasEverAnswered_ || wasAnswered_;
        if (trial.verdict == Verdict::Steady) {
            found_.push_back(proposalOf(task_, setup, trial.fitsType));
        }
        return trial;
    }

    const Task& task_;
    const StreamFactory& makeStream_;
    Clock& clock_;
    const Observer& observer_;
    std::vector<Setup> tried_;
    std::vector<Proposal> found_;
    bool wasAnswered_ = false;
    bool wasEverAnswered_ = false;
    bool isCancelled_ = false;
};

Result<std::vector<Proposal>> diagnoseByListening(const Task& task, const StreamFactory& makeStream,
                                                  Clock& clock, const Observer& observer) {
    const std::vector<LinkConfig> links = listening::settingsToHear(task.setup.link);
    const Progress progress = [&](int done, int /*total*/) {
        return !observer || observer(changesBetween(task.setup, {links[done], task.setup.device}));
    };
    return listening::findSettings(links, makeStream, clock, progress).map([&](const LinkConfig& link) {
        return std::vector{proposalOf(task, {link, task.setup.device}, std::nullopt)};
    });
}

}  // namespace

Result<std::vector<Proposal>> diagnoseDevice(const Task& task, const StreamFactory& makeStream, Clock& clock,
                                             const Observer& observer) {
    const LinkConfig& link = task.setup.link;
    // Its port or address is made up, and may be a real one's.
    if (link.simulated) {
        return fail(errc::kNothingToDiagnose);
    }
    if (link.listenOnly) {
        return diagnoseByListening(task, makeStream, clock, observer);
    }
    if (task.listensFirst && link.isSerial()) {
        const auto stream = makeStream(link);
        if (const Status isFree = listening::checkLineIsFree(link, {*stream, clock}); !isFree) {
            return fail(isFree.error());
        }
    }
    return Search(task, makeStream, clock, observer).run();
}

}  // namespace panelside::diagnose
