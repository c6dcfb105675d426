#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/type_questions.h"

namespace panelside::import {
namespace {

/// A misspelt word such as "in16" or "unit32" still shows its sign and its width.
std::string typeResembling(const std::string& code, int width) {
    if (meaningOf("foreign-type", foldWord(code))) {
        return "skip";
    }
    if (const auto named = typeInRemark(code);
        named && (named == ValueType::String || registerCount(*named) == width)) {
        return std::string(typeName(*named));
    }
    for (const std::string bits : {"16", "32", "64"}) {
        if (code.ends_with(bits) && std::string_view("isuf").find(code.front()) != std::string_view::npos) {
            return (code.front() == 's' ? 'i' : code.front()) + bits;
        }
    }
    return {};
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
        int width = usualWidth(inquiry, concerned);
        if (const auto spaced = width == 1 ? spacedByTwo(inquiry, concerned) : std::set<std::size_t>();
            !spaced.empty()) {
            concerned.assign(spaced.begin(), spaced.end());
            width = 2;
        }
        if (width > 1) {
            const Entry& first = inquiry.entries[concerned.front()];
            std::vector<std::string> values = {
                std::string(typeName(integerType(isSigned(first.type->type), width))),
                std::string(typeName(first.type->type))};
            if (inquiry.decisions.keepsReleased ||
                (concerned.size() < 3 && !first.count && !isSaidToBeWide(first))) {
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
                    (entry.count == 2 || (!entry.count && entry.room == 2 && isSaidToBeWide(entry))) &&
                    entry.room.value_or(2) >= 2 && !entry.field && entry.typeKey.empty();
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

/// Some vendors' "float" is one register with a decimal point.
void askAboutCrowdedTypes(Inquiry& inquiry) {
    std::map<std::string, EntryIndexes> byWord;
    for (const std::size_t i : inquiry.where([&](const Entry& entry) {
             return entry.type && registerCount(entry.type->type) > 1 && !entry.field &&
                    !isJoined(entry, inquiry.decisions);
         })) {
        byWord[foldWord(inquiry.entries[i].typeText)].push_back(i);
    }
    for (const auto& [word, concerned] : byWord) {
        const std::size_t crowded =
            std::ranges::count_if(concerned, [&](std::size_t i) { return inquiry.entries[i].room == 1; });
        if (crowded < 3 || 2 * crowded < concerned.size() || inquiry.decisions.keepsReleased) {
            continue;
        }
        std::vector<std::string> values = {"skip", "i16", "u16"};
        if (!inquiry.hasScaleColumn()) {
            values.insert(values.end(), {"i16*0.1", "u16*0.1", "i16*0.01", "u16*0.01"});
        }
        askType(inquiry, "type." + word + "-1",
                {errc::kAskNarrow, {{"value", inquiry.entries[concerned.front()].typeText}}}, values,
                concerned);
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
    for (const auto& [code, concerned] : byCode) {
        const std::string key = "type." + code;
        // A guess at a vendor's code would be blind, so without an answer --map refuses the rows.
        if (!inquiry.given.contains(key) && (inquiry.decisions.keepsReleased || byCode.size() > mostCodes)) {
            continue;
        }
        std::vector<std::string> values = {"u16", "i16",  "u32", "i32",    "f32", "u8",
                                           "i8",  "bool", "u64", "string", "skip"};
        const int width = usualWidth(inquiry, concerned);
        if (const std::string bits = width == 2 ? "32" : "16"; !inquiry.hasScaleColumn()) {
            values.insert(
                values.begin() + (width == 2 ? 5 : 2),
                {"i" + bits + "*0.1", "u" + bits + "*0.1", "i" + bits + "*0.01", "u" + bits + "*0.01"});
        }
        if (width == 4 || code.ends_with("64")) {
            values.insert(values.end(), {"i64", "f64"});
        }
        if (width > 1) {
            std::stable_partition(values.begin(), values.end(), [&](const std::string& value) {
                const auto answer = TypeAnswer::parse(value);
                return answer && registerCount(answer->type) == width;
            });
        }
        const std::string resembled = typeResembling(code, width);
        std::stable_partition(values.begin(), values.end(),
                              [&](const std::string& value) { return value == resembled; });
        const Error text(errc::kAskType, {{"value", inquiry.entries[concerned.front()].typeText},
                                          {"count", concerned.size()}});
        askType(inquiry, key, text, values, concerned);
    }
}

/// An unsigned type beside a negative limit, or "32 bit", which names no sign, for what may be negative.
void askAboutSigns(Inquiry& inquiry) {
    std::map<ValueType, EntryIndexes> byType;
    for (const std::size_t i : inquiry.where([&](const Entry& entry) {
             if (!entry.type || entry.type->isBcd || entry.field || !entry.typeKey.empty() ||
                 isJoined(entry, inquiry.decisions) ||
                 (entry.type->type != ValueType::U16 && entry.type->type != ValueType::U32)) {
                 return false;
             }
             const bool mayBeNegative = entry.quantity() == "flow" || entry.isTemperature();
             return hasNegativeLimit(entry) || (entry.saysSigned && !entry.offset) ||
                    (mayBeNegative && meaningOf("signless", foldWord(entry.typeText)));
         })) {
        byType[inquiry.entries[i].type->type].push_back(i);
    }
    for (const auto& [type, concerned] : byType) {
        std::vector<std::string> values = {std::string(typeName(integerType(true, registerCount(type)))),
                                           std::string(typeName(type))};
        const std::string key = "type." + values.back() + "-sign";
        if (inquiry.decisions.keepsReleased) {
            std::swap(values[0], values[1]);
        }
        const Entry& first = inquiry.entries[concerned.front()];
        askType(inquiry, key, {errc::kAskTypedSign, {{"value", first.typeText}, {"count", concerned.size()}}},
                values, concerned);
    }
}

/// Some vendors type a whole status word as "bit". Its length, its name or its named bits show that.
void askAboutWordsOfBits(Inquiry& inquiry) {
    const Addressing& addressing = inquiry.list.addressing;
    std::map<int, EntryIndexes> byWidth;
    for (const std::size_t i : inquiry.where([&](const Entry& entry) {
             return entry.isBit() && !entry.field && !isInBits(entry, addressing) &&
                    addressing.table != AssumedTable::Coil;
         })) {
        const Entry& entry = inquiry.entries[i];
        const bool namesBits = !meaningWithin("several-bits", foldWord(entry.codes + entry.help)).empty() ||
                               !meaningWithin("word-of-bits", foldWord(entry.name)).empty();
        if (entry.registersOfBits > 0 || namesBits) {
            byWidth[entry.registersOfBits == 2 ? 2 : 1].push_back(i);
        }
    }
    for (const auto& [width, concerned] : byWidth) {
        std::vector<std::string> values = {width == 2 ? "u32" : "u16", "bool"};
        if (inquiry.decisions.keepsReleased) {
            std::swap(values[0], values[1]);
        }
        const Entry& first = inquiry.entries[concerned.front()];
        askType(inquiry, "type.bits-" + std::to_string(width),
                {errc::kAskType, {{"value", first.typeText}, {"count", concerned.size()}}}, values,
                concerned);
    }
}

/// Without a table, a BOOL that is numbered along with the registers is a register rather than a coil.
void askAboutBitsAmongNumbers(Inquiry& inquiry) {
    const auto isUnplaced = [](const Entry& entry) { return entry.number && !entry.table && !entry.field; };
    const EntryIndexes bits = inquiry.where(
        [&](const Entry& entry) { return isUnplaced(entry) && entry.isBit() && entry.typeKey.empty(); });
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
    askAboutCrowdedTypes(inquiry);
    askAboutSigns(inquiry);
    askAboutWordsOfBits(inquiry);
    askAboutBitsAmongNumbers(inquiry);
}

}  // namespace panelside::import
