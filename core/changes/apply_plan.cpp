#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "core/changes/journal.h"
#include "core/changes/write_policy.h"
#include "core/changes/write_rules.h"
#include "core/devices/errors.h"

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

/// No write goes out that the log does not already know of.
template <typename Write>
StepResult logged(Driver& driver, const JournalEntry& entry, Write write) {
    const auto journal = driver.bus().line().policy.journal();
    if (!journal) {
        return write();
    }
    const auto id = journal->begin(entry);
    if (!id) {
        return {.outcome = Outcome::NotWritten, .error = Error(errc::kNotLogged).because(id.error())};
    }
    StepResult result = write();
    // If this fails, the entry stands as unknown, and the next one's begin() reports the cause.
    (void)journal->finish(*id, result);
    return result;
}

StepResult writeAndVerify(Driver& driver, Step& step) {
    const std::vector<Fact> point = {{"point", step.point->name}};
    const auto sentBefore = driver.bus().writesSent();
    const Status written = driver.write(step);
    if (!written && (driver.bus().writesSent() == sentBefore || !modbus::mayHaveArrived(written.error()))) {
        return {.outcome = Outcome::NotWritten, .error = written.error()};
    }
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

StepResult applyStep(Driver& driver, Step& step) {
    const auto refused = [](Error error) {
        return StepResult{.outcome = Outcome::NotWritten, .error = std::move(error)};
    };
    if (driver.bus().line().policy.isReadOnly()) {
        return refused(errc::kReadOnlyMode);
    }
    // The log must hold what was really overwritten, and a review can stay open for long.
    constexpr auto freshEnough = std::chrono::seconds(2);
    if (!step.before.raw.empty() &&
        std::chrono::abs(driver.bus().clock().utcNow() - step.before.time) > freshEnough) {
        const Reading now = driver.read(step.point);
        if (now.raw.empty()) {
            return refused(Error(errc::kCheckFailed, {{"point", step.point->name}}).because(*now.error));
        }
        step.before = now;
    }
    if (const auto met = checkRequirements(driver, step.point->name, step.requirements); !met) {
        return refused(met.error());
    }
    JournalEntry entry = entryFor(driver);
    entry.point = step.point->name;
    entry.kind = step.point->kind;
    entry.valueUnit = step.point->unit;
    entry.oldText = step.before.text();
    entry.newText = step.text();
    entry.oldRaw = step.before.raw;
    entry.newRaw = step.raw;
    return logged(driver, entry, [&] { return writeAndVerify(driver, step); });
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
    const int unitBefore = driver.bus().unit();
    for (std::size_t i = 0; i < steps.size() && !report.error; ++i) {
        if (!proceed(progress, i, steps.size())) {
            report.error = Error(errc::kCancelled);
            break;
        }
        report.results[i] = applyStep(driver, steps[i]);
        report.error = report.results[i].error;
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
    const StepResult result = logged(driver, entry, [&] {
        auto answer = bus.send(write);
        if (!answer) {
            return StepResult{
                .outcome = modbus::mayHaveArrived(answer.error()) ? Outcome::Unknown : Outcome::NotWritten,
                .error = answer.error()};
        }
        reply = std::move(*answer);
        return StepResult{.outcome = Outcome::Sent};
    });
    return result.error ? fail(*result.error) : Result<modbus::Pdu>(reply);
}

}  // namespace panelside
