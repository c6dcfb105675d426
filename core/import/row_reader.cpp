#include "core/import/row_reader.h"

#include <algorithm>
#include <functional>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/vocabulary.h"
#include "core/points/raw_point.h"

namespace panelside::import {
namespace {

using modbus::Table;

/// A spreadsheet shows "0.10" in a column that also has 0.01, which must not add a decimal to the value.
Decimal shortest(const Decimal& number) {
    std::string digits = number.toString();
    if (number.places() > 0) {
        digits.erase(digits.find_last_not_of('0') + 1);
        digits.resize(digits.size() - (digits.ends_with('.') ? 1 : 0));
    }
    return Decimal::parse(digits).value_or(number);
}

/// With plain spaces for line breaks, tabs and no-break spaces, so that the name can be typed.
std::string typeable(std::string_view cell) {
    constexpr std::string_view noBreakSpace = "\u00A0";
    std::string name(cell);
    std::ranges::replace_if(
        name, [](unsigned char c) { return c < ' '; }, ' ');
    for (auto at = name.find(noBreakSpace); at != std::string::npos; at = name.find(noBreakSpace, at)) {
        name.replace(at, noBreakSpace.size(), " ");
    }
    return std::string(trimmed(name));
}

class RowReader {
public:
    RowReader(const DelimitedRow& row, const RegisterList& list, const ListNumbers& numbers)
        : row_(row), list_(list), numbers_(numbers) {}

    Result<Point> read() {
        for (const auto part : {&RowReader::readTexts, &RowReader::readTableAndType, &RowReader::readPlace,
                                &RowReader::readSize, &RowReader::readWordOrder, &RowReader::readScale,
                                &RowReader::readLimits, &RowReader::readRights}) {
            if (const Status done = (this->*part)(); !done) {
                return fail(done.error());
            }
        }
        return point_;
    }

    bool statesOrder() const { return registerCount(point_.type) == 1 || order_; }

private:
    bool has(Column column) const { return indexOf(list_.reading.columns, column).has_value(); }
    std::string_view header(Column column) const {
        return has(column) ? std::string_view(list_.headers[*indexOf(list_.reading.columns, column)]) : "";
    }
    std::string_view cell(Column column) const {
        const std::string_view text = cellOf(row_, list_.reading.columns, column);
        return isBlankCell(text) ? std::string_view() : text;
    }
    Status bad(ErrorCode code, Column column) const {
        return fail(code, {{"value", cell(column)}, {"column", header(column)}});
    }

    /// An unquoted decimal comma shifts every later cell into the wrong column.
    bool overrunsHeader() const {
        const auto last = std::ssize(row_.cells) - 1;
        return list_.reading.separator == ',' && list_.reading.headerLine != 0 &&
               list_.reading.columns[last] == Column::Unused &&
               std::all_of(list_.headers.begin() + last, list_.headers.end(),
                           std::mem_fn(&std::string::empty));
    }

    Status readTexts() {
        if (overrunsHeader()) {
            return fail(errc::kRowTooWide);
        }
        point_.name = typeable(cell(Column::Name));
        point_.unit = cell(Column::Unit);
        point_.help = Text::plain(std::string(cell(Column::Description)));
        point_.group = Text::plain(std::string(cell(Column::Group)));
        return point_.name.empty()      ? fail(errc::kRowLacksName)
               : isRawName(point_.name) ? bad(errc::kRowNameReserved, Column::Name)
                                        : Status();
    }

    Status readTableAndType() {
        if (has(Column::Table) || has(Column::Function)) {
            const Column column = has(Column::Table) ? Column::Table : Column::Function;
            table_ = column == Column::Table ? readTable(cell(column)) : readFunction(cell(column));
            if (!table_) {
                return bad(errc::kRowTable, column);
            }
        }
        type_ = readType(cell(Column::Type));
        return type_ || cell(Column::Type).empty() ? Status() : bad(errc::kRowType, Column::Type);
    }

    Status readPlace() {
        if (cell(Column::Address).empty()) {
            return fail(errc::kRowLacksAddress);
        }
        const bool isBit = type_ ? type_->type == ValueType::Bit : table_ && modbus::holdsBits(*table_);
        const auto place = readAddress(cell(Column::Address), *list_.reading.addresses, isBit);
        if (!place) {
            return fail(place.error());
        }
        if (table_ && place->table && table_ != place->table) {
            return fail(errc::kRowOtherTable,
                        {{"value", cell(Column::Address)}, {"table", tableName(*table_)}});
        }
        std::optional<std::int64_t> bit = place->bit;
        if (!cell(Column::Bit).empty()) {
            bit = parseInteger(normalizeTyped(cell(Column::Bit)), 0, 15);
            if (!bit || !isBit) {
                return bad(errc::kRowBit, Column::Bit);
            }
        }
        const Table table =
            table_.value_or(place->table.value_or(isBit && !bit ? Table::Coil : Table::HoldingRegister));
        const bool inBits = modbus::holdsBits(table);
        if (inBits && bit.value_or(0) != 0) {
            return bad(errc::kRowBit, has(Column::Bit) ? Column::Bit : Column::Address);
        }
        if (inBits ? type_ && !isBit : !type_ && has(Column::Type)) {
            return bad(inBits ? errc::kRowTypeInBits : errc::kRowLacksType, Column::Type);
        }
        point_.type = type_ ? type_->type : inBits ? ValueType::Bit : ValueType::U16;
        point_.where = {table, place->address, registerCount(point_.type)};
        point_.field = bit && !inBits ? std::optional(BitField{static_cast<int>(*bit), 1}) : std::nullopt;
        span_ = place->count;
        return {};
    }

    Status readSize() {
        // Beside a numeric type a length may count bytes or bits, and says nothing new.
        const auto length = parseInteger(normalizeTyped(cell(Column::Length)), 1, modbus::kMaxReadRegisters);
        int& count = point_.where.count;
        if (point_.type == ValueType::String) {
            count = type_->characters ? (*type_->characters + 1) / 2 : span_.value_or(length.value_or(0));
            if (count == 0 || count > modbus::kMaxReadRegisters) {
                return bad(errc::kRowType, Column::Type);
            }
        }
        if (span_.value_or(count) != count || (!type_ && length.value_or(1) != 1)) {
            return fail(errc::kRowSpan, {{"value", span_ ? *span_ : length.value_or(1)},
                                         {"type", typeName(point_.type)},
                                         {"count", count}});
        }
        return point_.where.end() > 0x10000 ? bad(errc::kRowAddress, Column::Address) : Status();
    }

    Status readWordOrder() {
        const bool isGiven = !cell(Column::Order).empty();
        order_ = isGiven ? readOrder(cell(Column::Order)) : type_ ? type_->order : std::nullopt;
        if (isGiven && !order_) {
            return bad(errc::kRowOrder, Column::Order);
        }
        if (point_.type != ValueType::Bit) {
            point_.order = order_.value_or(WordOrder::ABCD);
        }
        // A text has no words to swap.
        if (point_.type == ValueType::String) {
            const bool swapsBytes = order_ == WordOrder::BADC || order_ == WordOrder::DCBA;
            point_.order = swapsBytes ? WordOrder::BADC : WordOrder::ABCD;
        }
        return {};
    }

    Result<Decimal> scaleIn(Column column) const {
        if (column != Column::Decimals) {
            return column == Column::Scale ? numbers_.scale(cell(column), header(column))
                                           : numbers_.scaleOfDivisor(cell(column), header(column));
        }
        const auto places = parseInteger(normalizeTyped(cell(column)), 0, 9);
        return places ? Result<Decimal>(Decimal(1, static_cast<int>(*places)))
                      : fail(bad(errc::kRowNumber, column).error());
    }

    Status readScale() {
        if (!isNumeric(point_.type)) {
            return {};
        }
        // Some lists give the wire address as "offset". Any other offset would change the value.
        if (const auto offset = cell(Column::Offset);
            !offset.empty() && numbers_.number(offset, "") != Decimal()) {
            const auto asAddress = readAddress(offset, AddressStyle::Wire, false);
            if (!asAddress || asAddress->address != point_.where.address) {
                return bad(errc::kRowOffset, Column::Offset);
            }
        }
        const bool isFloat = point_.type == ValueType::F32 || point_.type == ValueType::F64;
        for (const Column column : {Column::Scale, Column::Divisor, Column::Decimals}) {
            // For a float, decimals only say how to show it.
            if (!cell(column).empty() && !(isFloat && column == Column::Decimals)) {
                return scaleIn(column).map([this](const Decimal& scale) { point_.scale = shortest(scale); });
            }
        }
        return {};
    }

    Status readLimits() {
        for (const Column column : {Column::Min, Column::Max}) {
            if (cell(column).empty() || !isNumeric(point_.type)) {
                continue;
            }
            const auto limit = numbers_.number(cell(column), header(column));
            if (!limit) {
                return fail(limit.error());
            }
            (column == Column::Min ? point_.min : point_.max) = *limit;
        }
        return point_.min && point_.max && *point_.max < *point_.min ? fail(errc::kRowLimitsCross) : Status();
    }

    Status readRights() {
        const auto access = readAccess(cell(Column::Access), header(Column::Access));
        if (!access) {
            return bad(errc::kRowAccess, Column::Access);
        }
        point_.readable = access->readable;
        point_.writable = access->writable;
        const bool isInput =
            point_.where.table == Table::DiscreteInput || point_.where.table == Table::InputRegister;
        return isInput && point_.writable ? bad(errc::kRowInputWritable, Column::Access) : Status();
    }

    const DelimitedRow& row_;
    const RegisterList& list_;
    const ListNumbers& numbers_;
    Point point_;
    std::optional<Table> table_;
    std::optional<TypeWord> type_;
    std::optional<WordOrder> order_;
    std::optional<int> span_;
};

}  // namespace

ListRow readRow(DelimitedRow row, const RegisterList& list, const ListNumbers& numbers) {
    RowReader reader(row, list, numbers);
    auto point = reader.read().map_error([&](const Error& cause) {
        return Error(errc::kBadRow, {{"line", row.line}}).because(cause);
    });
    const bool statesOrder = reader.statesOrder();
    return {std::move(row), std::move(point), statesOrder};
}

}  // namespace panelside::import
