#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/several_values.h"
#include "core/import/type_questions.h"

namespace panelside::import {
namespace {

/// As in C: beside rows of "SHORT", an "INT" that always has room for two registers likely takes them.
bool areIntsBesideShorts(const Inquiry& inquiry, const EntryIndexes& rows) {
    return !inquiry.decisions.keepsReleased && std::ranges::all_of(rows, [&](std::size_t i) {
        const Entry& entry = inquiry.entries[i];
        return entry.room != 1 && lowerCase(entry.typeText).ends_with("int");
    }) && std::ranges::any_of(inquiry.entries, [](const Entry& entry) {
        return entry.room == 1 && lowerCase(entry.typeText).ends_with("short");
    });
}

std::ptrdiff_t countWithRoom(const Inquiry& inquiry, const EntryIndexes& rows, int room) {
    return std::ranges::count_if(rows, [&](std::size_t i) { return inquiry.entries[i].room == room; });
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
        const bool isLikeC = areIntsBesideShorts(inquiry, concerned);
        int width = std::max(usualWidth(inquiry, concerned), isLikeC ? 2 : 1);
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
        if (width == 2 && isLikeC && countWithRoom(inquiry, concerned, 2) >= 3) {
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
                (concerned.size() < 3 && !isLikeC && !first.count && !isSaidToBeWide(first))) {
                std::swap(values[0], values[1]);
            }
            askType(inquiry, "type." + word, {errc::kAskWidth, {{"value", first.typeText}, {"count", width}}},
                    values, concerned);
        }
    }
}

/// A "long" has 64 bits in Java and C#, and a "double" is a double word on many panels.
void askAboutLongsAndDoubles(Inquiry& inquiry) {
    std::map<std::string, EntryIndexes> byWord;
    for (const std::size_t i : inquiry.where([&](const Entry& entry) {
             return entry.type && !entry.arraySize && entry.values.empty() && !entry.isFirstHalf &&
                    !entry.isSecondHalf && !inquiry.decisions.keepsReleased &&
                    meaningOf("two-widths", foldWord(entry.typeText));
         })) {
        byWord[foldWord(inquiry.entries[i].typeText)].push_back(i);
    }
    const bool hasWideInts = std::ranges::any_of(inquiry.entries, [](const Entry& entry) {
        return entry.room == 2 && entry.type && entry.type->leavesWidthOpen;
    });
    for (const auto& [word, concerned] : byWord) {
        const Entry& first = inquiry.entries[concerned.front()];
        const ValueType own = first.type->type;
        const int width = usualWidth(inquiry, concerned);
        std::vector<std::string> values;
        if (isFloat(own) && width == 2 && countWithRoom(inquiry, concerned, 4) == 0 &&
            countWithRoom(inquiry, concerned, 2) > 0) {
            values = {"i32", "u32", "f32"};
        } else if (!isFloat(own) && width == 4 && (hasWideInts || (first.count == 4 && first.room == 4))) {
            values = {std::string(typeName(integerType(isSigned(own), 4))), std::string(typeName(own))};
        }
        if (!values.empty()) {
            askType(inquiry, "type." + word, {errc::kAskWidth, {{"value", first.typeText}, {"count", width}}},
                    values, concerned);
        }
    }
}

/// "SINT" has 8 bits in a PLC. In a list that has no "INT" or "USINT" beside it, it may mean "signed int".
void askAboutShortInts(Inquiry& inquiry) {
    const auto typed = [&](std::string_view word) {
        return inquiry.where([&](const Entry& entry) {
            return sameName(entry.typeText, word) && !entry.byte && !entry.field;
        });
    };
    const EntryIndexes concerned = typed("sint");
    if (concerned.empty() || inquiry.decisions.keepsReleased || !typed("int").empty() ||
        !typed("usint").empty()) {
        return;
    }
    std::vector<std::string> values = {"i16", "i8"};
    if (usualWidth(inquiry, concerned) == 2) {
        values.insert(values.begin(), "i32");
    }
    askType(inquiry, "type.sint",
            {errc::kAskType,
             {{"value", inquiry.entries[concerned.front()].typeText}, {"count", concerned.size()}}},
            values, concerned);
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
        const auto crowded = countWithRoom(inquiry, concerned, 1);
        if (crowded < 3 || 2 * crowded < std::ssize(concerned) || inquiry.decisions.keepsReleased) {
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

}  // namespace

void inquireTypes(Inquiry& inquiry) {
    inquireTypeCodes(inquiry);
    widenOpenTypes(inquiry);
    askAboutLongsAndDoubles(inquiry);
    askAboutShortInts(inquiry);
    askAboutContradictions(inquiry);
    askAboutTextsInWords(inquiry);
    askAboutCrowdedTypes(inquiry);
    askAboutSigns(inquiry);
    inquireBitTypes(inquiry);
}

}  // namespace panelside::import
