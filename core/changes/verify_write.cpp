#include "core/changes/verify_write.h"

#include "core/changes/errors.h"
#include "core/points/errors.h"
#include "core/profiles/common_settings.h"

namespace panelside {
namespace {

/// Whether it may be a command, which acts on being written, whatever it shows before and after.
bool mayBeCommand(const Point& point) {
    return point.isRaw || point.siteDefined || point.kind == PointKind::Action;
}

/// Whether its old value, after a write that may have arrived, proves that it did not. A command clears
/// itself, a program puts state back, a link setting may wait for a restart, and exception 05 promises the
/// write for later.
bool oldValueIsProof(const Point& point, const Error& failure) {
    return point.kind == PointKind::Setting && !mayBeCommand(point) &&
           modbus::exceptionCode(failure) != modbus::exception::kAcknowledge;
}

bool mayStillChange(const Driver& driver, const Step& step, const Reading& after) {
    if (after.raw.empty()) {
        // A device that is storing a value may be busy or deaf for a moment.
        return after.error && !modbus::isRefusal(*after.error);
    }
    // A clock's old value does not hold still.
    const bool mayBeOld =
        after.raw == step.before.raw || step.before.raw.empty() || step.point->type == ValueType::DateTime;
    return mayBeOld && !driver.confirms(step, after);
}

Reading readSettled(Driver& driver, const Step& step, bool acknowledged, Instant deadline,
                    const std::function<void()>& lendLine) {
    constexpr Duration pause = std::chrono::milliseconds(100);
    Clock& clock = driver.bus().clock();
    Instant asked = clock.now();
    Reading after = driver.readBack(step, acknowledged);
    // The last reading starts at the deadline, unless time-outs have used it up.
    while (mayStillChange(driver, step, after) && (after.raw.empty() ? clock.now() : asked) < deadline) {
        lendLine();
        clock.sleepUntil(std::min(clock.now() + pause, deadline));
        asked = clock.now();
        after = driver.readBack(step, acknowledged);
    }
    return after;
}

StepResult judgeAcknowledged(const Driver& driver, const Step& step, const Reading& after) {
    if (after.raw.empty() && after.error) {
        return {Outcome::Unknown, after,
                Error(errc::kNotVerified, {{"point", step.point->name}}).because(*after.error)};
    }
    if (driver.confirms(step, after)) {
        return {Outcome::Verified, after};
    }
    if (after.error && !after.error->is(errc::kInvalidContent)) {
        return {Outcome::Differs, after, after.error};
    }
    const std::string found = after.good() ? after.text() : toHex(toBytes(after.raw));
    return {Outcome::Differs, after,
            Error(errc::kReadBackDiffers,
                  {{"point", step.point->name}, {"written", step.text()}, {"read", found}})};
}

/// A lost reply is settled by reading, where reading can settle it; the write is never sent again.
StepResult judgeUnacknowledged(const Driver& driver, const Step& step, const Reading& after,
                               const Error& failure) {
    const std::vector<Fact> facts = {{"point", step.point->name}};
    if (after.raw.empty()) {
        return {Outcome::Unknown, after, Error(errc::kFateUnknown, facts).because(failure)};
    }
    const bool isUnchanged = after.raw == step.before.raw;
    if (driver.confirms(step, after) && !(isUnchanged && mayBeCommand(*step.point))) {
        return {Outcome::Verified, after};
    }
    if (isUnchanged && oldValueIsProof(*step.point, failure)) {
        return {Outcome::NotWritten, after, Error(errc::kDidNotArrive, facts).because(failure)};
    }
    return {Outcome::Unknown, after,
            Error(isUnchanged ? errc::kUnchangedIsNoProof : errc::kFateUnknown, facts).because(failure)};
}

StepResult judgeUnread(const Step& step, const Status& written) {
    if (written) {
        return {.outcome = Outcome::Sent};
    }
    return {.outcome = Outcome::Unknown,
            .error = Error(errc::kFateUnknown, {{"point", step.point->name}}).because(written.error())};
}

}  // namespace

StepResults writeAndVerify(Driver& driver, std::span<Step> steps, const std::function<void()>& lendLine) {
    Bus& bus = driver.bus();
    const auto sentBefore = bus.writesSent();
    for (Step& step : steps) {
        step.sentAt = bus.clock().now();
    }
    const Status written = steps.size() == 1 ? driver.write(steps.front()) : driver.writeJoined(steps);
    if (!written && (bus.writesSent() == sentBefore || !modbus::mayHaveArrived(written.error()))) {
        return notWritten(steps.size(), written.error());
    }
    const Instant deadline =
        bus.clock().now() + commonDuration(driver.catalog().config().settings, common_setting::kSettleTime);
    StepResults results;
    for (const Step& step : steps) {
        if (!step.readsBack) {
            results.push_back(judgeUnread(step, written));
            continue;
        }
        const Reading after = readSettled(driver, step, written.has_value(), deadline, lendLine);
        results.push_back(written ? judgeAcknowledged(driver, step, after)
                                  : judgeUnacknowledged(driver, step, after, written.error()));
    }
    return results;
}

}  // namespace panelside
