#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"

namespace panelside::import {
namespace {

using EntryIndexes = std::vector<std::size_t>;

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

Option typeOption(const std::string& value) {
    const auto answer = TypeAnswer::parse(value);
    if (!answer) {
        return {value, {errc::kOptionLeaveOut}};
    }
    const Error type = typeInWords(answer->type);
    return {value, answer->scale == Decimal(1)
                       ? type
                       : Error(errc::kOptionScaledType, {{"scale", answer->scale.toString()}}).because(type)};
}

/// A misspelt word such as "in16" or "unit32" still shows its sign and its width.
std::string typeResembling(const std::string& code) {
    for (const std::string bits : {"16", "32"}) {
        if (code.ends_with(bits) && std::string_view("isuf").find(code.front()) != std::string_view::npos) {
            return (code.front() == 's' ? 'i' : code.front()) + bits;
        }
    }
    return {};
}

void askType(Inquiry& inquiry, const std::string& key, Error text, const std::vector<std::string>& values,
             const EntryIndexes& concerned) {
    Question question{key, std::move(text)};
    std::ranges::transform(values, std::back_inserter(question.options), typeOption);
    for (const std::size_t i : concerned) {
        inquiry.entries[i].typeKey = key;
    }
    inquiry.ask(std::move(question), concerned);
}

ValueType integerType(bool hasSign, int registers) {
    using enum ValueType;
    return registers == 4   ? (hasSign ? I64 : U64)
           : registers == 2 ? (hasSign ? I32 : U32)
           : hasSign        ? I16
                            : U16;
}

bool hasNegativeLimit(const Entry& entry) {
    // With an offset, the register itself may never be negative.
    const bool isShifted = entry.offset && *entry.offset != Decimal();
    return !isShifted &&
           ((entry.min && *entry.min < Decimal()) || (entry.range && entry.range->first < Decimal()));
}

/// "±kW", "Signed, in watts".
bool speaksOfSign(const Entry& entry) {
    const std::string text = lowerCase(entry.help);
    return entry.unit.starts_with("±") ||
           (text.find("signed") != std::string::npos && text.find("unsigned") == std::string::npos &&
            text.find("ssigned") == std::string::npos && text.find("esigned") == std::string::npos);
}

bool isInBits(const Entry& entry, const Addressing& addressing) {
    const auto place =
        addressing.isReference() ? readAddress(entry.address.first, addressing.style, false) : std::nullopt;
    const auto table = entry.table ? entry.table : place ? place->table : std::nullopt;
    return table && modbus::holdsBits(*table);
}

/// The registers that these rows have, by their lengths or by the least distance that is seen more than once.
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

std::vector<std::string> typesOfWidth(int width) {
    return width == 4 ? std::vector<std::string>{"u64", "i64", "f64"}
                      : std::vector<std::string>{"f32", "u32", "i32"};
}

/// "Unsigned" and "INT" take their width from the length, and are asked about if only the stride suggests
/// one.
void widenOpenTypes(Inquiry& inquiry) {
    const bool areLengthsShown =
        !inquiry.where([](const Entry& entry) { return entry.count && entry.count == entry.room; }).empty();
    std::map<std::string, EntryIndexes> byWord;
    for (const std::size_t i :
         inquiry.where([](const Entry& entry) { return entry.type && entry.type->leavesWidthOpen; })) {
        Entry& entry = inquiry.entries[i];
        // A length that no next address bears out may count bytes.
        if (entry.count && entry.room.value_or(*entry.count) >= *entry.count &&
            (areLengthsShown || entry.count == 1 || !entry.address.last.empty())) {
            entry.type->type = integerType(isSigned(entry.type->type), *entry.count);
        } else if (!entry.field && !entry.isFirstHalf && !entry.isSecondHalf) {
            byWord[foldWord(entry.typeText)].push_back(i);
        }
    }
    for (auto& [word, concerned] : byWord) {
        const int width = usualWidth(inquiry, concerned);
        if (width > 1) {
            const Entry& first = inquiry.entries[concerned.front()];
            std::vector<std::string> values = {
                std::string(typeName(integerType(isSigned(first.type->type), width))),
                std::string(typeName(first.type->type))};
            if (inquiry.decisions.keepsReleased || (concerned.size() < 3 && !first.count)) {
                std::swap(values[0], values[1]);
            }
            askType(inquiry, "type." + word, {errc::kAskWidth, {{"value", first.typeText}, {"count", width}}},
                    values, concerned);
        }
    }
}

/// "U16" with a length of two registers, which the next address bears out.
void askAboutContradictions(Inquiry& inquiry) {
    std::map<std::string, EntryIndexes> byWord;
    for (const std::size_t i : inquiry.where([](const Entry& entry) {
             return entry.type && entry.type->type >= ValueType::U16 && entry.type->type <= ValueType::I16 &&
                    entry.count == 2 && entry.room.value_or(2) >= 2 && !entry.field && entry.typeKey.empty();
         })) {
        byWord[foldWord(inquiry.entries[i].typeText)].push_back(i);
    }
    for (const auto& [word, concerned] : byWord) {
        const Entry& first = inquiry.entries[concerned.front()];
        std::vector<std::string> values = {std::string(typeName(integerType(isSigned(first.type->type), 2))),
                                           std::string(typeName(first.type->type))};
        if (inquiry.decisions.keepsReleased) {
            std::swap(values[0], values[1]);
        }
        askType(inquiry, "type." + word + "-2", {errc::kAskWidth, {{"value", first.typeText}, {"count", 2}}},
                values, concerned);
    }
}

void askAboutCodes(Inquiry& inquiry) {
    std::map<std::string, EntryIndexes> byCode;
    for (const std::size_t i : inquiry.where([&](const Entry& entry) {
             return !entry.type && !entry.typeText.empty() && !isInBits(entry, inquiry.list.addressing);
         })) {
        std::string code = lowerCase(inquiry.entries[i].typeText);
        std::ranges::replace(code, '=', '-');
        byCode[code].push_back(i);
    }
    constexpr std::size_t mostCodes = 20;
    const bool listHasScales = inquiry.hasColumn(Column::Scale) || inquiry.hasColumn(Column::Divisor) ||
                               inquiry.hasColumn(Column::Decimals);
    for (const auto& [code, concerned] : byCode) {
        const std::string key = "type." + code;
        // A guess at a vendor's code would be blind, so without an answer --map refuses the rows.
        if (!inquiry.given.contains(key) && (inquiry.decisions.keepsReleased || byCode.size() > mostCodes)) {
            continue;
        }
        std::vector<std::string> values = {"u16", "i16",  "u32", "i32",    "f32", "u8",
                                           "i8",  "bool", "u64", "string", "skip"};
        const int width = usualWidth(inquiry, concerned);
        if (const std::string bits = width == 2 ? "32" : "16"; !listHasScales) {
            values.insert(
                values.begin() + (width == 2 ? 5 : 2),
                {"i" + bits + "*0.1", "u" + bits + "*0.1", "i" + bits + "*0.01", "u" + bits + "*0.01"});
        }
        if (width > 1) {
            std::stable_partition(values.begin(), values.end(), [&](const std::string& value) {
                const auto answer = TypeAnswer::parse(value);
                return answer && registerCount(answer->type) == width;
            });
        }
        const std::string resembled = typeResembling(code);
        std::stable_partition(values.begin(), values.end(),
                              [&](const std::string& value) { return value == resembled; });
        const Error text(errc::kAskType, {{"value", inquiry.entries[concerned.front()].typeText},
                                          {"count", concerned.size()}});
        askType(inquiry, key, text, values, concerned);
    }
}

/// Among narrow rows, those that look two registers wide: a run that stands 2 apart, or a counter before a
/// gap.
std::set<std::size_t> spacedByTwo(const Inquiry& inquiry, const EntryIndexes& untyped) {
    constexpr std::size_t shortestRun = 3;
    std::set<std::size_t> found;
    EntryIndexes run;
    for (const std::size_t i : untyped) {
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
        } else if (hasRoom && entry.room == 2 && meaningOf("counter-unit", foldWord(entry.unit))) {
            found.insert(i);
        }
    }
    return found;
}

/// Rows without a type are unsigned words, unless their limits, length, stride or unit say otherwise.
void inferMissingTypes(Inquiry& inquiry) {
    const EntryIndexes untyped = inquiry.where([&](const Entry& entry) {
        return entry.typeText.empty() && !entry.field && !isInBits(entry, inquiry.list.addressing);
    });
    if (untyped.empty()) {
        return;
    }
    const bool keepsReleased = inquiry.decisions.keepsReleased;
    const int stride =
        untyped.size() < 3 || 2 * untyped.size() < inquiry.entries.size() ? 1 : usualWidth(inquiry, untyped);
    const std::set<std::size_t> spaced = spacedByTwo(inquiry, untyped);
    const bool titleSaysSigned = meaningWithin("title-sign", inquiry.layout.remarks) == "signed";
    std::map<int, EntryIndexes> wide;
    EntryIndexes temperatures;
    for (const std::size_t i : untyped) {
        Entry& entry = inquiry.entries[i];
        const int width = entry.count.value_or(stride == 1 && spaced.contains(i) ? 2 : stride);
        if (width == 2 || width == 4) {
            wide[width].push_back(i);
        } else if (hasNegativeLimit(entry) || ((titleSaysSigned || speaksOfSign(entry)) && !keepsReleased)) {
            entry.type = TypeWord{ValueType::I16};
        } else if (!entry.min && !entry.range && meaningOf("temperature", foldWord(entry.unit))) {
            temperatures.push_back(i);
        }
    }
    for (const auto& [width, concerned] : wide) {
        std::vector<std::string> values = typesOfWidth(width);
        const Entry& first = inquiry.entries[concerned.front()];
        const bool isScaled = std::ranges::any_of(concerned, [&](std::size_t i) {
            const Entry& entry = inquiry.entries[i];
            return entry.step || (entry.factor && entry.factor->number != Decimal(1));
        });
        if (isScaled && width == 2) {
            std::rotate(values.begin(), values.begin() + 1, values.end());
        }
        if (!first.count) {
            values.insert(keepsReleased ? values.begin() : values.end(), {"u16", "i16"});
        }
        askType(inquiry, "type.none-" + std::to_string(width), {errc::kAskUntyped, {{"count", width}}},
                values, concerned);
    }
    if (!temperatures.empty()) {
        const std::vector<std::string> values = {keepsReleased ? "u16" : "i16",
                                                 keepsReleased ? "i16" : "u16"};
        askType(inquiry, "type.temperature", {errc::kAskSign}, values, temperatures);
    }
    const auto isNarrow = [&](std::size_t i) { return !inquiry.entries[i].typeKey.starts_with("type.none"); };
    if ((!titleSaysSigned || keepsReleased) && std::ranges::any_of(untyped, isNarrow)) {
        inquiry.list.notices.emplace_back(errc::kAssumedType);
    }
}

/// Without a table, a BOOL that is numbered along with the registers is a register rather than a coil.
void askAboutBitsAmongNumbers(Inquiry& inquiry) {
    const auto isUnplaced = [](const Entry& entry) { return entry.number && !entry.table && !entry.field; };
    const EntryIndexes bits =
        inquiry.where([&](const Entry& entry) { return isUnplaced(entry) && entry.isBit(); });
    std::set<int> numbers;
    for (const std::size_t i :
         inquiry.where([&](const Entry& entry) { return isUnplaced(entry) && !entry.isBit(); })) {
        numbers.insert(*inquiry.entries[i].number);
    }
    const auto anyBitAt = [&](int distance) {
        return std::ranges::any_of(
            bits, [&](std::size_t i) { return numbers.contains(*inquiry.entries[i].number + distance); });
    };
    const Addressing& addressing = inquiry.list.addressing;
    if (addressing.isReference() || addressing.table == AssumedTable::Coil || anyBitAt(0) ||
        !(anyBitAt(-1) || anyBitAt(1))) {
        return;
    }
    const bool keepsReleased = inquiry.decisions.keepsReleased;
    askType(inquiry, "type.bool",
            {errc::kAskType, {{"value", inquiry.entries[bits.front()].typeText}, {"count", bits.size()}}},
            {keepsReleased ? "bool" : "u16", keepsReleased ? "u16" : "bool"}, bits);
}

}  // namespace

void inquireTypes(Inquiry& inquiry) {
    askAboutCodes(inquiry);
    widenOpenTypes(inquiry);
    askAboutContradictions(inquiry);
    inferMissingTypes(inquiry);
    askAboutBitsAmongNumbers(inquiry);
}

}  // namespace panelside::import
