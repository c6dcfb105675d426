#include "core/devices/apb/apb_catalog.h"

#include "core/devices/apb/bcd.h"
#include "core/devices/apb/errors.h"
#include "core/devices/apb/groups.h"
#include "core/devices/apb/modes.h"
#include "core/points/codec.h"
#include "core/points/errors.h"

namespace panelside::apb {
namespace {

constexpr int kCentury = 20;
constexpr int kFirstD = 0x4800;

/// Only where items lie back to back is it known what a longer reply holds.
std::vector<Point> withSpacedItemsAlone(std::vector<Point> points, const Profile& profile,
                                        const Settings& settings) {
    const bool areWordsDense = profile.setting(settings, "word-stride") == "1";
    const bool areDsDense = profile.setting(settings, "d-stride") == "2";
    for (Point& point : points) {
        if (point.where.table == modbus::Table::HoldingRegister && !point.alone) {
            point.alone = point.where.address < kFirstD ? !areWordsDense : !areDsDense;
        }
    }
    return points;
}

Status checkCentury(const Point& point, const Value& value, Date date) {
    if (int(date.year()) / 100 == kCentury) {
        return {};
    }
    return fail(
        errc::kOutOfRange,
        {{"point", point.name}, {"value", valueText(value)}, {"min", "2000-01-01"}, {"max", "2099-12-31"}});
}

Words clockWords(CivilTime time) {
    const auto day = std::chrono::floor<std::chrono::days>(time);
    const Bytes date = dateToBcd(Date(day));
    const Bytes clock = timeToBcd(time - day);
    const std::uint8_t weekday = toBcd(std::chrono::weekday(day).c_encoding());
    return toWords(Bytes{toBcd(kCentury), date[0], date[1], date[2], weekday, clock[0], clock[1], clock[2]});
}

std::optional<Value> clockValue(ByteView bytes) {
    const Date date = dateFromBcd(fromBcd(bytes[0]).value_or(0), bytes.subspan(1));
    const auto time = timeFromBcd(bytes.subspan(5));
    if (!time || !date.ok() || date.year() < std::chrono::year(1900)) {
        return std::nullopt;
    }
    return formatCivilTime(std::chrono::local_days(date) + *time);
}

std::optional<Value> fieldValue(ValueType type, ByteView bytes) {
    if (type == ValueType::Bit) {
        return bytes[0] <= 1 ? std::optional(Value(bytes[0] == 1)) : std::nullopt;
    }
    if (type == ValueType::Time) {
        const auto time = timeFromBcd(bytes);
        return time ? std::optional(Value(formatTimeOfDay(*time))) : std::nullopt;
    }
    // The digits as they stand: what a mode ignores need not be a date, and must survive a backup.
    std::string digits = std::to_string(kCentury) + toHex(bytes);
    std::replace(digits.begin(), digits.end(), ' ', '-');
    return digits;
}

Words wordPerByte(const Bytes& bytes) {
    return {bytes.begin(), bytes.end()};
}

}  // namespace

ApbCatalog::ApbCatalog(const ProfilePtr& profile, const DeviceConfig& config,
                       std::vector<Point> profilePoints)
    : Catalog(profile, config, withSpacedItemsAlone(std::move(profilePoints), *profile, config.settings)) {
    for (const Block& block : blocksOf(config)) {
        for (int parameter = 0; parameter < block.parameterCount(); ++parameter) {
            add(parameterPoint(config, block, parameter));
        }
        if (block.type && block.type != BlockType::ClockSwitch) {
            add(runningValuePoint(config, block));
        }
    }
}

Result<Point> ApbCatalog::derive(std::string_view name) const {
    const auto parsed = parseBlockName(name);
    if (!parsed || parsed->part == BlockName::Part::Block) {
        return Catalog::derive(name);
    }
    const Block block = blockOf(config(), parsed->block);
    switch (parsed->part) {
    case BlockName::Part::Parameter:
        return parameterPoint(config(), block, parsed->index);
    case BlockName::Part::RunningValue:
        return runningValuePoint(config(), block);
    default:
        return fieldPoint(block, parsed->index, parsed->field);
    }
}

Points ApbCatalog::pointsAt(const modbus::Range& range) const {
    Points found = Catalog::pointsAt(range);
    std::erase_if(found, [](const PointPtr& point) {
        return point->name == "clock.weekday" || point->where.address >= kParameterBase;
    });
    // With D registers one address apart, a request for one seems to touch its neighbours.
    if (const auto exact =
            std::find_if(found.begin(), found.end(), [&](const PointPtr& p) { return p->where == range; });
        exact != found.end()) {
        return {*exact};
    }
    const int first = std::max(kParameterBase, range.address - range.address % kParameterStride);
    for (int address = first; address < std::min(range.end(), 0x10000); address += kParameterStride) {
        const int block = address / kBlockStride % kBlockCount;
        const int parameter = address % kBlockStride / kParameterStride;
        const auto point =
            find(address < kRunningValueBase ? parameterName(block, parameter) : runningValueName(block));
        if (point && (*point)->where.address == address && (*point)->where.overlaps(range)) {
            found.push_back(*point);
        }
    }
    return found;
}

bool ApbCatalog::overlap(const Point& a, const Point& b) const {
    return (a.isRaw || b.isRaw) && Catalog::overlap(a, b);
}

Result<Words> ApbCatalog::encode(const Point& point, const Value& value) const {
    const std::string text = valueText(value);
    if (const auto mode = fieldOf(point) && !point.choices.empty() ? modeNamed(text) : std::nullopt) {
        return Words{modeByte(*mode, setting(kModeCoding))};
    }
    if (const auto time = point.type == ValueType::Time ? parseTimeOfDay(text) : std::nullopt) {
        return wordPerByte(timeToBcd(*time));
    }
    if (const auto date = point.type == ValueType::Date ? parseDate(text) : std::nullopt) {
        return checkCentury(point, value, *date).map([&] { return wordPerByte(dateToBcd(*date)); });
    }
    if (const auto time = point.type == ValueType::DateTime ? parseCivilTime(text) : std::nullopt) {
        return checkCentury(point, value, Date(std::chrono::floor<std::chrono::days>(*time))).map([&] {
            return clockWords(*time);
        });
    }
    return Catalog::encode(point, value);
}

Result<Value> ApbCatalog::decodeMode(const Point& point, WordView raw) const {
    const std::string_view proven = codingProvenBy(raw[0]);
    const std::string given = setting(kModeCoding);
    if (!proven.empty() && proven != given && config().settings.contains(kModeCoding)) {
        return fail(errc::kModeCodingDisproved,
                    {{"point", point.name}, {"setting", given}, {"proven", proven}});
    }
    const auto mode = modeOfByte(raw[0], proven.empty() ? given : proven);
    return mode ? Result<Value>(modeKey(*mode)) : fail(invalidContent(point, raw));
}

Result<Value> ApbCatalog::decode(const Point& point, WordView raw) const {
    const bool isField = point.space == kGroupSpace;
    if (!isField && point.type != ValueType::DateTime) {
        return Catalog::decode(point, raw);
    }
    if (std::ssize(raw) != point.where.count ||
        (isField && std::any_of(raw.begin(), raw.end(), [](auto word) { return word > 0xFF; }))) {
        return fail(invalidContent(point, raw));
    }
    if (!point.choices.empty()) {
        return decodeMode(point, raw);
    }
    const auto value =
        isField ? fieldValue(point.type, Bytes(raw.begin(), raw.end())) : clockValue(toBytes(raw));
    return value ? Result<Value>(*value) : fail(invalidContent(point, raw));
}

bool ApbCatalog::isRead(const modbus::Pdu& request) const {
    return Catalog::isRead(request) || (!request.empty() && request.front() == kReadGroup);
}

std::optional<modbus::ReplyShape> ApbCatalog::replyShape(const modbus::Pdu& request) const {
    if (request.size() == 5 && request[0] == kReadGroup && wordAt(request, 3) <= modbus::kMaxReadRegisters) {
        const auto size = static_cast<std::uint8_t>(2 * wordAt(request, 3));
        return modbus::ReplyShape{2U + size, {kReadGroup, size}};
    }
    if (request.size() > 5 && request[0] == kWriteGroup) {
        return modbus::ReplyShape{5, {request.begin(), request.begin() + 5}};
    }
    return std::nullopt;
}

Readings ApbCatalog::interpret(const modbus::Pdu& request, const modbus::Pdu& reply) const {
    const auto id = groupAskedBy(request);
    if (!id) {
        return Catalog::interpret(request, reply);
    }
    const bool isWrite = request.front() == kWriteGroup;
    const bool hasData = isWrite || (reply.size() == 10 && reply.front() == kReadGroup);
    const GroupBytes bytes = hasData ? groupBytesIn(isWrite ? request : reply) : GroupBytes();
    Readings readings;
    for (const Field field : kFields) {
        Reading& reading = readings.emplace_back(Reading{.point = find(fieldName(*id, field)).value()});
        if (holdsGroup(bytes)) {
            reading.raw = fieldRaw(bytes, field);
            if (auto value = decode(*reading.point, reading.raw)) {
                reading.value = std::move(*value);
            }
        }
    }
    return readings;
}

}  // namespace panelside::apb
