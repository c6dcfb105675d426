#include <algorithm>
#include <set>

#include "core/import/errors.h"
#include "core/import/type_questions.h"

namespace panelside::import {
namespace {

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
    // The rows above and below are registers, and its number lies between theirs.
    const auto isInLine = [&](std::size_t i) {
        const auto isRegister = [&](std::size_t n) {
            return n < inquiry.entries.size() && isUnplaced(inquiry.entries[n]) &&
                   !inquiry.entries[n].isBit();
        };
        return isRegister(i - 1) && isRegister(i + 1) &&
               inquiry.entries[i - 1].number < inquiry.entries[i].number &&
               inquiry.entries[i].number < inquiry.entries[i + 1].number;
    };
    const Addressing& addressing = inquiry.list.addressing;
    if (addressing.isReference() || addressing.table == AssumedTable::Coil || anyBitAt(0) ||
        !(anyBitAt(-1) || anyBitAt(1) || std::ranges::any_of(bits, isInLine))) {
        return;
    }
    const bool keepsReleased = inquiry.decisions.keepsReleased;
    askType(inquiry, "type.bool",
            {errc::kAskType, {{"value", inquiry.entries[bits.front()].typeText}, {"count", bits.size()}}},
            {keepsReleased ? "bool" : "u16", keepsReleased ? "u16" : "bool"}, bits);
}

}  // namespace

void inquireBitTypes(Inquiry& inquiry) {
    askAboutWordsOfBits(inquiry);
    askAboutBitsAmongNumbers(inquiry);
}

}  // namespace panelside::import
