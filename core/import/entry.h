#pragma once

#include "core/import/list_numbers.h"
#include "core/import/register_list.h"
#include "core/import/row_hints.h"

namespace panelside::import {

/// One of the values of a row that lists several.
struct ListedValue {
    std::string name;
    /// In addresses, from the row's first.
    int distance = 0;
};

inline constexpr int kPageSize = 256;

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
    /// What its address may count from, and how much of that `address` includes.
    int base = 0;
    int addedBase = 0;
    /// The address as it is written, and the distance to that of the next row.
    std::optional<int> number;
    std::optional<int> room;
    std::optional<modbus::Table> table;
    /// The question that decided the table: "addresses.2".
    std::string partKey;
    std::optional<BitField> field;
    /// The half of its register that it takes if its type has 8 bits, where other rows take bits of it.
    std::optional<BitField> byte;
    /// Empty unless the row names several values: "Voltage L1/L2/L3".
    std::vector<ListedValue> values;

    std::string typeText;
    std::optional<TypeWord> type;
    /// The question that decides the type: "type.6".
    std::string typeKey;
    /// As it is written: registers, bytes or bits.
    std::optional<int> length;
    /// The values that its type counts: "UINT16[4]".
    std::optional<int> arraySize;
    /// Registers, by a range of addresses or by the length.
    std::optional<int> count;
    std::optional<WordOrder> order;
    /// An order that vendors use in more than one sense.
    std::string orderWord;
    /// The high word, and the low word's row, of a value that is listed as two.
    bool isFirstHalf = false;
    bool isSecondHalf = false;
    /// Their texts can mean nothing else, as "high word" does.
    bool isSurePair = false;
    std::string wholeName;
    /// The question that decides whether they are joined.
    std::string pairKey;
    /// What the pair's own cells show it to be.
    ValueType pairType = ValueType::U32;
    /// What its texts, or a column of signs, say of its type.
    std::optional<ValueType> remarkedType;
    bool saysSigned = false;
    /// A column of signs speaks of it, one way or the other.
    bool statesSign = false;
    /// What the answers that differ from row to row make of it, "by-row" for one. An empty type leaves the
    /// row out.
    std::map<std::string_view, std::optional<ValueType>> typeByAnswer;
    /// Its text speaks of BCD, and its type does not.
    bool mayBeBcd = false;
    /// The registers that its length gives a row of the type "bit".
    int registersOfBits = 0;

    std::optional<Factor> factor;
    /// From a divisor.
    Decimal divided{1};
    /// From the unit or the decimals. It is not applied again beside an equal factor.
    std::optional<Decimal> step;
    /// "x10 °C". With or without the sign, a step of 10 may stand for tenths.
    bool stepHasTimesSign = false;
    bool mayStepDivide = false;
    std::optional<int> decimals;
    /// From its texts, for a row that gives no other.
    std::optional<StepHint> remarkedStep;
    /// From the decimals of its limits, and from a note on the whole list.
    std::optional<Decimal> stepOfLimits;
    std::optional<Decimal> stepOfNote;
    /// It may be the step in which the value is set: "0.5 °C".
    bool mayBeSettingStep = false;
    /// It is a float, whose step may only say how exact it is.
    bool mayBeAccuracy = false;
    /// It counts unless the column turns out to hold no scales.
    std::optional<Error> scaleFault;
    /// What a scale's cell says in place of a number, until it turns out to name a point or not.
    std::string exponentName;
    /// Its scale is told in words that were not understood, so it gives plain counts.
    std::string unreadScale;
    /// A step that its texts show beside a factor, which tells whether that multiplies.
    std::optional<Decimal> shownStep;
    std::optional<Decimal> offset;
    /// The count that stands for 0, by a formula or by a range that is given both ways.
    std::optional<Decimal> zero;
    std::optional<Decimal> min;
    std::optional<Decimal> max;
    std::optional<std::pair<Decimal, Decimal>> range;
    /// "scaled" or "raw", if the row itself shows what its limits are.
    std::string_view limitsReading;
    /// Its range stood in a text, and not in a column of limits.
    bool isRangeRemarked = false;

    std::optional<AccessWord> access;
    /// "W", which some vendors write for "read and write".
    std::string writeWord;
    /// The access or the limit that was not understood, for which it is read-only.
    std::string unreadRule;
    /// Cells that may hold an enumeration or named bits.
    std::string codes;
    std::string invalid;
    std::optional<Requirement> requirement;
    std::optional<Error> fault;

    /// For an answer to "addresses.base".
    int baseBy(std::string_view answer) const {
        return answer == "pages" ? base * kPageSize : answer == "add" ? base : 0;
    }
    bool isBit() const { return type ? type->type == ValueType::Bit : table && modbus::holdsBits(*table); }
    std::optional<Decimal> upperLimit() const { return range ? std::optional(range->second) : max; }
    bool isWritable() const { return access && access->writable; }
    /// "temperature", "flow" for what may run both ways, "counter", or empty: by its unit, or else its name.
    std::string_view quantity() const;
    bool isTemperature() const { return quantity() == "temperature"; }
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

/// The answer that gives each row the type which its own cells show.
inline constexpr std::string_view kTypeByRow = "by-row";
/// Whole numbers, with a sign where the row may be negative.
inline constexpr std::string_view kTypeWhole = "whole";

/// An answer to "type.<code>": "u16", "i16*0.1".
struct TypeAnswer {
    ValueType type = ValueType::U16;
    Decimal scale{1};

    static std::optional<TypeAnswer> parse(std::string_view text);
};

/// By the answers so far.
bool isJoined(const Entry& entry, const Decisions& decisions);
ValueType decidedType(const Entry& entry, const Decisions& decisions);
/// Or else the cause of its row's errc::kBadRow or errc::kRowSkipped.
Result<Point> makePoint(const Entry& entry, const Decisions& decisions);
/// Whether the list itself gives the word order of the entry's point.
bool statesOrder(const Entry& entry, const Point& point);

}  // namespace panelside::import
