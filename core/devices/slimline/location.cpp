#include "core/devices/slimline/location.h"

#include <algorithm>
#include <array>

#include "core/base/strings.h"
#include "core/devices/slimline/errors.h"

namespace panelside::slimline {
namespace {

constexpr std::string_view kAreaPrefix = "MX100.";

struct IecType {
    std::string_view name;
    ValueType valueType;
    int size;
};

constexpr auto kIecTypes = std::to_array<IecType>({{"BOOL", ValueType::Bit, 1},
                                                   {"BYTE", ValueType::U8, 1},
                                                   {"SINT", ValueType::I8, 1},
                                                   {"USINT", ValueType::U8, 1},
                                                   {"WORD", ValueType::U16, 2},
                                                   {"INT", ValueType::I16, 2},
                                                   {"UINT", ValueType::U16, 2},
                                                   {"DWORD", ValueType::U32, 4},
                                                   {"DINT", ValueType::I32, 4},
                                                   {"UDINT", ValueType::U32, 4},
                                                   {"REAL", ValueType::F32, 4},
                                                   {"LREAL", ValueType::F64, 8},
                                                   {"STRING", ValueType::String, 1}});

const IecType* iecTypeNamed(std::string_view name) {
    const auto found = std::find_if(kIecTypes.begin(), kIecTypes.end(),
                                    [&](const IecType& type) { return sameName(type.name, name); });
    return found == kIecTypes.end() ? nullptr : &*found;
}

std::optional<std::int64_t> bracketedLength(std::string_view text) {
    const bool isClosed =
        (text.starts_with('(') && text.ends_with(')')) || (text.starts_with('[') && text.ends_with(']'));
    return isClosed ? parseInteger(trimmed(text.substr(1, text.size() - 2)), 1, kLongestString)
                    : std::nullopt;
}

}  // namespace

std::string Location::typeText() const {
    return type == "STRING" ? type + "(" + std::to_string(size) + ")" : type;
}

std::string Location::name() const {
    return std::string(kAreaPrefix) + std::to_string(byte) + ":" + typeText();
}

std::vector<std::string> iecTypeNames() {
    std::vector<std::string> names;
    names.reserve(kIecTypes.size());
    for (const IecType& type : kIecTypes) {
        names.emplace_back(type.name);
    }
    return names;
}

Result<Location> makeLocation(int byte, std::string_view type) {
    type = trimmed(type);
    const std::size_t bracket = std::min(type.find_first_of("(["), type.size());
    const IecType* known = iecTypeNamed(trimmed(type.substr(0, bracket)));
    if (known == nullptr || (known->valueType != ValueType::String && bracket != type.size())) {
        return fail(errc::kUnknownIecType, {{"type", type}, {"known", join(iecTypeNames(), ", ") + "(n)"}});
    }
    Location location{byte, std::string(known->name), known->size};
    if (known->valueType == ValueType::String) {
        const auto length = bracketedLength(type.substr(bracket));
        if (!length) {
            return fail(errc::kBadStringLength, {{"limit", kLongestString}});
        }
        location.size = static_cast<int>(*length);
    }
    if (byte < 0 || byte > kMemorySize - location.size) {
        return fail(errc::kBeyondMemory, {{"point", location.name()}});
    }
    if (const int multiple = std::min(known->size, 4); byte % multiple != 0) {
        return fail(errc::kMisaligned,
                    {{"point", location.name()}, {"type", known->name}, {"multiple", multiple}});
    }
    return location;
}

bool isLocationName(std::string_view name) {
    return sameName(name.substr(0, kAreaPrefix.size()), kAreaPrefix);
}

Result<Location> parseLocation(std::string_view name) {
    const auto parts = split(isLocationName(name) ? name.substr(kAreaPrefix.size()) : "", ':');
    const auto byte = parts.size() == 2 ? parseInteger(parts[0], 0, INT32_MAX) : std::nullopt;
    return byte ? makeLocation(static_cast<int>(*byte), parts[1])
                : fail(errc::kBadVariable, {{"point", name}});
}

std::string declaredPrefix(std::string_view type) {
    const IecType* known = iecTypeNamed(type.substr(0, type.find_first_of("([")));
    const int size = known == nullptr || known->valueType == ValueType::Bit ? 0 : known->size;
    const char* letter = size == 0 ? "X" : size == 1 ? "B" : size == 2 ? "W" : size == 4 ? "D" : "L";
    return std::string("%M") + letter + "100.";
}

std::optional<std::string> declaredAddress(std::string_view name) {
    const auto parts = split(isLocationName(name) ? name.substr(kAreaPrefix.size()) : "", ':');
    return parts.size() == 2 ? std::optional(declaredPrefix(parts[1]) + std::string(parts[0])) : std::nullopt;
}

Point locationPoint(const Location& location, int base) {
    Point point{.name = location.name(), .group = {"Variables", "变量"}};
    point.writable = true;
    point.siteDefined = true;
    point.type = iecTypeNamed(location.type)->valueType;
    // Every address in the manual goes out minus 1.
    if (point.type == ValueType::Bit) {
        point.where = {modbus::Table::Coil, base + location.byte - 1, 1};
        return point;
    }
    point.where = {modbus::Table::HoldingRegister, base + location.byte / 2 - 1,
                   (location.byte % 2 + location.size + 1) / 2};
    if (point.type == ValueType::String) {
        point.order = WordOrder::BADC;
    } else if (location.size == 1) {
        point.field = BitField{8 * (location.byte % 2), 8};
    } else {
        point.order = WordOrder::CDAB;
    }
    return point;
}

}  // namespace panelside::slimline
