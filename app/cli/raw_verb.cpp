#include "app/cli/connection.h"
#include "app/cli/doubts.h"
#include "app/cli/json_output.h"
#include "app/cli/verbs.h"
#include "core/changes/broadcast.h"
#include "core/changes/errors.h"
#include "core/changes/raw_values.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct RawVerb {
    Q_DECLARE_TR_FUNCTIONS(RawVerb)
};

Consent rawConsent(const Invocation& call) {
    return call.has("yes") ? Consent::Given : Consent::Withheld;
}

int refuseRaw(const Error& error) {
    const int status = Invocation::failWith(error);
    if (error.is(errc::kNeedsConsent)) {
        Invocation::tell(RawVerb::tr("Add --yes to send it."));
    }
    return status;
}

void warnOfRaw(Driver& driver, const modbus::Pdu& request, const QString& prefix = {}) {
    for (const auto& warnings : {rawWarnings(driver.catalog(), request), rawValueWarnings(driver, request)}) {
        for (const Error& warning : warnings) {
            Invocation::tell(prefix + describe(warning));
        }
    }
}

int runBroadcast(const Invocation& call, Connection& connection, const modbus::Pdu& request) {
    std::vector<Driver*> drivers = {&connection.driver()};
    for (const auto& [id, driver] : connection.link().drivers()) {
        if (driver.get() != drivers.front()) {
            drivers.push_back(driver.get());
            warnOfRaw(*driver, request, qs(driver->catalog().config().name) + ": ");
        }
    }
    if (const Status sent = broadcastRaw(drivers, request, rawConsent(call)); !sent) {
        return refuseRaw(sent.error());
    }
    if (call.wantsJson()) {
        printJson({{"request", toHex(request)}, {"reply", nullptr}});
    }
    Invocation::tell(RawVerb::tr(
        "Sent to every device on the line. None confirms a broadcast, so read each one to be sure."));
    return kDone;
}

int runRequest(const Invocation& call, Connection& connection, const modbus::Pdu& request) {
    std::vector<std::string> received;
    connection.link().client().setObserver([&](const modbus::Traffic& traffic) {
        using Kind = modbus::Traffic::Kind;
        if ((traffic.kind == Kind::Discarded || traffic.kind == Kind::Echo) && traffic.request == request) {
            received.push_back(toHex(traffic.frame));
        }
    });
    const auto reply = sendRaw(connection.driver(), request, rawConsent(call));
    connection.link().client().setObserver({});
    // An exception is the device's answer too.
    if (const auto exception = reply ? std::nullopt : modbus::exceptionCode(reply.error());
        reply || exception) {
        const std::string hex = toHex(reply ? *reply : modbus::exceptionReply(request.front(), *exception));
        Invocation::print(call.wantsJson() ? jsonText({{"request", toHex(request)}, {"reply", hex}}) : hex);
    } else if (call.wantsJson() && !received.empty()) {
        printJson({{"request", toHex(request)},
                   {"reply", nullptr},
                   {"received", received},
                   {"error", jsonError(reply.error())}});
    } else {
        for (const std::string& bytes : received) {
            Invocation::tell(RawVerb::tr("Received: %1").arg(qs(bytes)));
        }
    }
    if (reply) {
        return kDone;
    }
    const int status = refuseRaw(reply.error());
    if (modbus::mayHaveArrived(reply.error()) && !connection.driver().catalog().isRead(request)) {
        Invocation::tell(RawVerb::tr("The device may have carried it out all the same."));
    }
    return status;
}

int runRaw(const Invocation& call) {
    const std::string typed = join(call.arguments(), " ");
    const auto request = fromHex(normalizeTyped(typed));
    if (!request || request->empty() || request->size() > modbus::kMaxPduSize || request->front() == 0 ||
        request->front() > 0x7F) {
        return Invocation::failWith(usageError(
            RawVerb::tr(
                "“%1” is no PDU. Write a function code from 01 to 7F and its data in hex, up to 253 bytes, such as “03 00 04 00 01”.")
                .arg(qs(typed))));
    }
    const auto connection = targetFrom(call).and_then(Connection::open);
    if (!connection) {
        return Invocation::failWith(connection.error());
    }
    warnOfRaw((*connection)->driver(), *request);
    if (call.has("yes") && !(*connection)->driver().catalog().isRead(*request)) {
        warnOfDoubts(**connection);
    }
    return call.has("broadcast") ? runBroadcast(call, **connection, *request)
                                 : runRequest(call, **connection, *request);
}

}  // namespace

Verb rawVerb() {
    const Options own = {
        {"yes", RawVerb::tr("Send it even though it is no known read.")},
        {"broadcast", RawVerb::tr("Send it to every device on the line, as unit 0. None answers.")}};
    return {"raw",
            "DEVICE HEX [--yes] [--broadcast]",
            RawVerb::tr("Send one PDU, and print the reply's."),
            deviceOptions() + own,
            1,
            kAnyNumber,
            runRaw};
}

}  // namespace panelside::cli
