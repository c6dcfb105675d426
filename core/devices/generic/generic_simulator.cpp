#include "core/devices/generic/generic_simulator.h"

#include <cmath>

#include "core/points/codec.h"
#include "core/simulation/address_faults.h"

namespace panelside::generic {

GenericSimulator::GenericSimulator(const Catalog& catalog, Clock& clock) : MemorySimulator(catalog, clock) {
    for (const PointPtr& point : catalog.points()) {
        if (!point->min || !point->max || point->field || !point->space.empty()) {
            continue;
        }
        Point stored = *point;
        // Memory starts at zero, and so does every exponent.
        stored.scaleExponent.clear();
        if (stored.hasFourByteAddresses) {
            stored.where = behindFourByteAddresses(stored.where);
        }
        place(stored, 0.5);
        if (!point->writable) {
            measurements_.push_back(std::make_shared<const Point>(std::move(stored)));
        }
    }
}

void GenericSimulator::place(const Point& point, double share) {
    const Decimal step = isFloat(point.type) ? Decimal(1, 1) : point.scale;
    const double wanted = std::lerp(point.min->toDouble(), point.max->toDouble(), share);
    const auto scaled =
        Decimal(std::llround((wanted - point.offset.toDouble()) / step.toDouble())).times(step);
    const auto value = scaled ? scaled->plus(point.offset) : std::nullopt;
    if (const auto raw = encodeValue(point, value.value_or(*point.min));
        raw && point.where.end() <= 0x10000) {
        std::ranges::copy(*raw, &at(point.where.table, point.where.address));
    }
}

std::optional<modbus::Pdu> GenericSimulator::serve(const modbus::Pdu& request) {
    const double seconds = std::chrono::duration<double>(clock().now().time_since_epoch()).count();
    const auto access = measurements_.empty() ? std::nullopt : modbus::parseAccess(request);
    for (const PointPtr& point : measurements_) {
        if (access && access->read && access->read->overlaps(point->where)) {
            place(*point, 0.5 + 0.02 * std::sin(seconds / 7 + point->where.address));
        }
    }
    return MemorySimulator::serve(request);
}

}  // namespace panelside::generic
