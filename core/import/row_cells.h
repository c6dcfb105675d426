#pragma once

#include <array>

#include "core/import/entry.h"
#include "core/import/layout.h"

namespace panelside::import {

/// "3", "bit3", "b3", "4-7", or a mask: "0x00F0".
std::optional<BitField> readBitField(std::string_view cell);

/// One row's cells by their meanings.
class RowCells {
public:
    RowCells(const DelimitedRow& row, const Block& block);

    /// Empty for a dash or the like, and if the list has no such column.
    std::string_view operator[](Column column) const { return cells_[static_cast<std::size_t>(column)]; }
    /// Of every such column.
    const std::string& description() const { return description_; }
    std::string_view firstDescription() const { return firstDescription_; }
    int filledCount() const { return filled_; }
    /// The first cell that is filled.
    std::string_view firstText() const { return first_; }
    std::string_view secondText() const { return second_; }

    Entry entry(const ListNumbers& numbers, bool keepsReleased) const;

private:
    Error bad(ErrorCode code, Column column) const;
    void readTexts(Entry& entry) const;
    Status readPlace(Entry& entry) const;
    Status readRights(Entry& entry, bool keepsReleased) const;
    // In row_types.cpp.
    void readSize(Entry& entry, bool keepsReleased) const;
    Status readField(Entry& entry) const;
    void readBits(Entry& entry, bool keepsReleased) const;
    // In row_values.cpp.
    void readUnit(Entry& entry) const;
    Status readScale(Entry& entry, const ListNumbers& numbers) const;
    Status readLimits(Entry& entry, const ListNumbers& numbers, bool keepsReleased) const;

    const Block& block_;
    std::array<std::string_view, kColumnKinds> cells_;
    std::string description_;
    std::string_view firstDescription_;
    std::optional<modbus::Table> prefixTable_;
    std::string_view first_;
    std::string_view second_;
    int filled_ = 0;
};

}  // namespace panelside::import
