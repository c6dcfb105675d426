#include "core/drivers/bus.h"

#include "core/drivers/errors.h"
#include "core/drivers/write_policy.h"
#include "core/points/raw_point.h"
#include "core/profiles/common_settings.h"

namespace panelside {

using modbus::Effect;
using modbus::Pdu;

namespace {

/// For a request that parseAccess turned down: a lenient device may still carry it out.
bool mayWriteAnywhere(const Pdu& request) {
    constexpr std::uint8_t writes[] = {0x05, 0x06, 0x0F, 0x10, 0x16, 0x17};
    return !request.empty() && std::ranges::find(writes, request.front()) != std::end(writes);
}

}  // namespace

Bus::Bus(Line& line, CatalogPtr catalog)
    : line_(line), catalog_(std::move(catalog)), unit_(catalog_->config().unit) {}

modbus::Request Bus::request(Pdu pdu, Effect effect) const {
    const Profile& profile = catalog_->profile();
    const Settings& settings = catalog_->config().settings;
    auto shape = catalog_->replyShape(pdu);
    modbus::Quirks quirks = profile.quirks;
    quirks.ignoresTransactionId = isCommonSettingOn(settings, common_setting::kIgnoreTransactionId);
    const Duration requestGap = commonDuration(settings, common_setting::kRequestGap);
    return {.unit = static_cast<std::uint8_t>(unit_),
            .pdu = std::move(pdu),
            .effect = effect,
            .pacing = {.frameGap = std::max(profile.pacing.frameGap, requestGap),
                       .writeGap = std::max(profile.pacing.writeGap, line_.writeGap),
                       .connectDelay = commonDuration(settings, common_setting::kConnectDelay)},
            .shape = std::move(shape),
            .quirks = quirks,
            .retries = probing_ ? std::optional(0) : std::nullopt};
}

Status Bus::permits(const modbus::Request& request) const {
    if (request.effect == Effect::Write && line_.policy.isReadOnly()) {
        return fail(errc::kReadOnlyMode);
    }
    // The other devices would take it for a broadcast.
    if (request.unit == 0 && request.quirks.answersAsUnitZero && line_.deviceCount > 1) {
        return fail(errc::kUnitZeroOnSharedLine);
    }
    if (!request.pdu.empty() && !catalog_->supports(request.pdu.front())) {
        return fail(errc::kUnsupportedFunction, {{"function", toHex(ByteView(request.pdu).first(1))}});
    }
    const auto access = request.effect == Effect::Read ? std::nullopt : modbus::parseAccess(request.pdu);
    for (const modbus::Range& range : catalog_->profile().forbidden) {
        if (access ? access->written && access->written->overlaps(range) : mayWriteAnywhere(request.pdu)) {
            return fail(errc::kForbiddenAddress, {{"first", range.address}, {"last", range.end() - 1}});
        }
    }
    return {};
}

Result<Pdu> Bus::send(const modbus::Request& request) {
    if (const auto permitted = permits(request); !permitted) {
        return fail(permitted.error());
    }
    if (request.effect == Effect::Write) {
        ++writesSent_;
    }
    return line_.client.transact(request);
}

Status Bus::broadcast(Pdu pdu) {
    const modbus::Request toAll = request(std::move(pdu), Effect::Write);
    return permits(toAll).and_then([&] {
        ++writesSent_;
        return line_.client.broadcast(toAll);
    });
}

Result<Words> Bus::read(const modbus::Range& range) {
    return modbus::readRequest(range).and_then([this](Pdu pdu) {
        const modbus::Request asked = request(std::move(pdu), Effect::Read);
        return send(asked).map([&](const Pdu& reply) { return modbus::replyValues(asked.pdu, reply); });
    });
}

Result<Pdu> Bus::writePdu(const modbus::Range& range, WordView values) const {
    const auto address = static_cast<std::uint16_t>(range.address);
    if (range.table == modbus::Table::Coil) {
        if (values.size() == 1 && catalog_->supports(modbus::function::kWriteCoil)) {
            return modbus::writeCoilRequest(address, values.front() != 0);
        }
        return modbus::writeCoilsRequest(address, values);
    }
    if (const int limit = catalog_->profile().maxWriteRegisters; std::ssize(values) > limit) {
        return fail(errc::kRequestTooLong,
                    {{"point", makeRawPoint(range.table, range.address).name}, {"limit", limit}});
    }
    if (values.size() == 1 && catalog_->supports(modbus::function::kWriteRegister)) {
        return modbus::writeRegisterRequest(address, values.front());
    }
    return modbus::writeRegistersRequest(address, values);
}

Status Bus::write(const modbus::Range& range, WordView values, Effect effect) {
    return writePdu(range, values)
        .and_then([&](Pdu pdu) { return send(std::move(pdu), effect); })
        .map([](const Pdu&) {});
}

}  // namespace panelside
