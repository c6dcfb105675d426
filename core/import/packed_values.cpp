#include <algorithm>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"

namespace panelside::import {
namespace {

/// "HHMM", "[AATT]": one value in each byte. Empty if the text has no such word.
std::string_view packingIn(std::string_view text) {
    const auto isCapital = [&](std::size_t i) { return text[i] >= 'A' && text[i] <= 'Z'; };
    for (std::size_t i = 0; i + 4 <= text.size(); ++i) {
        if (text[i] == text[i + 1] && text[i + 2] == text[i + 3] && text[i] != text[i + 2] && isCapital(i) &&
            isCapital(i + 2) && !hasLetters(text.substr(i + 4, 1)) &&
            (i == 0 || !hasLetters(text.substr(i - 1, 1)))) {
            return text.substr(i, 4);
        }
    }
    return {};
}

/// A list explains the first of a run of like rows, and leaves the others bare.
bool isLike(const Entry& entry, const Entry& before) {
    constexpr std::size_t likeStart = 8;
    return before.room == 1 && entry.max && entry.max == before.max && entry.unit == before.unit &&
           entry.name.size() > likeStart && before.name.starts_with(entry.name.substr(0, likeStart));
}

}  // namespace

void inquirePackedValues(Inquiry& inquiry) {
    std::vector<Entry>& entries = inquiry.entries;
    const std::vector<std::size_t> numbers = inquiry.where([&](const Entry& entry) {
        const ValueType type = decidedType(entry, inquiry.decisions);
        return !inquiry.decisions.keepsReleased && !entry.isBit() && isNumeric(type) && !isFloat(type);
    });
    std::vector<std::string> packings(entries.size());
    std::vector<std::size_t> inBcd;
    for (const std::size_t i : numbers) {
        Entry& entry = entries[i];
        const std::string text = join({entry.name, entry.label, entry.help, entry.unit}, " ");
        const std::string lower = lowerCase(text);
        const auto at = lower.find("bcd");
        const bool followsOn = i > 0 && isLike(entry, entries[i - 1]);
        packings[i] = packingIn(text).empty() && followsOn ? packings[i - 1] : std::string(packingIn(text));
        // "ABCD" is a word order.
        const bool saysBcd = at != std::string::npos && (at == 0 || lower[at - 1] != 'a');
        entry.mayBeBcd =
            (saysBcd || (followsOn && entries[i - 1].mayBeBcd)) && !(entry.type && entry.type->isBcd);
        if (entry.mayBeBcd) {
            inBcd.push_back(i);
        }
    }
    for (const std::size_t i : numbers) {
        // Such limits, and the unit, are those of one byte.
        if (Entry& entry = entries[i]; !packings[i].empty() && entry.max && *entry.max <= Decimal(0xFF)) {
            entry.unreadRule = entry.isWritable() ? packings[i] : entry.unreadRule;
            entry.min = entry.max = std::nullopt;
            entry.access.reset();
            entry.unit.clear();
        }
    }
    if (!inBcd.empty()) {
        inquiry.ask({"type.bcd",
                     {errc::kAskBcd, {{"count", inBcd.size()}}},
                     {{"bcd", {errc::kOptionBcd}}, {"binary", {errc::kOptionBinary}}}},
                    inBcd);
    }
}

}  // namespace panelside::import
