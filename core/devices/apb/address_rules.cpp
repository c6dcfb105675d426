#include "core/devices/apb/address_rules.h"

#include "core/devices/apb/errors.h"
#include "core/drivers/errors.h"
#include "core/points/raw_point.h"

namespace panelside::apb {
namespace {

constexpr modbus::Range kAddressRegister{modbus::Table::HoldingRegister, 0x7FFF, 1};
/// The clock, the address, parameters and running values.
constexpr modbus::Range kFixedRequests{modbus::Table::HoldingRegister, 0x7FF9, 0x10000 - 0x7FF9};

Status checkNewAddress(Bus& bus, int unit) {
    const Line& line = bus.line();
    if (unit == 0 && line.deviceCount > 1) {
        return fail(errc::kUnitZeroOnSharedLine);
    }
    const bool isTaken = unit != bus.unit() && std::count(line.units.begin(), line.units.end(), unit) > 0;
    return isTaken ? fail(errc::kAddressTaken, {{"unit", unit}}) : Status();
}

}  // namespace

bool movesAddress(const Step& step) {
    return step.point->space.empty() && step.point->where == kAddressRegister;
}

Status checkRawRegisters(Driver& driver, const modbus::Range& range, WordView values) {
    if (!range.overlaps(kFixedRequests)) {
        return {};
    }
    const Points under = driver.catalog().pointsAt(range);
    if (under.size() != 1 || under.front()->where != range) {
        return fail(errc::kOneValueARequest, {{"point", makeRawPoint(range.table, range.address).name}});
    }
    return range == kAddressRegister ? checkNewAddress(driver.bus(), lowByte(values[0])) : Status();
}

Status keepAddressRules(Driver& driver, Plan& plan) {
    bool usesZero = driver.bus().unit() == 0;
    for (const Step& step : plan.steps) {
        if (step.point->isRaw || movesAddress(step)) {
            if (const auto allowed = checkRawRegisters(driver, step.point->where, step.raw); !allowed) {
                return allowed;
            }
        }
        usesZero = movesAddress(step) ? lowByte(step.raw[0]) == 0 : usesZero;
    }
    if (usesZero) {
        plan.warnings.emplace_back(errc::kAddressZero);
    }
    return {};
}

Reading followAddress(Driver& driver, const Step& step, bool acknowledged) {
    Bus& bus = driver.bus();
    const int oldUnit = bus.unit();
    const int newUnit = lowByte(step.raw[0]);
    bus.setUnit(newUnit);
    Reading atNew = driver.read(step.point);
    if (!atNew.raw.empty() || newUnit == oldUnit) {
        return atNew;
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
