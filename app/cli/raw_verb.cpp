#include "app/cli/connection.h"
#include "app/cli/doubts.h"
#include "app/cli/json_output.h"
#include "app/cli/verbs.h"
#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "ui/text/error_text.h"
#include "ui/text/language.h"

namespace panelside::cli {
namespace {

struct RawVerb {
    Q_DECLARE_TR_FUNCTIONS(RawVerb)
};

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
    const auto reply = connection.and_then([&](const auto& open) {
        for (const Error& warning : rawWarnings(open->driver().catalog(), *request)) {
            Invocation::tell(describe(warning));
        }
        if (call.has("yes") && !open->driver().catalog().isRead(*request)) {
            warnOfDoubts(*open);
        }
        return sendRaw(open->driver(), *request, call.has("yes") ? Consent::Given : Consent::Withheld);
    });
    // An exception is the device's answer too.
    if (const auto exception = reply ? std::nullopt : modbus::exceptionCode(reply.error());
        reply || exception) {
        const std::string hex = toHex(reply ? *reply : modbus::exceptionReply(request->front(), *exception));
        Invocation::print(call.wantsJson() ? jsonText({{"request", toHex(*request)}, {"reply", hex}}) : hex);
    }
    if (reply) {
        return kDone;
    }
    const int status = Invocation::failWith(reply.error());
    if (reply.error().is(errc::kNeedsConsent)) {
        Invocation::tell(RawVerb::tr("Add --yes to send it."));
    } else if (modbus::mayHaveArrived(reply.error()) && !(*connection)->driver().catalog().isRead(*request)) {
        Invocation::tell(RawVerb::tr("The device may have carried it out all the same."));
    }
    return status;
}

}  // namespace

Verb rawVerb() {
    const Options own = {{"yes", RawVerb::tr("Send it even though it is no known read.")}};
    return {"raw",
            "DEVICE HEX [--yes]",
            RawVerb::tr("Send one PDU, and print the reply's."),
            deviceOptions() + own,
            1,
            kAnyNumber,
            runRaw};
}

}  // namespace panelside::cli
