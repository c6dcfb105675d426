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

}  // namespace

void inquireBases(Inquiry& inquiry) {
    const Block& block = inquiry.layout.blocks.front();
    const Columns& columns = block.reading.columns;
    const bool isHex = countsInHex(inquiry);
    for (std::size_t column = 0; column < columns.size() && !inquiry.decisions.keepsReleased; ++column) {
        const std::vector<int> bases =
            columns[column] == Column::Unused || columns[column] == Column::SecondAddress
                ? basesIn(inquiry, column, isHex)
                : std::vector<int>();
        if (std::ranges::all_of(bases, [](int base) { return base == 0; })) {
            continue;
        }
        constexpr int pageSize = 256;
        Question question{"addresses.base",
                          {errc::kAskBase, {{"column", column + 1}}},
                          {{"add", {errc::kOptionAddBase}}, {"ignore", {errc::kOptionIgnore}}}};
        if (std::ranges::max(bases) < pageSize) {
            question.options.insert(question.options.begin(), {"pages", {errc::kOptionPages}});
        }
        inquiry.ask(std::move(question), {});
        const std::string_view answer = inquiry.decisions.of("addresses.base");
        for (std::size_t i = 0; i < bases.size() && answer != "ignore"; ++i) {
            Entry& entry = inquiry.entries[i];
            const bool isMarked = entry.address.isMarkedHex();
            for (std::string* text : {&entry.address.first, &entry.address.last}) {
                if (const auto number = AddressCell{*text}.number(isHex || isMarked)) {
                    *text = addressText(*number + bases[i] * (answer == "pages" ? pageSize : 1),
                                        isHex || isMarked);
                }
            }
            entry.secondAddress = {};
        }
        return;
    }
}

}  // namespace panelside::import
