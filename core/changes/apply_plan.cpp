#include <algorithm>
#include <array>

#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "core/changes/verify_write.h"
#include "core/changes/write_rules.h"
#include "core/drivers/errors.h"
#include "core/drivers/timed_write.h"
#include "core/drivers/write_policy.h"

namespace panelside {
namespace {

/// The steps that go out in one request.
struct Turn {
    std::span<Step> steps;
    /// The first one's place in the plan.
    std::size_t first = 0;
    std::function<void()> lendLine;
};

/// The second is chosen first and logged during the wait for it. A log too slow for that costs another try.
StepResults writeOnTheSecond(Driver& driver, PlanLog& log, const Turn& turn) {
    Step& step = turn.steps.front();
    // On a computer that is always late, a clock that is a little off beats one that is not set.
    constexpr auto graceMs = std::to_array({20, 20, 100, 500});
    const Duration travel = travelTime(driver, step);
    Duration lead = std::chrono::milliseconds(250);
    for (std::size_t tries = 1;; ++tries, lead *= 3) {
        const auto aim = aimStep(driver, step, travel, lead);
        if (!aim) {
            return notWritten(1, aim.error());
        }
        JournalEntry entry = journalEntryFor(driver, step);
        entry.time = aim->arrival;
        StepResults results = log.write(turn.first, {entry}, [&] {
            const Status due =
                awaitDeparture(driver, step, *aim, std::chrono::milliseconds(graceMs[tries - 1]));
            return due ? writeAndVerify(driver, {&step, 1}, turn.lendLine) : notWritten(1, due.error());
        });
        const auto& error = results.front().error;
        if (tries == graceMs.size() || !error || !error->is(errc::kMomentMissed)) {
            return results;
        }
    }
}

Status recheckStep(Driver& driver, Step& step) {
    if (driver.bus().line().policy.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    // The log must hold what was really overwritten, and a review can stay open for long.
    constexpr auto freshEnough = std::chrono::seconds(2);
    if (!step.before.raw.empty() &&
        std::chrono::abs(driver.bus().clock().utcNow() - step.before.time) > freshEnough) {
        const Reading now = driver.read(step.point);
        if (now.raw.empty()) {
            return fail(Error(errc::kCheckFailed, {{"point", step.point->name}}).because(*now.error));
        }
        step.before = now;
    }
    return checkRequirements(driver, step.point->name, step.requirements);
}

StepResults applySteps(Driver& driver, PlanLog& log, const Turn& turn) {
    const std::span<Step> steps = turn.steps;
    std::vector<JournalEntry> entries;
    for (Step& step : steps) {
        if (const auto checked = recheckStep(driver, step); !checked) {
            return notWritten(steps.size(), checked.error());
        }
        entries.push_back(journalEntryFor(driver, step));
    }
    if (steps.front().zone) {
        return writeOnTheSecond(driver, log, turn);
    }
    return log.write(turn.first, entries, [&] { return writeAndVerify(driver, steps, turn.lendLine); });
}

std::optional<Error> obstacleTo(const Plan& plan, Driver& driver, Consent consent) {
    const DeviceConfig& planned = plan.catalog->config();
    const DeviceConfig& now = driver.catalog().config();
    if (std::tie(planned.type, planned.linkId, planned.unit, planned.settings, planned.profile) !=
        std::tie(now.type, now.linkId, now.unit, now.settings, now.profile)) {
        return Error(errc::kPlanOutdated);
    }
    for (const Step& step : plan.steps) {
        if (step.consent && consent != Consent::Given) {
            return Error(errc::kNeedsConsent).because(*step.consent);
        }
    }
    return std::nullopt;
}

bool isSetByAny(const Catalog& catalog, std::span<const Step> steps, const Requirement& requirement) {
    const auto required = catalog.find(requirement.point);
    return required && std::ranges::any_of(steps, [&](const Step& step) {
               return sameName(step.point->name, (*required)->name) ||
                      catalog.overlap(*step.point, **required);
           });
}

/// An interlock that was lost during the review must not leave the device half changed. One that the plan
/// itself meets can only be checked in its turn, and the first step's turn is now.
void checkInterlocksAhead(Driver& driver, ChangeReport& report) {
    const std::span<const Step> steps = report.plan.steps;
    std::vector<const Requirement*> seen;
    for (std::size_t i = 0; i < steps.size(); ++i) {
        for (const Requirement& requirement : steps[i].requirements) {
            if (std::ranges::any_of(seen, [&](const Requirement* other) {
                    return sameName(other->point, requirement.point) && other->value == requirement.value;
                })) {
                continue;
            }
            seen.push_back(&requirement);
            if (i == 0 || isSetByAny(driver.catalog(), steps.first(i), requirement)) {
                continue;
            }
            if (const Status met = checkRequirements(driver, steps[i].point->name, {requirement}); !met) {
                report.error = met.error();
                report.results[i] = {.outcome = Outcome::NotWritten, .error = met.error()};
                return;
            }
        }
    }
}

}  // namespace

ChangeReport applyPlan(Driver& driver, Plan plan, Consent consent, const Progress& progress) {
    ChangeReport report{.plan = std::move(plan)};
    std::vector<Step>& steps = report.plan.steps;
    report.results.resize(steps.size());
    report.error = obstacleTo(report.plan, driver, consent);
    if (report.error) {
        return report;
    }
    PlanLog log(driver, steps.size());
    log.announce(steps);
    if (report.plan.prepare && !steps.empty()) {
        if (const Status ready = report.plan.prepare(driver, report.plan, progress); !ready) {
            report.error = ready.error();
        }
    }
    if (!report.error) {
        checkInterlocksAhead(driver, report);
    }
    const int unitBefore = driver.bus().unit();
    for (std::size_t i = 0; i < steps.size() && !report.error;) {
        if (!proceed(progress, i, steps.size())) {
            report.error = Error(errc::kCancelled);
            break;
        }
        std::size_t count = 1;
        while (i + count < steps.size() && steps[i + count - 1].joinsNext) {
            ++count;
        }
        // A cancel takes effect at the next turn, once this one's outcome is known.
        const Turn turn{std::span(steps).subspan(i, count), i,
                        [&, i] { proceed(progress, i, steps.size()); }};
        for (StepResult& result : applySteps(driver, log, turn)) {
            report.error = report.error ? report.error : result.error;
            report.results[i++] = std::move(result);
        }
    }
    log.close(report);
    if (driver.bus().unit() != unitBefore) {
        report.newUnit = driver.bus().unit();
    }
    return report;
}

}  // namespace panelside
