#pragma once

#include <memory>
#include <optional>

#include "core/modbus/pdu.h"
#include "core/points/decimal.h"

namespace panelside {

/// A text from a profile. A user's own text is the same in both languages.
struct Text {
    std::string en;
    std::string zh;

    static Text plain(const std::string& text) { return {text, text}; }
    bool empty() const { return en.empty(); }
    bool operator==(const Text&) const = default;
};

/// From Date on, a device's own catalog does the encoding.
enum class ValueType {
    Bit,
    U8,
    I8,
    U16,
    I16,
    U32,
    I32,
    U64,
    I64,
    F32,
    F64,
    String,
    Date,
    Time,
    DateTime,
    List
};

/// A is the most significant byte. For 64 bits, CDAB and DCBA reverse all four words.
enum class WordOrder { ABCD, CDAB, BADC, DCBA };

enum class PointKind {
    Measurement,
    Setting,  ///< What a backup restores.
    State,    ///< Outputs, modes, clocks, and whatever only the site understands.
    Action,
    Link,  ///< Changes how the device is reached: written last, and only with consent.
};

struct Choice {
    std::int64_t code = 0;
    /// The word on the command line and in files.
    std::string key;
    Text label;
    /// False for a command that the device never reports, such as a toggle.
    bool readsBack = true;
    bool operator==(const Choice&) const = default;
};

/// A named bit of a status word; bit 0 is the least significant.
struct Flag {
    int bit = 0;
    /// The catalog lists the bit as the point "WORD.key".
    std::string key;
    Text label;
    bool operator==(const Flag&) const = default;
};

/// Some bits of the number in the point's registers; bit 0 is the least significant.
struct BitField {
    int shift = 0;
    int width = 1;
    bool operator==(const BitField&) const = default;
};

/// An open question on which a point depends.
struct Dependence {
    std::string setting;
    /// False if only the meaning of the registers depends on it, so that a raw copy is safe.
    bool movesAddress = true;
    bool operator==(const Dependence&) const = default;
};

/// The point may be written only while another has this value. If that one is write-only, it is an unlock
/// code, which is sent before each write.
struct Requirement {
    std::string point;
    std::string value;
    bool operator==(const Requirement&) const = default;
};

struct Point {
    std::string name;
    Text label;
    Text group;
    Text help;
    /// Shown in the review of any write to it.
    Text caution;
    std::string unit;
    PointKind kind = PointKind::State;
    bool readable = true;
    bool writable = false;

    modbus::Range where;
    /// Names an address space outside the four tables ("file"). The driver reads and writes such a point.
    std::string space;
    /// Never shares a request, and is never read or written in part.
    bool alone = false;
    std::optional<BitField> field;
    ValueType type = ValueType::U16;
    WordOrder order = WordOrder::ABCD;

    /// value = raw number * scale * 10^exponent + offset
    Decimal scale{1};
    std::optional<Decimal> min;
    std::optional<Decimal> max;
    std::vector<Choice> choices;
    /// Milliseconds, typed and shown as "3m20s".
    bool isDuration = false;

    std::vector<Dependence> dependsOn;
    std::optional<Requirement> requirement;
    /// Lower goes first among the changes of one plan.
    int writeOrder = 0;
    /// A setting that may belong to one unit, and so is restored only when asked for by name.
    bool restoreOnlyByName = false;
    /// Only the site knows what it means, so the engineer may mark it as a setting.
    bool siteDefined = false;
    /// Named by its address, as "hr:7:f32".
    bool isRaw = false;

    Decimal offset;
    /// Bit patterns that mean "no value", in the point's own width: 0x8000 for an i16's -32768.
    std::vector<std::uint64_t> invalid;
    /// The point that holds the exponent, which then ends this one's raw form (see scale_exponent.h).
    std::string scaleExponent;
    /// That point counts decimal places, so the exponent is its negative.
    bool exponentCountsDecimals = false;
    /// Each four bits hold a decimal digit.
    bool isBcd = false;
    std::vector<Flag> flags;
    /// For a point that the catalog made from a flag: the name of its word.
    std::string flagOf;
    /// Reading it changes it, so it is read only when asked for by name.
    bool clearsOnRead = false;
    /// Each address of `where` holds two registers' worth.
    bool hasFourByteAddresses = false;
    /// What it was renamed to. Pens, history, alarms and backups keep `name`, and either one finds it.
    std::string alias;

    const std::string& shownName() const { return alias.empty() ? name : alias; }
    /// The 16-bit words that `where` holds.
    int wordCount() const { return hasFourByteAddresses ? 2 * where.count : where.count; }
    bool operator==(const Point&) const = default;
};

using PointPtr = std::shared_ptr<const Point>;
using Points = std::vector<PointPtr>;

/// Registers that a number of this type takes; 1 for the other types.
int registerCount(ValueType type);
bool isNumeric(ValueType type);
bool isFloat(ValueType type);
bool isSigned(ValueType type);
/// The bits of a number: its field's, or else its type's.
int bitWidth(const Point& point);

// The names used on the command line and in files: "hr", "u16", "CDAB", "setting".
std::string_view tableName(modbus::Table table);
std::string_view typeName(ValueType type);
std::string_view orderName(WordOrder order);
std::string_view kindName(PointKind kind);
std::optional<modbus::Table> parseTable(std::string_view name);
std::optional<ValueType> parseType(std::string_view name);
std::optional<WordOrder> parseOrder(std::string_view name);
std::optional<PointKind> parseKind(std::string_view name);

}  // namespace panelside
