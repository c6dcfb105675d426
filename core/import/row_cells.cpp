#include "core/import/row_cells.h"

#include "core/base/strings.h"
#include "core/import/cell_meanings.h"
#include "core/import/errors.h"

namespace panelside::import {
namespace {

/// "BIT07", "BOOL (bit 7)"
std::optional<BitField> bitOfType(std::string_view type) {
    if (const auto open = type.find('('); open != std::string_view::npos && type.ends_with(')')) {
        type = type.substr(open + 1, type.size() - open - 2);
    }
    const auto field =
        type.size() > 3 && sameName(type.substr(0, 3), "bit") ? readBitField(type) : std::nullopt;
    return field && field->width == 1 && field->shift < 16 ? field : std::nullopt;
}

/// "2", "2 words".
std::optional<int> leadingCount(std::string_view cell) {
    const std::string text = normalizeTyped(cell);
    const auto count = parseInteger(text.substr(0, text.find_first_not_of("0123456789")), 1, 2000);
    return count ? std::optional(static_cast<int>(*count)) : std::nullopt;
}

/// "4bit" is that many bits from the row's bit on, and a byte at bit 8 is the high one.
void sizeField(Entry& entry, bool keepsReleased) {
    const std::string word = foldWord(entry.typeText);
    const auto digits = std::min(word.find_first_not_of("0123456789"), word.size());
    const bool countsBits = word.substr(digits) == "bit" || word.substr(digits) == "bits";
    const auto bits = countsBits ? parseInteger(word.substr(0, digits), 2, 15) : std::nullopt;
    const bool isHighByte = entry.type && entry.type->type == ValueType::U8 &&
                            entry.field == BitField{8, 1} && !entry.address.bit.empty();
    if (isHighByte || (bits && !entry.type && entry.field.value_or(BitField()).width == 1)) {
        entry.field = BitField{entry.field ? entry.field->shift : 0, static_cast<int>(bits.value_or(8))};
        entry.type = TypeWord{ValueType::U16};
    }
    // "Bit4-7" in place of a unit.
    const auto named = sameName(entry.unit.substr(0, 3), "bit") ? readBitField(entry.unit) : std::nullopt;
    if (named && !keepsReleased) {
        entry.field = entry.field ? entry.field : named;
        entry.unit.clear();
    }
}

}  // namespace

std::optional<BitField> readBitField(std::string_view cell) {
    std::string text = lowerCase(normalizeTyped(cell));
    std::erase_if(text, [](char c) { return c == 'b' || c == 'i' || c == 't' || c == 's' || c == ' '; });
    const auto dash = text.find_first_of("-~:.");
    const auto from = parseInteger(text.substr(0, dash), 0, 63);
    const auto to =
        dash == std::string::npos ? from : parseInteger(text.substr(text.find_last_of("-~:.") + 1), 0, 63);
    if (!from || !to) {
        return std::nullopt;
    }
    return BitField{static_cast<int>(std::min(*from, *to)), static_cast<int>(std::abs(*to - *from)) + 1};
}

RowCells::RowCells(const DelimitedRow& row, const Block& block) : block_(block) {
    for (std::size_t i = 0; i < row.cells.size(); ++i) {
        const std::string& cell = row.cells[i];
        if (isBlankCell(cell)) {
            continue;
        }
        first_ = filled_++ == 0 ? std::string_view(cell) : first_;
        const Column column = i < block.reading.columns.size() ? block.reading.columns[i] : Column::Unused;
        cells_[static_cast<std::size_t>(column)] = cell;
        if (column == Column::Description) {
            description_ += (description_.empty() ? "" : "\n") + cell;
        }
    }
    std::string_view& address = cells_[static_cast<std::size_t>(Column::Address)];
    std::string_view& table = cells_[static_cast<std::size_t>(Column::Table)];
    if (const std::size_t size = tablePrefixSize(address);
        size > 0 && (table.empty() || readTable(table) == readTable(address.substr(0, size)))) {
        table = address.substr(0, size);
        address.remove_prefix(size + 1);
    }
}

Error RowCells::bad(ErrorCode code, Column column) const {
    return {code, {{"value", (*this)[column]}, {"column", block_.header(column)}}};
}

Entry RowCells::entry(const ListNumbers& numbers, bool keepsReleased) const {
    Entry entry;
    readTexts(entry);
    readSize(entry);
    if (entry.typeText.empty() && !keepsReleased &&
        foldWord(entry.name + entry.help).find("ieee754") != std::string::npos) {
        entry.type = TypeWord{ValueType::F32};
        entry.typeText = "IEEE 754";
    }
    for (const Status& part : {readPlace(entry), readScale(entry, numbers), readRights(entry, keepsReleased),
                               readLimits(entry, numbers, keepsReleased)}) {
        if (!part && !entry.fault) {
            entry.fault = part.error();
        }
    }
    // "21 / 22" beside "Summer / winter" is two values.
    if (!keepsReleased && !entry.fault && !entry.address.last.empty() &&
        entry.addressText.find('/') != std::string::npos && entry.name.find(" / ") != std::string::npos) {
        entry.fault = bad(errc::kRowAddress, Column::Address);
    }
    sizeField(entry, keepsReleased);
    // "Bit3" in place of a length, or under a header of its own, is that bit whatever the register's type.
    for (const Column column : {Column::Length, Column::Bit}) {
        const auto field =
            sameName((*this)[column].substr(0, 3), "bit") ? readBitField((*this)[column]) : std::nullopt;
        if (field && !keepsReleased && (!entry.type || entry.type->type <= ValueType::I16)) {
            entry.field = field;
            entry.type = TypeWord{field->width == 1 ? ValueType::Bit : ValueType::U16};
        }
    }
    return entry;
}

void RowCells::readTexts(Entry& entry) const {
    const RowCells& cell = *this;
    entry.name = typeable(cell[Column::Name]);
    entry.label = typeable(cell[Column::Label]);
    entry.group = typeable(cell[Column::Group]);
    entry.help = description_;
    entry.device = cell[Column::Device];
    entry.invalid = cell[Column::Invalid];
    entry.codes = cell[Column::Choices];
    if (!choicesIn(cell[Column::Unit]).empty()) {
        entry.codes = cell[Column::Unit];
    } else if (!cell[Column::Unit].empty()) {
        SteppedUnit unit = splitUnit(cell[Column::Unit]);
        entry.unit = typeable(unit.unit);
        entry.step = unit.step == Decimal(1) ? std::nullopt : unit.step;
    }
    const std::string_view needed = cell[Column::Requires];
    if (const auto sign = needed.rfind('='); sign != std::string_view::npos) {
        entry.requirement = Requirement{typeable(needed.substr(0, sign)), typeable(needed.substr(sign + 1))};
    }
}

void RowCells::readSize(Entry& entry) const {
    const RowCells& cell = *this;
    entry.typeText = typeable(cell[Column::Type]);
    entry.type = readType(entry.typeText);
    if (bitOfType(entry.typeText)) {
        entry.type = TypeWord{ValueType::Bit};
        entry.field = bitOfType(entry.typeText);
    }
    entry.length = leadingCount(cell[Column::Length]);
    entry.order = entry.type ? entry.type->order : std::nullopt;
    if (!cell[Column::Order].empty()) {
        entry.order = readOrder(cell[Column::Order]);
        entry.orderWord = entry.order ? "" : typeable(cell[Column::Order]);
    }
    // "uint32le" and "float swapped".
    for (const std::string_view word : {"le", "littleendian", "swapped", "swap", "inverse", "reversed"}) {
        const std::string folded = entry.type ? "" : foldWord(entry.typeText);
        if (folded.ends_with(word) && folded.size() > word.size()) {
            entry.type = readType(folded.substr(0, folded.size() - word.size()));
            entry.orderWord = entry.type && !entry.order ? std::string(word) : entry.orderWord;
        }
    }
}

Status RowCells::readPlace(Entry& entry) const {
    const RowCells& cell = *this;
    entry.addressText = cell[Column::Address];
    entry.address = AddressCell::of(entry.addressText);
    entry.secondAddress = AddressCell::of(cell[Column::SecondAddress]);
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
    // After a number's address, ".0" is only a spreadsheet's way to show it.
    const bool addressHasBit = !entry.address.bit.empty() && (entry.address.bit != "0" || entry.isBit());
    if (addressHasBit || !cell[Column::Bit].empty()) {
        entry.field = readBitField(addressHasBit ? std::string_view(entry.address.bit) : cell[Column::Bit]);
        if (!entry.field) {
            return fail(bad(errc::kRowBit, addressHasBit ? Column::Address : Column::Bit));
        }
    }
    return {};
}

Status RowCells::readScale(Entry& entry, const ListNumbers& numbers) const {
    const RowCells& cell = *this;
    if (entry.type && !isNumeric(entry.type->type)) {
        return {};
    }
    // SMA's formats: FIX2 has two decimals, and TEMP one. The others have none.
    entry.decimals = sameName(cell[Column::Decimals], "temp") ? 1 : decimalsIn(cell[Column::Decimals]);
    if (!entry.decimals && !cell[Column::Decimals].empty() && !hasLetters(cell[Column::Decimals])) {
        return fail(bad(errc::kRowNumber, Column::Decimals));
    }
    // "No" and "Enum" stand for no scale.
    const auto truth = meaningOf("truth", foldWord(cell[Column::Scale]));
    const bool saysNone = hasLetters(cell[Column::Scale]) &&
                          ((truth && truth->meaning == "no") || readType(cell[Column::Scale]) ||
                           meaningOf("no-scale", foldWord(cell[Column::Scale])));
    // Under "Scale/Unit", a cell without a number is only a unit.
    const bool isUnit =
        cell[Column::Scale].find_first_of("0123456789_") == std::string_view::npos &&
        (foldWord(block_.header(Column::Scale)).ends_with("unit") || isUnitWord(cell[Column::Scale]));
    entry.unit = isUnit && !saysNone && entry.unit.empty() ? typeable(cell[Column::Scale]) : entry.unit;
    if (!cell[Column::Scale].empty() && !saysNone && !isUnit) {
        const auto factor = numbers.factor(cell[Column::Scale], block_.header(Column::Scale));
        // "0.1 V", but no formula and no list of codes.
        const bool startsWithStep = isAllDigits(cell[Column::Scale].substr(0, 1)) &&
                                    cell[Column::Scale].find_first_of("+-*(") == std::string_view::npos &&
                                    cell[Column::Scale].find(", ") == std::string_view::npos;
        const SteppedUnit unit = factor || !startsWithStep ? SteppedUnit() : splitUnit(cell[Column::Scale]);
        if (factor) {
            entry.factor = *factor;
        } else if (unit.step && factor.error().is(errc::kRowNumber)) {
            entry.factor = Factor{*unit.step, true};
            entry.unit = entry.unit.empty() ? typeable(unit.unit) : entry.unit;
        } else if (const auto said = stepInRemark(cell[Column::Scale]);
                   said && cell[Column::Scale].find_first_of("+-(_") == std::string_view::npos) {
            // "Divide by 10".
            entry.factor = said->mayBeInverse ? Factor{*reciprocal(said->step)} : Factor{said->step, true};
        } else if (hasLetters(cell[Column::Scale])) {
            entry.exponentName = typeable(cell[Column::Scale]);
        } else {
            entry.scaleFault = factor.error();
        }
    }
    if (!cell[Column::Divisor].empty()) {
        const auto divisor = numbers.number(cell[Column::Divisor], block_.header(Column::Divisor));
        const auto scale = !divisor                ? std::nullopt
                           : *divisor == Decimal() ? Decimal(1)
                                                   : reciprocal(*divisor);
        if (!scale) {
            return fail(divisor ? bad(errc::kRowNumber, Column::Divisor) : divisor.error());
        }
        entry.divided = *scale;
    }
    const bool isHeadedStep = meaningOf("step-header", foldWord(block_.header(Column::Scale))).has_value();
    const auto step =
        entry.factor && (hasLetters(cell[Column::Scale]) || isHeadedStep) ? entry.factor->number : entry.step;
    entry.mayBeSettingStep = step == Decimal(5, 1) || step == Decimal(5, 2) || step == Decimal(2, 1);
    if (!cell[Column::Offset].empty()) {
        const auto offset = numbers.number(cell[Column::Offset], block_.header(Column::Offset));
        const auto asAddress = addressNumber(cell[Column::Offset], false);
        if (!offset && !asAddress) {
            return fail(offset.error());
        }
        entry.offset = offset ? *offset : Decimal(*asAddress);
    }
    return {};
}

Status RowCells::readLimits(Entry& entry, const ListNumbers& numbers, bool keepsReleased) const {
    const RowCells& cell = *this;
    if (entry.type && !isNumeric(entry.type->type)) {
        return {};
    }
    entry.range = numbers.range(cell[Column::Range].empty() ? cell[Column::Choices] : cell[Column::Range]);
    if (!entry.range && entry.codes.empty()) {
        entry.codes = cell[Column::Range];
    }
    for (const Column column : {Column::Min, Column::Max}) {
        if (cell[column].empty()) {
            continue;
        }
        const auto limit = numbers.number(cell[column], block_.header(column));
        // Limits bound only writes.
        if (!limit && entry.isWritable()) {
            if (keepsReleased || !entry.access->readable) {
                return fail(limit.error());
            }
            entry.access->writable = false;
            entry.unreadRule = typeable(cell[column]);
        }
        (column == Column::Min ? entry.min : entry.max) = limit ? std::optional(*limit) : std::nullopt;
    }
    return {};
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
