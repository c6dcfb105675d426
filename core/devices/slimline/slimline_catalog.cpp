#include "core/devices/slimline/slimline_catalog.h"

#include "core/base/civil_time.h"
#include "core/points/codec.h"
#include "core/points/errors.h"

namespace panelside::slimline {
namespace {

constexpr int kFirstYear = 1900;
constexpr int kLastYear = 2037;

/// The even byte is a register's low byte.
Bytes memoryOf(WordView registers) {
    Bytes bytes;
    for (const auto word : registers) {
        bytes.insert(bytes.end(), {lowByte(word), highByte(word)});
    }
    return bytes;
}

Words registersOf(const Bytes& memory) {
    Words words;
    for (std::size_t i = 0; i + 1 < memory.size(); i += 2) {
        words.push_back(makeWord(memory[i + 1], memory[i]));
    }
    return words;
}

Result<Words> encodeClock(const Point& point, CivilTime time) {
    const auto day = std::chrono::floor<std::chrono::days>(time);
    const Date date(day);
    if (int(date.year()) < kFirstYear || int(date.year()) > kLastYear) {
        return fail(errc::kOutOfRange, {{"point", point.name},
                                        {"value", formatCivilTime(time)},
                                        {"min", "1900-01-01"},
                                        {"max", "2037-12-31"}});
    }
    const auto seconds = (time - day).count();
    const auto word = [](auto number) { return static_cast<std::uint16_t>(number); };
    return Words{word(seconds % 60),         word(seconds / 60 % 60),      word(seconds / 3600),
                 word(unsigned(date.day())), word(unsigned(date.month())), word(int(date.year()))};
}

Result<Value> decodeClock(const Point& point, WordView raw) {
    if (raw.size() != 6 || raw[0] > 59 || raw[1] > 59 || raw[2] > 23 || raw[3] > 31 || raw[4] > 12 ||
        raw[5] < kFirstYear || raw[5] > kLastYear) {
        return fail(invalidContent(point, raw));
    }
    const Date date = std::chrono::year(raw[5]) / raw[4] / raw[3];
    if (!date.ok()) {
        return fail(invalidContent(point, raw));
    }
    return formatCivilTime(std::chrono::local_days(date) + TimeOfDay(raw[2] * 3600 + raw[1] * 60 + raw[0]));
}

}  // namespace

Words mergeString(const Location& location, WordView around, WordView raw) {
    Bytes merged = memoryOf(around);
    const Bytes own = memoryOf(raw);
    std::copy_n(own.begin() + location.byte % 2, location.size, merged.begin() + location.byte % 2);
    return registersOf(merged);
}

SlimLineCatalog::SlimLineCatalog(ProfilePtr profile, DeviceConfig config, std::vector<Point> profilePoints)
    : Catalog(std::move(profile), std::move(config), std::move(profilePoints)),
      base_(std::stoi(setting("base"))) {
    for (const Variable& variable : variablesOf(this->config())) {
        Point point = locationPoint(variable.location, base_);
        point.label = Text::plain(variable.name);
        point.help = Text::plain(variable.comment);
        add(std::move(point));
        if (!variable.name.empty()) {
            byName_.emplace(variable.name, variable.location);
        }
    }
}

Result<Point> SlimLineCatalog::derive(std::string_view name) const {
    if (isLocationName(name)) {
        return parseLocation(name).map(
            [this](const Location& location) { return locationPoint(location, base_); });
    }
    const auto named = byName_.find(name);
    return named != byName_.end() ? locationPoint(named->second, base_) : Catalog::derive(name);
}

bool SlimLineCatalog::overlap(const Point& a, const Point& b) const {
    const auto first = parseLocation(a.name);
    const auto second = parseLocation(b.name);
    // The clock and the epoch are one clock.
    const bool areBothClocks = a.alone && b.alone;
    return first && second ? first->overlaps(*second) : areBothClocks || Catalog::overlap(a, b);
}

Result<Words> SlimLineCatalog::encode(const Point& point, const Value& value) const {
    if (const auto time =
            point.type == ValueType::DateTime ? parseCivilTime(valueText(value)) : std::nullopt) {
        return encodeClock(point, *time);
    }
    if (point.type != ValueType::String) {
        return Catalog::encode(point, value);
    }
    return parseLocation(point.name).and_then([&](const Location& location) -> Result<Words> {
        const std::string text = valueText(value);
        if (std::ssize(text) > location.size) {
            return fail(errc::kTextTooLong,
                        {{"point", point.name}, {"value", text}, {"limit", location.size}});
        }
        Bytes memory(2 * static_cast<std::size_t>(point.where.count));
        std::copy(text.begin(), text.end(), memory.begin() + location.byte % 2);
        return registersOf(memory);
    });
}

Result<Value> SlimLineCatalog::decode(const Point& point, WordView raw) const {
    if (point.type == ValueType::DateTime) {
        return decodeClock(point, raw);
    }
    if (point.type != ValueType::String || std::ssize(raw) != point.where.count) {
        return Catalog::decode(point, raw);
    }
    return parseLocation(point.name).and_then([&](const Location& location) {
        const Bytes memory = memoryOf(raw);
        const auto first = memory.begin() + location.byte % 2;
        std::string text(first, std::find(first, first + location.size, 0));
        return isValidUtf8(text) ? Result<Value>(std::move(text)) : fail(invalidContent(point, raw));
    });
}

ReadLimits SlimLineCatalog::readLimits() const {
    using modbus::Table;
    ReadLimits limits = Catalog::readLimits();
    for (const Table table :
         {Table::Coil, Table::DiscreteInput, Table::InputRegister, Table::HoldingRegister}) {
        const int size = modbus::holdsBits(table) ? kMemorySize : kMemorySize / 2;
        // The second pair keeps raw points of the clock and of the epoch apart.
        limits.cuts.insert({{table, base_ - 1}, {table, base_ - 1 + size}, {table, 105}, {table, 149}});
    }
    return limits;
}

Readings SlimLineCatalog::interpret(const modbus::Pdu& request, const modbus::Pdu& reply) const {
    using namespace modbus::function;
    modbus::Pdu asked = request;
    modbus::Pdu answered = reply;
    for (modbus::Pdu* pdu : {&asked, &answered}) {
        if (!pdu->empty() && (pdu->front() == kReadDiscreteInputs || pdu->front() == kReadInputRegisters)) {
            --pdu->front();
        }
    }
    return Catalog::interpret(asked, answered);
}

}  // namespace panelside::slimline
