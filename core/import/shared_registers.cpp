#include <algorithm>
#include <tuple>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/inquiry.h"
#include "core/import/row_cells.h"

namespace panelside::import {
namespace {

/// "Bit 3: pump runs", "Year (high byte)".
std::optional<BitField> partNamedIn(const std::string& text) {
    if (const std::string_view byte = meaningWithin("byte-part", foldWord(text)); !byte.empty()) {
        return BitField{byte == "high" ? 8 : 0, 8};
    }
    const std::string lower = lowerCase(text);
    const auto at = lower.find("bit");
    if (at == std::string::npos || at != lower.rfind("bit") ||
        (at > 0 && hasLetters(lower.substr(at - 1, 1)))) {
        return std::nullopt;
    }
    const auto first = std::min(lower.find_first_not_of("s _", at + 3), lower.size());
    std::string bits = lower.substr(first, lower.find_first_not_of("0123456789-~.", first) - first);
    bits.erase(bits.find_last_of("0123456789") + 1);
    return bits.empty() ? std::nullopt : readBitField(bits);
}

bool isLessThanAWord(const Entry& entry) {
    return entry.type && entry.type->type < ValueType::U16;
}

}  // namespace

void shareRegisters(Inquiry& inquiry) {
    if (inquiry.decisions.keepsReleased) {
        return;
    }
    // Without a table, a reading and a setting, or a bit and a number, may lie in different ones.
    std::map<std::tuple<std::string, std::optional<modbus::Table>, int, bool, bool>, std::vector<std::size_t>>
        byPlace;
    for (const std::size_t i : inquiry.where([](const Entry& entry) {
             return entry.number && !entry.field && !(entry.table && modbus::holdsBits(*entry.table));
         })) {
        const Entry& entry = inquiry.entries[i];
        byPlace[{entry.device, entry.table, *entry.number, !entry.table && entry.isWritable(),
                 !entry.table && entry.isBit()}]
            .push_back(i);
    }
    for (const auto& [place, sharers] : byPlace) {
        const Entry& first = inquiry.entries[sharers.front()];
        for (std::size_t n = 0; sharers.size() > 1 && n < sharers.size(); ++n) {
            Entry& entry = inquiry.entries[sharers[n]];
            const bool isInRun = sharers[n] == sharers.front() + n && sharers[1] == sharers.front() + 1;
            for (const std::string* text : {&entry.name, &entry.help}) {
                entry.field = entry.field || !isInRun ? entry.field : partNamedIn(*text);
            }
            // A named table may list a register again, for another use. Without one, the same number may be
            // another table's.
            const bool isQuantity = entry.type && !isLessThanAWord(entry) && !entry.unit.empty();
            const bool isRepeat = entry.name == first.name || entry.isWritable() != first.isWritable() ||
                                  (entry.table && (!isInRun || isQuantity));
            if (!entry.field && (n == 0 ? isInRun && isLessThanAWord(entry) : !isRepeat)) {
                const Entry& other = inquiry.entries[sharers[n == 0 ? 1 : 0]];
                entry.fault = Error(errc::kRowSharesAddress, {{"value", other.name}});
            }
        }
    }
}

void findBytes(std::vector<Entry>& entries, bool keepsReleased) {
    const auto placeOf = [](const Entry& entry) {
        return std::tuple(entry.device, entry.table, *entry.number);
    };
    // The bits at which the rows of each register start.
    std::map<std::tuple<std::string, std::optional<modbus::Table>, int>, unsigned> starts;
    for (const Entry& entry : entries) {
        if (entry.number && entry.field && entry.field->shift < 16) {
            starts[placeOf(entry)] |= 1U << entry.field->shift;
        }
    }
    for (Entry& entry : entries) {
        const auto found = entry.number ? starts.find(placeOf(entry)) : starts.end();
        if (found == starts.end() || (entry.field && entry.field->width != 1)) {
            continue;
        }
        const int shift = entry.field ? entry.field->shift : 0;
        const bool hasItsByteAlone = (found->second >> shift & 0xFEU) == 0;
        const bool isAtAByte = shift == 8 ? !keepsReleased || !entry.address.bit.empty()
                                          : shift == 0 && (!entry.field || found->second > 0xFFU);
        if (isAtAByte && (hasItsByteAlone || !entry.field)) {
            entry.byte = BitField{shift, 8};
        }
    }
}

}  // namespace panelside::import
