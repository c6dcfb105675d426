#include "core/devices/p900x/p900x_catalog.h"

#include "core/points/codec.h"

namespace panelside::p900x {

std::string alarmModeOf(const Point& point) {
    return point.name == "AL1" ? "ALD1" : point.name == "AL2" ? "ALD2" : "";
}

PointPtr alarmUnder(const PointPtr& alarm, int mode) {
    const Decimal scale = mode == kUnscaledAlarmMode ? Decimal(1) : Decimal(1, 1);
    if (alarm->scale == scale) {
        return alarm;
    }
    Point rescaled = *alarm;
    rescaled.scale = scale;
    // The manual does not say what mode 7 counts.
    rescaled.unit = mode == kUnscaledAlarmMode ? "" : "°C";
    return std::make_shared<const Point>(std::move(rescaled));
}

Result<Words> P900xCatalog::encode(const Point& point, const Value& value) const {
    auto raw = encodeValue(point, value);
    if (raw || alarmModeOf(point).empty()) {
        return raw;
    }
    const auto unscaled =
        encodeValue(*alarmUnder(std::make_shared<const Point>(point), kUnscaledAlarmMode), value);
    return unscaled ? unscaled : raw;
}

Readings P900xCatalog::interpret(const modbus::Pdu& request, const modbus::Pdu& reply) const {
    Readings readings = Catalog::interpret(request, reply);
    const auto access = modbus::parseAccess(request);
    const bool isBlock = access && (access->written ? access->written->count : access->read->count) > 1;
    for (Reading& reading : readings) {
        if (isBlock || !alarmModeOf(*reading.point).empty()) {
            reading.value.reset();
        }
    }
    return readings;
}

}  // namespace panelside::p900x
