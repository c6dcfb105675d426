#pragma once

#include "core/base/error.h"
#include "core/modbus/pdu.h"

namespace panelside::import {

enum class AddressStyle {
    Wire,
    WireHex,  ///< Hexadecimal, even without "0x" or "H".
    FromOne,
    Modicon,
    ModiconFromZero,  ///< 40000 is holding register 0.
    Alias,            ///< 40001 plus the wire address, even past 49999.
};

/// Where the registers lie of rows that name no table.
enum class AssumedTable {
    Holding,
    Input,
    ByAccess,
    Coil,
    ByDigit,  ///< Wire addresses 3xxxx are input registers, and 4xxxx holding registers.
};

/// An answer to "addresses".
struct Addressing {
    AddressStyle style = AddressStyle::Wire;
    AssumedTable table = AssumedTable::Holding;

    bool isReference() const { return style >= AddressStyle::Modicon; }
    /// "wire", "hex", "from-1", "modicon", "modicon-0" or "alias", perhaps with "+input", "+by-access",
    /// "+coil" or "+by-digit".
    std::string name() const;
    static std::optional<Addressing> parse(std::string_view name);
};

/// An address cell, taken apart but not yet given a meaning.
struct AddressCell {
    /// Lower case: "40001", "0x1f", "4x0021".
    std::string first;
    /// "40011-40012"
    std::string last;
    /// "40001.3"
    std::string bit;

    static AddressCell of(std::string_view cell);
    bool isMarkedHex() const;
    /// As it is written, whatever it counts from.
    std::optional<int> number(bool isHex) const;
};

/// Nothing for a text that only starts like one: "0-10V output", "2.2 Settings".
std::optional<int> addressNumber(std::string_view cell, bool isHex);
struct PrefixedAddress {
    std::string_view number;
    /// Empty unless it names a table.
    std::optional<modbus::Table> table;
};
/// "HR 100", "IR5", "Coil 3", "%MW100", "Reg. 7". Any other cell comes back whole.
PrefixedAddress withoutPrefix(std::string_view cell);
/// "100+10*n", "+1".
bool isAddressFormula(std::string_view cell);
/// "001F", but not a word such as "beef".
bool looksLikeBareHex(std::string_view cell);

/// What an address cell says.
struct ListAddress {
    int address = 0;
    /// Where the cell itself tells it, as "40001" does.
    std::optional<modbus::Table> table;
};

/// `isBit` lets "3" pass for the reference 00003, whose zeros a spreadsheet drops.
std::optional<ListAddress> readAddress(const std::string& text, AddressStyle style, bool isBit);

}  // namespace panelside::import
