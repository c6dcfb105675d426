#include "core/import/type_questions.h"

#include <algorithm>

#include "core/import/errors.h"

namespace panelside::import {
namespace {

Option typeOption(const std::string& value) {
    const auto answer = TypeAnswer::parse(value);
    if (!answer) {
        const std::map<std::string_view, ErrorCode> texts = {{kTypeByRow, errc::kOptionByRow},
                                                             {kTypeWhole, errc::kOptionWhole},
                                                             {"signed", errc::kOptionWithSign},
                                                             {"unsigned", errc::kOptionWithoutSign},
                                                             {"skip", errc::kOptionLeaveOut}};
        return {value, {texts.at(value)}};
    }
    const Error type = typeInWords(answer->type);
    return {value, answer->scale == Decimal(1)
                       ? type
                       : Error(errc::kOptionScaledType, {{"scale", answer->scale.toString()}}).because(type)};
}

bool outgrowsARegister(const Entry& entry) {
    const auto top = entry.upperLimit();
    return top && *top > Decimal(0xFFFF) && (!entry.factor || entry.factor->number <= Decimal(1)) &&
           entry.step.value_or(Decimal(1)) <= Decimal(1);
}

/// Registers, or 0 if the row leaves them open. `usual` is the width of the rows like it.
int shownWidth(const Entry& entry, int usual) {
    if (entry.count || entry.room == 1) {
        return entry.count.value_or(1);
    }
    if (entry.remarkedType && isNumeric(*entry.remarkedType)) {
        return registerCount(*entry.remarkedType);
    }
    if (outgrowsARegister(entry) || (entry.room == 2 && entry.quantity() == "counter")) {
        return 2;
    }
    return entry.room == 2 && usual != 2 ? 0 : usual;
}

std::optional<ValueType> typeShownBy(const Entry& entry, int usual) {
    const int width = shownWidth(entry, usual);
    if ((width != 1 && width != 2 && width != 4) || entry.room.value_or(width) < width ||
        entry.remarkedType == ValueType::String) {
        return std::nullopt;
    }
    const bool isNegative = entry.saysSigned || hasNegativeLimit(entry);
    if (entry.remarkedType && registerCount(*entry.remarkedType) == width &&
        (isFloat(*entry.remarkedType) || !isNegative)) {
        return entry.remarkedType;
    }
    // Nothing but a scale or a sign tells a wide whole number from a float.
    const bool isScaled = entry.step || entry.remarkedStep || entry.divided != Decimal(1) ||
                          (entry.factor && entry.factor->number != Decimal(1));
    if (width > 1 && !isScaled && !entry.statesSign) {
        return std::nullopt;
    }
    return integerType(mayBeNegative(entry), width);
}

}  // namespace

Error typeInWords(ValueType type) {
    if (!isNumeric(type)) {
        return {type == ValueType::String ? errc::kOptionText : errc::kOptionBit};
    }
    const std::string_view name = typeName(type);
    return {isFloat(type)    ? errc::kOptionFloat
            : isSigned(type) ? errc::kOptionSigned
                             : errc::kOptionUnsigned,
            {{"type", name}, {"bits", name.substr(1)}}};
}

void askType(Inquiry& inquiry, const std::string& key, Error text, const std::vector<std::string>& values,
             const EntryIndexes& concerned) {
    Question question{key, std::move(text)};
    std::ranges::transform(values, std::back_inserter(question.options), typeOption);
    const int width = usualWidth(inquiry, concerned);
    std::set<std::optional<ValueType>> shown;
    for (const std::size_t i : concerned) {
        Entry& entry = inquiry.entries[i];
        entry.typeKey = key;
        const auto own = entry.type ? std::optional(entry.type->type) : typeShownBy(entry, width);
        shown.insert(entry.typeByAnswer.emplace(kTypeByRow, own).first->second);
    }
    // No single type fits rows that differ.
    if (shown.size() > 1 && std::ranges::find(values, kTypeByRow) == values.end()) {
        question.options.insert(question.options.begin() + 1, typeOption(std::string(kTypeByRow)));
    }
    if (std::ranges::find(values, "skip") == values.end()) {
        question.options.push_back(typeOption("skip"));
    }
    inquiry.ask(std::move(question), concerned);
}

bool mayBeNegative(const Entry& entry) {
    const bool isOpen = !entry.statesSign && !entry.min && !entry.range && entry.codes.empty();
    return entry.saysSigned || hasNegativeLimit(entry) ||
           (isOpen && (entry.isTemperature() || entry.quantity() == "flow"));
}

bool mayBeText(const Entry& entry) {
    const std::string name = foldWord(entry.name);
    const auto unit = readType(entry.unit);
    return entry.remarkedType == ValueType::String || (unit && unit->type == ValueType::String) ||
           (entry.unit.empty() && (entry.name.ends_with("SN") || !meaningWithin("text-name", name).empty()));
}

ValueType integerType(bool hasSign, int registers) {
    using enum ValueType;
    return registers == 4   ? (hasSign ? I64 : U64)
           : registers == 2 ? (hasSign ? I32 : U32)
           : hasSign        ? I16
                            : U16;
}

bool isInBits(const Entry& entry, const Addressing& addressing) {
    const auto place =
        addressing.isReference() ? readAddress(entry.address.first, addressing.style, false) : std::nullopt;
    const auto table = entry.table ? entry.table : place ? place->table : std::nullopt;
    return table ? modbus::holdsBits(*table) : addressing.table == AssumedTable::Coil;
}

int usualWidth(const Inquiry& inquiry, const EntryIndexes& concerned) {
    std::map<int, std::size_t> seen;
    for (const std::size_t i : concerned) {
        const Entry& entry = inquiry.entries[i];
        if (const auto width = entry.count ? entry.count : entry.room) {
            ++seen[*width];
        }
    }
    const bool isWide = !seen.empty() && (seen.begin()->first == 2 || seen.begin()->first == 4) &&
                        3 * seen.begin()->second >= concerned.size();
    return isWide ? seen.begin()->first : 1;
}

bool isSaidToBeWide(const Entry& entry) {
    return entry.remarkedType == ValueType::U32 || entry.remarkedType == ValueType::I32;
}

bool hasNegativeLimit(const Entry& entry) {
    // With an offset, the register itself may never be negative.
    const bool isShifted = entry.offset && *entry.offset != Decimal();
    return !isShifted &&
           ((entry.min && *entry.min < Decimal()) || (entry.range && entry.range->first < Decimal()));
}

std::set<std::size_t> spacedByTwo(const Inquiry& inquiry, const EntryIndexes& rows) {
    constexpr std::size_t shortestRun = 3;
    std::set<std::size_t> found;
    EntryIndexes run;
    for (const std::size_t i : rows) {
        const Entry& entry = inquiry.entries[i];
        const bool hasRoom = entry.room.value_or(2) >= 2 && !entry.isSecondHalf;
        if (!hasRoom || (!run.empty() && (run.back() + 1 != i || inquiry.entries[run.back()].room != 2))) {
            run.clear();
        }
        if (hasRoom) {
            run.push_back(i);
        }
        if (run.size() >= shortestRun) {
            found.insert(run.end() - shortestRun, run.end());
        } else if (hasRoom && ((entry.room == 2 && entry.quantity() == "counter") ||
                               outgrowsARegister(entry) || isSaidToBeWide(entry))) {
            found.insert(i);
        }
    }
    return found;
}

}  // namespace panelside::import
