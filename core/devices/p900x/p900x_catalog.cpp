#include "core/devices/p900x/p900x_catalog.h"

#include "core/devices/p900x/block_layout.h"
#include "core/points/codec.h"

namespace panelside::p900x {

namespace {

/// Nothing unless the layout is given, or the block shows it: a sparse one has only zeros between its menus.
Readings interpretBlock(const Catalog& catalog, int address, const Words& block) {
    const auto* area =
        std::find_if(kAreas.begin(), kAreas.end(), [&](const Area& each) { return each.holds(address); });
    if (area == kAreas.end()) {
        return {};
    }
    bool isPacked = catalog.setting("block-layout") == "packed";
    for (int i = 0; i < std::ssize(block); ++i) {
        isPacked |= i % area->stride != 0 && block[i] != 0;
    }
    if (!isPacked && catalog.setting("block-layout") != "sparse") {
        return {};
    }
    Readings readings;
    for (int i = 0; i < std::ssize(block); ++i) {
        if (const auto single =
                modbus::readRequest({.address = address + i * (isPacked ? area->stride : 1)})) {
            const Readings menu = catalog.interpret(*single, modbus::accessReply(*single, Words{block[i]}));
            readings.insert(readings.end(), menu.begin(), menu.end());
        }
    }
    return readings;
}

}  // namespace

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

std::optional<Requirement> P900xCatalog::drivenWhile(const Point& point) const {
    const bool isSetpoint = point.where.overlaps(find("SV").value()->where);
    return isSetpoint ? std::optional(Requirement{"RAP", "run"}) : std::nullopt;
}

Readings P900xCatalog::interpret(const modbus::Pdu& request, const modbus::Pdu& reply) const {
    const auto access = modbus::parseAccess(request);
    if (access && access->read && access->read->count > 1 && reply.size() > 2) {
        if (auto menus = interpretBlock(*this, access->read->address, modbus::replyValues(request, reply));
            !menus.empty()) {
            return menus;
        }
    }
    Readings readings = Catalog::interpret(request, reply);
    const bool isBlock = access && (access->written ? access->written->count : access->read->count) > 1;
    for (Reading& reading : readings) {
        if (isBlock || !alarmModeOf(*reading.point).empty()) {
            reading.value.reset();
        }
    }
    return readings;
}

}  // namespace panelside::p900x
