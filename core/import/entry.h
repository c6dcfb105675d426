#pragma once

#include "core/import/list_numbers.h"
#include "core/import/register_list.h"
#include "core/import/vocabulary.h"

namespace panelside::import {

/// What one row says, before the list as a whole and the answers give it a meaning.
struct Entry {
    /// In RegisterList::rows.
    std::size_t row = 0;
    std::string name;
    std::string label;
    std::string group;
    std::string help;
    std::string unit;
    std::string device;

    std::string addressText;
    AddressCell address;
    AddressCell secondAddress;
    /// The address as it is written, and the distance to that of the next row.
    std::optional<int> number;
    std::optional<int> room;
    std::optional<modbus::Table> table;
    std::optional<BitField> field;

    std::string typeText;
    std::optional<TypeWord> type;
    /// The question that decides the type: "type.6".
    std::string typeKey;
    /// As it is written: registers, bytes or bits.
    std::optional<int> length;
    /// Registers, by a range of addresses or by the length.
    std::optional<int> count;
    std::optional<WordOrder> order;
    /// An order that vendors use in more than one sense.
    std::string orderWord;
    /// The high word, and the low word's row, of a value that is listed as two.
    bool isFirstHalf = false;
    bool isSecondHalf = false;
    std::string wholeName;

    std::optional<Factor> factor;
    /// From a divisor.
    Decimal divided{1};
    /// From the unit or the decimals. It is not applied again beside an equal factor.
    std::optional<Decimal> step;
    std::optional<int> decimals;
    /// From its texts, for a row that gives no other.
    std::optional<Decimal> remarkedStep;
    std::string exponentName;
    std::optional<Decimal> offset;
    std::optional<Decimal> min;
    std::optional<Decimal> max;
    std::optional<std::pair<Decimal, Decimal>> range;

    std::optional<AccessWord> access;
    /// "W", which some vendors write for "read and write".
    std::string writeWord;
    /// Cells that may hold an enumeration or named bits.
    std::string codes;
    std::string invalid;
    std::optional<Requirement> requirement;
    std::optional<Error> fault;

    bool isBit() const { return type ? type->type == ValueType::Bit : table && modbus::holdsBits(*table); }
    bool isWritable() const { return access && access->writable; }
};

/// The answers, with what the list proves and the likeliest options filled in.
struct Decisions {
    Answers answers;
    bool keepsReleased = false;

    /// Empty if there is none.
    std::string_view of(const std::string& key) const {
        const auto found = answers.find(key);
        return found == answers.end() ? std::string_view() : found->second;
    }
};

/// An answer to "type.<code>": "u16", "i16*0.1".
struct TypeAnswer {
    ValueType type = ValueType::U16;
    Decimal scale{1};

    static std::optional<TypeAnswer> parse(std::string_view text);
};

/// Or else the cause of its row's errc::kBadRow or errc::kRowSkipped.
Result<Point> makePoint(const Entry& entry, const Decisions& decisions);
/// Whether the list itself gives the word order of the entry's point.
bool statesOrder(const Entry& entry, const Point& point);

}  // namespace panelside::import
