#include <algorithm>

#include "core/base/strings.h"
#include "core/import/entry_lengths.h"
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
        if (!entry.values.empty()) {
            // Other rows may lie between two listed addresses, so they show no width.
            entry.room = entry.values.size() > 2 || !entry.typeText.empty() ? entry.values[1].distance : 1;
        }
    }
}

/// "Reserved (was: fan speed)", "MCU_Rsvd3", or a row whose whole description is "Reserved".
bool isMarkedReserved(const Entry& entry) {
    constexpr std::size_t longestMark = 24;
    const auto isMark = [](std::string_view text) {
        std::string word = foldWord(text.substr(0, longestMark));
        word.erase(word.find_last_not_of("0123456789") + 1);
        return meaningOf("reserved-mark", word).has_value();
    };
    const std::string_view name = entry.name;
    return entry.unit.empty() && (isMark(name.substr(0, name.find_first_of("(,:"))) || isMark(entry.help) ||
                                  isMark(name.substr(name.rfind('_') + 1)));
}

/// A list that numbers every address leaves most of them blank, and these are no second words.
bool listsEveryAddress(const std::vector<Entry>& entries) {
    const auto nameless =
        std::ranges::count_if(entries, [](const Entry& entry) { return entry.name.empty(); });
    const auto isBlank = [](const Entry& entry, bool) { return entry.name.empty(); };
    return 5 * nameless > 3 * std::ssize(entries) &&
           std::search_n(entries.begin(), entries.end(), 4, true, isBlank) != entries.end();
}

/// A bit column says nothing where it has 0 for a number, or a place for a coil with an address of its own.
void dropIdleFields(std::vector<Entry>& entries, bool keepsReleased) {
    for (std::size_t i = 0; i < entries.size(); ++i) {
        Entry& entry = entries[i];
        const auto isSharedWith = [&](std::size_t n) {
            return n < entries.size() && entries[n].number == entry.number;
        };
        const bool isOwnCoil = entry.table && modbus::holdsBits(*entry.table) && entry.address.bit.empty() &&
                               !isSharedWith(i - 1) && !keepsReleased;
        if (!isSharedWith(i + 1) && (isOwnCoil || (entry.field == BitField{0, 1} && !entry.isBit()))) {
            entry.field.reset();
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
                                    sameName(owner->name.substr(0, std::min(likeStart, entry.name.size())),
                                             entry.name.substr(0, likeStart));
        // "Flow" below "Flow (32-bit float)".
        const auto said = owner->typeText.empty() ? owner->remarkedType
                          : owner->type           ? std::nullopt
                                                  : typeInRemark(owner->typeText);
        const bool repeatsWideName =
            !keepsReleased && owner->typeText == entry.typeText && said && !entry.name.empty() &&
            !entry.field && owner->name.starts_with(entry.name) &&
            (owner->name == entry.name ||
             trimmed(std::string_view(owner->name).substr(entry.name.size())).starts_with('('));
        if (repeatsWideName && distance > 0 && distance < registerCount(*said)) {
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
        sameName(entry.typeText, "pad") || (!keepsReleased && isMarkedReserved(entry))) {
        return Error(errc::kRowIsReserved);
    }
    return std::nullopt;
}

}  // namespace

void measureEntries(Inquiry& inquiry) {
    std::vector<Entry>& entries = inquiry.entries;
    const bool isHex = countsInHex(inquiry);
    for (Entry& entry : entries) {
        entry.number = entry.address.number(isHex);
    }
    const bool keepsReleased = inquiry.decisions.keepsReleased;
    dropIdleFields(entries, keepsReleased);
    findBytes(entries, keepsReleased);
    findRooms(entries);
    countRegisters(inquiry, isHex);
    const bool hasTypes = inquiry.hasColumn(Column::Type);
    const bool hasBlankAddresses = !hasTypes && listsEveryAddress(entries);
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
            const bool mayBeItsRest = cause->is(errc::kRowIsNameless) && entry.typeText.empty() &&
                                      !owner.isFirstHalf && !hasBlankAddresses;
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
