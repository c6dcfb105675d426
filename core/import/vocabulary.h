#pragma once

#include "core/import/word_lists.h"
#include "core/points/point.h"

// The words that vendors use in their register lists. Each function gives nothing for a word it does not
// know.
namespace panelside::import {

/// Empty, or a dash or the like in place of a value.
bool isBlankCell(std::string_view cell);
bool isAllDigits(std::string_view text);
bool hasDigits(std::string_view text);
bool hasLetters(std::string_view text);
/// "kWh", "°C".
bool isUnitWord(std::string_view text);

struct TypeWord {
    ValueType type = ValueType::U16;
    /// As in "FLOAT32 CDAB".
    std::optional<WordOrder> order;
    /// As in "STRING(10)": characters, bytes or registers.
    std::optional<int> size;
    /// "Unsigned", "INT".
    bool leavesWidthOpen = false;
    bool isBcd = false;
};

struct AccessWord {
    bool readable = true;
    bool writable = false;
};

std::optional<TypeWord> readType(std::string_view cell);
std::optional<modbus::Table> readTable(std::string_view cell);
/// The one table that a title, such as "Input registers (read only)", speaks of.
std::optional<modbus::Table> tableInTitle(std::string_view title);
/// "3", "0x04", "FC01" or "03/06/16".
std::optional<modbus::Table> readFunction(std::string_view cell);
bool namesWriteFunction(std::string_view cell);
std::optional<WordOrder> readOrder(std::string_view cell);
/// Yes and no count only under a header that asks whether the point is writable, or read-only.
std::optional<AccessWord> readAccess(std::string_view cell, std::string_view header);
/// "Reserved", "Not used 3".
bool isReservedName(std::string_view name);

}  // namespace panelside::import
