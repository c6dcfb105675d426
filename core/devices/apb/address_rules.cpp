#include "core/devices/apb/address_rules.h"

#include "core/devices/apb/errors.h"
#include "core/drivers/errors.h"
#include "core/modbus/errors.h"
#include "core/points/raw_point.h"

namespace panelside::apb {
namespace {

constexpr modbus::Range kAddressRegister{modbus::Table::HoldingRegister, 0x7FFF, 1};
/// The clock, the address, parameters and running values.
constexpr modbus::Range kFixedRequests{modbus::Table::HoldingRegister, 0x7FF9, 0x10000 - 0x7FF9};

Result<Words> askUnit(Bus& bus, int unit, const modbus::Range& range, int retries) {
    modbus::Request request = bus.request(modbus::readRequest(range).value(), modbus::Effect::Read);
    request.unit = static_cast<std::uint8_t>(unit);
    request.retries = retries;
    return bus.send(request).map(
        [&](const modbus::Pdu& reply) { return modbus::replyValues(request.pdu, reply); });
}

/// Only silence shows that an address is free: a refusal comes from a device, and noise may come from two.
Status checkNobodyAnswers(Bus& bus, int unit, int retries) {
    // Another kind of device may meet a register that it lacks with silence.
    for (const modbus::Range& range : {kAddressRegister, modbus::Range{}}) {
        const auto reply = askUnit(bus, unit, range, retries);
        if (reply || !modbus::isUnreachable(reply.error())) {
            return fail(errc::kAddressTaken, {{"unit", unit}});
        }
        if (!reply.error().is(errc::kTimeout) && !modbus::exceptionCode(reply.error())) {
            return fail(Error(errc::kAddressUnchecked, {{"unit", unit}}).because(reply.error()));
        }
    }
    return {};
}

}  // namespace

bool movesAddress(const Step& step) {
    return step.point->space.empty() && step.point->where == kAddressRegister;
}

Status checkNewAddress(Bus& bus, int unit, int retries) {
    const Line& line = bus.line();
    if (unit == 0 && line.deviceCount > 1) {
        return fail(errc::kUnitZeroOnSharedLine);
    }
    if (unit == bus.unit()) {
        return {};
    }
    const bool isListed = std::count(line.units.begin(), line.units.end(), unit) > 0;
    return isListed ? fail(errc::kAddressTaken, {{"unit", unit}}) : checkNobodyAnswers(bus, unit, retries);
}

Status checkRawRegisters(Driver& driver, const modbus::Range& range, WordView values, int retries) {
    if (!range.overlaps(kFixedRequests)) {
        return {};
    }
    const Points under = driver.catalog().pointsAt(range);
    if (under.size() != 1 || under.front()->where != range) {
        return fail(errc::kOneValueARequest, {{"point", makeRawPoint(range.table, range.address).name}});
    }
    // Address 255 is refused as out of range, by the rules of the point.
    const bool isAddress =
        range == kAddressRegister && lowByte(values[0]) <= driver.catalog().profile().maxUnit;
    return isAddress ? checkNewAddress(driver.bus(), lowByte(values[0]), retries) : Status();
}

Status keepAddressRules(Driver& driver, Plan& plan) {
    for (const Step& step : plan.steps) {
        if (step.point->isRaw || movesAddress(step)) {
            if (const auto allowed = checkRawRegisters(driver, step.point->where, step.raw, 0); !allowed) {
                return allowed;
            }
        }
        if (movesAddress(step) && lowByte(step.raw[0]) == 0) {
            plan.warnings.emplace_back(errc::kAddressZero);
        }
    }
    return {};
}

Reading followAddress(Driver& driver, const Step& step, bool acknowledged) {
    Bus& bus = driver.bus();
    const int oldUnit = bus.unit();
    const int newUnit = lowByte(step.raw[0]);
    bus.setUnit(newUnit);
    Reading atNew = driver.read(step.point);
    if (newUnit == oldUnit) {
        return atNew;
    }
    if (!atNew.raw.empty()) {
        // The answer is this PLC's only if it has left its old address; a neighbour may have woken up since.
        const auto left = askUnit(bus, oldUnit, kAddressRegister, acknowledged ? 0 : 1);
        if (!left || lowByte(left->front()) == newUnit) {
            return atNew;
        }
        bus.setUnit(oldUnit);
        return driver.read(step.point);
    }
    bus.setUnit(oldUnit);
    Reading atOld = driver.read(step.point);
    if (atOld.raw.empty()) {
        bus.setUnit(acknowledged ? newUnit : oldUnit);
        return atNew;
    }
    if (atOld.raw == step.raw) {
        return {.point = step.point,
                .error = Error(errc::kAddressNotInForce, {{"unit", oldUnit}}),
                .time = atOld.time};
    }
    return atOld;
}

}  // namespace panelside::apb
