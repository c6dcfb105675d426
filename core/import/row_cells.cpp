#include "core/import/row_cells.h"

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/errors.h"
#include "core/import/several_values.h"

namespace panelside::import {
RowCells::RowCells(const DelimitedRow& row, const Block& block) : block_(block) {
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const std::string& cell = row.cells[i];
        if (isBlankCell(cell)) {
            continue;
        }
        second_ = filled_ == 1 ? std::string_view(cell) : second_;
        first_ = filled_++ == 0 ? std::string_view(cell) : first_;
        const Column column = i < block.reading.columns.size() ? block.reading.columns[i] : Column::Unused;
        cells_[static_cast<std::size_t>(column)] = cell;
        if (column == Column::Description) {
            firstDescription_ = firstDescription_.empty() ? std::string_view(cell) : firstDescription_;
            description_ += (description_.empty() ? "" : "\n") + cell;
        }
    }
    if (std::string_view& type = cells_[static_cast<std::size_t>(Column::Type)];
        type.empty() && block.reading.spareType && !isBlankCell(row.cell(*block.reading.spareType))) {
        type = row.cell(*block.reading.spareType);
    }
    std::string_view& address = cells_[static_cast<std::size_t>(Column::Address)];
    const PrefixedAddress place = withoutPrefix(address);
    const auto stated = readTable((*this)[Column::Table]);
    if (!place.table || !stated || stated == place.table) {
        address = place.number;
        prefixTable_ = place.table;
    }
}

Error RowCells::bad(ErrorCode code, Column column) const {
    return {code, {{"value", (*this)[column]}, {"column", block_.header(column)}}};
}

Entry RowCells::entry(const ListNumbers& numbers, bool keepsReleased) const {
    Entry entry;
    readTexts(entry);
    readUnit(entry);
    readSize(entry, keepsReleased);
    for (const Status& part : {readPlace(entry), readScale(entry, numbers), readRights(entry, keepsReleased),
                               readLimits(entry, numbers, keepsReleased)}) {
        if (!part && !entry.fault) {
            entry.fault = part.error();
        }
    }
    // "21 / 22" beside "Summer / winter" is two values.
    if (!keepsReleased && !entry.fault && !readListedAddresses(entry) && !entry.address.last.empty() &&
        entry.addressText.find('/') != std::string::npos && entry.name.find(" / ") != std::string::npos) {
        entry.fault = bad(errc::kRowAddress, Column::Address);
    }
    readBits(entry, keepsReleased);
    return entry;
}

void RowCells::readTexts(Entry& entry) const {
    const RowCells& cell = *this;
    entry.name = typeable(cell[Column::Name]);
    entry.label = typeable(cell[Column::Label]);
    entry.group = typeable(cell[Column::Group]);
    entry.help = description_;
    entry.device = cell[Column::Device];
    const std::string_view needed = cell[Column::Requires];
    if (const auto sign = needed.rfind('='); sign != std::string_view::npos) {
        entry.requirement = Requirement{typeable(needed.substr(0, sign)), typeable(needed.substr(sign + 1))};
    }
}

Status RowCells::readPlace(Entry& entry) const {
    const RowCells& cell = *this;
    entry.addressText = cell[Column::Address];
    entry.address = AddressCell::of(entry.addressText);
    // "31001 (1000)" gives both notations.
    const auto open = entry.addressText.find('(', 1);
    entry.secondAddress = AddressCell::of(
        open != std::string::npos && entry.addressText.ends_with(')') && !block_.has(Column::SecondAddress)
            ? std::string_view(entry.addressText).substr(open + 1, entry.addressText.size() - open - 2)
            : withoutPrefix(cell[Column::SecondAddress]).number);
    entry.table = prefixTable_;
    if (entry.address.last.empty() && !cell[Column::EndAddress].empty()) {
        entry.address.last = AddressCell::of(cell[Column::EndAddress]).first;
    }
    for (const Column column : {Column::Table, Column::Function}) {
        if (!entry.table && !cell[column].empty()) {
            entry.table = readTable(cell[column]);
            entry.table = entry.table ? entry.table : readFunction(cell[column]);
        }
    }
    // "Coil" among the types.
    if (!entry.table && !entry.type && entry.typeText.size() > 2 && readTable(entry.typeText)) {
        entry.table = readTable(entry.typeText);
        entry.typeText.clear();
    }
    const Column tableColumn = cell[Column::Table].empty() ? Column::Function : Column::Table;
    if (!entry.table && !cell[tableColumn].empty()) {
        return fail(bad(errc::kRowTable, tableColumn));
    }
    return readField(entry);
}

Status RowCells::readRights(Entry& entry, bool keepsReleased) const {
    const RowCells& cell = *this;
    if (block_.has(Column::Access)) {
        entry.access = readAccess(cell[Column::Access], block_.header(Column::Access));
        if (entry.access && meaningOf("bare-write", foldWord(cell[Column::Access]))) {
            entry.writeWord = cell[Column::Access];
        }
        entry.unreadRule = entry.access ? "" : typeable(cell[Column::Access]);
        return entry.access || !keepsReleased ? Status() : fail(bad(errc::kRowAccess, Column::Access));
    }
    if (!keepsReleased && namesWriteFunction(cell[Column::Function])) {
        entry.access = AccessWord{.writable = true};
    }
    return {};
}

}  // namespace panelside::import
