#include <algorithm>
#include <cstdio>

#include "core/import/errors.h"
#include "core/import/inquiry.h"

namespace panelside::import {
namespace {

/// Each entry's number in that column, or the last one above it. Empty unless they are blocks' bases: the
/// number rises just where the addresses start again, or the header says so.
std::vector<int> basesIn(const Inquiry& inquiry, std::size_t column, bool isHex) {
    const bool isNamed =
        meaningOf("base-header", foldWord(inquiry.layout.blocks.front().headers[column])).has_value();
    std::vector<int> bases;
    int above = -1;
    int restarts = 0;
    for (const Entry& entry : inquiry.entries) {
        const std::string_view cell = inquiry.list.rows[entry.row].source.cell(column);
        const auto own = addressNumber(cell, isHex);
        const int number = entry.address.number(isHex).value_or(above);
        if (!own && (bases.empty() || !isBlankCell(cell))) {
            return {};
        }
        const int base = own.value_or(bases.empty() ? 0 : bases.back());
        const bool changes = !bases.empty() && base != bases.back();
        // Small numbers may as well be units, or function codes.
        if (!isNamed && (changes != (number < above) || (changes && base <= bases.back() + above))) {
            return {};
        }
        restarts += changes ? 1 : 0;
        bases.push_back(base);
        above = number;
    }
    return isNamed || restarts > 0 ? bases : std::vector<int>();
}

std::string addressText(int number, bool isHex) {
    char digits[16];
    std::snprintf(digits, sizeof digits, isHex ? "0x%04x" : "%u", static_cast<unsigned>(number));
    return digits;
}

bool mayBePages(const Inquiry& inquiry) {
    return std::ranges::all_of(inquiry.entries, [](const Entry& entry) { return entry.base < kPageSize; });
}

void addBase(Entry& entry, std::string_view answer, bool isHex) {
    entry.addedBase = entry.baseBy(answer);
    for (std::string* text : {&entry.address.first, &entry.address.last}) {
        if (const auto number = AddressCell{*text}.number(isHex); number && entry.addedBase != 0) {
            *text = addressText(*number + entry.addedBase, isHex);
            entry.secondAddress = {};
        }
    }
}

}  // namespace

void addBases(Inquiry& inquiry) {
    const Columns& columns = inquiry.layout.blocks.front().reading.columns;
    const bool isHex = countsInHex(inquiry);
    for (std::size_t column = 0; column < columns.size() && !inquiry.decisions.keepsReleased; ++column) {
        const std::vector<int> bases =
            columns[column] == Column::Unused || columns[column] == Column::SecondAddress
                ? basesIn(inquiry, column, isHex)
                : std::vector<int>();
        if (std::ranges::all_of(bases, [](int base) { return base == 0; })) {
            continue;
        }
        inquiry.baseColumn = column;
        inquiry.baseText = inquiry.list.rows[inquiry.entries.front().row].source.cell(column);
        for (std::size_t i = 0; i < bases.size(); ++i) {
            inquiry.entries[i].base = bases[i];
        }
        inquiry.settle("addresses.base", mayBePages(inquiry) ? "pages" : "add");
        for (Entry& entry : inquiry.entries) {
            addBase(entry, inquiry.decisions.of("addresses.base"), isHex || entry.address.isMarkedHex());
        }
        return;
    }
}

void inquireBases(Inquiry& inquiry) {
    if (!inquiry.baseColumn) {
        return;
    }
    Question question{"addresses.base",
                      {errc::kAskBase, {{"value", inquiry.baseText}}},
                      {{"add", {errc::kOptionAddBase}}, {"ignore", {errc::kOptionIgnore}}}};
    if (mayBePages(inquiry)) {
        question.options.insert(question.options.begin(), {"pages", {errc::kOptionPages}});
    }
    inquiry.ask(std::move(question), inquiry.where([](const Entry& entry) { return entry.base != 0; }));
}

}  // namespace panelside::import
