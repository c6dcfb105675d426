#include "core/import/entry_lengths.h"

#include <algorithm>
#include <set>

#include "core/base/strings.h"
#include "core/import/errors.h"
#include "core/import/several_values.h"

namespace panelside::import {
namespace {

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
        // One byte takes a register too.
        for (auto& [unit, count] : votes) {
            count += entry.length == unit * registers && !(saysBytes && entry.length == 1) ? 1 : 0;
        }
    }
    return std::ranges::max_element(votes, {}, &std::pair<const int, int>::second)->first;
}

/// The registers that so many values take.
int spanOf(int values, ValueType type) {
    return type < ValueType::U16 || type == ValueType::String ? (values + 1) / 2
                                                              : values * registerCount(type);
}

/// An array's length counts values where wide types have the length 1, and room for their width.
bool countsValuesOfArrays(const Inquiry& inquiry) {
    int lead = 0;
    for (const Entry& entry : inquiry.entries) {
        if (entry.length && entry.type && registerCount(entry.type->type) > 1) {
            lead += entry.length == 1 && entry.room.value_or(4) >= registerCount(entry.type->type) ? 1 : -1;
        }
    }
    return lead > 1 && !inquiry.decisions.keepsReleased;
}

/// An end address that is one too high gives way to the type, if the length or the next address agrees.
void mendSpan(Entry& entry, int unit) {
    const int width = entry.type && isNumeric(entry.type->type) ? registerCount(entry.type->type) : 0;
    if (width > 0 && entry.count == width + 1 && (entry.room == width || entry.length == width * unit)) {
        entry.count = width;
    }
}

/// In C, a CHAR with limits is a byte. An array of bytes is read as words, as its order is not known.
void mendBytes(Entry& entry) {
    if (entry.arraySize > 1 && entry.type && entry.type->type < ValueType::U16) {
        entry.type = TypeWord{ValueType::U16};
    }
    if (sameName(entry.typeText, "char") && entry.count.value_or(entry.room.value_or(0)) == 1 &&
        (entry.max || entry.range)) {
        entry.type = TypeWord{ValueType::U8};
    }
}

/// A byte with a register of its own takes all of it, if its limits do not fit in 8 bits.
void widenByte(Entry& entry) {
    const auto top = entry.upperLimit();
    const bool isByte =
        entry.type && (entry.type->type == ValueType::U8 || entry.type->type == ValueType::I8);
    const bool isPlain = (!entry.factor || entry.factor->number == Decimal(1)) &&
                         entry.step.value_or(Decimal(1)) <= Decimal(1) &&
                         entry.offset.value_or(Decimal()) == Decimal();
    if (isByte && isPlain && !entry.byte && !entry.field && top && *top > Decimal(0xFF)) {
        entry.type->type = isSigned(entry.type->type) ? ValueType::I16 : ValueType::U16;
    }
}

bool hasOpenLength(const Entry& entry) {
    return entry.number && entry.type && entry.type->type == ValueType::String && !entry.type->size &&
           !entry.count;
}

}  // namespace

void countRegisters(Inquiry& inquiry, bool isHex) {
    const int unit = lengthsPerRegister(inquiry);
    // Beside wide types, a count of 1 in every row counts values.
    const bool countsValues = std::ranges::all_of(inquiry.entries, [](const Entry& entry) {
        return entry.length.value_or(1) == 1 &&
               (!entry.type || entry.room.value_or(4) >= registerCount(entry.type->type));
    });
    const bool hasArrays = !countsValues && countsValuesOfArrays(inquiry);
    for (Entry& entry : inquiry.entries) {
        if (!entry.address.last.empty() && entry.number) {
            const auto last = AddressCell{entry.address.last}.number(isHex || entry.address.isMarkedHex());
            if (!last || *last < *entry.number) {
                entry.fault = Error(errc::kRowAddress, {{"value", entry.addressText}});
            }
            entry.count = last.value_or(0) - *entry.number + 1;
        } else if (entry.type && !entry.isBit() && (entry.arraySize || (hasArrays && entry.length))) {
            entry.count = spanOf(entry.arraySize.value_or(entry.length.value_or(1)), entry.type->type);
        } else if (entry.length && !entry.isBit() &&
                   !(countsValues && entry.type && !entry.type->leavesWidthOpen)) {
            entry.count = (*entry.length + unit - 1) / unit;
        } else if (entry.length && entry.isBit() && *entry.length > 1) {
            entry.registersOfBits = *entry.length / unit;
        }
        if (!inquiry.decisions.keepsReleased) {
            mendSpan(entry, unit);
            mendBytes(entry);
            widenByte(entry);
            findNamedValues(entry);
        }
    }
}

void boundTexts(std::vector<Entry>& entries) {
    std::map<std::pair<std::string, std::optional<modbus::Table>>, std::set<int>> numbers;
    for (const Entry& entry : entries) {
        if (entry.number && !entry.isBit()) {
            numbers[{entry.device, entry.table}].insert(*entry.number);
        }
    }
    const auto stemOf = [](const Entry& entry) {
        return entry.name.substr(0, entry.name.find_last_not_of("0123456789") + 1);
    };
    const Entry* before = nullptr;
    for (Entry& entry : entries) {
        if (hasOpenLength(entry) && entry.room) {
            const std::set<int>& others = numbers[{entry.device, entry.table}];
            if (const auto next = others.upper_bound(*entry.number); next != others.end()) {
                entry.room = std::min(*entry.room, *next - *entry.number);
            }
        }
        if (hasOpenLength(entry) && before != nullptr && hasOpenLength(*before) && before->room &&
            *before->number + *before->room == *entry.number &&
            (entry.room.value_or(0xFFFF) > modbus::kMaxReadRegisters || stemOf(entry) == stemOf(*before))) {
            entry.room = std::min(*before->room, entry.room.value_or(*before->room));
        }
        before = &entry;
    }
}

}  // namespace panelside::import
