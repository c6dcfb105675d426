#include <algorithm>

#include "core/base/strings.h"
#include "core/import/entry.h"
#include "core/import/errors.h"
#include "core/import/point_values.h"
#include "core/import/several_values.h"
#include "core/points/codec.h"
#include "core/points/raw_point.h"

namespace panelside::import {
namespace {

using modbus::Table;

class PointMaker {
public:
    PointMaker(const Entry& entry, const Decisions& decisions) : entry_(entry), decisions_(decisions) {}

    Result<Point> make() {
        if (entry_.fault) {
            return fail(*entry_.fault);
        }
        for (const auto part :
             {&PointMaker::setTexts, &PointMaker::setType, &PointMaker::setPlace, &PointMaker::setSize,
              &PointMaker::setField, &PointMaker::setNumbers, &PointMaker::setRights}) {
            if (const Status done = (this->*part)(); !done) {
                return fail(done.error());
            }
        }
        setOrder();
        setCodes(point_, entry_, decisions_);
        return std::move(point_);
    }

private:
    bool isJoined() const { return import::isJoined(entry_, decisions_); }

    Status setTexts() {
        const std::string_view unit = decisions_.of("unit");
        if (!unit.empty() && unit != "all" && !entry_.device.empty() && entry_.device != unit) {
            return fail(errc::kRowOtherUnit, {{"value", entry_.device}});
        }
        if (isJoined() && entry_.isSecondHalf) {
            return fail(errc::kRowIsSecondWord);
        }
        point_.name = isJoined() ? entry_.wholeName : entry_.name;
        point_.label =
            Text::plain(decisions_.keepsReleased || entry_.label == entry_.name ? "" : entry_.label);
        point_.unit = entry_.unit;
        point_.help =
            Text::plain(entry_.help == entry_.name || entry_.help == entry_.label ? "" : entry_.help);
        point_.group = Text::plain(entry_.group);
        // "DI: Door" would read as a raw address.
        if (const auto colon = point_.name.find(": "); colon != std::string::npos && isRawName(point_.name)) {
            point_.name.replace(colon, 1, " -");
        }
        return isRawName(point_.name) ? fail(errc::kRowNameReserved, {{"value", point_.name}}) : Status();
    }

    Status setType() {
        point_.type = decidedType(entry_, decisions_);
        point_.isBcd = entry_.type && entry_.type->isBcd;
        isTyped_ = entry_.type.has_value();
        const std::string_view answer = decisions_.of(isJoined() ? entry_.pairKey : entry_.typeKey);
        if (answer == "skip") {
            return fail(errc::kRowLeftOut);
        }
        if (const auto shown = entry_.typeByAnswer.find(answer); shown != entry_.typeByAnswer.end()) {
            if (!shown->second) {
                return fail(errc::kRowShowsNoType);
            }
        } else if (const auto chosen = TypeAnswer::parse(answer)) {
            point_.scale = chosen->scale;
            point_.isBcd = false;
        } else if (!entry_.type && !entry_.typeText.empty() && !entry_.isBit() && !isJoined()) {
            return fail(errc::kRowType, {{"value", entry_.typeText}});
        }
        if (entry_.mayBeBcd && decisions_.of("type.bcd") == "bcd" && isNumeric(point_.type) &&
            !isFloat(point_.type)) {
            point_.isBcd = true;
            point_.type = parseType("u" + std::string(typeName(point_.type).substr(1))).value_or(point_.type);
        }
        isArray_ = !decisions_.keepsReleased && !entry_.isFirstHalf && valuesInSpan(entry_, point_.type) > 1;
        // The list does not say in which order a register holds two bytes.
        if (isArray_ && bitWidth(point_) == 8) {
            point_.type = ValueType::U16;
        }
        return {};
    }

    Status setPlace() {
        const Addressing addressing = Addressing::parse(decisions_.of("addresses")).value_or(Addressing());
        const auto table = entry_.partKey.empty() ? entry_.table : parseTable(decisions_.of(entry_.partKey));
        if (!table && !entry_.partKey.empty()) {
            return fail(errc::kRowPartLeftOut);
        }
        const bool isBit = point_.type == ValueType::Bit || (table && modbus::holdsBits(*table));
        const auto place = readAddress(entry_.address.first, addressing.style, isBit);
        if (!place) {
            const bool isNumber = addressing.isReference() && entry_.number;
            return fail(isNumber ? errc::kRowNoReference : errc::kRowAddress,
                        {{"value", entry_.addressText}});
        }
        if (table && place->table && table != place->table) {
            return fail(errc::kRowOtherTable, {{"value", entry_.addressText}, {"table", tableName(*table)}});
        }
        const bool isInput = addressing.table == AssumedTable::ByDigit
                                 ? entry_.address.first.starts_with('3')
                                 : addressing.table != AssumedTable::Holding && !entry_.isWritable();
        const Table assumed = addressing.table == AssumedTable::Coil ? Table::Coil
                              : isBit && !entry_.field ? (isInput ? Table::DiscreteInput : Table::Coil)
                              : isInput                ? Table::InputRegister
                                                       : Table::HoldingRegister;
        const auto start = static_cast<int>(parseInteger(decisions_.of("start"), 0, 0xFFFF).value_or(0));
        const int base = entry_.baseBy(decisions_.of("addresses.base")) - entry_.addedBase;
        point_.where = {table.value_or(place->table.value_or(assumed)), place->address + start + base, 1};
        if (modbus::holdsBits(point_.where.table)) {
            // Tools store a coil in a byte or a word, and say so.
            if (isTyped_ && (registerCount(point_.type) > 1 || point_.type == ValueType::String)) {
                return fail(errc::kRowTypeInBits, {{"value", entry_.typeText}});
            }
            point_.type = ValueType::Bit;
            point_.isBcd = false;
        }
        return {};
    }

    Status setSize() {
        int& count = point_.where.count;
        count = registerCount(point_.type);
        if (point_.type == ValueType::String) {
            const auto size = entry_.type ? entry_.type->size : std::nullopt;
            const bool countsRegisters = decisions_.of("type.text") == "registers";
            const bool sizeLeads = size && (decisions_.keepsReleased || !entry_.count);
            count = sizeLeads ? (countsRegisters ? *size : (*size + 1) / 2)
                              : entry_.count.value_or(entry_.room.value_or(0));
            if (count < 1 || count > modbus::kMaxReadRegisters) {
                return fail(errc::kRowTextLength, {{"value", entry_.typeText}});
            }
            // The next address cuts a text short.
            count = entry_.room > 1 && !decisions_.keepsReleased ? std::min(count, *entry_.room) : count;
        } else if (entry_.count && entry_.count != count && !entry_.field && !isJoined() && !isArray_ &&
                   entry_.typeKey.empty()) {
            // A length that the next address does not bear out may count something else.
            const bool isRange = !entry_.address.last.empty() || entry_.arraySize;
            const bool isShown =
                entry_.room && (*entry_.count < count ? *entry_.room < count : *entry_.room == *entry_.count);
            if (isRange || !isTyped_ || (isShown && (*entry_.count < count || !decisions_.keepsReleased))) {
                return fail(errc::kRowSpan,
                            {{"value", *entry_.count}, {"type", typeName(point_.type)}, {"count", count}});
            }
        }
        const bool overlaps = entry_.room && *entry_.room < count && !isJoined() && !decisions_.keepsReleased;
        if (overlaps && !entry_.field) {
            return fail(errc::kRowOverlaps, {{"type", typeName(point_.type)}, {"count", count}});
        }
        const int span =
            isArray_ ? *entry_.count : count + (entry_.values.empty() ? 0 : entry_.values.back().distance);
        return point_.where.address + span > 0x10000
                   ? fail(errc::kRowAddress, {{"value", entry_.addressText}})
                   : Status();
    }

    Status setField() {
        const bool isByte = entry_.byte && (point_.type == ValueType::U8 || point_.type == ValueType::I8);
        const auto field = isByte ? entry_.byte : entry_.field;
        if (!field) {
            return {};
        }
        const auto [shift, width] = *field;
        const bool inBits = modbus::holdsBits(point_.where.table);
        const bool isWhole = shift == 0 && width == 16 * point_.where.count;
        if ((inBits && shift == 0) || isWhole) {
            return {};
        }
        if (inBits || point_.type > ValueType::I16 || shift + width > 16) {
            return fail(errc::kRowBit, {{"value", shift}});
        }
        point_.field = field;
        point_.type = width == 1                      ? ValueType::Bit
                      : point_.type == ValueType::Bit ? ValueType::U16
                                                      : point_.type;
        point_.isBcd = point_.isBcd && width > 1;
        return {};
    }

    Status setNumbers() {
        const Status scaled = setScale(point_, entry_, decisions_);
        Status limited = scaled ? setLimits(point_, entry_, decisions_) : scaled;
        // Those are the limits of one word.
        const auto top = entry_.upperLimit();
        if (isJoined() && (top == Decimal(0xFFFF) || top == Decimal(0x7FFF))) {
            point_.min = point_.max = std::nullopt;
        }
        return limited;
    }

    Status setRights() {
        AccessWord access = entry_.access.value_or(AccessWord());
        // The words of an array may be one value, and a write of a whole register would wipe other rows'
        // bits.
        if (isArray_ || (entry_.byte && !point_.field && point_.type == ValueType::Bit &&
                         !modbus::holdsBits(point_.where.table))) {
            access = AccessWord();
        }
        access.readable =
            access.readable || (!entry_.writeWord.empty() && decisions_.of("access") == "read-write");
        if (point_.min && point_.max && *point_.max < *point_.min) {
            if (!access.readable) {
                return fail(errc::kRowLimitsCross);
            }
            point_.min = point_.max = std::nullopt;
            access.writable = false;
        }
        point_.readable = access.readable;
        point_.writable = access.writable;
        point_.kind = !access.writable  ? PointKind::Measurement
                      : access.readable ? PointKind::State
                                        : PointKind::Action;
        point_.siteDefined = point_.kind == PointKind::State;
        point_.requirement = access.writable ? entry_.requirement : std::nullopt;
        const bool isInput =
            point_.where.table == Table::DiscreteInput || point_.where.table == Table::InputRegister;
        return isInput && point_.writable ? fail(errc::kRowInputWritable) : Status();
    }

    void setOrder() {
        auto order = entry_.order;
        if (entry_.isFirstHalf && !isJoined()) {
            order = std::nullopt;
        } else if (!order && registerCount(point_.type) > 1) {
            order = parseOrder(
                decisions_.of(entry_.orderWord.empty() ? "order" : "order." + foldWord(entry_.orderWord)));
        }
        point_.order = point_.type == ValueType::Bit ? WordOrder::ABCD : order.value_or(WordOrder::ABCD);
        // A text has no words to swap.
        if (point_.type == ValueType::String) {
            point_.order =
                order == WordOrder::BADC || order == WordOrder::DCBA ? WordOrder::BADC : WordOrder::ABCD;
        }
    }

    const Entry& entry_;
    const Decisions& decisions_;
    Point point_;
    bool isTyped_ = false;
    bool isArray_ = false;
};

}  // namespace

Result<Point> makePoint(const Entry& entry, const Decisions& decisions) {
    return PointMaker(entry, decisions).make();
}

bool statesOrder(const Entry& entry, const Point& point) {
    return registerCount(point.type) == 1 || entry.order || !entry.orderWord.empty();
}

}  // namespace panelside::import
