#include "core/devices/dam/dam_catalog.h"

#include "core/base/ipv4.h"
#include "core/devices/dam/eeprom.h"
#include "core/devices/dam/errors.h"
#include "core/devices/dam/network.h"
#include "core/points/codec.h"
#include "core/points/errors.h"

namespace panelside::dam {
namespace {

/// "Output 2 safe value" becomes "Horn: Output 2 safe value" once the engineer has named the channel.
std::vector<Point> withChannelLabels(std::vector<Point> points, const DeviceConfig& config) {
    for (Point& point : points) {
        const auto dot = point.name.find('.');
        const std::string channel =
            dot == std::string::npos ? "" : config.tag(point.name.substr(0, dot), "label");
        if (!channel.empty()) {
            point.label = {channel + ": " + point.label.en, channel + "：" + point.label.zh};
        }
    }
    return points;
}

std::string versionText(WordView raw) {
    std::string text;
    for (const std::uint8_t byte : toBytes(raw)) {
        if (byte == 0 || byte == 0xFF) {
            break;
        }
        text += byte >= ' ' && byte <= '~' ? static_cast<char>(byte) : ' ';
    }
    return std::string(trimmed(text));
}

}  // namespace

std::string maskBitName(int mask, int channel) {
    return "mask" + std::to_string(mask) + "." + std::to_string(channel);
}

std::string eepromName(int file) {
    return "eeprom." + std::to_string(file);
}

DamCatalog::DamCatalog(ProfilePtr profile, const DeviceConfig& config, std::vector<Point> profilePoints)
    : Catalog(std::move(profile), config, withChannelLabels(std::move(profilePoints), config)) {}

Result<Point> DamCatalog::derive(std::string_view name) const {
    for (int file = 0; file < kFileCount; ++file) {
        if (sameName(name, eepromName(file))) {
            return Point{.name = eepromName(file),
                         .kind = PointKind::Measurement,
                         .where = {.address = file},
                         .space = "eeprom",
                         .type = ValueType::String};
        }
    }
    for (int mask = 1; mask <= kMaskCount; ++mask) {
        for (int channel = 1; channel <= kMaxChannels; ++channel) {
            if (sameName(name, maskBitName(mask, channel))) {
                Point bit = **find("mask" + std::to_string(mask));
                const std::string number = std::to_string(channel);
                bit.name = maskBitName(mask, channel);
                bit.label = {bit.label.en + ", channel " + number, bit.label.zh + " 通道 " + number};
                bit.field = BitField{channel - 1, 1};
                bit.type = ValueType::Bit;
                return bit;
            }
        }
    }
    return Catalog::derive(name);
}

Result<Value> DamCatalog::parse(const Point& point, std::string_view typed) const {
    if (point.space == "network") {
        const auto address = parseIpv4(normalizeTyped(typed));
        return address ? Result<Value>(formatIpv4(*address))
                       : fail(errc::kBadSpelling,
                              {{"point", point.name}, {"value", typed}, {"example", "192.168.2.80"}});
    }
    if (point.kind != PointKind::Action) {
        return Catalog::parse(point, typed);
    }
    // Both actions are asked for with "on", and neither has an "off".
    const auto asBit = parseValue({.name = point.name, .type = ValueType::Bit}, typed);
    if (asBit && std::get<bool>(*asBit)) {
        return point.choices.empty() ? Value(true) : Value(point.choices.front().key);
    }
    return point.choices.empty()
               ? fail(errc::kNotAChoice, {{"point", point.name}, {"value", typed}, {"choices", "on"}})
               : Catalog::parse(point, typed);
}

Result<Words> DamCatalog::encode(const Point& point, const Value& value) const {
    if (point.space != "network") {
        return Catalog::encode(point, value);
    }
    const auto address = parseIpv4(valueText(value));
    const bool isForMask = point.name == "net.mask";
    const bool meansNoGateway = point.name == "net.gateway" && address == 0U;
    if (!address || !(isForMask ? isMask(*address) : isHostAddress(*address) || meansNoGateway)) {
        return fail(isForMask ? errc::kNotAMask : errc::kNotAHostAddress,
                    {{"point", point.name}, {"value", valueText(value)}});
    }
    return numberToWords(*address, 2, WordOrder::ABCD);
}

Result<Value> DamCatalog::decode(const Point& point, WordView raw) const {
    if (point.space.empty()) {
        return Catalog::decode(point, raw);
    }
    if (point.space == "eeprom") {
        return toHex(toBytes(raw));
    }
    if (std::ssize(raw) != point.where.count) {
        return fail(invalidContent(point, raw));
    }
    if (point.space == "version") {
        return versionText(raw);
    }
    if (point.name == "net.mac") {
        std::string mac = toHex(toBytes(raw));
        std::ranges::replace(mac, ' ', ':');
        return mac;
    }
    return formatIpv4(static_cast<std::uint32_t>(wordsToNumber(raw, WordOrder::ABCD)));
}

}  // namespace panelside::dam
