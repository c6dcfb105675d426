#include "app/cli/clocks/zone_option.h"
#include "app/cli/doubts.h"
#include "app/cli/fleet/write_many.h"
#include "app/cli/run_plan.h"
#include "app/cli/verbs.h"
#include "core/changes/changes.h"
#include "core/drivers/timed_write.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct WriteVerb {
    Q_DECLARE_TR_FUNCTIONS(WriteVerb)
};

Result<std::vector<Edit>> editsFrom(const Invocation& call) {
    std::vector<Edit> edits;
    for (const std::string& argument : call.arguments()) {
        const auto sign = argument.find('=');
        if (sign == std::string::npos) {
            return fail(usageError(WriteVerb::tr("“%1” has no value. Write POINT=VALUE.").arg(qs(argument))));
        }
        edits.push_back({argument.substr(0, sign), argument.substr(sign + 1)});
    }
    return edits;
}

Result<Plan> planWrite(const Invocation& call, Connection& connection, std::vector<Edit> edits) {
    for (Edit& edit : edits) {
        const auto point = connection.driver().catalog().find(edit.point);
        if (point && meansNow(**point, edit.text)) {
            const auto zone = zoneFrom(call, connection.target().project);
            if (!zone) {
                return fail(zone.error());
            }
            edit.zone = *zone;
        }
    }
    auto plan = planChanges(connection.driver(), edits, untilInterrupted());
    if (plan) {
        std::ranges::for_each(plan->steps, warnOfZoneJump);
    } else if (!call.has("dry-run")) {
        logUnsent(connection.driver(), edits, plan.error());
    }
    return plan;
}

int runWriteToSeveral(const Invocation& call, const std::vector<Edit>& edits) {
    const auto targets = namedTargets(call);
    if (const Status fits = targets.and_then([&](const auto& all) { return checkForMany(call, all, edits); });
        !fits) {
        return Invocation::failWith(fits.error());
    }
    std::vector<DeviceWrite> writes;
    for (const Target& target : *targets) {
        writes.push_back({target, edits});
    }
    return writeToMany(call, writes, [&](Connection& connection, const std::vector<Edit>& own) {
        return planWrite(call, connection, own);
    });
}

int runWrite(const Invocation& call) {
    const auto edits = editsFrom(call);
    if (edits && namesSeveralDevices(call)) {
        return runWriteToSeveral(call, *edits);
    }
    const auto connection =
        edits.and_then([&](const auto&) { return targetFrom(call); }).and_then(Connection::open);
    if (!connection) {
        return Invocation::failWith(connection.error());
    }
    const auto plan = planWrite(call, **connection, *edits);
    if (!plan && plan.error().kind == ErrorKind::Device) {
        warnOfDoubts(**connection);
    }
    return plan ? runPlan(call, **connection, *plan)
                : failToPlan((*connection)->driver().catalog(), plan.error());
}

}  // namespace

Verb writeVerb() {
    return {"write",
            "DEVICE POINT=VALUE... [--dry-run] [--yes]",
            WriteVerb::tr("Write values, and read back each that can be read. --name may be repeated."),
            deviceOptions() + writeOptions() + Options{zoneOption()},
            1,
            kAnyNumber,
            runWrite};
}

}  // namespace panelside::cli
