#include "core/drivers/point_access.h"

#include "core/points/codec.h"
#include "core/points/scale_exponent.h"

namespace panelside {

Result<Words> readAddresses(Bus& bus, const modbus::Range& range, bool holdFourBytes) {
    if (!holdFourBytes) {
        return bus.read(range);
    }
    return modbus::readRequest(range).and_then([&](modbus::Pdu pdu) {
        modbus::Request asked = bus.request(std::move(pdu), modbus::Effect::Read);
        const std::size_t dataSize = 4 * static_cast<std::size_t>(range.count);
        asked.shape =
            modbus::ReplyShape{dataSize + 2, {asked.pdu.front(), static_cast<std::uint8_t>(dataSize)}};
        return bus.send(asked).map(
            [&](const modbus::Pdu& reply) { return modbus::replyValues(asked.pdu, reply); });
    });
}

Status writeRegistersOf(Bus& bus, const Point& point, WordView registers) {
    if (!point.hasFourByteAddresses) {
        return bus.write(point.where, registers);
    }
    return bus.writePdu(point.where, registers)
        .and_then([&](modbus::Pdu pdu) {
            // The quantity counts addresses, and the byte count stays that of the data.
            constexpr std::size_t quantityLowByte = 4;
            pdu[quantityLowByte] = static_cast<std::uint8_t>(point.where.count);
            return bus.send(std::move(pdu), modbus::Effect::Write);
        })
        .map([](const modbus::Pdu&) {});
}

bool isCovered(const Point& point, const modbus::Range& range, bool holdFourBytes) {
    return point.hasFourByteAddresses == holdFourBytes && point.where.table == range.table &&
           point.where.address >= range.address && point.where.end() <= range.end();
}

PointPtr exponentHolder(const Catalog& catalog, const Point& point) {
    return point.scaleExponent.empty() ? nullptr : catalog.find(point.scaleExponent).value_or(nullptr);
}

Result<Words> rawInReply(const Catalog& catalog, const Point& point, const modbus::Range& range,
                         WordView words) {
    const auto valueOf = [&](const Point& other) {
        return catalog.decode(other, extractRaw(other, words, range.address));
    };
    if (const PointPtr word = point.flagOf.empty() ? nullptr : catalog.find(point.flagOf).value_or(nullptr)) {
        if (const auto value = valueOf(*word); !value) {
            return fail(value.error());
        }
    }
    Words raw = extractRaw(point, words, range.address);
    const PointPtr holder = exponentHolder(catalog, point);
    if (!holder) {
        return raw;
    }
    if (!isCovered(*holder, range, point.hasFourByteAddresses)) {
        return withExponent(std::move(raw), kUnknownExponent);
    }
    const auto held = valueOf(*holder);
    return withExponent(std::move(raw), held ? exponentFrom(point, *holder, *held) : kUnknownExponent);
}

}  // namespace panelside
