#include "core/points/point.h"

#include <array>

#include "core/base/strings.h"

namespace panelside {
namespace {

// In the order of their enumerations.
constexpr auto kTableNames = std::to_array<std::string_view>({"coil", "di", "ir", "hr"});
constexpr auto kTypeNames =
    std::to_array<std::string_view>({"bool", "u8", "i8", "u16", "i16", "u32", "i32", "u64", "i64", "f32",
                                     "f64", "string", "date", "time", "datetime", "list"});
constexpr auto kOrderNames = std::to_array<std::string_view>({"ABCD", "CDAB", "BADC", "DCBA"});
constexpr auto kKindNames =
    std::to_array<std::string_view>({"measurement", "setting", "state", "action", "link"});

template <typename Enum>
std::optional<Enum> enumNamed(std::span<const std::string_view> names, std::string_view name) {
    for (std::size_t i = 0; i < names.size(); ++i) {
        if (sameName(names[i], name)) {
            return static_cast<Enum>(i);
        }
    }
    return std::nullopt;
}

}  // namespace

int registerCount(ValueType type) {
    switch (type) {
    case ValueType::U32:
    case ValueType::I32:
    case ValueType::F32:
        return 2;
    case ValueType::U64:
    case ValueType::I64:
    case ValueType::F64:
        return 4;
    default:
        return 1;
    }
}

bool isNumeric(ValueType type) {
    return type >= ValueType::U8 && type <= ValueType::F64;
}

bool isFloat(ValueType type) {
    return type == ValueType::F32 || type == ValueType::F64;
}

bool isSigned(ValueType type) {
    return type == ValueType::I8 || type == ValueType::I16 || type == ValueType::I32 ||
           type == ValueType::I64;
}

int bitWidth(const Point& point) {
    if (point.field) {
        return point.field->width;
    }
    return point.type == ValueType::U8 || point.type == ValueType::I8 ? 8 : 16 * registerCount(point.type);
}

std::string_view tableName(modbus::Table table) {
    return kTableNames[static_cast<std::size_t>(table)];
}

std::string_view typeName(ValueType type) {
    return kTypeNames[static_cast<std::size_t>(type)];
}

std::string_view orderName(WordOrder order) {
    return kOrderNames[static_cast<std::size_t>(order)];
}

std::string_view kindName(PointKind kind) {
    return kKindNames[static_cast<std::size_t>(kind)];
}

std::optional<modbus::Table> parseTable(std::string_view name) {
    return enumNamed<modbus::Table>(kTableNames, name);
}

std::optional<ValueType> parseType(std::string_view name) {
    return enumNamed<ValueType>(kTypeNames, name);
}

std::optional<WordOrder> parseOrder(std::string_view name) {
    return enumNamed<WordOrder>(kOrderNames, name);
}

std::optional<PointKind> parseKind(std::string_view name) {
    return enumNamed<PointKind>(kKindNames, name);
}

}  // namespace panelside
