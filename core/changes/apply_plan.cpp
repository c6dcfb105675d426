#include <array>

#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "core/changes/write_rules.h"
#include "core/drivers/errors.h"
#include "core/drivers/journal.h"
#include "core/drivers/timed_write.h"
#include "core/drivers/write_policy.h"

namespace panelside {
namespace {

JournalEntry entryFor(Driver& driver) {
    const DeviceConfig& device = driver.catalog().config();
    return {.time = driver.bus().clock().utcNow(),
            .deviceId = device.id,
            .deviceName = device.name,
            .deviceType = device.type,
            .endpoint = driver.bus().line().endpoint,
            .unit = driver.bus().unit()};
}

JournalEntry entryFor(Driver& driver, const Step& step) {
    JournalEntry entry = entryFor(driver);
    entry.point = step.point->name;
    entry.kind = step.point->kind;
    entry.valueUnit = step.point->unit;
    entry.oldText = step.before.text();
    entry.newText = step.text();
    entry.oldRaw = step.before.raw;
    entry.newRaw = step.raw;
    return entry;
}

using StepResults = std::vector<StepResult>;

StepResults notWritten(std::size_t count, const Error& error) {
    return StepResults(count, {.outcome = Outcome::NotWritten, .error = error});
}

/// No write goes out that the log does not already know of. `write` gives one result for each entry.
template <typename Write>
StepResults logged(Driver& driver, const std::vector<JournalEntry>& entries, Write write) {
    const auto journal = driver.bus().line().policy.journal();
    if (!journal) {
        return write();
    }
    std::vector<std::int64_t> ids;
    StepResults results;
    for (const JournalEntry& entry : entries) {
        const auto id = journal->begin(entry);
        if (!id) {
            results = notWritten(entries.size(), Error(errc::kNotLogged).because(id.error()));
            break;
        }
        ids.push_back(*id);
    }
    if (results.empty()) {
        results = write();
    }
    for (std::size_t i = 0; i < ids.size(); ++i) {
        // If this fails, the entry stands as unknown, and the next one's begin() reports the cause.
        (void)journal->finish(ids[i], results[i]);
    }
    return results;
}

StepResult verifyStep(Driver& driver, const Step& step, const Status& written) {
    const std::vector<Fact> point = {{"point", step.point->name}};
    if (!step.readsBack) {
        return written ? StepResult{.outcome = Outcome::Sent}
                       : StepResult{.outcome = Outcome::Unknown,
                                    .error = Error(errc::kFateUnknown, point).because(written.error())};
    }
    // A lost reply is settled by reading; the write is never sent again.
    const Reading after = driver.readBack(step, written.has_value());
    if (after.raw.empty() && !after.good()) {
        const Error error = written ? Error(errc::kNotVerified, point).because(*after.error)
                                    : Error(errc::kFateUnknown, point).because(written.error());
        return {Outcome::Unknown, after, error};
    }
    if (driver.confirms(step, after)) {
        return {Outcome::Verified, after};
    }
    if (!written && after.raw == step.before.raw) {
        return {Outcome::NotWritten, after, Error(errc::kDidNotArrive, point).because(written.error())};
    }
    const std::string found = after.good() ? after.text() : toHex(toBytes(after.raw));
    return {Outcome::Differs, after,
            Error(errc::kReadBackDiffers,
                  {{"point", step.point->name}, {"written", step.text()}, {"read", found}})};
}

/// `steps` go out in one request.
StepResults writeAndVerify(Driver& driver, std::span<Step> steps) {
    const auto sentBefore = driver.bus().writesSent();
    for (Step& step : steps) {
        step.sentAt = driver.bus().clock().now();
    }
    const Status written = steps.size() == 1 ? driver.write(steps.front()) : driver.writeJoined(steps);
    if (!written && (driver.bus().writesSent() == sentBefore || !modbus::mayHaveArrived(written.error()))) {
        return notWritten(steps.size(), written.error());
    }
    StepResults results;
    for (const Step& step : steps) {
        results.push_back(verifyStep(driver, step, written));
    }
    return results;
}

/// The second is chosen first and logged during the wait for it. A log too slow for that costs another try.
StepResults writeOnTheSecond(Driver& driver, Step& step) {
    // On a computer that is always late, a clock that is a little off beats one that is not set.
    constexpr auto graceMs = std::to_array({20, 20, 100, 500});
    const Duration travel = travelTime(driver, step);
    Duration lead = std::chrono::milliseconds(250);
    for (std::size_t tries = 1;; ++tries, lead *= 3) {
        const auto aim = aimStep(driver, step, travel, lead);
        if (!aim) {
            return notWritten(1, aim.error());
        }
        JournalEntry entry = entryFor(driver, step);
        entry.time = aim->arrival;
        StepResults results = logged(driver, {entry}, [&] {
            const Status due =
                awaitDeparture(driver, step, *aim, std::chrono::milliseconds(graceMs[tries - 1]));
            return due ? writeAndVerify(driver, {&step, 1}) : notWritten(1, due.error());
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

StepResults applySteps(Driver& driver, std::span<Step> steps) {
    std::vector<JournalEntry> entries;
    for (Step& step : steps) {
        if (const auto checked = recheckStep(driver, step); !checked) {
            return notWritten(steps.size(), checked.error());
        }
        entries.push_back(entryFor(driver, step));
    }
    if (steps.front().zone) {
        return writeOnTheSecond(driver, steps.front());
    }
    return logged(driver, entries, [&] { return writeAndVerify(driver, steps); });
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

Status checkRawWrite(Driver& driver, const modbus::Request& request, Consent consent) {
    if (const auto permitted = driver.bus().permits(request); !permitted) {
        return permitted;
    }
    if (consent != Consent::Given) {
        return fail(Error(errc::kNeedsConsent).because(errc::kRawRequest));
    }
    if (const auto allowed = driver.checkRaw(request.pdu); !allowed) {
        return allowed;
    }
    const auto access = modbus::parseAccess(request.pdu);
    if (!access || !access->written) {
        return {};
    }
    return driver.bus()
        .writePdu(*access->written, access->values)
        .and_then([&](const modbus::Pdu&) { return rulesUnder(driver, *access->written, access->values); })
        .and_then([&](const InheritedRules& rules) {
            return checkRequirements(driver, toHex(request.pdu), rules.requirements);
        });
}

}  // namespace

ChangeReport applyPlan(Driver& driver, Plan plan, Consent consent, const Progress& progress) {
    ChangeReport report{.plan = std::move(plan)};
    std::vector<Step>& steps = report.plan.steps;
    report.results.resize(steps.size());
    report.error = obstacleTo(report.plan, driver, consent);
    if (!report.error && report.plan.prepare && !steps.empty()) {
        if (const Status ready = report.plan.prepare(driver, report.plan, progress); !ready) {
            report.error = ready.error();
        }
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
        for (StepResult& result : applySteps(driver, std::span(steps).subspan(i, count))) {
            report.error = report.error ? report.error : result.error;
            report.results[i++] = std::move(result);
        }
    }
    if (driver.bus().unit() != unitBefore) {
        report.newUnit = driver.bus().unit();
    }
    return report;
}

Result<modbus::Pdu> sendRaw(Driver& driver, const modbus::Pdu& request, Consent consent) {
    Bus& bus = driver.bus();
    if (driver.catalog().isRead(request)) {
        return bus.send(request, modbus::Effect::Read);
    }
    const modbus::Request write = bus.request(request, modbus::Effect::Write);
    if (const auto allowed = checkRawWrite(driver, write, consent); !allowed) {
        return fail(allowed.error());
    }
    JournalEntry entry = entryFor(driver);
    entry.point = "raw";
    entry.kind = PointKind::Action;
    entry.newText = toHex(request);
    modbus::Pdu reply;
    const StepResults results = logged(driver, {entry}, [&]() -> StepResults {
        auto answer = bus.send(write);
        if (!answer) {
            const bool isUnknown = modbus::mayHaveArrived(answer.error());
            return {{.outcome = isUnknown ? Outcome::Unknown : Outcome::NotWritten, .error = answer.error()}};
        }
        reply = std::move(*answer);
        return {{.outcome = Outcome::Sent}};
    });
    return results.front().error ? fail(*results.front().error) : Result<modbus::Pdu>(reply);
}

}  // namespace panelside
