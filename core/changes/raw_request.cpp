#include "core/changes/broadcast.h"
#include "core/changes/changes.h"
#include "core/changes/errors.h"
#include "core/changes/plan_log.h"
#include "core/changes/write_rules.h"

namespace panelside {
namespace {

constexpr std::uint8_t kMaskWriteFunction = 0x16;

/// The register that a well-formed mask write changes.
std::optional<modbus::Range> maskedRegister(const modbus::Pdu& request) {
    const bool isMaskWrite = request.size() == 7 && request.front() == kMaskWriteFunction;
    return isMaskWrite ? std::optional(modbus::Range{.address = wordAt(request, 1)}) : std::nullopt;
}

/// A lenient device may carry out a write whose counts disagree, and nothing tells where or with what.
Status checkWellFormed(const Catalog& catalog, const modbus::Pdu& request) {
    using namespace modbus::function;
    constexpr std::uint8_t writes[] = {kWriteCoil,      kWriteRegister,      kWriteCoils,
                                       kWriteRegisters, kReadWriteRegisters, kMaskWriteFunction};
    const bool isKnownDevice =
        !catalog.config().profile.empty() || catalog.config().type != DeviceConfig().type;
    const bool isWrite = !request.empty() && std::ranges::find(writes, request.front()) != std::end(writes);
    return isKnownDevice && isWrite && !modbus::parseAccess(request) && !maskedRegister(request)
               ? fail(errc::kMalformedWrite, {{"function", toHex(ByteView(request).first(1))}})
               : Status();
}

Status keepRulesUnder(Driver& driver, const modbus::Pdu& request, const modbus::Range& range,
                      WordView values) {
    OpenQuestions questions(driver.catalog(), driver.provenAnswers());
    return rulesUnder(driver, questions, range, values).and_then([&](const InheritedRules& rules) {
        return checkRequirements(driver, toHex(request), rules.requirements);
    });
}

Status checkRawWrite(Driver& driver, const modbus::Request& request, Consent consent) {
    const modbus::Pdu& pdu = request.pdu;
    Status allowed = driver.bus()
                         .permits(request)
                         .and_then([&] { return checkWellFormed(driver.catalog(), pdu); })
                         .and_then([&] {
                             return consent == Consent::Given
                                        ? driver.checkRaw(pdu)
                                        : fail(Error(errc::kNeedsConsent).because(errc::kRawRequest));
                         });
    if (!allowed) {
        return allowed;
    }
    if (const auto masked = maskedRegister(pdu); masked && !driver.catalog().pointsAt(*masked).empty()) {
        return driver.bus().read(*masked).and_then([&](Words held) {
            held[0] =
                static_cast<std::uint16_t>((held[0] & wordAt(pdu, 3)) | (wordAt(pdu, 5) & ~wordAt(pdu, 3)));
            return keepRulesUnder(driver, pdu, *masked, held);
        });
    }
    const auto access = modbus::parseAccess(pdu);
    if (!access || !access->written) {
        return {};
    }
    return driver.bus().writePdu(*access->written, access->values).and_then([&](const modbus::Pdu&) {
        return keepRulesUnder(driver, pdu, *access->written, access->values);
    });
}

JournalEntry rawEntryFor(Driver& driver, const modbus::Pdu& request) {
    JournalEntry entry = journalEntryFor(driver);
    entry.point = "raw";
    entry.kind = PointKind::Action;
    entry.newText = toHex(request);
    return entry;
}

StepResult failedSending(const Error& error) {
    return {.outcome = modbus::mayHaveArrived(error) ? Outcome::Unknown : Outcome::NotWritten,
            .error = error};
}

}  // namespace

std::vector<Error> rawWarnings(const Catalog& catalog, const modbus::Pdu& request) {
    if (catalog.isRead(request)) {
        return {};
    }
    std::vector<Error> warnings;
    const auto access = modbus::parseAccess(request);
    if (const auto range = access ? access->written : maskedRegister(request)) {
        const Points under = OpenQuestions(catalog).possiblyAt(*range);
        warnings = cautionsOf(under);
        for (const PointPtr& point : under) {
            if (point->kind == PointKind::Link) {
                warnings.push_back({errc::kLinkSetting, {{"point", point->name}}});
            }
        }
    }
    if (isTakenForBroadcast(catalog, catalog.config().unit)) {
        warnings.emplace_back(errc::kWriteToUnitZero);
    }
    return warnings;
}

Result<modbus::Pdu> sendRaw(Driver& driver, const modbus::Pdu& request, Consent consent) {
    Bus& bus = driver.bus();
    if (driver.catalog().isRead(request)) {
        return bus.send(request, modbus::Effect::Read);
    }
    const modbus::Request write = bus.request(request, modbus::Effect::Write);
    const Status allowed = checkRawWrite(driver, write, consent);
    if (!allowed && allowed.error().kind != ErrorKind::Link) {
        return fail(allowed.error());
    }
    modbus::Pdu reply;
    const StepResults results =
        PlanLog(driver, 1).write(0, {rawEntryFor(driver, request)}, [&]() -> StepResults {
            if (!allowed) {
                // Wrapped, so that a check's time-out is not taken for that of the write.
                const bool isPlain = !allowed.error().is(errc::kCheckFailed);
                return notWritten(
                    1, isPlain ? Error(errc::kRawCheckFailed).because(allowed.error()) : allowed.error());
            }
            auto answer = bus.send(write);
            if (!answer) {
                return {failedSending(answer.error())};
            }
            reply = std::move(*answer);
            return {{.outcome = Outcome::Sent}};
        });
    return results.front().error ? fail(*results.front().error) : Result<modbus::Pdu>(reply);
}

Status broadcastRaw(const std::vector<Driver*>& drivers, const modbus::Pdu& request, Consent consent) {
    Driver& sender = *drivers.front();
    if (sender.catalog().isRead(request)) {
        return fail(errc::kBroadcastOfRead);
    }
    std::vector<JournalEntry> entries;
    for (Driver* driver : drivers) {
        const Status allowed =
            checkRawWrite(*driver, driver->bus().request(request, modbus::Effect::Write), consent);
        if (!allowed) {
            const bool lacksConsent = consent == Consent::Withheld && allowed.error().is(errc::kNeedsConsent);
            return fail(lacksConsent ? allowed.error().because(errc::kBroadcastToAll) : allowed.error());
        }
        entries.push_back(rawEntryFor(*driver, request));
        entries.back().unit = 0;
    }
    const StepResults results = PlanLog(sender, entries.size()).write(0, entries, [&] {
        const Status sent = sender.bus().broadcast(request);
        return StepResults(entries.size(),
                           sent ? StepResult{.outcome = Outcome::Sent} : failedSending(sent.error()));
    });
    return results.front().error ? fail(*results.front().error) : Status();
}

}  // namespace panelside
