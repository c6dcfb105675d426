#pragma once

#include "core/import/columns.h"
#include "core/modbus/pdu.h"

namespace panelside::import {

enum class AddressStyle {
    Wire,
    WireHex,  ///< Hexadecimal, even without "0x" or "H".
    FromOne,
    Modicon,
};

/// "wire", "hex", "from-1", "modicon"
std::optional<AddressStyle> parseAddressStyle(std::string_view name);

/// What an address cell says.
struct ListAddress {
    int address = 0;
    /// Where the cell itself tells it, as "40001" does.
    std::optional<modbus::Table> table;
    /// "40001.3"
    std::optional<int> bit;
    /// "40011-40012"
    std::optional<int> count;
};

/// `isBit` lets "3" pass for the reference 00003, whose zeros a spreadsheet drops.
Result<ListAddress> readAddress(std::string_view cell, AddressStyle style, bool isBit);

/// With a column that tells the table, addresses are as on the wire. Without one, numbers of five or six
/// digits are Modicon references.
AddressStyle detectAddressStyle(std::string_view header, std::span<const DelimitedRow> rows,
                                const Columns& columns);

}  // namespace panelside::import
