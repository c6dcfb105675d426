#pragma once

#include "core/points/point.h"

// The words that vendors use in their register lists. Each function gives nothing for a word it does not
// know.
namespace panelside::import {

/// Lower case, without spaces and punctuation: "R / W" and "rw" are one word.
std::string foldWord(std::string_view text);
/// Where a folded word stands among space-separated ones.
std::optional<std::size_t> rankAmong(std::string_view word, std::string_view words);
/// Empty, or a dash or the like in place of a value.
bool isBlankCell(std::string_view cell);

struct TypeWord {
    ValueType type = ValueType::U16;
    /// As in "FLOAT32 CDAB".
    std::optional<WordOrder> order;
    /// As in "STRING(10)".
    std::optional<int> characters;
};

struct AccessWord {
    bool readable = true;
    bool writable = false;
};

std::optional<TypeWord> readType(std::string_view cell);
std::optional<modbus::Table> readTable(std::string_view cell);
/// "3", "0x04", "FC01" or "03/06/16".
std::optional<modbus::Table> readFunction(std::string_view cell);
std::optional<WordOrder> readOrder(std::string_view cell);
/// Yes and no count only under a header that asks whether the point is writable.
std::optional<AccessWord> readAccess(std::string_view cell, std::string_view header);

}  // namespace panelside::import
