#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/entry_reader.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"
#include "core/import/word_pairs.h"

namespace panelside::import {
namespace {

bool areNeighbours(const Entry& entry, const Entry& next) {
    return entry.number && next.number && entry.table == next.table && entry.device == next.device &&
           (entry.table || entry.isBit() == next.isBit());
}

void findRooms(std::vector<Entry>& entries) {
    for (std::size_t i = entries.size(); i-- > 0;) {
        Entry& entry = entries[i];
        entry.room.reset();
        if (i + 1 < entries.size() && areNeighbours(entry, entries[i + 1])) {
            const int distance = *entries[i + 1].number - *entry.number;
            entry.room = distance > 0    ? std::optional(distance)
                         : distance == 0 ? entries[i + 1].room
                                         : std::nullopt;
        }
    }
}

/// A text without a length ends at the next address, which an unsorted list may give anywhere.
void boundTexts(std::vector<Entry>& entries) {
    std::map<std::pair<std::string, std::optional<modbus::Table>>, std::set<int>> numbers;
    for (const Entry& entry : entries) {
        if (entry.number && !entry.isBit()) {
            numbers[{entry.device, entry.table}].insert(*entry.number);
        }
    }
    for (Entry& entry : entries) {
        if (entry.room && entry.type && entry.type->type == ValueType::String && !entry.type->size &&
            !entry.count) {
            const std::set<int>& others = numbers[{entry.device, entry.table}];
            if (const auto next = others.upper_bound(*entry.number); next != others.end()) {
                entry.room = std::min(*entry.room, *next - *entry.number);
            }
        }
    }
}

/// 1 if the lengths count registers, 2 for bytes and 16 for bits.
int lengthsPerRegister(const Inquiry& inquiry) {
    const std::string header = foldWord(inquiry.header(Column::Length));
    const bool saysBytes =
        header.find("byte") != std::string::npos || header.find("字节") != std::string::npos;
    std::map<int, int> votes = {{1, 0}, {2, saysBytes ? 2 : 0}, {16, 0}};
    for (const Entry& entry : inquiry.entries) {
        const bool isSized = entry.type && !entry.type->leavesWidthOpen &&
                             entry.type->type >= ValueType::U16 && isNumeric(entry.type->type);
        const int registers = isSized ? registerCount(entry.type->type) : entry.room.value_or(0);
        for (auto& [unit, count] : votes) {
            count += entry.length == unit * registers ? 1 : 0;
        }
    }
    return std::ranges::max_element(votes, {}, &std::pair<const int, int>::second)->first;
}

void countRegisters(Inquiry& inquiry, bool isHex) {
    const int unit = lengthsPerRegister(inquiry);
    // Beside wide types, a count of 1 in every row counts values.
    const bool countsValues = std::ranges::all_of(inquiry.entries, [](const Entry& entry) {
        return entry.length.value_or(1) == 1 &&
               (!entry.type || entry.room.value_or(4) >= registerCount(entry.type->type));
    });
    for (Entry& entry : inquiry.entries) {
        if (!entry.address.last.empty() && entry.number) {
            const auto last = AddressCell{entry.address.last}.number(isHex || entry.address.isMarkedHex());
            if (!last || *last < *entry.number) {
                entry.fault = Error(errc::kRowAddress, {{"value", entry.addressText}});
            }
            entry.count = last.value_or(0) - *entry.number + 1;
        } else if (entry.length && !entry.isBit() &&
                   !(countsValues && entry.type && !entry.type->leavesWidthOpen)) {
            entry.count = (*entry.length + unit - 1) / unit;
        } else if (entry.length && entry.isBit() && *entry.length > 1) {
            entry.registersOfBits = *entry.length / unit;
        }
    }
}

/// Why the entry is no value of its own.
std::optional<Error> whyNoValue(const Entry& entry, const Entry* owner, bool keepsReleased) {
    if (owner != nullptr && areNeighbours(*owner, entry) && !entry.isSecondHalf) {
        const int distance = *entry.number - *owner->number;
        // "Model 1" to "Model 15" below "Model 0", which alone has the type.
        constexpr std::size_t likeStart = 4;
        const bool goesOnWithText = !keepsReleased && owner->type && owner->type->size &&
                                    owner->name.starts_with(entry.name.substr(0, likeStart));
        // "Flow" below "Flow (32-bit float)".
        const bool repeatsWideName =
            !keepsReleased && owner->typeText.empty() && entry.typeText.empty() && owner->remarkedType &&
            isNumeric(*owner->remarkedType) && !entry.name.empty() && !entry.field &&
            (owner->name == entry.name || owner->name.starts_with(entry.name + " ("));
        if (repeatsWideName && distance > 0 && distance < registerCount(*owner->remarkedType)) {
            return Error(errc::kRowIsSecondWord);
        }
        const int width =
            std::max({owner->count.value_or(1), owner->type ? registerCount(owner->type->type) : 1,
                      goesOnWithText ? *owner->type->size : 1});
        const bool isItsRest = entry.name.empty() || entry.name == owner->name ||
                               (entry.typeText.empty() && owner->type && !entry.field);
        if (distance > 0 && distance < width && isItsRest) {
            return Error(errc::kRowIsSecondWord);
        }
    }
    if (entry.name.empty()) {
        return Error(entry.type && keepsReleased ? errc::kRowLacksName : errc::kRowIsNameless);
    }
    if ((isReservedName(entry.name) && !(keepsReleased && (entry.type || entry.typeText.empty()))) ||
        sameName(entry.typeText, "pad")) {
        return Error(errc::kRowIsReserved);
    }
    return std::nullopt;
}

}  // namespace

bool isHexHeader(const std::string& header) {
    return !meaningWithin("hex-header", foldWord(header)).empty();
}

bool countsInHex(const Inquiry& inquiry) {
    if (const auto given = Addressing::parse(inquiry.decisions.of("addresses"))) {
        if (given->style == AddressStyle::WireHex || given->isReference()) {
            return given->style == AddressStyle::WireHex;
        }
    }
    std::size_t lettered = 0;
    bool allHaveFourDigits = true;
    for (const Entry& entry : inquiry.entries) {
        const std::string& text = entry.address.first;
        lettered += looksLikeBareHex(text) ? 1 : 0;
        allHaveFourDigits = allHaveFourDigits && (!isAllDigits(text) || text.size() == 4);
    }
    const std::string header = foldWord(inquiry.header(Column::Address));
    // "Address dec (hex)" holds both, the decimal one first.
    const bool saysHex = isHexHeader(header) && (header.find("dec") == std::string::npos ||
                                                 header.find("hexadec") != std::string::npos);
    return saysHex || (lettered > 0 && allHaveFourDigits) ||
           (lettered > 1 && 10 * lettered > inquiry.entries.size());
}

void measureEntries(Inquiry& inquiry) {
    std::vector<Entry>& entries = inquiry.entries;
    const bool isHex = countsInHex(inquiry);
    for (Entry& entry : entries) {
        entry.number = entry.address.number(isHex);
    }
    // A bit column that says 0 in every row of a number says nothing.
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const bool isShared = (i + 1 < entries.size() && entries[i + 1].number == entries[i].number);
        if (entries[i].field == BitField{0, 1} && !entries[i].isBit() && !isShared) {
            entries[i].field.reset();
        }
    }
    findRooms(entries);
    countRegisters(inquiry, isHex);
    const bool keepsReleased = inquiry.decisions.keepsReleased;
    const bool hasTypes = inquiry.hasColumn(Column::Type);
    pairUp(entries, keepsReleased);
    std::vector<Entry> kept;
    kept.reserve(entries.size());
    for (Entry& entry : entries) {
        auto cause = whyNoValue(entry, kept.empty() ? nullptr : &kept.back(), keepsReleased);
        if (keepsReleased && hasTypes && !entry.type && isReservedName(entry.name)) {
            cause = Error(errc::kRowIsReserved);
        }
        if (!cause) {
            kept.push_back(std::move(entry));
            continue;
        }
        // What is left out leaves its room to the value before it, but is no evidence of that value's width.
        if (!kept.empty() && kept.back().room && areNeighbours(kept.back(), entry)) {
            Entry& owner = kept.back();
            const bool mayBeItsRest =
                cause->is(errc::kRowIsNameless) && entry.typeText.empty() && !owner.isFirstHalf;
            if (cause->is(errc::kRowIsSecondWord) || mayBeItsRest || owner.count ||
                (owner.type && !owner.type->leavesWidthOpen)) {
                owner.room =
                    entry.room ? std::optional(*entry.number - *owner.number + *entry.room) : std::nullopt;
            }
        }
        leaveOut(inquiry.list.rows[entry.row], std::move(*cause));
    }
    entries = std::move(kept);
    if (!keepsReleased) {
        boundTexts(entries);
    }
}

}  // namespace panelside::import
