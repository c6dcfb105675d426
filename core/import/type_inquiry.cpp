#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/several_values.h"
#include "core/import/type_questions.h"

namespace panelside::import {
namespace {

/// As in C: beside rows of "SHORT", an "INT" that always has room for two registers takes them.
bool areProvenWide(const Inquiry& inquiry, const EntryIndexes& rows) {
    const auto withRoom = [&](int room) {
        return std::ranges::count(rows, room,
                                  [&](std::size_t i) { return inquiry.entries[i].room.value_or(0); });
    };
    return !inquiry.decisions.keepsReleased && withRoom(2) >= 3 && withRoom(1) == 0 &&
           std::ranges::any_of(inquiry.entries, [](const Entry& entry) {
               return entry.room == 1 && lowerCase(entry.typeText).ends_with("short");
           });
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
        for (const std::size_t i : width > 1 ? concerned : EntryIndexes()) {
            Entry& entry = inquiry.entries[i];
            entry.typeByAnswer[kTypeByRow] =
                integerType(isSigned(entry.type->type), entry.room.value_or(width) < width ? 1 : width);
        }
        if (width == 2 && areProvenWide(inquiry, concerned)) {
            for (const std::size_t i : concerned) {
                inquiry.entries[i].typeKey = "type." + word;
            }
            inquiry.settle("type." + word, std::string(kTypeByRow));
        } else if (width > 1) {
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
                    entry.room.value_or(2) >= 2 && !entry.field && !entry.arraySize && entry.typeKey.empty();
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

/// A serial number of eight "U16" is likely sixteen characters.
void askAboutTextsInWords(Inquiry& inquiry) {
    const EntryIndexes concerned = inquiry.where([](const Entry& entry) {
        return entry.type && entry.type->type <= ValueType::U16 && entry.typeKey.empty() &&
               valuesInSpan(entry, entry.type->type) > 1 && mayBeText(entry);
    });
    if (!concerned.empty() && !inquiry.decisions.keepsReleased) {
        const Entry& first = inquiry.entries[concerned.front()];
        askType(inquiry, "type.many", {errc::kAskWidth, {{"value", first.typeText}, {"count", *first.count}}},
                {"string", "u16"}, concerned);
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
        for (const std::size_t i : concerned) {
            Entry& entry = inquiry.entries[i];
            const ValueType own = entry.type->type;
            entry.typeByAnswer[kTypeByRow] =
                entry.room == 1 ? integerType(isSigned(own) || isFloat(own), 1) : own;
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

/// An unsigned type beside a negative limit, or "32 bit", which names no sign, for what may be negative.
void askAboutSigns(Inquiry& inquiry) {
    const auto isShown = [](const Entry& entry) {
        return hasNegativeLimit(entry) || (entry.saysSigned && !entry.offset);
    };
    const EntryIndexes concerned = inquiry.where([&](const Entry& entry) {
        if (!entry.type || entry.type->isBcd || entry.field || !entry.typeKey.empty() ||
            isJoined(entry, inquiry.decisions) ||
            (entry.type->type != ValueType::U16 && entry.type->type != ValueType::U32)) {
            return false;
        }
        return isShown(entry) || (meaningOf("signless", foldWord(entry.typeText)) &&
                                  (entry.quantity() == "flow" || entry.isTemperature()));
    });
    if (concerned.empty()) {
        return;
    }
    for (const std::size_t i : concerned) {
        Entry& entry = inquiry.entries[i];
        const int width = registerCount(entry.type->type);
        entry.typeByAnswer = {{"signed", integerType(true, width)},
                              {"unsigned", entry.type->type},
                              {kTypeByRow, integerType(isShown(entry), width)}};
    }
    const bool keepsReleased = inquiry.decisions.keepsReleased;
    askType(inquiry, "type.negative",
            {errc::kAskTypedSign,
             {{"value", inquiry.entries[concerned.front()].typeText}, {"count", concerned.size()}}},
            {keepsReleased ? "unsigned" : "signed", keepsReleased ? "signed" : "unsigned"}, concerned);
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
    inquireTypeCodes(inquiry);
    widenOpenTypes(inquiry);
    askAboutContradictions(inquiry);
    askAboutTextsInWords(inquiry);
    askAboutCrowdedTypes(inquiry);
    askAboutSigns(inquiry);
    askAboutWordsOfBits(inquiry);
    askAboutBitsAmongNumbers(inquiry);
}

}  // namespace panelside::import
